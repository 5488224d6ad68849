namespace Satchel;

/// <summary>How many copies of each knapsack a best solution needs at most, which is often far fewer than one for each item.</summary>
internal static class NeededCopies
{
    /// <summary>Copies that hold a best solution, and the incumbent's.</summary>
    public static long[] Of(Problem problem, Incumbent incumbent)
    {
        long[] copies = Fleet.MostCopies(problem);
        if (problem is not GeneralKnapsackProblem general || problem.Knapsacks.All(knapsack => knapsack.Quantity is null))
            return copies;

        decimal? budget = incumbent.Best.Objective is { } worth ? BudgetFor(general, worth) : null;
        bool mayMerge = general.RuleRows.All(row => !row.IsPerKnapsack || row.IsCompanionship);
        foreach ((int kind, Knapsack knapsack) in problem.Knapsacks.Index().Where(knapsack => knapsack.Item.Quantity is not null))
        {
            if (budget is { } money && knapsack.Cost > 0)
                copies[kind] = Copies.Within(money, knapsack.Cost, copies[kind]);
            if (mayMerge)
                copies[kind] = Math.Min(copies[kind], long.CreateSaturating(AfterMerging(general, kind)));
        }

        IEnumerable<LoadPattern> inHand = incumbent.Selection?.Patterns ?? [];
        foreach ((int kind, long used) in inHand.AggregateBy(pattern => pattern.Knapsack, 0L, (sum, pattern) => sum + pattern.Repeat))
            copies[kind] = Math.Max(copies[kind], used);
        return copies;
    }

    /// <summary>
    /// What the items can gain at most, less what an objective asks for, is left to spend on knapsacks. It is rounded up generously, since
    /// a decimal may drop digits; null if it is beyond one.
    /// </summary>
    public static decimal? BudgetFor(GeneralKnapsackProblem problem, decimal objective)
    {
        int sign = problem.Maximizes ? 1 : -1;
        decimal rounded = Decimals.FromAllUnits(problem.MostGainInUnits() - Decimals.Units(sign * objective));
        return Math.Abs(rounded) < decimal.MaxValue / 2 ? rounded + (1e-20m * (Math.Abs(rounded) + Math.Abs(objective))) : null;
    }

    /// <summary>
    /// Two copies that are at most half full of everything can be emptied into one at no loss. So all but one are more than half full of
    /// some resource.
    /// </summary>
    private static double AfterMerging(GeneralKnapsackProblem problem, int kind)
    {
        double copies = 1;
        for (int resource = 0; resource < problem.ResourceCount; resource++)
        {
            if (problem.RoomOf(kind, resource) is not { } room)
                continue;
            double[] sizes = [.. Enumerable.Range(0, problem.Table.Count).Select(item => (double)problem.SizeIn(item, kind, resource))];
            if (room < 0 || Array.Exists(sizes, size => size < 0))
                return double.PositiveInfinity;
            double total = sizes.Select((size, item) => size * problem.StockOf(item)).Sum();
            copies += room == 0 ? 0 : Math.Ceiling(2.000001 * total / (double)room);
        }

        return copies;
    }
}
