namespace Satchel.Modeling;

/// <summary>The numbers of a model, by position. A row with a construct is free.</summary>
internal sealed record ModelParts(Domain[] Domains, Row[] Rows, ReadOnlyMemory<Term> Terms, Objective Objective, Construct[] Constructs);

/// <summary>A model as it stood when a solve began, numbered by position. Later changes to the model do not show in it.</summary>
internal sealed class ModelSnapshot
{
    /// <summary>
    /// With no more digits than this after the point, a sum of integers cannot miss a side by as little as the tolerance.
    /// </summary>
    private const int MostExactDigits = 5;

    /// <summary>The rows in slots below this are a formulation's own.</summary>
    private readonly int ownRows;
    private ModelParts parts;
    private bool[]? isExact;
    private string[] helperNames = [];
    private Dictionary<int, Construct>? constructOfRow;

    public ModelSnapshot(Model model)
    {
        Model = model;
        Revision = model.Revision;
        Variables = model.VariableTable.Slots.Freeze(model.VariableTable.SlotCount);
        Constraints = model.RowTable.Slots.Freeze(model.RowTable.SlotCount);
        LazyCallbacks = model.LazyCallbacks;
        ownRows = model.Baseline?.Constraints ?? 0;
        parts = model.TakeParts(Variables, Constraints);
        Classify();
        foreach (Construct construct in parts.Constructs)
            construct.Validate(this);
    }

    /// <summary>Where it came from. That may have changed since, so it serves only to tell whose handles are whose.</summary>
    public Model Model { get; }

    public long Revision { get; }

    /// <summary>The slots of the model's variables. A lowered model has helpers after them.</summary>
    public Numbering Variables { get; }

    /// <summary>The slots of the model's constraints. A lowered model has further rows after them.</summary>
    public Numbering Constraints { get; }

    public IReadOnlyList<Func<Candidate, IEnumerable<LinearConstraint>>> LazyCallbacks { get; }

    public Objective Objective => parts.Objective;

    public bool IsAllInteger { get; private set; }

    public bool HasIntegers { get; private set; }

    /// <summary>Whether it has only continuous variables and plain rows.</summary>
    public bool IsLinearProgram => !HasIntegers && parts.Constructs.Length == 0;

    public ReadOnlySpan<Domain> Domains => parts.Domains;

    public ReadOnlySpan<Row> Rows => parts.Rows;

    public ReadOnlySpan<Term> Terms => parts.Terms.Span;

    /// <summary>The conditions beyond bounds and rows. A definition comes after those of its arguments.</summary>
    public IReadOnlyList<Construct> Constructs => parts.Constructs;

    public Notation Notation => new(NameOf);

    public ReadOnlySpan<Term> TermsOf(int row) => Terms.Slice(Rows[row].Start, Rows[row].Count);

    public LinearRow RowAt(int row) => new(TermsOf(row).ToArray(), Rows[row].Lower, Rows[row].Upper, Rows[row].IsComputed);

    /// <summary>
    /// Whether the row is over integers and held in exact arithmetic: in an all-integer model, among a formulation's own rows, and where
    /// its numbers are short. It then has no tolerance, unless it is <see cref="Row.IsComputed"/>.
    /// </summary>
    public bool IsExact(int row) => isExact?[row] ?? true;

    /// <summary>As <see cref="IsExact(int)"/>, for a row outside the matrix.</summary>
    public bool IsExact(LinearRow row) => IsAllInteger || IsExact(row.Terms, row.Lower, row.Upper, mayBeLong: row.IsComputed);

    /// <summary>The same variables and rows, with some of their numbers replaced.</summary>
    public ModelSnapshot With(
        Domain[]? otherDomains = null, Row[]? otherRows = null, Term[]? otherTerms = null, Objective? objective = null)
    {
        var copy = (ModelSnapshot)MemberwiseClone();
        copy.parts = parts with
        {
            Domains = otherDomains ?? parts.Domains,
            Rows = otherRows ?? parts.Rows,
            Terms = otherTerms?.AsMemory() ?? parts.Terms,
            Objective = objective ?? Objective,
        };
        return copy;
    }

    /// <summary>The model in another form, whose first variables and rows stand for these.</summary>
    public ModelSnapshot Rewritten(ModelParts rewritten, string[] namesOfHelpers)
    {
        var copy = (ModelSnapshot)MemberwiseClone();
        copy.parts = rewritten;
        copy.helperNames = namesOfHelpers;
        copy.constructOfRow = null;
        copy.Classify();
        return copy;
    }

    /// <summary>The same variables, with further rows; or with those rows alone.</summary>
    public ModelSnapshot WithRows(IEnumerable<LinearRow> others, bool keepsOwn)
    {
        RowTable table = new();
        table.Terms.AddRange(keepsOwn ? Terms : []);
        Row[] rows = [.. keepsOwn ? parts.Rows : [], .. others.Select(row => table[table.Add(row, name: null)])];
        return Rewritten(new(parts.Domains, rows, table.Terms.Memory, Objective, keepsOwn ? parts.Constructs : []), helperNames);
    }

    public string NameOf(int variable) =>
        variable < Variables.Count ? Model.VariableTable.NameOf(Variables.SlotAt(variable)) : helperNames[variable - Variables.Count];

    /// <summary>The construct that the constraint at that position is; null for a plain row.</summary>
    public Construct? ConstructAt(int row)
    {
        constructOfRow ??= Constructs.Where(construct => construct.Row is not null).ToDictionary(construct => construct.Row!.Value);
        return constructOfRow.GetValueOrDefault(row);
    }

    /// <summary>A caller's expression, over positions.</summary>
    /// <param name="expression">It may have the handles of any copy of the model.</param>
    /// <param name="moment">What an error calls the taking of this snapshot.</param>
    public LinearExpression ByPosition(in LinearExpression expression, string moment)
    {
        if (Model.FirstStranger(expression) is { } stranger)
            throw new InvalidInputException($"Variable '{stranger}' belongs to another model.");
        var terms = new Term[expression.Count];
        for (int index = 0; index < terms.Length; index++)
        {
            (decimal coefficient, int slot) = expression[index];
            terms[index] = new(coefficient, Variables.PositionOf(slot));
            if (terms[index].Variable < 0)
                throw new InvalidInputException($"Variable '{new Variable(expression.Model!, slot)}' {Absence(Variables, slot)} {moment}.");
        }

        return LinearExpression.Of(null, terms, expression.Constant, expression.IsComputed);
    }

    /// <summary>As <see cref="ByPosition"/>, for a constraint.</summary>
    public int PositionOf(Constraint constraint, string moment)
    {
        if (!Model.SharesConstraint(constraint.Model, constraint.Slot))
            throw new InvalidInputException($"The constraint '{constraint}' belongs to another model.");
        return Constraints.PositionOf(constraint.Slot) is >= 0 and int position
            ? position
            : throw new InvalidInputException($"The constraint '{constraint}' {Absence(Constraints, constraint.Slot)} {moment}.");
    }

    /// <summary>The constraint by its name, or else by its position and what it asks.</summary>
    public string DescribeRow(int row, string? asked = null) =>
        Rows[row].Name is { } name ? $"constraint '{name}'" : $"constraint {row} ({asked ?? Notation.Of(RowAt(row))})";

    private static string Absence(Numbering numbering, int slot) => slot < numbering.SlotCount ? "was removed before" : "was added after";

    private static bool IsShort(decimal number) => Decimals.Trim(number).Scale <= MostExactDigits;

    private void Classify()
    {
        IsAllInteger = Array.TrueForAll(parts.Domains, domain => domain.IsInteger);
        HasIntegers = IsAllInteger || Array.Exists(parts.Domains, domain => domain.IsInteger);
        isExact = IsAllInteger ? null : new bool[Rows.Length];
        for (int index = 0; index < isExact?.Length; index++)
        {
            Row row = Rows[index];
            bool isOwn = index < Constraints.Count && Constraints.SlotAt(index) < ownRows;
            isExact[index] = IsExact(TermsOf(index), row.Lower, row.Upper, mayBeLong: isOwn || row.IsComputed);
        }
    }

    private bool IsExact(ReadOnlySpan<Term> terms, decimal? lower, decimal? upper, bool mayBeLong)
    {
        foreach (Term term in terms)
        {
            if (!Domains[term.Variable].IsInteger || !(mayBeLong || IsShort(term.Coefficient)))
                return false;
        }

        return mayBeLong || (IsShort(lower ?? 0) && IsShort(upper ?? 0));
    }
}
