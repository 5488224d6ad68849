using System.Runtime.InteropServices;
using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;
using Satchel.Modeling;

namespace Satchel.Patterns;

/// <summary>
/// The restricted master problem: the LP over the patterns found so far (Lalonde, Côté and Gendron 2022). A column for each item says how
/// far it is taken, and a row for each item type asks patterns to cover that much. A row for each knapsack type limits its patterns, and a
/// last row counts the items taken. Where the types are nested, a pattern may borrow a larger knapsack, so each is listed only for its
/// smallest type. Artificial columns cover items at a prohibitive cost, so the LP always has a solution. With demands, an
/// item's column is fixed at the copies that are left, the last row is empty, and a pattern bears the cost of its knapsack.
/// </summary>
internal sealed class Master : IDisposable
{
    /// <summary>The cost of an artificial column, in largest profits. <see cref="ColumnGeneration.ScaleFor"/> leaves room for it.</summary>
    public const int ArtificialCost = 100;

    /// <summary>Profits are scaled so that the largest is this in the LP, which suits the solver's absolute tolerances.</summary>
    private const int LargestLpProfit = 1000;

    private readonly PatternSpace space;
    private readonly ItemTypes itemTypes;
    private readonly Search search;
    private readonly MultipleTuning tuning;

    /// <summary>The rows and coefficients of each pattern's column.</summary>
    private readonly HashSet<long[]> known = new(new ArrayComparer<long>());
    private readonly int firstPatternColumn;
    private readonly int firstKnapsackRow;

    /// <summary>The profit that is 1 in the LP.</summary>
    private readonly double unit;
    private Relaxation lp;

    // The bounds that the LP has now, so that a move to another node sets only those that differ.
    private (long Least, long Most)[] takenLimits = [];
    private long[] free = [];
    private (int Fewest, int Most) itemLimits;

    public Master(PatternSpace space, Search search, MultipleTuning tuning)
    {
        this.space = space;
        this.search = search;
        this.tuning = tuning;
        itemTypes = space.ItemTypes;
        unit = space.LargestProfit / (double)LargestLpProfit;
        firstPatternColumn = space.ItemCount + itemTypes.Count + space.Count - 1;
        firstKnapsackRow = itemTypes.Count;
        lp = OpenWithoutPatterns();
    }

    public List<Pattern> Patterns { get; } = [];

    public double Value => lp.Objective * unit;

    /// <summary>How far each item is taken.</summary>
    public ReadOnlySpan<double> Taken => lp.Values[..space.ItemCount];

    /// <summary>How far each of the <see cref="Patterns"/> is used.</summary>
    public ReadOnlySpan<double> Used => lp.Values[firstPatternColumn..];

    public double CountDual => lp.Duals[^1] * unit;

    public double ItemDual(int item) => lp.Duals[itemTypes.Of(item)] * unit;

    public double KnapsackDual(int type) => lp.Duals[firstKnapsackRow + type] * unit;

    /// <summary>Returns false when it was stopped, or the solver failed.</summary>
    public bool Solve()
    {
        bool isSolved = lp.Solve(search.TimeLeft, search.Cancellation) == SolveStatus.Optimal;

        // The work is an estimate: a pivot reads the rows and some of the columns, and a solve has a fixed cost of a few pivots.
        long pivots = lp.Iterations + 5L;
        long workPerPivot = 10L * (lp.RowCount + (lp.ColumnCount / 8));
        search.AddWork(pivots * workPerPivot);
        return isSolved;
    }

    /// <summary>Adds the patterns that are new, and returns how many.</summary>
    public int Add(IEnumerable<Pattern> patterns)
    {
        List<int> starts = [];
        List<int> rows = [];
        List<double> coefficients = [];
        List<double> profits = [];
        foreach (Pattern pattern in patterns)
        {
            long[] column = ColumnOf(pattern);
            if (!known.Add(column))
                continue;

            Patterns.Add(pattern);
            starts.Add(rows.Count);
            profits.Add(-space.Costs[pattern.KnapsackType] / unit);
            for (int entry = 0; entry < column.Length; entry += 2)
            {
                rows.Add((int)column[entry]);
                coefficients.Add(column[entry + 1]);
            }
        }

        if (starts.Count == 0)
            return 0;

        double[] zeros = new double[starts.Count];
        double[] unlimited = [.. zeros.Select(_ => double.PositiveInfinity)];
        lp.AddColumns(
            CollectionsMarshal.AsSpan(profits), zeros, unlimited,
            CollectionsMarshal.AsSpan(starts), CollectionsMarshal.AsSpan(rows), CollectionsMarshal.AsSpan(coefficients));
        return starts.Count;
    }

    /// <summary>Gives the LP the bounds of a node.</summary>
    public void MoveTo(Node node)
    {
        int[] changed = [.. Enumerable.Range(0, space.ItemCount).Where(item => takenLimits[item] != LimitsOf(node, item))];
        foreach (int item in changed)
            takenLimits[item] = LimitsOf(node, item);
        double[] lower = Array.ConvertAll(changed, item => (double)takenLimits[item].Least);
        double[] upper = Array.ConvertAll(changed, item => (double)takenLimits[item].Most);
        lp.SetColumnBounds(changed, lower, upper);

        for (int type = 0; type < free.Length; type++)
        {
            if (free[type] != node.Free[type])
            {
                free[type] = node.Free[type];
                lp.SetRowBounds(firstKnapsackRow + type, double.NegativeInfinity, free[type]);
            }
        }

        if (itemLimits != (node.FewestItems, node.MostItems))
        {
            itemLimits = (node.FewestItems, node.MostItems);
            lp.SetRowBounds(lp.RowCount - 1, node.FewestItems, node.MostItems);
        }
    }

    /// <summary>
    /// Pivots slow down as columns pile up. When there are many, this builds a new LP from the patterns in use and those of the best
    /// reduced cost. It does nothing unless the last solve was optimal and covered every column.
    /// </summary>
    public void DropPatternsIfMany()
    {
        bool areMany = Patterns.Count >= (tuning.PatternsPerRow * lp.RowCount) + tuning.ExtraPatterns;
        if (!areMany || lp.Status != SolveStatus.Optimal || lp.Values.Length < lp.ColumnCount)
            return;

        double[] costs = lp.ReducedCosts[firstPatternColumn..].ToArray();
        double[] used = Used.ToArray();
        Pattern[] kept = [.. Enumerable.Range(0, costs.Length)
            .OrderByDescending(column => (Math.Round(costs[column] + used[column], 6), column))
            .Take(Patterns.Count / tuning.KeptPatternDivisor)
            .Select(column => Patterns[column])];
        lp.Dispose();
        lp = OpenWithoutPatterns();
        known.Clear();
        Patterns.Clear();
        Add(kept);
    }

    public void Dispose() => lp.Dispose();

    private static (long Least, long Most) LimitsOf(Node node, int item)
    {
        long copies = node.Left?[item] ?? 1;
        return (node.Statuses[item] == ItemStatus.In ? copies : 0, node.Statuses[item] == ItemStatus.Out ? 0 : copies);
    }

    /// <summary>Each row that the pattern has a term in, rising, followed by that term.</summary>
    private long[] ColumnOf(Pattern pattern)
    {
        long[] types = new long[pattern.Items.Length];
        long[] copies = new long[types.Length];
        for (int index = 0; index < types.Length; index++)
        {
            types[index] = itemTypes.Of(pattern.Items[index]);
            copies[index] = pattern.CopiesAt(index);
        }

        Array.Sort(types, copies);
        List<long> column = [];
        for (int index = 0; index < types.Length; index++)
        {
            if (index == 0 || types[index] != types[index - 1])
                column.AddRange(types[index], 0);
            column[^1] -= copies[index];
        }

        return [.. column, firstKnapsackRow + pattern.KnapsackType, 1];
    }

    /// <summary>It writes rows and columns directly, since compiling the code for expressions would outlast a small solve.</summary>
    private Relaxation OpenWithoutPatterns()
    {
        var empty = new Model();
        empty.Maximize(default(LinearExpression));
        Relaxation opened = Solver.Relax(empty, new() { Threads = 1 });
        for (int type = 0; type < itemTypes.Count; type++)
            opened.AddRow(double.NegativeInfinity, 0, [], []);
        foreach (long count in space.Counts)
            opened.AddRow(double.NegativeInfinity, count, [], []);
        int countRow = opened.AddRow(double.NegativeInfinity, space.ItemCount, [], []);

        for (int item = 0; item < space.ItemCount; item++)
        {
            int[] rows = space.Demands is null ? [itemTypes.Of(item), countRow] : [itemTypes.Of(item)];
            opened.AddColumn(space.Profits[item] / unit, 0, 1, rows, space.Demands is null ? [1, 1] : [1]);
        }

        for (int type = 0; type < itemTypes.Count; type++)
            opened.AddColumn(-LargestLpProfit * ArtificialCost, 0, double.PositiveInfinity, [type], [-1]);

        // Each knapsack type but the first lends to the next smaller one.
        double mostLent = space.IsNested ? double.PositiveInfinity : 0;
        for (int type = 1; type < space.Count; type++)
            opened.AddColumn(0, 0, mostLent, [firstKnapsackRow + type - 1, firstKnapsackRow + type], [-1, 1]);

        takenLimits = new (long, long)[space.ItemCount];
        Array.Fill(takenLimits, (0, 1));
        free = [.. space.Counts];
        itemLimits = (int.MinValue, space.ItemCount);
        return opened;
    }
}
