using System.Runtime.InteropServices;
using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;
using Satchel.Modeling;

namespace Satchel.Patterns;

/// <summary>
/// The LP over the patterns found so far (Lalonde, Côté and Gendron 2022). A column for each item says how far it is taken, and a row for
/// each kind asks patterns to cover that much. A row for each size limits its patterns, and a pattern may borrow a larger knapsack, so each
/// is listed only once. A last row counts the items taken. Cover can be bought at a prohibitive cost, so the LP always has a solution.
/// </summary>
internal sealed class Master : IDisposable
{
    /// <summary>The cost of cover, in largest profits.</summary>
    public const int CoverCost = 100;

    private const int PatternsPerRow = 10;

    private readonly MultipleInstance instance;
    private readonly KnapsackTypes knapsackTypes;
    private readonly Search search;
    private readonly HashSet<int[]> known = new(new ArrayComparer<int>());
    private readonly int items, itemTypes, firstPattern;

    /// <summary>The profit that the LP calls 1, chosen so that its tolerances suit.</summary>
    private readonly double unit;
    private Relaxation lp;
    private ItemStatus[] statuses = [];
    private int[] free = [];
    private (int FewestItems, int MostItems) count;

    public Master(MultipleInstance instance, KnapsackTypes knapsackTypes, Search search)
    {
        (this.instance, this.knapsackTypes, this.search, items, itemTypes) =
            (instance, knapsackTypes, search, instance.Count, knapsackTypes.ItemTypes.Count);
        (unit, firstPattern) = (Totals.Of(instance.Profits).Max / 1000.0, items + itemTypes + knapsackTypes.Count - 1);
        lp = Open();
    }

    public List<Pattern> Patterns { get; } = [];

    public double Value => lp.Objective * unit;

    /// <summary>How far each item is taken.</summary>
    public ReadOnlySpan<double> Taken => lp.Values[..items];

    /// <summary>How far each of the <see cref="Patterns"/> is used.</summary>
    public ReadOnlySpan<double> Used => lp.Values[firstPattern..];

    public double ItemDual(int item) => lp.Duals[knapsackTypes.ItemTypes.Of(item)] * unit;

    public double KnapsackDual(int type) => lp.Duals[itemTypes + type] * unit;

    public double CountDual => lp.Duals[^1] * unit;

    /// <summary>Returns false when it was stopped, or the solver failed.</summary>
    public bool Solve()
    {
        bool solved = lp.Solve(search.TimeLeft, search.Cancellation) == SolveStatus.Optimal;
        search.AddWork((lp.Iterations + 5L) * (lp.RowCount + (lp.ColumnCount / 8)) * 10);
        return solved;
    }

    /// <summary>Adds the patterns that are new, and returns how many.</summary>
    public int Add(IEnumerable<Pattern> patterns)
    {
        List<int> starts = [], rows = [];
        List<double> coefficients = [];
        foreach (Pattern pattern in patterns)
        {
            int[] content = [.. pattern.Items.Select(knapsackTypes.ItemTypes.Of).Order()];
            if (!known.Add(content))
                continue;
            Patterns.Add(pattern);
            starts.Add(rows.Count);
            foreach ((int row, int entry) in content.CountBy(itemType => itemType).Append(new(itemTypes + pattern.KnapsackType, -1)))
            {
                rows.Add(row);
                coefficients.Add(-entry);
            }
        }

        double[] zeros = new double[starts.Count], unlimited = [.. zeros.Select(_ => double.PositiveInfinity)];
        if (zeros.Length > 0)
            lp.AddColumns(zeros, zeros, unlimited, CollectionsMarshal.AsSpan(starts),
                CollectionsMarshal.AsSpan(rows), CollectionsMarshal.AsSpan(coefficients));
        return zeros.Length;
    }

    public void MoveTo(Node node)
    {
        int[] changed = [.. Enumerable.Range(0, items).Where(item => statuses[item] != node.Statuses[item])];
        lp.SetColumnBounds(
            changed,
            Array.ConvertAll(changed, item => node.Statuses[item] == ItemStatus.In ? 1.0 : 0),
            Array.ConvertAll(changed, item => node.Statuses[item] == ItemStatus.Out ? 0 : 1.0));
        for (int type = 0; type < free.Length; type++)
        {
            if (free[type] != node.Free[type])
                lp.SetRowBounds(itemTypes + type, double.NegativeInfinity, free[type] = node.Free[type]);
        }

        node.Statuses.CopyTo(statuses, 0);
        if (count != (node.FewestItems, node.MostItems))
            lp.SetRowBounds(lp.RowCount - 1, count.FewestItems = node.FewestItems, count.MostItems = node.MostItems);
    }

    /// <summary>Pivots slow down as columns pile up, so after a solve this starts afresh with those of the best reduced cost.</summary>
    public void Thin()
    {
        if (Patterns.Count < (PatternsPerRow * lp.RowCount) + 500 || lp.Status != SolveStatus.Optimal || lp.Values.Length < lp.ColumnCount)
            return;
        double[] costs = lp.ReducedCosts[firstPattern..].ToArray(), used = Used.ToArray();
        Pattern[] kept = [.. Enumerable.Range(0, costs.Length)
            .OrderByDescending(column => (Math.Round(costs[column] + used[column], 6), column))
            .Take(Patterns.Count / 3).Select(column => Patterns[column])];
        lp.Dispose();
        lp = Open();
        known.Clear();
        Patterns.Clear();
        Add(kept);
    }

    public void Dispose() => lp.Dispose();

    private Relaxation Open()
    {
        var model = new Model();
        Variable[] taken = [.. instance.Profits.Select(_ => model.AddContinuous(0, 1))];
        Variable[] cover = [.. Enumerable.Range(0, itemTypes).Select(_ => model.AddContinuous(0, Number.PositiveInfinity))];
        Variable[] borrowed = [.. knapsackTypes.Counts.Skip(1).Select(_ => model.AddContinuous(0, Number.PositiveInfinity))];
        for (int itemType = 0; itemType < itemTypes; itemType++)
            model.Add(knapsackTypes.ItemTypes.Members(itemType).Sum(item => taken[item]) - cover[itemType] <= 0);
        LinearExpression[] loans = [0m, .. borrowed.Select(loan => 1 * loan), 0m];
        for (int type = 0; type < knapsackTypes.Count; type++)
            model.Add(loans[type] - loans[type + 1] <= knapsackTypes.Counts[type]);
        model.Add(taken.Sum(item => item) <= items);
        LinearExpression profit = Enumerable.Range(0, items).Sum(item => instance.Profits[item] / unit * taken[item]);
        model.Maximize(profit - (1000 * CoverCost * cover.Sum(itemType => itemType)));
        (statuses, free, count) = (new ItemStatus[items], [.. knapsackTypes.Counts], (int.MinValue, items));
        return Solver.Relax(model, new() { Threads = 1 });
    }
}
