namespace Satchel.Heuristics.Rules;

/// <summary>
/// Writes a problem's resources and rules as rows on pieces. It reads a rule only through its <see cref="RuleRow"/>s, of any shape, so a
/// new rule needs nothing here.
/// </summary>
internal sealed class InstanceWriter
{
    private static readonly Int128 NoLeast = long.MinValue;
    private static readonly Int128 NoMost = long.MaxValue;

    private readonly Problem problem;
    private readonly bool isGenerous;
    private readonly int knapsacks;
    private readonly PieceTable table;

    /// <summary>How often each item's numbers may be added up; null for once.</summary>
    private readonly long[]? counts;
    private readonly List<Row> totals = [];
    private readonly List<KnapsackRow> knapsackRows = [];
    private readonly List<(int Piece, long Times)> measured = [];

    /// <summary>Writes the instance.</summary>
    /// <param name="problem">Of any family.</param>
    /// <param name="isGenerous">How numbers of too many digits are rounded, as in <see cref="Rounding"/>.</param>
    /// <param name="tuning">Says how items are cut.</param>
    /// <exception cref="OverflowException">The numbers of the pieces add up to more than 2^62.</exception>
    /// <exception cref="InvalidInputException">The same, as a column finds it.</exception>
    public InstanceWriter(Problem problem, bool isGenerous, RuleTuning tuning)
    {
        this.problem = problem;
        this.isGenerous = isGenerous;
        knapsacks = problem.Limits.Length;
        var general = problem as GeneralKnapsackProblem;
        RuleRow[] rules = [.. general?.RuleRows ?? GroupRows(problem.Grouping)];
        table = new(problem, rules, tuning);
        counts = knapsacks > 1 && (problem.Stock is not null || !problem.IsExact) ? Counts() : problem.Stock;
        ItemTable items = counts == problem.Stock ? problem.Table : problem.Table.Holding(counts!);
        Profits = items.Profits;
        RuleRow everyItem = new(Measure.Copies, [.. Enumerable.Range(0, problem.Table.Count)]) { IsPerKnapsack = true };
        Write(everyItem, items.Weights, knapsack => (null, problem.Knapsacks[knapsack].Capacity));
        foreach (Resource resource in general?.Resources ?? [])
            Write(everyItem, ColumnOf(resource.Usage, everyItem), knapsack => (null, resource.Capacities[knapsack]));
        foreach (RuleRow rule in rules)
            Write(rule, rule.Coefficients is { } numbers ? ColumnOf(numbers, rule) : null, _ => (rule.Least, rule.Most));

        long[] unitProfits = isGenerous ? Profits.Up : Profits.Down;
        long[] profits = [.. table.Pieces.Select(piece => checked(unitProfits[piece.Item] * piece.Copies))];
        RequireTotalFits(profits);
        Instance = new(new(profits, 0, [.. totals, .. table.Links]), Math.Max(1, knapsacks), [.. knapsackRows], Admitted());
    }

    /// <summary>Its base value is 0, so that a solution's value is its profit.</summary>
    public RuleInstance Instance { get; }

    /// <summary>The items' profits, in whose units the instance's are.</summary>
    public Column Profits { get; }

    public Piece[] Pieces => [.. table.Pieces];

    /// <summary>Whether no term of a row was rounded.</summary>
    public bool HasExactRows { get; private set; } = true;

    private static IEnumerable<RuleRow> GroupRows(GroupTable? groups)
    {
        for (int group = 0; group < groups?.Count; group++)
        {
            int[] items = [.. Enumerable.Range(groups.Starts[group], groups.Starts[group + 1] - groups.Starts[group])];
            yield return new(Measure.Copies, items) { Least = groups.Required[group] ? 1 : 0, Most = 1 };
        }
    }

    private static void RequireTotalFits(long[] values)
    {
        long total = 0;
        foreach (long value in values)
            total = checked(total + Math.Abs(value));
        if (total > Column.MaxTotal)
            throw new OverflowException();
    }

    private static (Int128 Least, Int128 Most) InUnits((decimal? Least, decimal? Most) limits, Column? column)
    {
        return (limits.Least is { } least ? -Floor(-least) : NoLeast, limits.Most is { } most ? Floor(most) : NoMost);

        long Floor(decimal limit) => column?.ToLimit(limit) ?? (long)Math.Clamp(Math.Floor(limit), -Column.MaxTotal - 1, Column.MaxTotal);
    }

    private Column ColumnOf(IReadOnlyList<decimal> numbers, RuleRow row)
    {
        var builder = new ColumnBuilder(numbers.Count);
        foreach (decimal number in numbers)
            builder.Add(number);
        return builder.Build("numbers", counts is null ? null : Array.ConvertAll(row.Items, item => counts[item]));
    }

    /// <summary>
    /// Numbers that are rounded anyway give up a digit or so, to leave room for a piece in each knapsack in the exact search.
    /// </summary>
    private long[] Counts() =>
        [.. Enumerable.Range(0, problem.Table.Count).Select(item => checked(table.CopiesOf(item) * (problem.IsExact ? 1 : knapsacks + 1)))];

    /// <summary>With rounded numbers, each side becomes a row of its own, since the two are rounded in opposite directions.</summary>
    private void Write(RuleRow row, Column? column, Func<int, (decimal? Least, decimal? Most)> limitsIn)
    {
        if (column is null or { IsExact: true })
        {
            WriteInUnits(row, column?.Down, knapsack => InUnits(limitsIn(knapsack), column));
            return;
        }

        HasExactRows = false;
        WriteInUnits(row, isGenerous ? column.Down : column.Up, knapsack => (NoLeast, InUnits(limitsIn(knapsack), column).Most));
        WriteInUnits(row, isGenerous ? column.Up : column.Down, knapsack => (InUnits(limitsIn(knapsack), column).Least, NoMost));
    }

    private void WriteInUnits(RuleRow row, long[]? units, Func<int, (Int128 Least, Int128 Most)> limitsIn)
    {
        bool isPerKnapsack = row.IsPerKnapsack || !(row.CountsAllOf(knapsacks) || PieceTable.SpansSomeKnapsacks(row, knapsacks));
        (int[] pieces, long[] terms) = TermsOf(row, units, isPerKnapsack);
        if (isPerKnapsack && knapsacks > 1)
        {
            HashSet<int>? scope = row.Knapsacks?.ToHashSet();
            knapsackRows.Add(
                KnapsackRow.Of(pieces, terms, knapsacks, place => scope?.Contains(place) != false ? limitsIn(place) : (NoLeast, NoMost)));
        }
        else if (!isPerKnapsack || (knapsacks == 1 && row.Counts(0)))
        {
            (Int128 least, Int128 most) = limitsIn(0);
            totals.Add(new(pieces, terms, least, most));
        }
    }

    private (int[] Pieces, long[] Terms) TermsOf(RuleRow row, long[]? units, bool isPerKnapsack)
    {
        var terms = new TermSum(row.Items.Length);
        for (int index = 0; index < row.Items.Length; index++)
        {
            table.Measure(row.Items[index], row, isPerKnapsack, measured);
            foreach ((int piece, long times) in measured)
                terms.Add(piece, checked((units?[index] ?? 1) * times));
        }

        (int[] pieces, long[] sums) = terms.Finish();
        RequireTotalFits(sums);
        return (pieces, sums);
    }

    private bool[]?[] Admitted()
    {
        bool[]?[] only = new bool[knapsacks][];
        return [.. table.Pieces.Select(piece => knapsacks > 1 && piece.Knapsack is { } tied ? MaskOf(tied) : null)];

        bool[] MaskOf(int tied) => only[tied] ??= [.. Enumerable.Range(0, knapsacks).Select(knapsack => knapsack == tied)];
    }
}
