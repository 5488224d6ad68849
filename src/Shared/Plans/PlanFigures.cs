namespace Satchel;

/// <summary>A resource's use in all the knapsacks that hold anything, or in the only one.</summary>
/// <param name="Used">What the items use, without any kerf.</param>
/// <param name="Capacity">Null if one of those knapsacks has no limit.</param>
internal readonly record struct ResourceTotal(decimal Used, decimal? Capacity)
{
    public decimal? Left => ResourceUse.Remainder(Capacity, Used);
}

/// <summary>The sums of a plan, which the terminal, the workbook and the page all show. The totals are the checker's.</summary>
internal sealed class PlanFigures(Problem problem, Selection selection)
{
    public Selection Selection => selection;

    public bool HasOneKnapsack => problem.Knapsacks is [{ Quantity: null }];

    public int ResourceCount { get; } = ResourceUse.Names(problem).Length;

    /// <summary>Every resource of every knapsack or kind.</summary>
    public ResourceUse[] Uses => field ??= ResourceUse.Of(problem, selection, problem.Check(selection));

    /// <summary>For each knapsack, how many of its kind hold anything.</summary>
    public decimal[] CopiesUsed => field ??= HasOneKnapsack ? [Math.Min(selection.Count, 1)] : ResourceUse.CopiesUsed(problem, selection);

    /// <summary>The knapsacks that hold anything, by kind and copy; or the only one, whatever it holds.</summary>
    public KnapsackLoad[] Loads => field ??= HasOneKnapsack
        ? [new(problem, new(0, 0, 1), selection)]
        : [.. selection.Patterns.Select(one => new KnapsackLoad(problem, new(one.Knapsack, one.Copy, one.Repeat), one.Picks))];

    /// <summary>How many items have a copy in the plan.</summary>
    public int ItemsTaken => selection.DistinctBy(pick => pick.Item).Count();

    public decimal CopiesTaken => selection.Sum(pick => (decimal)pick.Count * pick.Repeat);

    public decimal KnapsacksUsed => CopiesUsed.Sum();

    /// <summary>What the knapsacks that hold anything cost.</summary>
    public decimal KnapsackCost => problem.Knapsacks.Select((knapsack, position) => knapsack.Cost * CopiesUsed[position]).Sum();

    /// <summary>The weight that is lost between pieces, in all knapsacks.</summary>
    public decimal KerfLoss => Loads.Sum(load => load.KerfLoss * load.Place.Repeat);

    /// <summary>Where everything must be packed, what a bar or a bin has left is of no further use.</summary>
    public bool LeavesWaste =>
        problem is GeneralKnapsackProblem { PacksAll: true } && problem.Knapsacks.Any(one => one.Quantity is not null);

    public ResourceTotal Total(int resource)
    {
        ResourceUse[] parts =
            [.. Uses.Where((use, at) => at % ResourceCount == resource && (HasOneKnapsack || CopiesUsed[use.Knapsack] > 0))];
        decimal used = parts.Sum(part => part.Used);
        bool isLimited = parts.Length > 0 && parts.Sum(part => Math.Abs((double?)part.Capacity ?? double.PositiveInfinity)) < 1e28;
        return new(used, isLimited ? parts.Sum(part => part.Capacity) : null);
    }
}
