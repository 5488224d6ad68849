namespace Satchel;

/// <summary>How many copies of each item a solution can hold, where a further resource or a rule may limit what weight does not.</summary>
internal static class GeneralStock
{
    public static long[] Of(ItemTable items, Knapsack[] knapsacks, long[] quantities, Resource[] resources, Rule[] rules)
    {
        long[] limited = [.. quantities];
        if (items.Weights.Min <= 0)
        {
            foreach (Resource resource in resources.Where(resource => resource.Usage.All(usage => usage >= 0)))
                LimitBy(resource, items, limited);
            if (limited.Contains(long.MaxValue) && rules.Length > 0)
                LimitBy(rules, new MultipleKnapsackProblem(items, knapsacks), resources, limited);
        }

        return Copies.ThatFit(items, limited, Room(knapsacks.Select(knapsack => knapsack.Capacity)));
    }

    /// <summary>No knapsacks together hold more than this, short of the largest total that is supported.</summary>
    public static decimal Room(IEnumerable<decimal> capacities) => capacities.Sum(one => Math.Clamp(one, 0, 2m * Column.MaxTotal));

    private static void LimitBy(Resource resource, ItemTable items, long[] quantities)
    {
        decimal room = Room(resource.Capacities);
        for (int item = 0; item < quantities.Length; item++)
        {
            if (items.Weights[item] <= 0 && resource.Usage[item] > 0)
                quantities[item] = Copies.Within(room, resource.Usage[item], quantities[item]);
        }
    }

    /// <summary>
    /// A weightless item under an upper limit gets more copies than any rule speaks of. The rule, not the quantity, then stays what
    /// limits it, so that a conflict names the rule.
    /// </summary>
    private static void LimitBy(Rule[] rules, Problem plain, Resource[] resources, long[] quantities)
    {
        Finder finder = new(plain);
        int knapsacks = plain.Knapsacks.Count;
        IEnumerable<RuleRow> rows = rules.SelectMany(rule => new ResolvedRule(rule, plain, finder).Rows);
        RuleRow[] counts = [.. rows.Where(row => row.CountLimits is not null)];
        decimal largest = counts.Select(row => Math.Max(row.Least ?? 0, row.Most ?? 0)).DefaultIfEmpty().Max();
        decimal ample = (largest + 1) * knapsacks;
        foreach (int item in counts.Where(row => row.Most is not null && row.CountsAllOf(knapsacks)).SelectMany(row => row.Items))
        {
            if (quantities[item] == long.MaxValue && plain.Table.Weights[item] == 0 && resources.All(one => one.Usage[item] >= 0))
                quantities[item] = (long)Math.Min(ample, long.MaxValue);
        }
    }
}
