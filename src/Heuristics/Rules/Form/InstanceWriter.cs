namespace Satchel.Heuristics.Rules;

/// <summary>
/// Writes a problem's resources and rules as rows on pieces. It reads a rule only through its <see cref="RuleRow"/>s, of any shape, so a
/// new rule needs nothing here. A cost becomes a negative profit.
/// </summary>
internal sealed partial class InstanceWriter
{
    private static readonly Int128 NoLeast = long.MinValue;
    private static readonly Int128 NoMost = long.MaxValue;

    private readonly Problem problem;
    private readonly Fleet fleet;
    private readonly bool isGenerous;
    private readonly int knapsacks;
    private readonly PieceTable table;

    /// <summary>The numbers of an item in a column: one for each kind of knapsack if they may differ, and otherwise one.</summary>
    private readonly int cellsPerItem;

    /// <summary>How often each item's numbers may be added up; null for once.</summary>
    private readonly long[]? counts;
    private readonly List<Row> totals = [];
    private readonly List<KnapsackRow> knapsackRows = [];
    private readonly List<Separation> separations = [];
    private readonly List<(int Piece, long Times)> measured = [];

    /// <summary>Writes the instance.</summary>
    /// <param name="problem">Of any family.</param>
    /// <param name="fleet">The knapsacks that may be used.</param>
    /// <param name="isHired">Whether they are all paid for, so that their costs play no part.</param>
    /// <param name="isGenerous">How numbers of too many digits are rounded, as in <see cref="Rounding"/>.</param>
    /// <param name="tuning">Says how items are cut.</param>
    /// <exception cref="OverflowException">The numbers of the pieces add up to more than 2^62.</exception>
    /// <exception cref="InvalidInputException">The same, as a column finds it.</exception>
    public InstanceWriter(Problem problem, Fleet fleet, bool isHired, bool isGenerous, RuleTuning tuning)
    {
        this.problem = problem;
        this.fleet = fleet;
        this.isGenerous = isGenerous;
        knapsacks = fleet.Count;
        var extended = problem is GeneralKnapsackProblem { Extension: not null } general ? general : null;
        cellsPerItem = extended is { Placements.Count: > 0 } ? problem.Limits.Length : 1;
        var rows = new ProblemRows(problem, fleet);
        table = new(problem, fleet, [.. rows.Rules.Select(row => row.Shape)], tuning);
        openers = extended is null ? [] : AddOpeners(rows, isHired);
        bool needsCounts = (knapsacks > 1 && (problem.Stock is not null || !problem.IsExact)) || extended is not null;
        counts = needsCounts ? Counts(leavesRoom: !problem.IsExact || HasOpeners) : problem.Stock;

        ItemTable? items = null;
        if (extended is null)
            items = counts == problem.Stock ? problem.Table : problem.Table.Holding(counts!);
        foreach ((int resource, ProblemRow capacity) in rows.Capacities.Index())
            Write(capacity, (resource == 0 ? items?.Weights : null) ?? ColumnOf(capacity), isCapacity: true);

        // Nothing enters a knapsack without its opener, however little room it needs.
        if (HasOpeners)
            Write(new(rows.EveryItem, place => (null, openers[place] is null ? null : Column.MaxTotal), null), null, isCapacity: true);
        foreach (ProblemRow rule in rows.Rules)
        {
            if (rule.Shape.Measure == Measure.Clash)
                Separate(rule.Shape);
            else
                Write(rule, ColumnOf(rule), isCapacity: false);
        }

        Profits = items?.Profits ?? ProfitColumn(extended!, isHired);
        long[] profits = [.. table.Pieces.Select(ProfitOf)];
        RequireTotalFits(profits);
        BinaryProgram program = new(profits, 0, [.. totals, .. table.Links]);
        Instance = new(program, Math.Max(1, knapsacks), [.. knapsackRows], Admitted(), [.. separations]);
    }

    /// <summary>Its base value is 0, so that a solution's value is its profit.</summary>
    public RuleInstance Instance { get; }

    /// <summary>The profits, or the costs with their signs turned, in whose units the instance's are.</summary>
    public Column Profits { get; }

    public Piece[] Pieces => [.. table.Pieces];

    /// <summary>Whether no term of a row was rounded.</summary>
    public bool HasExactRows { get; private set; } = true;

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

    /// <summary>Rounded numbers give up a digit or so, to leave room for openers, and for a piece in each knapsack.</summary>
    private long[] Counts(bool leavesRoom) =>
        [.. Enumerable.Range(0, problem.Table.Count).Select(item => checked(table.CopiesOf(item) * (leavesRoom ? knapsacks + 1 : 1)))];

    private Column? ColumnOf(ProblemRow row) =>
        row.Number is null ? null : Cells(row.Shape.Items.Length, row.Number).Build("numbers", CountsOfCells(row.Shape.Items)?.ToArray());

    private ColumnBuilder Cells(int items, Func<int, int, decimal> number)
    {
        var builder = new ColumnBuilder(checked(items * cellsPerItem));
        for (int cell = 0; cell < items * cellsPerItem; cell++)
            builder.Add(number(cell / cellsPerItem, cell % cellsPerItem));
        return builder;
    }

    private IEnumerable<long>? CountsOfCells(IEnumerable<int> items) =>
        counts is null ? null : items.SelectMany(item => Enumerable.Repeat(counts[item], cellsPerItem));

    /// <summary>The cells of the items, and then one for each kind of knapsack.</summary>
    private Column ProfitColumn(GeneralKnapsackProblem extended, bool isHired)
    {
        int sign = problem.Maximizes ? 1 : -1;
        ColumnBuilder builder = Cells(problem.Table.Count, (item, kind) => sign * extended.ProfitIn(item, kind));
        foreach (Knapsack knapsack in problem.Knapsacks)
            builder.Add(isHired ? 0 : -knapsack.Cost);
        IEnumerable<long> copies = Enumerable.Range(0, problem.Limits.Length).Select(kind => fleet.CountOf(kind) * (knapsacks + 1L));
        return builder.Build("numbers", [.. CountsOfCells(Enumerable.Range(0, problem.Table.Count))!, .. copies]);
    }

    private long ProfitOf(Piece piece)
    {
        long[] units = isGenerous ? Profits.Up : Profits.Down;
        return piece.IsOpener
            ? units[(problem.Table.Count * cellsPerItem) + fleet.KindOf(piece.Knapsack!.Value)]
            : checked(units[CellOf(piece.Item, piece)] * piece.Copies);
    }

    /// <summary>A piece that is not tied has the same numbers in every kind of knapsack.</summary>
    private int CellOf(int index, Piece piece) =>
        (index * cellsPerItem) + (cellsPerItem > 1 && piece.Knapsack is { } place ? fleet.KindOf(place) : 0);

    private void Separate(RuleRow clash)
    {
        var separation = new Separation([.. clash.Items.SelectMany(table.PiecesOf)], [.. clash.Opposed.SelectMany(table.PiecesOf)]);
        if (knapsacks > 1)
            separations.Add(separation);
        else
            table.KeepApart(separation);
    }

    /// <summary>With rounded numbers, each side becomes a row of its own, since the two are rounded in opposite directions.</summary>
    private void Write(ProblemRow row, Column? column, bool isCapacity)
    {
        bool bringsOpeners = HasOpeners && row.Shape.IsPerKnapsack && (isCapacity || row.LimitsIn(0) is ( > 0, _) or (_, < 0));
        if (!bringsOpeners && column is null or { IsExact: true })
        {
            WriteInUnits(row.Shape, column?.Down, place => InUnits(row.LimitsIn(place), column), bringsOpeners);
            return;
        }

        HasExactRows &= column?.IsExact ?? true;
        long[]? underUpperLimit = isGenerous ? column?.Down : column?.Up;
        long[]? overLowerLimit = isGenerous ? column?.Up : column?.Down;
        WriteInUnits(row.Shape, underUpperLimit, place => (NoLeast, InUnits(row.LimitsIn(place), column).Most), bringsOpeners);
        if (!isCapacity)
            WriteInUnits(row.Shape, overLowerLimit, place => (InUnits(row.LimitsIn(place), column).Least, NoMost), bringsOpeners);
    }

    private void WriteInUnits(RuleRow row, long[]? units, Func<int, (Int128 Least, Int128 Most)> limitsIn, bool bringsOpeners)
    {
        bool isPerKnapsack = row.IsPerKnapsack || !(row.CountsAllOf(knapsacks) || PieceTable.SpansSomeKnapsacks(row, knapsacks));
        (int[] pieces, long[] terms) = TermsOf(row, units, isPerKnapsack);
        if (!isPerKnapsack)
        {
            (Int128 least, Int128 most) = limitsIn(0);
            totals.Add(new(pieces, terms, least, most));
        }
        else if (knapsacks > 0)
        {
            HashSet<int>? scope = row.Knapsacks?.ToHashSet();
            var limits = KnapsackRow.Of(
                pieces, terms, knapsacks, place => scope?.Contains(place) != false ? limitsIn(place) : (NoLeast, NoMost));
            limits = bringsOpeners ? WithOpeners(limits, limitsIn) : limits;
            if (knapsacks > 1)
                knapsackRows.Add(limits);
            else
                totals.Add(limits.In[0]);
        }
    }

    private (int[] Pieces, long[] Terms) TermsOf(RuleRow row, long[]? units, bool isPerKnapsack)
    {
        var terms = new TermSum(row.Items.Length);
        for (int index = 0; index < row.Items.Length; index++)
        {
            table.Measure(row.Items[index], row, isPerKnapsack, measured);
            foreach ((int piece, long times) in measured)
                terms.Add(piece, checked((units?[CellOf(index, table.Pieces[piece])] ?? 1) * times));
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
