namespace Satchel.Instances;

/// <summary>
/// A file that holds either knapsack problems or an LP or MPS model, for a program that takes both. Problems are read at once. A model
/// is only recognised, and is left to <c>ModelFile.Read</c>, so that reading a problem does not load the modelling layer.
/// </summary>
public sealed class InputFile
{
    private readonly Source? model;

    private InputFile(Source model) => this.model = model;

    private InputFile(IReadOnlyList<Problem> problems) => Problems = problems;

    /// <summary>The file's problems. There is at least one, unless it holds a model.</summary>
    public IReadOnlyList<Problem> Problems { get; } = [];

    /// <summary>Whether it holds a model.</summary>
    public bool IsModel => model is not null;

    /// <summary>
    /// The headers of a table's columns that play no part in its problem, and that only a table or a plan can hold. Null unless the file
    /// is a table and <see cref="ReadOptions.KeepsColumns"/> was set.
    /// </summary>
    public IReadOnlyList<string>? UnusedColumns =>
        Problems.Count > 0 && Sheet.Of(Problems[0]) is not null
            ? [.. new InputColumns(Problems[0]).Unused.Where(header => Extras?.RuleHeaders.Contains(header) != true)]
            : null;

    /// <summary>The time limit, the gap and the tie-break that a workbook's settings give. All else is as by default.</summary>
    public SolveOptions SolveOptions => Extras?.Solve ?? new();

    private TableExtras? Extras => Problems.Count > 0 ? TableExtras.Of(Problems[0]) : null;

    /// <summary>Reads the rest of a stream, which may be gzipped, and leaves it open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call the stream. Its extension is a hint at the format.</param>
    /// <param name="options">What to read. The format may also be a model's: "lp", "mps" or "mps-fixed".</param>
    /// <exception cref="InvalidInputException">The content cannot be understood, or is a model that the options do not suit.</exception>
    public static InputFile Read(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        options ??= new();
        ValidateFormat(options.Format);
        var source = Source.Load(stream, name);
        if (HoldsModel(source, options))
            return OfModel(source, options);
        try
        {
            return new(ProblemFile.Read(source, options));
        }
        catch (InvalidInputException) when (options is { Format: null, Problem: null } && ModelFormats.OfPath(name) is not null)
        {
            // The content is of no known format, so the reader that the file's name suggests gives the better message.
            return OfModel(source, options);
        }
    }

    /// <summary>The model's text, to give to <c>ModelFile.Read</c>.</summary>
    /// <exception cref="InvalidOperationException">The file holds no model.</exception>
    public Stream OpenModel() => model?.Open() ?? throw new InvalidOperationException("This file holds knapsack problems, not a model.");

    private static void ValidateFormat(string? format)
    {
        if (format is null || ModelFormats.Find(format) is not null)
            return;
        if (ProblemFile.Formats.Contains(format.Trim(), StringComparer.OrdinalIgnoreCase))
            return;
        string[] known = [.. ProblemFile.Formats, ModelFormats.Lp, ModelFormats.Mps, ModelFormats.FixedMps];
        throw new InvalidInputException(Spelling.Unknown("format", format, known));
    }

    private static bool HoldsModel(Source source, ReadOptions options)
    {
        if (options.Format is { } format)
            return ModelFormats.Find(format) is not null;
        return options.Problem == ProblemKind.Mip || (ModelFormats.Detect(source) is not null && !TableFile.Claims(source, options));
    }

    private static InputFile OfModel(Source source, ReadOptions options)
    {
        if (options.Problem is { } kind and not ProblemKind.Mip)
            throw new InvalidInputException(source.Name, null, $"This is a model, of kind mip, and cannot be read as {kind.Code()}.");
        if (options.Capacities.Count > 0)
            throw new InvalidInputException(source.Name, null, "This is a model, which has no capacity to replace.");
        OptionHint? packing = options switch
        {
            { PackAll: true } => Hints.PackAll,
            { AtLeast.Count: > 0 } => Hints.AtLeast,
            { Exactly.Count: > 0 } => Hints.Exactly,
            { Kerf: not null } => Hints.Kerf,
            { Rules.Count: > 0 } => Hints.Rules,
            { RulesFile: not null } => Hints.RulesFile,
            { Require.Count: > 0 } => Hints.Require,
            { Forbid.Count: > 0 } => Hints.Forbid,
            _ => null,
        };
        if (packing is not null)
            throw InvalidInputException.Hinting(source.Name, $"This is a model, which has no items for {packing}.");
        TableFile.RefuseOptions(source, options);
        return new(source);
    }
}
