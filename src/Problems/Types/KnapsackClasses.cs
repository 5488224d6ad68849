namespace Satchel;

/// <summary>Which of a problem's knapsacks only their names tell apart.</summary>
internal static class KnapsackClasses
{
    /// <summary>
    /// All knapsacks by position, in classes whose members can trade their contents in any solution, at no change in its worth. A kind
    /// with a quantity is a class of its own.
    /// </summary>
    public static int[][] Of(GeneralKnapsackProblem problem)
    {
        HashSet<int> withOwnNumbers = [.. problem.Placements.Select(placement => placement.Knapsack)];
        ILookup<int, decimal> naming = problem.RuleRows.Index()
            .SelectMany(row => row.Item.Knapsacks ?? [], (row, kind) => (Kind: kind, Row: row.Index))
            .ToLookup(mention => mention.Kind, mention => (decimal)mention.Row);
        IEnumerable<int> resources = Enumerable.Range(0, problem.ResourceCount);
        return [.. Enumerable.Range(0, problem.Knapsacks.Count)
            .GroupBy(kind => Array.ConvertAll(TraitsOf(kind), Decimals.Trim), new ArrayComparer<decimal>())
            .Select(equal => equal.ToArray())];

        decimal[] TraitsOf(int kind) => problem.Knapsacks[kind].Quantity is not null || withOwnNumbers.Contains(kind)
            ? [kind]
            : [problem.Knapsacks[kind].Cost, .. resources.Select(resource => problem.CapacityOf(kind, resource)), .. naming[kind]];
    }
}
