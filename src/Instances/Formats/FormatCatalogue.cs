namespace Satchel.Instances;

/// <summary>Every file format.</summary>
internal static class FormatCatalogue
{
    /// <summary>In the order in which detection tries them.</summary>
    public static readonly FileFormat[] All =
    [
        new PlainFormat(),
        new UkpFormat(),
        new PisingerFormat(),
        new OrlibFormat(),
        new JookenFormat(),
        new MkspFormat(),
        new DkpFormat(),
        new DkpProseFormat(),
        new MckpFormat(),
        new JsonFormat(),
    ];

    public static IReadOnlyList<string> Names => field ??= [.. All.Select(format => format.Name), .. TableFile.Formats];

    public static FileFormat Find(string name) =>
        Array.Find(All, format => format.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(Spelling.Unknown("format", name, Names));

    /// <summary>The named format, or else the problem's usual one: that of its kind's name, or the first that holds it whole.</summary>
    public static IWritableFormat WriterFor(Problem problem, string? name)
    {
        ProblemKind kind = ProblemFamily.Of(problem.Kind).Kind;
        FileFormat[] able = Array.FindAll(
            All, format => format is IWritableFormat writer && format.Holds(kind) && writer.WouldLose(problem) is null);
        FileFormat chosen = name is null ? Array.Find(able, format => format.Name == kind.Code()) ?? able[0] : Find(name);
        if (able.Contains(chosen))
            return (IWritableFormat)chosen;
        throw new InvalidInputException(chosen.Holds(kind) && (chosen as IWritableFormat)?.WouldLose(problem) is { } lost
            ? $"The {chosen.Name} format cannot hold this problem's {lost}. Write it as JSON: end the file's name in .json."
            : $"A problem of kind {kind.Code()} cannot be written in the {chosen.Name} format. "
                + $"Choose from: {string.Join(", ", able.Select(format => format.Name))}.");
    }
}
