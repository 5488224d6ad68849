using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>Reads a file of any format: knapsack problems, or a model.</summary>
internal static class SubjectFile
{
    public static IReadOnlyList<Subject> Read(string path, ReadOptions options, bool? maximises = null)
    {
        using FileStream stream = Disk.OpenRead(path);
        return Read(stream, path, options, maximises);
    }

    /// <summary>A model takes its sense from <paramref name="maximises"/>, if that is given.</summary>
    public static IReadOnlyList<Subject> Read(Stream stream, string name, ReadOptions options, bool? maximises = null)
    {
        ValidateFormat(options.Format);
        var source = Source.Load(stream, name);
        bool isModel = options.Format is { } format
            ? ModelFormats.Find(format) is not null
            : options.Problem == ProblemKind.Mip || (ModelFormats.Detect(source) is not null && !TableFile.Claims(source, options));
        if (isModel)
            return new[] { ReadModel(source, options, maximises) };
        try
        {
            IReadOnlyList<Problem> problems = ProblemFile.Read(source, options);
            var subjects = new Subject[problems.Count];
            for (int index = 0; index < subjects.Length; index++)
                subjects[index] = problems[index];
            return subjects;
        }
        catch (InvalidInputException) when (options is { Format: null, Problem: null } && ModelFormats.OfPath(name) is not null)
        {
            // The content is of no known format, so the reader that the file's name suggests gives the better message.
            return new[] { ReadModel(source, options, maximises) };
        }
    }

    public static void ValidateFormat(string? format)
    {
        if (format is null || ModelFormats.Find(format) is not null)
            return;
        if (!ProblemFile.Formats.Contains(format.Trim(), StringComparer.OrdinalIgnoreCase))
        {
            throw new InvalidInputException(
                Spelling.Unknown("format", format, [.. ProblemFile.Formats, ModelFormats.Lp, ModelFormats.Mps, ModelFormats.FixedMps]));
        }
    }

    private static Subject ReadModel(Source source, ReadOptions options, bool? maximises)
    {
        if (options.Problem is { } kind and not ProblemKind.Mip)
            throw new InvalidInputException(source.Name, null, $"This is a model, of kind mip, and cannot be read as {kind.Code()}.");
        if (options.Capacities.Count > 0)
            throw new InvalidInputException(source.Name, null, "This is a model, which has no capacity to replace.");
        TableFile.RefuseOptions(source, options);
        Subject model = ModelSubject.Read(source, options.Format, maximises, options.OnWarning);
        return options.Instance?.Trim() is not { } wanted || wanted == "1" || wanted.Equals(model.Name, StringComparison.OrdinalIgnoreCase)
            ? model
            : throw new InvalidInputException(source.Name, null, $"There is no instance '{wanted}'. The file holds one, '{model.Name}'.");
    }
}
