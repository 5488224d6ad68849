namespace Satchel;

/// <summary>What one knapsack holds, or each of a run of one kind, with its sums. Resources count from 0, which is the weight.</summary>
internal sealed class KnapsackLoad
{
    private readonly Problem problem;

    public KnapsackLoad(Problem problem, KnapsackRange place, IReadOnlyList<Pick> picks)
    {
        this.problem = problem;
        Place = place;
        Picks = picks;
        Pieces = picks.Sum(pick => (decimal)pick.Count);
    }

    public KnapsackRange Place { get; }

    public IReadOnlyList<Pick> Picks { get; }

    /// <summary>The copies of items in one knapsack.</summary>
    public decimal Pieces { get; }

    /// <summary>The items' profit or cost in one knapsack.</summary>
    public decimal Value => Picks.Sum(pick => ValueOf(problem, pick) * pick.Count);

    /// <summary>The weight that is lost between the pieces. The last needs no cut.</summary>
    public decimal KerfLoss => Pieces > 1 && problem is GeneralKnapsackProblem general ? general.Kerf * (Pieces - 1) : 0;

    /// <summary>The weight that neither a piece nor a kerf takes; null for no limit.</summary>
    public decimal? Offcut => Left(0) - KerfLoss;

    /// <summary>The profit or cost of one copy, where the pick puts it.</summary>
    public static decimal ValueOf(Problem problem, Pick pick) =>
        problem is GeneralKnapsackProblem general ? general.ProfitIn(pick.Item, pick.Knapsack) : problem.Items[pick.Item].Profit;

    /// <summary>What one copy uses of a resource, where the pick puts it.</summary>
    public static decimal UsageOf(Problem problem, Pick pick, int resource) =>
        problem is GeneralKnapsackProblem general ? general.UsageIn(pick.Item, pick.Knapsack, resource) : problem.Items[pick.Item].Weight;

    /// <summary>What the items use in one knapsack, without any kerf.</summary>
    public decimal Used(int resource) => Picks.Sum(pick => UsageOf(problem, pick, resource) * pick.Count);

    /// <summary>Null for no limit.</summary>
    public decimal? Capacity(int resource) => ResourceUse.CapacityOf(problem, Place.Knapsack, resource);

    /// <summary>The capacity less what the items use, so it includes any kerf; null for no limit.</summary>
    public decimal? Left(int resource) => ResourceUse.Remainder(Capacity(resource), Used(resource));
}
