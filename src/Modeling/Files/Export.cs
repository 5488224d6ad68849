using System.Globalization;
using System.Text.Json;

namespace Satchel.Modeling;

/// <summary>A linear constraint to write: a row or an indicator's condition, or one side of either.</summary>
internal readonly record struct ExportRow(string Name, ReadOnlyMemory<Term> Terms, decimal? Lower, decimal? Upper, bool IsComputed)
{
    /// <summary>For an indicator constraint, the binary variable and the value, 0 or 1, at which the row must hold.</summary>
    public (int Binary, int Value)? Switch { get; init; }
}

/// <summary>A special ordered set to write.</summary>
internal readonly record struct ExportSet(string Name, int Type, int[] Members);

/// <summary>
/// A model as a format can hold it: under names that it allows, with each range that it cannot hold split in two, and with no
/// constructs but indicators, special ordered sets and semi-continuous variables.
/// </summary>
internal sealed class Export
{
    private static readonly LoweringTarget Target =
        new(ConstructKinds.Indicator | ConstructKinds.OrderedSet | ConstructKinds.SemiContinuous)
        {
            IsLiteral = true,
            PrefersIndicators = true,
        };

    private readonly List<string> notes = [];

    /// <exception cref="InvalidInputException">No file can hold the model.</exception>
    public Export(Model source, string format)
    {
        ModelSnapshot written = SnapshotOf(source);
        ModelSnapshot model = Lowering.Apply(written, [], Target).Model;
        Format = format;
        Name = SafeNames.Clean(source.Name ?? "model", isLp: false, longest: 255);
        Objective = model.Objective;
        Domains = DomainsOf(model);
        ExportRow[] rows = [.. RowsOf(model, written).SelectMany(Sides)];
        ExportSet[] sets = [.. model.Constructs.OfType<SpecialOrderedSet>()
            .Select(set => new ExportSet(NameOf(model, set.Row!.Value), set.Type, set.Members))];

        // Among sets, readers take these two words for types.
        string[] reserved = sets.Length > 0 ? ["S1", "S2"] : [];
        string[] variables = [.. Enumerable.Range(0, Domains.Length).Select(model.NameOf)];
        Variables = Rename(variables, reserved, "Variable", variables.Length);
        string[] constraints = [.. rows.Select(row => row.Name), .. sets.Select(set => set.Name), "obj"];
        string[] names = Rename(constraints, reserved, "Constraint", constraints.Length - 1);
        Rows = [.. rows.Select((row, index) => row with { Name = names[index] })];
        Sets = [.. sets.Select((set, index) => set with { Name = names[rows.Length + index] })];
        ObjectiveName = names[^1];
    }

    public string Format { get; }

    public string Name { get; }

    public Objective Objective { get; }

    public string ObjectiveName { get; }

    public string[] Variables { get; }

    /// <summary>That of a semi-continuous variable is <see cref="Domain.IsSemi"/>, with the range that it has besides 0.</summary>
    public Domain[] Domains { get; }

    public ExportRow[] Rows { get; }

    public ExportSet[] Sets { get; }

    /// <summary>A comment for each name that was replaced.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>A variable's bound.</summary>
    public static string Text(decimal value) => Math.Abs(value) < ModelText.Infinite
        ? Decimals.Trim(value).ToString(CultureInfo.InvariantCulture)
        : throw new InvalidInputException($"{(Number)value} cannot be written: in LP and MPS files a number from 1e20 up means infinity.");

    /// <summary>A number of a row or the objective, written so that these read back as computed or as exact, as they now are.</summary>
    public static string Text(decimal value, bool isComputed) =>
        isComputed ? DoubleText.AsComputed(Text(value)) : DoubleText.AsExact(Text(value));

    private static ModelSnapshot SnapshotOf(Model model)
    {
        if (model.ObjectiveCount > 1)
            throw new InvalidInputException($"The model has {model.ObjectiveCount} objectives, and an LP or MPS file is written with one.");
        ModelSnapshot snapshot = new(model);
        return snapshot.LazyCallbacks.Count == 0
            ? snapshot
            : throw new InvalidInputException("The model has lazy constraints from a callback, which an LP or MPS file cannot hold.");
    }

    private static Domain[] DomainsOf(ModelSnapshot model)
    {
        Domain[] domains = [.. model.Domains];
        foreach ((int variable, decimal? lower, decimal? upper) in model.Constructs.OfType<SemiContinuous>())
            domains[variable] = domains[variable] with { Lower = lower, Upper = upper, IsSemi = true };
        return domains;
    }

    private static string NameOf(ModelSnapshot model, int row) =>
        (row < model.Rows.Length ? model.Rows[row].Name : null) ?? FormattableString.Invariant($"c{row}");

    /// <summary>The rows and indicator constraints in the model's order, and then the indicators that have no position.</summary>
    private static IEnumerable<ExportRow> RowsOf(ModelSnapshot model, ModelSnapshot written)
    {
        Term[] terms = [.. model.Terms];
        for (int index = 0; index < model.Rows.Length; index++)
        {
            Row row = model.Rows[index];
            if (model.ConstructAt(index) is Indicator indicator)
                yield return RowOf(indicator, NameOf(model, index));
            else if (written.ConstructAt(index) is not SpecialOrderedSet)
                yield return new(NameOf(model, index), terms.AsMemory(row.Start, row.Count), row.Lower, row.Upper, row.IsComputed);
        }

        foreach ((int index, Indicator indicator) in model.Constructs.OfType<Indicator>().Where(one => one.Row is null).Index())
            yield return RowOf(indicator, NameOf(model, model.Rows.Length + index));
    }

    /// <summary>A condition with no side always holds, so it needs no switch.</summary>
    private static ExportRow RowOf(Indicator indicator, string name)
    {
        (Term[] terms, decimal? lower, decimal? upper, bool isComputed) = indicator.Condition;
        ExportRow row = new(name, terms, lower, upper, isComputed);
        return lower is null && upper is null ? row : row with { Switch = (indicator.Binary, indicator.Value ? 1 : 0) };
    }

    private string[] Rename(string[] wanted, string[] reserved, string noun, int notedCount)
    {
        string[] names = SafeNames.Of(wanted, reserved, Format);
        notes.AddRange(
            from index in Enumerable.Range(0, notedCount)
            where names[index] != wanted[index]
            let shown = JsonEncodedText.Encode(string.Concat(wanted[index].EnumerateRunes().Take(80)))
            select $"{noun} {names[index]} stands for \"{shown}\"");
        return names;
    }

    /// <summary>
    /// The LP format has no range that all solvers read. MPS holds one if it is no indicator's and its width can be written exactly,
    /// which that of a computed row cannot.
    /// </summary>
    private ExportRow[] Sides(ExportRow whole)
    {
        if (whole is not { Lower: { } lower, Upper: { } upper } || lower == upper)
            return [whole];
        bool isHeld = Format != ModelFormats.Lp && whole is { Switch: null, IsComputed: false } && (double)upper - (double)lower < 1e19
            && lower + (upper - lower) == upper && upper - (upper - lower) == lower;
        return isHeld
            ? [whole]
            : [whole with { Upper = null, Name = whole.Name + "_lo" }, whole with { Lower = null, Name = whole.Name + "_hi" }];
    }
}
