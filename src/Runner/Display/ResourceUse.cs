namespace Satchel.Runner;

/// <summary>How much of one resource a plan uses in one knapsack.</summary>
internal sealed record ResourceUse(int Knapsack, string? KnapsackName, string Resource, decimal Used, decimal Capacity)
{
    public decimal Left => Capacity - Used;

    public static string FirstResource(Problem problem) => (problem as GeneralKnapsackProblem)?.WeightName ?? "weight";

    /// <summary>Every resource of every knapsack.</summary>
    public static ResourceUse[] Of(Problem problem, Verdict verdict)
    {
        IReadOnlyList<Resource> further = (problem as GeneralKnapsackProblem)?.Resources ?? [];
        List<ResourceUse> loads = [];
        for (int knapsack = 0; knapsack < problem.Knapsacks.Count; knapsack++)
        {
            (decimal capacity, string? name) = problem.Knapsacks[knapsack];
            loads.Add(new(knapsack, name, FirstResource(problem), verdict.Loads[knapsack], capacity));
            for (int index = 0; index < further.Count; index++)
            {
                Resource resource = further[index];
                loads.Add(new(knapsack, name, resource.Name, verdict.ResourceLoads[index][knapsack], resource.Capacities[knapsack]));
            }
        }

        return [.. loads];
    }
}
