using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Solves a node's LP by generating patterns (Gilmore and Gomory 1961). Prices are kept near those of the best bound so far (Wentges 1997).
/// Each round's bound is Lagrangian and computed in integers, so it holds whatever the LP solver's rounding: every knapsack gets its
/// best-paying pattern, and every item is taken if its profit exceeds what it pays.
/// </summary>
internal sealed class ColumnGeneration(MultipleInstance instance, KnapsackTypes knapsackTypes, Search search, int seed) : IDisposable
{
    /// <summary>How far prices move from the centre towards the LP's duals, unless that finds no pattern.</summary>
    private const double FirstStep = 0.3;
    private const int MostRounds = 6;

    private readonly Pricer pricer = new(instance, knapsackTypes, search);
    private readonly long scale = ScaleFor(instance);
    private ulong randomState = (ulong)seed;

    public Master Master { get; } = new(instance, knapsackTypes, search);

    /// <summary>The scaled bound at the centre of the node that was solved last, and what its knapsacks earn of it.</summary>
    private (long Bound, long Earned) best;

    /// <summary>The units of a price in one of profit, so that no sum of prices overflows; 0 if profits are too large for that.</summary>
    public static long ScaleFor(MultipleInstance instance) =>
        Math.Min(1 << 22, Column.MaxTotal / Totals.Of(
            instance.Profits).Max / (4 * Master.CoverCost) / instance.Count / (instance.KnapsackCount + 2));

    /// <summary>
    /// Generates patterns until the node's bound is below the floor, the LP is worth enough, or nothing more is to be gained. Returns
    /// whether the bound still reaches the floor and the LP has a solution to read; if it was stopped or failed, the bound tells which.
    /// </summary>
    public bool Solve(Node node, long floor, long enough, Action<long>? onBound = null)
    {
        if (node.Statuses.AsSpan().Count(ItemStatus.In) > node.MostItems
            || node.Statuses.Length - node.Statuses.AsSpan().Count(ItemStatus.Out) < node.FewestItems)
            node.Bound = 0;
        best = (long.MaxValue, 0);
        Master.Thin();
        Master.MoveTo(node);
        while (node.Bound >= floor && !search.ShouldStop() && Master.Solve())
        {
            double value = node.PackedProfit + Master.Value + 1e-6;
            if (value >= Math.Min(enough, node.Bound) && best.Bound == long.MaxValue && enough < long.MaxValue)
                return true;
            if (best.Bound == long.MaxValue)
                Evaluate(node, node.StabilityCentre ?? SurrogatePrices());
            Prices duals = Duals();
            int added = 0;
            for (double step = FirstStep; added == 0 && step < 2 && node.Bound >= floor; step = step >= 1 ? 2 : Math.Min(1, 2 * step))
            {
                Prices prices = node.StabilityCentre!.Towards(duals, step);
                Evaluate(node, prices);
                onBound?.Invoke(node.Bound);
                if (value >= Math.Min(enough, node.Bound))
                    return node.Bound >= floor;
                added = node.Bound >= floor ? Master.Add(NewPatterns(node, prices, duals)) : 0;
            }

            if (added == 0)
                return node.Bound >= floor;
        }

        return false;
    }

    /// <summary>The most that a solution of the node just solved is worth, if it goes against the bound's choice for this item.</summary>
    public (long Bound, bool Takes) BoundAgainst(Node node, int item)
    {
        long surplus = Surplus(item, node.StabilityCentre!);
        return (Math.Min(node.Bound, Arithmetic.FloorDivide(best.Bound - Math.Abs(surplus), scale)), surplus > 0);
    }

    /// <summary>
    /// What items pay cannot exceed what the knapsacks can earn. That is one knapsack problem, whose whole-numbered optimum is often below
    /// the LP's. Lowers the bound of the node just solved by it, and returns its selection; null if it rules the node out.
    /// </summary>
    public bool[]? Select(Node node, bool byWeight)
    {
        long[] sizesOf = byWeight ? instance.Weights : node.StabilityCentre!.Items;
        long room = byWeight ? node.Free.Select((count, type) => count * knapsackTypes.Capacities[type]).Sum() : best.Earned;
        long profit = node.PackedProfit;
        bool[] selection = new bool[instance.Count];
        List<int> open = [];
        for (int item = 0; item < selection.Length; item++)
        {
            if (selection[item] = node.Statuses[item] == ItemStatus.In || (node.Statuses[item] == ItemStatus.Open && sizesOf[item] == 0))
                (room, profit) = (room - sizesOf[item], profit + instance.Profits[item]);
            else if (node.Statuses[item] == ItemStatus.Open)
                open.Add(item);
        }

        (int[] chosen, long bound) = SingleSubproblem.Best(instance.Profits, sizesOf, [.. open], room, search.Nested(30_000));
        Array.ForEach(chosen, item => selection[item] = true);
        node.Bound = room < 0 ? 0 : Math.Min(node.Bound, profit + bound);
        return node.Bound >= search.Target ? selection : null;
    }

    public void Dispose() => Master.Dispose();

    private long Surplus(int item, Prices prices) => (scale * instance.Profits[item]) - prices.Items[item] - prices.Multiplier;

    private Prices SurrogatePrices()
    {
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        return new([.. instance.Weights.Select((weight, item) => Math.Min(
            scale * instance.Profits[item], Arithmetic.MultiplyDivide(scale * split.Slope.Profit, weight, split.Slope.Weight)))], 0);
    }

    private Prices Duals()
    {
        double most = 2.0 * Master.CoverCost * Totals.Of(instance.Profits).Max;
        long[] items = new long[instance.Count];
        for (int item = 0; item < items.Length; item++)
            items[item] = (long)Math.Round(scale * Math.Clamp(Master.ItemDual(item), 0, most));
        return new(items, (long)Math.Round(scale * Math.Clamp(Master.CountDual, -most, most)));
    }

    /// <summary>Prices the knapsacks, and keeps the prices as the node's centre if their bound is the best.</summary>
    private void Evaluate(Node node, Prices prices)
    {
        long[] paying = Paying(node, prices);
        pricer.Solve(paying, node.Free, FastRandom.Next(ref randomState, paying.Length));
        long earned = 0,
            bound = (scale * node.PackedProfit) + (prices.Multiplier * (prices.Multiplier > 0 ? node.MostItems : node.FewestItems));
        for (int type = 0; type < knapsackTypes.Count; type++)
            earned += node.Free[type] == 0 ? 0 : node.Free[type] * pricer.Bound(type);
        for (int item = 0; item < paying.Length; item++)
            bound += node.Statuses[item] switch { ItemStatus.In => Surplus(item, prices),
                ItemStatus.Open => Math.Max(0, Surplus(item, prices)), _ => 0 };
        if (bound + earned > best.Bound)
            return;
        (best, node.StabilityCentre) = ((bound + earned, earned), prices);
        node.Bound = Math.Min(node.Bound, Arithmetic.FloorDivide(best.Bound, scale));
    }

    private static long[] Paying(Node node, Prices prices)
    {
        long[] paying = [.. prices.Items];
        for (int item = 0; item < paying.Length; item++)
            paying[item] = node.Statuses[item] == ItemStatus.Out ? 0 : paying[item];
        return paying;
    }

    /// <summary>
    /// The best patterns of all sizes share the few best-paying items, and the LP can use only one of them. So this takes disjoint ones
    /// that improve the LP, prices again without their items, and so on. The pricer holds the solution for these prices on entry.
    /// </summary>
    private List<Pattern> NewPatterns(Node node, Prices prices, Prices duals)
    {
        List<Pattern> found = [];
        List<int> items = [];
        long[] paying = Paying(node, prices);
        int[] wanted = [.. node.Free];
        for (int round = 0, before = -1;
            round < (pricer.IsCheap ? MostRounds : 2) && found.Count > before && wanted.ContainsAnyExcept(0); round++)
        {
            if (round > 0)
                pricer.Solve(paying, wanted, FastRandom.Next(ref randomState, paying.Length));
            before = found.Count;
            int[] order = [.. Enumerable.Range(0, knapsackTypes.Count).Where(type => wanted[type] > 0)
                .OrderBy(type => (scale * Master.KnapsackDual(type)) - pricer.Bound(type))];
            foreach (int type in order)
            {
                pricer.Best(type, items);
                long pays = 0;
                foreach (int item in items)
                    pays += paying[item] == 0 ? long.MinValue / 1024 / items.Count : duals.Items[item];
                if (pays <= 0 || knapsackTypes.PatternOf(items) is not { } pattern
                    || pays - (scale * Master.KnapsackDual(pattern.KnapsackType)) < items.Count + (1e-5 * scale))
                    continue;
                found.Add(pattern);
                items.ForEach(item => paying[item] = 0);
                wanted[type]--;
            }
        }

        return found;
    }
}
