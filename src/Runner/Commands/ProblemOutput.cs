using System.Globalization;
using Satchel.Experiments;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary>Writes a knapsack problem in one of its layouts, as a table, or as a model.</summary>
internal static class ProblemOutput
{
    /// <summary>The format that a file's extension stands for, if any.</summary>
    public static string? FormatOf(string path)
    {
        string extension = Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).TrimStart('.');
        return extension.ToLowerInvariant() switch
        {
            "json" => "json",
            "xls" or "xlsm" or "xlsb" or "ods" => throw new InvalidInputException(path, null, "A workbook is written only as .xlsx."),
            _ => OutputTable.FindFormat(extension) ?? ModelFormats.OfPath(path),
        };
    }

    public static void Validate(string? format)
    {
        if ("xls".Equals(format?.Trim(), StringComparison.OrdinalIgnoreCase))
            throw new InvalidInputException("A workbook is written only as xlsx.");
        SubjectFile.ValidateFormat(OutputTable.FindFormat(format) is null ? format : null);
    }

    /// <summary>Writes to the path, or to standard output if it is null. A null format is the problem's usual one.</summary>
    public static void Write(Terminal terminal, Problem problem, string? path, string? format, FormulationKind? formulation = null)
    {
        Validate(format);
        string? modelFormat = format is null ? null : ModelFormats.Find(format);
        if (modelFormat is null && formulation is not null)
            throw new InvalidInputException("--formulation applies only when a model is written. End OUTPUT in .lp or .mps, or use --to.");
        if (OutputTable.FindFormat(format) is { } tableFormat)
        {
            WriteTable(terminal, new(problem, tableFormat), path);
            return;
        }

        IWritableFormat? layout = modelFormat is null ? FormatCatalogue.WriterFor(problem, format) : null;
        Action<Stream> write = layout is null
            ? ModelFile.WriterOf(Formulation.Of(problem, formulation ?? FormulationKind.Assignment).Model, modelFormat!)
            : stream => layout.Write(problem, stream);
        Send(terminal, path, write);
        if (Sheet.Of(problem) is not null && new InputColumns(problem).Unused is [_, ..] others)
            terminal.Tell($"Columns that are no part of the problem were not written: '{string.Join("', '", others)}'.");
        if (problem.Kind == ProblemKind.Ukp && layout is PlainFormat)
            terminal.Tell("The plain format does not say that copies are unlimited. Read the file with --problem ukp.");
    }

    private static void WriteTable(Terminal terminal, ProblemTable table, string? path)
    {
        byte[] bytes = table.ToBytes();
        Send(terminal, path, stream => stream.Write(bytes));
        terminal.Tell($"A table holds no capacity. Read it with {FlagsToRead(table)}");
        if (table.GuardsNames)
            terminal.Tell("Names that would start a formula now start with an apostrophe. An .xlsx file keeps them as they are.");
    }

    /// <summary>What tells the reader the rest of the problem.</summary>
    private static string FlagsToRead(ProblemTable table)
    {
        List<string> flags = [.. table.Capacities.Select(CapacityFlag)];
        if (table.Kind is { } kind)
            flags.Add($"--problem {kind.Code()}");
        string all = string.Join(' ', flags);
        if (!table.CopiesInput)
            return all;
        return "the same options as the input" + (table.NeedsKnapsackTable ? "." : $", such as {all}");
    }

    private static string CapacityFlag(Knapsack knapsack)
    {
        string amount = knapsack.Capacity.ToString(CultureInfo.InvariantCulture);
        return "--capacity " + Quoted(knapsack.Name is null ? amount : $"{knapsack.Name}={amount}");
    }

    private static string Quoted(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "=.-_".Contains(letter))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static void Send(Terminal terminal, string? path, Action<Stream> write)
    {
        if (path is null)
            write(terminal.Output);
        else
            Disk.Replace(path, write);
    }
}
