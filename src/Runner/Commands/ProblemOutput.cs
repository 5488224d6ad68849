using System.Globalization;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary>Writes a knapsack problem in one of its layouts, as a table, or as a model.</summary>
internal static class ProblemOutput
{
    /// <summary>Every format, of problems and of models.</summary>
    public static IReadOnlyList<string> Formats => [.. ProblemFile.Formats, .. ModelFile.Formats];

    /// <summary>The format that a file's extension stands for, if any.</summary>
    public static string? FormatOf(string path)
    {
        string unpacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        string extension = Path.GetExtension(unpacked).TrimStart('.').ToLowerInvariant();
        if (extension is "xls" or "xlsm" or "xlsb" or "ods")
            throw new InvalidInputException(path, null, "A workbook is written only as .xlsx.");
        bool namesLayout = extension is "json" or "bpp" or "csp" or "vbp" or "gap" or "conflicts" or "mmkp";
        return namesLayout || IsTableFormat(extension) || IsModelFormat(extension) ? extension : null;
    }

    public static bool IsModelFormat(string? format) => format is not null && IsAmong(format, ModelFile.Formats);

    public static void Validate(string? format)
    {
        if (format is null)
            return;
        if (IsAmong(format, ["xls"]))
            throw new InvalidInputException("A workbook is written only as xlsx.");
        if (!IsAmong(format, Formats))
            throw new InvalidInputException(Spelling.Unknown("format", format, Formats));
    }

    /// <summary>Writes to the path, or to standard output if it is null. A null format is the problem's usual one.</summary>
    public static void Write(Terminal terminal, ProblemSubject subject, string? path, string? format, FormulationKind? formulation = null)
    {
        Validate(format);
        if (IsModelFormat(format))
        {
            WriteModel(terminal, subject, path, format!, formulation ?? FormulationKind.Assignment);
            return;
        }

        if (formulation is not null)
            throw new InvalidInputException("--formulation applies only when a model is written. End OUTPUT in .lp or .mps, or use --to.");
        List<string> warnings = [];
        ReadOptions needed = new();
        Send(terminal, path, stream => needed = ProblemFile.Write(subject.Problem, stream, format, warnings.Add));
        if (IsTableFormat(format))
            terminal.Tell($"A table holds no capacity. Read it with {HowToRead(subject, needed)}");
        else
            TellUnusedColumns(terminal, subject);
        foreach (string warning in warnings)
            terminal.Tell(warning);
        if (!IsTableFormat(format) && needed.Problem == ProblemKind.Ukp)
            terminal.Tell("The plain format does not say that copies are unlimited. Read the file with --problem ukp.");
        if (!IsTableFormat(format) && needed.Format is { } named)
            terminal.Tell($"The numbers alone do not show this layout. Read the file with --format {named}.");
    }

    private static void WriteModel(Terminal terminal, ProblemSubject subject, string? path, string format, FormulationKind formulation)
    {
        Model model = Formulation.Of(subject.Problem, formulation).Model;
        Send(terminal, path, stream => ModelFile.Write(model, stream, format));
        TellUnusedColumns(terminal, subject);
    }

    private static void TellUnusedColumns(Terminal terminal, ProblemSubject subject)
    {
        if (subject.UnusedColumns is [_, ..] unused)
            terminal.Tell($"Columns that are no part of the problem were not written: '{string.Join("', '", unused)}'.");
    }

    private static string HowToRead(ProblemSubject subject, ReadOptions needed)
    {
        List<string> flags = [.. needed.Capacities.Select(one => $"--capacity {Setting(one.Name, one.Capacity)}")];
        if (needed.Goal is { } goal)
            flags.Add(goal == Goal.Minimize ? "--minimize" : "--maximize");
        if (needed.PackAll)
            flags.Add("--pack-all");
        flags.AddRange(needed.AtLeast.Select(target => $"--at-least {Setting(target.Resource, target.Amount)}"));
        flags.AddRange(needed.Exactly.Select(target => $"--exactly {Setting(target.Resource, target.Amount)}"));
        if (needed.Kerf is { } kerf)
            flags.Add($"--kerf {Setting(null, kerf)}");
        if (needed.Problem is { } kind)
            flags.Add($"--problem {kind.Code()}");
        if (subject.UnusedColumns is null)
            return string.Join(' ', flags);
        bool mayNeedMore = subject.Problem is GeneralKnapsackProblem general
            && (general is { Resources.Count: > 0, Knapsacks.Count: > 1 } || PackingText.Suits(general)
                || general.Rules.Any(rule => rule is SumRule));
        return "the same options as the input" + (mayNeedMore ? "." : $", such as {string.Join(' ', flags)}");
    }

    private static string Setting(string? name, decimal number)
    {
        string amount = number.ToString(CultureInfo.InvariantCulture);
        return Quoted(name is null ? amount : $"{name}={amount}");
    }

    private static string Quoted(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "=.-_".Contains(letter))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static bool IsTableFormat(string? format) => format is not null && IsAmong(format, PlanFile.TableFormats);

    private static bool IsAmong(string format, IReadOnlyList<string> formats) =>
        formats.Contains(format.Trim(), StringComparer.OrdinalIgnoreCase);

    private static void Send(Terminal terminal, string? path, Action<Stream> write)
    {
        if (path is null)
            write(terminal.Output);
        else
            Disk.Replace(path, write);
    }
}
