using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The exact-fit order (Buayen and Werapun 2022, algorithm 10 and section 6.3). Every open knapsack is filled on trial, and the one
/// with least room left keeps its items. Each policy for ties makes one packing, at the cost of up to m(m + 1)/2 trials.
/// Policies 4 to 8 count the tied knapsacks in the problem's order; of two in the middle, they take the earlier.
/// </summary>
internal static class ExactFit
{
    private static readonly Comparer<Trial> ByEfficiency = Comparer<Trial>.Create((a, b) =>
        Math.BigMul(a.Profit, Math.Max(b.Weight, 1)).CompareTo(Math.BigMul(b.Profit, Math.Max(a.Weight, 1))));

    private static readonly Func<Trial[], Trial>[] TiePolicies =
    [
        tied => tied.MinBy(trial => (trial.Capacity, -trial.Profit))!,
        tied => tied.OrderDescending(ByEfficiency).ThenBy(trial => (trial.Capacity, -trial.Profit)).First(),
        tied => tied.MinBy(trial => (-trial.Profit, trial.Capacity))!,
        tied => tied[0],
        tied => tied[^1],
        tied => tied[Math.Min(1, tied.Length - 1)],
        tied => tied[Math.Max(0, tied.Length - 2)],
        tied => tied[(tied.Length - 1) / 2],
    ];

    public static SolverParameter Policies { get; } = new("policies", "3", "8");

    public static void Solve(MultipleInstance instance, Search search) => Solve(instance, FillingMethod.Lists, search);

    public static void SolveFiltered(MultipleInstance instance, Search search) => Solve(instance, FillingMethod.FilteredLists, search);

    /// <summary>The order that a policy, counted from 0, leads to. Null when the search stops first.</summary>
    public static int[]? Order(MultipleInstance instance, RankedItems items, int policy, FillingMethod method, Search search)
    {
        List<int> open = [.. instance.InputOrder()];
        List<int> order = [];
        while (open.Count > 1)
        {
            if (Tightest(instance, items, open, wantsSmallest: policy == 0, method, search) is not { } tied)
                return null;
            Trial chosen = TiePolicies[policy](tied);

            // The chosen knapsack is filled once more, since keeping every trial's items would take n × m space.
            if (method.Fill(items, chosen.Capacity, isLast: false, search) is not { } taken)
                return null;
            items = items.Without(taken);
            open.Remove(chosen.Knapsack);
            order.Add(chosen.Knapsack);
        }

        return [.. order, .. open];
    }

    private static void Solve(MultipleInstance instance, FillingMethod method, Search search) => MultiStart.Run(
        instance,
        Enumerable.Range(0, Policies.ValueIn(search.Options) == "8" ? 8 : 3),
        (items, policy, ownSearch) => Order(instance, items, policy, method, ownSearch) is { } order
            ? OrderedFilling.Pack(instance, items, order, method, ownSearch)
            : null,
        search);

    /// <summary>
    /// The trials that leave least room. Knapsacks of equal capacity share one. If only the smallest is wanted, none larger than an
    /// exact fit is tried.
    /// </summary>
    private static Trial[]? Tightest(
        MultipleInstance instance, RankedItems items, List<int> open, bool wantsSmallest, FillingMethod method, Search search)
    {
        List<Trial> trials = [];
        foreach (IGrouping<long, int> equal in open.GroupBy(knapsack => instance.Capacities[knapsack]).OrderBy(group => group.Key))
        {
            if (method.Fill(items, equal.Key, isLast: false, search) is not { } taken)
                return null;
            long profit = instance.ProfitOf(taken);
            long weight = taken.Items.Sum(item => instance.Weights[item]);
            trials.AddRange(equal.Select(knapsack => new Trial(knapsack, equal.Key, profit, weight)));
            if (wantsSmallest && weight == equal.Key)
                break;
        }

        long least = trials.Min(trial => trial.Room);
        var tied = trials.Where(trial => trial.Room == least).ToDictionary(trial => trial.Knapsack);
        return [.. open.Where(tied.ContainsKey).Select(knapsack => tied[knapsack])];
    }

    private sealed record Trial(int Knapsack, long Capacity, long Profit, long Weight)
    {
        public long Room => Capacity - Weight;
    }
}
