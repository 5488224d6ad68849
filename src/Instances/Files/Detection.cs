namespace Satchel.Instances;

/// <summary>Chooses the format of a file from its content and from the kind of problem that the caller expects.</summary>
internal static class Detection
{
    public static IReadOnlyList<Problem> Read(Source source, ReadOptions options)
    {
        var outline = new Outline(source);
        FileFormat? detected = null;
        foreach (FileFormat format in FormatCatalogue.All)
        {
            if (!format.Matches(outline))
                continue;
            if (options.Problem is not { } kind || format.Holds(kind))
                return Reading.Run(format, source, options);
            detected ??= format;
        }

        FileFormat? expected = options.Problem is { } asked ? Array.Find(FormatCatalogue.All, format => format.Holds(asked)) : null;
        if (detected is null)
            return Reading.Run(expected ?? Fallback(source), source, options);

        // A file that is whole in the format it resembles is never read as another, even if its numbers would happen to fit.
        bool keep = expected is null || options.Capacities.Count > 0 || IsWhole(detected, source);
        return Reading.Run(keep ? detected : expected!, source, options);
    }

    private static bool IsWhole(FileFormat format, Source source)
    {
        try
        {
            Reading.Run(format, source, new());
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    /// <summary>Numbers of no known shape go to the plain reader, which says where they depart from it.</summary>
    private static FileFormat Fallback(Source source)
    {
        if (ModelFormats.Detect(source) is not null)
            throw new InvalidInputException(source.Name, null, "This is a model in LP or MPS format. Read it with ModelFile.Read.");
        var scanner = new Scanner(source);
        if (!scanner.NextLine() || NumberParser.Parse(scanner.Token(), out _) is null)
            return FormatCatalogue.Find("plain");
        throw scanner.Error(source.Text.AsSpan().Contains((byte)0)
            ? "This is not a text file."
            : $"No known format starts with {scanner.QuoteLine()}. The formats are: {string.Join(", ", FormatCatalogue.Names)}, lp, mps. "
                + "A line that starts with # is skipped.");
    }
}
