namespace Satchel.Instances;

/// <content>The shapes of problem that both layouts and generators make.</content>
internal sealed partial record ProblemBuilder
{
    private static PackingTerms AllForLeast => PackingTerms.None with { Goal = Goal.Minimize, PacksAll = true };

    /// <summary>One knapsack, with a column of usage and a capacity for each resource. Several are named r1, r2 and so on.</summary>
    public static ProblemBuilder OfColumns(ColumnBuilder profits, IReadOnlyList<ColumnBuilder> usage, IReadOnlyList<decimal> capacities)
    {
        return new(null, ItemTable.Of(profits, usage[0]), [new(capacities[0])])
        {
            WeightName = NameOf(0),
            Resources = [.. Enumerable.Range(1, usage.Count - 1).Select(Further)],
        };

        string NameOf(int resource) => usage.Count == 1 ? "weight" : $"r{resource + 1}";

        Resource Further(int resource)
        {
            Column column = usage[resource].Build("weights");
            return new(NameOf(resource), Enumerable.Range(0, column.Count).Select(item => column[item]), capacities[resource]);
        }
    }

    /// <summary>Items of no cost, which must all go into the fewest knapsacks of one kind.</summary>
    /// <param name="usage">For each resource, what each item uses.</param>
    /// <param name="capacities">The capacity for each resource.</param>
    /// <param name="demands">The copies of each item; null for one of each.</param>
    public static ProblemBuilder BinPacking(
        IReadOnlyList<ColumnBuilder> usage, IReadOnlyList<decimal> capacities, long[]? demands = null) =>
        OfColumns(ColumnBuilder.Of(new long[usage[0].Count]), usage, capacities) with
        {
            Kind = ProblemKind.Bpp,
            Knapsacks = [new(capacities[0]) { Cost = 1, Quantity = long.MaxValue }],
            Quantities = demands is null || Array.TrueForAll(demands, demand => demand == 1) ? null : demands,
            Terms = AllForLeast,
        };

    /// <summary>The cheapest assignment. Costs and weights run through all items for the first knapsack, then for the second.</summary>
    public static ProblemBuilder Assignment(IReadOnlyList<decimal> costs, IReadOnlyList<decimal> weights, IReadOnlyList<decimal> capacities)
    {
        int items = costs.Count / capacities.Count;
        IEnumerable<Placement> pairs =
            from item in Enumerable.Range(0, items)
            from knapsack in Enumerable.Range(0, capacities.Count)
            let at = (knapsack * items) + item
            select new Placement(item, knapsack) { Profit = costs[at], Weight = weights[at] };
        return new(null, ItemTable.Of(new Item[items]), [.. capacities.Select(capacity => new Knapsack(capacity))])
        {
            Terms = AllForLeast with { Placements = [.. pairs] },
        };
    }
}
