using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The file of <c>--output</c>. What is wrong with it is found before the solve, when that costs the user nothing.</summary>
internal sealed class OutputFile
{
    private const string Workbook = "xlsx";
    private const string Page = "html";

    private readonly string path;

    /// <summary>The path with its links followed. A link to standard output must be followed before that is guarded.</summary>
    private readonly string realPath;

    /// <summary>The format of the table or the page; null for JSON.</summary>
    private readonly string? format;

    public OutputFile(string path, IEnumerable<string> inputs)
    {
        if (path.Length == 0)
            throw new InvalidInputException("--output needs the name of a file.");
        RefuseInputs(path, inputs);
        string extension = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        this.path = path;
        realPath = Disk.RealPath(path);
        format = PlanFile.TableFormats.Contains(extension) || extension == Page ? extension : null;
        if (format is null && extension is not ("json" or "jsonl"))
            throw Refusal("The name must end in .json, .jsonl, .csv, .tsv, .xlsx or .html, which gives the format.");
        RequireWritable();
    }

    public static void RefuseInputs(string output, IEnumerable<string> inputs)
    {
        StringComparer names = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        IEnumerable<string> sources = inputs.Select(input => Disk.RealPath(input == InputFlags.StandardInput ? "/dev/stdin" : input));
        string written = new FileInfo(output).LinkTarget is null
            ? output
            : File.ResolveLinkTarget(Path.GetFullPath(output), true)!.FullName;
        if (sources.Intersect([Disk.RealPath(output), Disk.RealPath(written)], names).Any())
            throw new InvalidInputException(output, null, "This is an input, which is never overwritten. Give the output another name.");
    }

    /// <summary>Refuses what the format could not hold.</summary>
    public void Admit(IReadOnlyList<Subject> subjects, bool hasSeveralPlans)
    {
        if (format is null)
            return;
        if (subjects.Count > 1)
        {
            string holds = format == Page ? "A page holds the plans of one instance" : "A table holds one plan";
            throw Refusal($"{holds}, not {subjects.Count}. Use --instance, or write JSON.");
        }

        if (subjects[0] is not ProblemSubject { Problem: var problem })
        {
            if (format == Page)
                throw Refusal("A page draws knapsacks, and this is a model. Write a table or JSON.");
            if (hasSeveralPlans)
                throw Refusal("A table holds one plan of a model. Leave out --best, or write JSON.");
            return;
        }

        if (hasSeveralPlans && format is not (Workbook or Page))
            throw Refusal("A table holds one plan. Leave out --best, or write xlsx, html or JSON.");
        if (format != Page)
            PlanFile.Validate(problem, format);
    }

    /// <summary>Writes the answers that have a solution. If none has, the file is not touched.</summary>
    public void Write(IReadOnlyList<Answer> answers, Terminal terminal)
    {
        Answer[] solved = [.. answers.Where(answer => answer.Result.Objective is not null)];
        if (solved.Length == 0)
        {
            terminal.Tell($"There is no solution, so {path} was not written.{(File.Exists(path) ? " The old file is still there." : "")}");
            return;
        }

        Disk.Replace(realPath, stream => Write(solved, stream));
        if (solved.Length < answers.Count)
            terminal.Tell($"{path} leaves out the {Words.Count(answers.Count - solved.Length, "instance")} with no solution.");
    }

    /// <summary>Writes every point of a sweep, with a plan or without.</summary>
    public void Write(Sweep sweep, Subject subject, IReadOnlyList<string>? notes = null) => Disk.Replace(realPath, stream =>
    {
        if (format is null)
            SweepJson.Write(sweep, subject.Warnings, stream, listsAllItems: true);
        else
            PlanFile.WriteSweep(sweep, stream, format, new() { Notes = notes ?? [], Warnings = subject.Warnings });
    });

    private void Write(Answer[] answers, Stream stream)
    {
        Answer first = answers[0];
        if (format is null)
        {
            foreach (Answer answer in answers)
                answer.WriteJson(stream, listsAllItems: true);
            return;
        }

        PlanFileOptions options = new()
        {
            Notes = [.. answers.SelectMany(answer => answer.Notes.Concat(answer.Caveats)).Distinct()],
            Warnings = first.Subject.Warnings,
            Earlier = first.Earlier,
        };
        first.Subject.WritePlans([.. answers.Select(answer => answer.Result)], stream, format, options);
    }

    private InvalidInputException Refusal(string cause) => new(path, null, cause);

    /// <summary>Tries what the write will do: to make a file in the folder, and to open the one that is there.</summary>
    private void RequireWritable()
    {
        FileInfo target = new(realPath);
        if (Directory.Exists(target.FullName))
            throw new InvalidInputException(path, null, "This is a folder; --output needs the name of a file.");
        if (!Directory.Exists(target.DirectoryName))
            throw new InvalidInputException(path, null, "Its folder does not exist.");

        // An empty file is written in place. It may be a pipe, which a trial would close.
        if (target is { Exists: true, Length: 0 })
            return;
        try
        {
            string trial = target.Exists ? Path.Join(target.DirectoryName, $".{Path.GetRandomFileName()}.tmp") : target.FullName;
            new FileStream(trial, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose).Dispose();
            if (target.Exists)
                target.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error is UnauthorizedAccessException ? "You have no permission to write it, or in its folder." : error.Message;
            throw new InvalidInputException(path, null, $"Cannot be written. {cause}", error);
        }
    }
}
