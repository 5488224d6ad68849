namespace Satchel.Heuristics.Single;

/// <summary>
/// Fixing by dominance, in O(n log n). An item dominates another that is no lighter and no more profitable, and some optimum takes
/// every item that dominates one that it takes. So an item is out if it and those that dominate it do not fit or cost more than the
/// bound allows, and it is in if leaving it and all that it dominates costs more.
/// </summary>
internal static class Dominance
{
    private const int MostItems = 100_000;

    public static void Fix(ReducedProblem rest)
    {
        SingleInstance instance = rest.Instance;
        int count = instance.Count;
        if (count > MostItems)
            return;
        using BreakSplit split = instance.Split();
        Int128 allowance = split.Allowance(rest.Search.Target);
        int[] byWeight = Order(count, item => (instance.Weights[item], -instance.Profits[item]));
        int[] ranks = new int[count];
        foreach ((int rank, int position) in Order(count, position => (-instance.Profits[byWeight[position]], position)).Index())
            ranks[position] = rank;

        var statuses = new ItemStatus[count];
        PrefixSums weights = new(count);
        PrefixSums takingCosts = new(count);
        PrefixSums leavingCosts = new(count);
        for (int position = 0; position < count; position++)
        {
            int light = byWeight[position];
            int heavy = byWeight[^(position + 1)];
            Int128 weightWithDominating = weights.AddAndSum(ranks[position], instance.Weights[light]);
            Int128 costOfTaking = takingCosts.AddAndSum(ranks[position], Int128.Max(0, -Surplus(light)));
            if (weightWithDominating > instance.Capacity || costOfTaking > allowance)
                statuses[light] = ItemStatus.Out;

            Int128 costOfLeaving = leavingCosts.AddAndSum(count - 1 - ranks[^(position + 1)], Int128.Max(0, Surplus(heavy)));
            if (costOfLeaving > allowance)
                statuses[heavy] = ItemStatus.In;
        }

        rest.Fix(statuses);

        Int128 Surplus(int item) => split.Slope.Surplus(instance.Profits[item], instance.Weights[item]);
    }

    private static int[] Order(int count, Func<int, (long First, long Second)> key)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Array.Sort(Array.ConvertAll(order, index => ((Int128)key(index).First << 64) + key(index).Second), order);
        return order;
    }

    /// <summary>A Fenwick tree.</summary>
    private readonly struct PrefixSums(int length)
    {
        private readonly Int128[] tree = new Int128[length + 1];

        /// <summary>Adds a value at a rank, and returns the sum up to that rank.</summary>
        public Int128 AddAndSum(int rank, Int128 value)
        {
            for (int node = rank + 1; node < tree.Length; node += node & -node)
                tree[node] += value;
            Int128 sum = 0;
            for (int node = rank + 1; node > 0; node &= node - 1)
                sum += tree[node];
            return sum;
        }
    }
}
