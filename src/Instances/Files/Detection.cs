namespace Satchel.Instances;

/// <summary>Chooses the format of a file from its content and from the kind of problem that the caller expects.</summary>
internal static class Detection
{
    public static IReadOnlyList<Problem> Read(Source source, ReadOptions options)
    {
        var outline = new Outline(source);
        return Reading.Run(Neighbour(outline, options.Problem) ?? Usual(outline, options), source, options);
    }

    /// <summary>The layout of a neighbouring problem, if the caller expects that problem or no usual format can read the file.</summary>
    private static FileFormat? Neighbour(Outline outline, ProblemKind? asked)
    {
        FileFormat[] matching = Array.FindAll(FormatCatalogue.Neighbouring, format => format.Matches(outline));
        if (asked is { } kind && !Array.Exists(FormatCatalogue.Usual, format => format is not JsonFormat && format.Holds(kind)))
        {
            FileFormat? namesake = Array.Find(FormatCatalogue.Neighbouring, format => format.Name == kind.Code());
            bool isOther = matching.Any(format => !format.MustBeNamed) || outline.FirstNumber is null;
            if ((Array.Find(matching, format => format.Holds(kind)) ?? (isOther ? null : namesake)) is { } expected)
                return expected;
        }

        if (Array.Find(matching, format => !format.MustBeNamed) is not { } neighbour)
            return null;
        bool IsCandidate(FileFormat format) => format.Matches(outline) || (asked is { } wanted && format.Holds(wanted));
        return Array.Exists(FormatCatalogue.Usual, format => IsCandidate(format) && format.IsWhole(outline.Source)) ? null : neighbour;
    }

    private static FileFormat Usual(Outline outline, ReadOptions options)
    {
        FileFormat? detected = null;
        foreach (FileFormat format in FormatCatalogue.Usual)
        {
            if (!format.Matches(outline))
                continue;
            if (options.Problem is not { } kind || format.Holds(kind))
                return format;
            detected ??= format;
        }

        FileFormat? expected = options.Problem is { } asked
            ? Array.Find(FormatCatalogue.Usual, format => format is not JsonFormat && format.Holds(asked))
            : null;
        if (detected is null)
            return expected ?? Fallback(outline.Source);

        // A file that is whole in the format it resembles is never read as another, even if its numbers would happen to fit.
        return expected is null || options.Capacities.Count > 0 || detected.IsWhole(outline.Source) ? detected : expected;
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
