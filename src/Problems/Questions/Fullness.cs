namespace Satchel;

/// <summary>The measure of <see cref="TieBreak.Balance"/> for a problem: how full its fullest knapsack is.</summary>
internal sealed class Fullness
{
    private const int ShareScale = 6;

    /// <summary>A load is rounded up to so many places at most, so that a step never vanishes in a decimal's 28 digits.</summary>
    private const int FinestScale = 9;

    private readonly GeneralKnapsackProblem problem;

    public Fullness(GeneralKnapsackProblem problem)
    {
        this.problem = problem;
        int[] knapsacks = [.. Enumerable.Range(0, problem.Knapsacks.Count)];
        Resources = [.. Enumerable.Range(0, problem.ResourceCount).Where(resource => knapsacks.Any(one => IsLimited(one, resource)))];
        if (Resources is [])
            Resources = [0];
        IsShare = Resources.Length > 1 || knapsacks.DistinctBy(knapsack => problem.CapacityOf(knapsack, Resources[0])).Count() > 1;
    }

    /// <summary>The resources that count: those that some knapsack limits, or else the weight.</summary>
    public int[] Resources { get; }

    /// <summary>Whether it is a share of the capacity, and not a load.</summary>
    public bool IsShare { get; }

    /// <summary>Every value of the measure is a multiple of this.</summary>
    public decimal Step => Decimals.FromUnits(1, IsShare ? ShareScale : Math.Min(Scales[Resources[0]], FinestScale));

    /// <summary>The decimal places that a load of each resource can have.</summary>
    private int[] Scales => field ??= [.. Enumerable.Range(0, problem.ResourceCount).Select(ScaleOf)];

    /// <summary>The load at which a knapsack has the measure 1; null if that resource of it does not count.</summary>
    public decimal? UnitOf(int knapsack, int resource)
    {
        if (!Resources.Contains(resource))
            return null;
        if (!IsShare)
            return 1;
        return IsLimited(knapsack, resource) ? problem.CapacityOf(knapsack, resource) : null;
    }

    /// <summary>The measure of a plan, which is never below 0. A load includes the kerf between its items.</summary>
    public decimal Of(Selection plan)
    {
        decimal fullest = 0;
        foreach (LoadPattern pattern in plan.Patterns)
        {
            foreach (int resource in Resources)
            {
                decimal sizes = pattern.Picks.Sum(pick => problem.SizeIn(pick.Item, pick.Knapsack, resource) * pick.Count);
                decimal load = sizes - (resource == 0 ? problem.Kerf : 0);
                if (UnitOf(pattern.Knapsack, resource) is { } unit)
                    fullest = Math.Max(fullest, load / unit);
            }
        }

        return Math.Round(fullest, Step.Scale, MidpointRounding.ToPositiveInfinity);
    }

    /// <summary>The least measure above this one that allows some knapsack a larger load.</summary>
    public decimal Above(decimal measure)
    {
        if (!IsShare || Resources.Any(resource => Scales[resource] > FinestScale))
            return measure + Step;
        IEnumerable<decimal> shares =
            from knapsack in Enumerable.Range(0, problem.Knapsacks.Count)
            from resource in Resources
            let unit = UnitOf(knapsack, resource)
            where unit is not null
            let load = Math.Round(measure * unit.Value, Scales[resource], MidpointRounding.ToNegativeInfinity)
            select (load + Decimals.FromUnits(1, Scales[resource])) / unit.Value;
        return Math.Max(measure + Step, Math.Round(shares.DefaultIfEmpty().Min(), ShareScale, MidpointRounding.ToPositiveInfinity));
    }

    private int ScaleOf(int resource) => Enumerable.Range(0, problem.Table.Count).Select(item => problem.OwnUsage(item, resource))
        .Concat(problem.Terms.Placements.Select(pair => problem.UsageIn(pair.Item, pair.Knapsack, resource)))
        .Append(resource == 0 ? problem.Kerf : 0)
        .Max(usage => Decimals.Trim(usage).Scale);

    private bool IsLimited(int knapsack, int resource) =>
        problem.RoomOf(knapsack, resource) is not null && problem.CapacityOf(knapsack, resource) > 0;
}
