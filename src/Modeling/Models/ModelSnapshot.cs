namespace Satchel.Modeling;

/// <summary>A row of the compressed matrix: its terms are distinct and not zero, and a null side is infinite.</summary>
internal readonly record struct Row(int Start, int Count, decimal? Lower, decimal? Upper, string? Name)
{
    /// <summary>Whether it has no side, and so says nothing.</summary>
    public bool IsFree => Lower is null && Upper is null;

    /// <summary>Whether it holds a computed double, and so need be met only to a relative 1e-9.</summary>
    public bool IsComputed { get; init; }
}

/// <summary>What to optimise. Its terms are distinct and not zero.</summary>
internal sealed record Objective(bool Maximises, ReadOnlyMemory<Term> Terms, decimal Constant)
{
    /// <summary>Whether it holds a computed double, so that a bound within a relative 1e-9 of a solution proves that solution.</summary>
    public bool IsComputed { get; init; }
}

/// <summary>A model as it stood when a solve began. It shares the model's storage, and later additions do not show in it.</summary>
internal sealed class ModelSnapshot(Model model, int exactRows = 0)
{
    /// <summary>
    /// With no more digits than this after the point, a sum of integers cannot miss a side by as little as the tolerance.
    /// </summary>
    private const int MostExactDigits = 5;

    private readonly bool[]? isExact = model.IsAllInteger ? null : FindExactRows(model, exactRows);
    private ReadOnlyMemory<Term> terms = model.Terms;
    private ReadOnlyMemory<Domain> domains = model.Variables.Domains;
    private ReadOnlyMemory<Row> rows = model.Rows;

    public Model Model => model;

    public Objective Objective { get; private set; } = model.Objective;

    public bool IsAllInteger { get; } = model.IsAllInteger;

    public bool HasIntegers { get; } = model.IsAllInteger || model.Variables.Domains.ToArray().Any(domain => domain.IsInteger);

    public ReadOnlySpan<Domain> Domains => domains.Span;

    public ReadOnlySpan<Row> Rows => rows.Span;

    public ReadOnlySpan<Term> TermsOf(int row) => terms.Span.Slice(Rows[row].Start, Rows[row].Count);

    public ReadOnlySpan<Term> Terms => terms.Span;

    /// <summary>
    /// Whether the row must hold with no tolerance: in an all-integer model, among a formulation's own rows, and where it has only
    /// integer variables and short numbers.
    /// </summary>
    public bool IsExact(int row) => isExact?[row] ?? true;

    /// <summary>The same variables and rows, with some of their numbers replaced.</summary>
    public ModelSnapshot With(
        Domain[]? otherDomains = null, Row[]? otherRows = null, Term[]? otherTerms = null, Objective? objective = null)
    {
        var copy = (ModelSnapshot)MemberwiseClone();
        copy.domains = otherDomains?.AsMemory() ?? domains;
        copy.rows = otherRows?.AsMemory() ?? rows;
        copy.terms = otherTerms?.AsMemory() ?? terms;
        copy.Objective = objective ?? Objective;
        return copy;
    }

    public string DescribeRow(int row) => Rows[row].Name is { } name ? $"constraint '{name}'" : $"constraint {row}";

    private static bool[] FindExactRows(Model model, int exactRows)
    {
        bool[] exact = new bool[model.ConstraintCount];
        for (int index = 0; index < exact.Length; index++)
            exact[index] = index < exactRows || IsShortAndIntegral(model.Rows.Span[index]);
        return exact;

        bool IsShortAndIntegral(Row row)
        {
            foreach (Term term in model.Terms.Span.Slice(row.Start, row.Count))
            {
                if (!model.Variables[term.Variable].IsInteger || !IsShort(term.Coefficient))
                    return false;
            }

            return IsShort(row.Lower ?? 0) && IsShort(row.Upper ?? 0);
        }

        static bool IsShort(decimal number) => Decimals.Trim(number).Scale <= MostExactDigits;
    }
}
