namespace Satchel;

/// <summary>How much of one resource a plan uses in one knapsack, or in all of one kind.</summary>
/// <param name="Knapsack">The knapsack's position.</param>
/// <param name="KnapsackName">Its name.</param>
/// <param name="Resource">The resource's name.</param>
/// <param name="Used">What the items use, without any kerf.</param>
/// <param name="Capacity">For a kind, that of all which hold anything. Null for no limit.</param>
internal sealed record ResourceUse(int Knapsack, string? KnapsackName, string Resource, decimal Used, decimal? Capacity)
{
    /// <summary>How many of the kind hold anything; null for a knapsack that has no quantity.</summary>
    public decimal? Copies { get; init; }

    /// <summary>The resource's position in <see cref="Names"/>.</summary>
    public int Position { get; init; }

    public decimal? Left => Remainder(Capacity, Used);

    /// <summary>What is left of a capacity. A remainder that no decimal holds is no limit.</summary>
    public static decimal? Remainder(decimal? capacity, decimal used) =>
        used < 0 && capacity > decimal.MaxValue + used ? null : capacity - used;

    public static string FirstResource(Problem problem) => (problem as GeneralKnapsackProblem)?.WeightName ?? "weight";

    /// <summary>The weight, and then the further resources.</summary>
    public static string[] Names(Problem problem) => [FirstResource(problem), .. Further(problem).Select(resource => resource.Name)];

    /// <summary>What one knapsack has of a resource, counted as in <see cref="Names"/>; null for no limit.</summary>
    public static decimal? CapacityOf(Problem problem, int knapsack, int resource)
    {
        decimal capacity = resource == 0 ? problem.Knapsacks[knapsack].Capacity : Further(problem)[resource - 1].Capacities[knapsack];
        return capacity == Satchel.Knapsack.NoLimit ? null : capacity;
    }

    /// <summary>For each knapsack, how many of its kind hold anything.</summary>
    public static decimal[] CopiesUsed(Problem problem, Selection selection)
    {
        decimal[] used = new decimal[problem.Knapsacks.Count];
        foreach (LoadPattern pattern in selection.Patterns)
            used[pattern.Knapsack] += pattern.Repeat;
        return used;
    }

    /// <summary>Every resource of every knapsack.</summary>
    public static ResourceUse[] Of(Problem problem, Selection selection, Verdict verdict)
    {
        string[] names = Names(problem);
        decimal[]? used = problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null) ? CopiesUsed(problem, selection) : null;
        List<ResourceUse> loads = [];
        foreach ((int position, Knapsack knapsack) in problem.Knapsacks.Index())
        {
            decimal? copies = knapsack.Quantity is null ? null : used![position];
            for (int resource = 0; resource < names.Length; resource++)
            {
                decimal load = resource == 0 ? verdict.Loads[position] : verdict.ResourceLoads[resource - 1][position];
                decimal? capacity = CapacityOf(problem, position, resource);
                loads.Add(new(position, knapsack.Name, names[resource], load, copies is { } count ? Times(capacity, count) : capacity)
                {
                    Copies = copies,
                    Position = resource,
                });
            }
        }

        return [.. loads];
    }

    private static IReadOnlyList<Resource> Further(Problem problem) => (problem as GeneralKnapsackProblem)?.Resources ?? [];

    /// <summary>A total that no decimal holds is far beyond any load, and so is no limit.</summary>
    private static decimal? Times(decimal? capacity, decimal copies) =>
        Math.Abs((double)(capacity ?? 0) * (double)copies) < 1e28 ? capacity * copies : null;
}
