namespace Satchel.Instances;

/// <summary>Every file format.</summary>
internal static class FormatCatalogue
{
    /// <summary>Those of knapsack problems, in the order in which detection tries them.</summary>
    public static readonly FileFormat[] Usual =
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

    /// <summary>
    /// The layouts of neighbouring problems. A file that is whole in a usual format is never detected as one of these, and they are written
    /// only on request.
    /// </summary>
    public static readonly FileFormat[] Neighbouring =
        [new BppFormat(), new CspFormat(), new VbpFormat(), new GapFormat(), new ConflictsFormat(), new MmkpFormat()];

    public static readonly FileFormat[] All = [.. Usual, .. Neighbouring];

    public static IReadOnlyList<string> Names => field ??= [.. All.Select(format => format.Name), .. TableFile.Formats];

    /// <summary>The format that a file's extension asks for: JSON, or a neighbouring layout. Null for any other.</summary>
    public static string? OfPath(string path) => Neighbouring.Select(format => format.Name).Append("json").FirstOrDefault(name =>
        path.EndsWith($".{name}", StringComparison.OrdinalIgnoreCase) || path.EndsWith($".{name}.gz", StringComparison.OrdinalIgnoreCase));

    public static FileFormat Find(string name) =>
        Array.Find(All, format => format.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(Spelling.Unknown("format", name, Names));

    /// <summary>The named format, or else the problem's usual one: that of its kind's name, or the first that holds it whole.</summary>
    public static IWritableFormat WriterFor(Problem problem, string? name)
    {
        ProblemKind kind = ProblemFamily.Of(problem.Kind).Kind;
        FileFormat[] able = Array.FindAll(
            All, format => format is IWritableFormat writer && format.Holds(kind) && writer.WouldLose(problem) is null);
        FileFormat usual = able.Intersect(Usual).FirstOrDefault(format => format.Name == kind.Code()) ?? able[0];
        FileFormat chosen = name is null ? usual : Find(name);
        if (able.Contains(chosen))
            return (IWritableFormat)chosen;
        throw new InvalidInputException(chosen.Holds(kind) && (chosen as IWritableFormat)?.WouldLose(problem) is { } lost
            ? $"The {chosen.Name} format cannot hold this problem's {lost}. Write it as JSON: end the file's name in .json."
            : $"A problem of kind {kind.Code()} cannot be written in the {chosen.Name} format. "
                + $"Choose from: {string.Join(", ", able.Select(format => format.Name))}.");
    }
}
