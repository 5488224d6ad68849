namespace Satchel.Questions;

/// <summary>
/// The knapsacks that hold anything. Where each knapsack is as good as the next in every way, a limit on them keeps the first so many.
/// Otherwise it is a row of a model, and a native solve with a small charge on every knapsack goes first.
/// </summary>
internal sealed class FewestKnapsacks : Criterion
{
    /// <summary>A charge with more decimal places than this would leave too few digits for the objective.</summary>
    private const int FinestCharge = 9;

    /// <summary>The kinds of knapsack, the best first; null unless each can take the place of any later one.</summary>
    private readonly int[]? ranking;

    public FewestKnapsacks(Restriction whole)
        : base(whole) => ranking = whole.MostChanges is null ? RankKinds() : null;

    public override string Name => "fewest knapsacks";

    private IEnumerable<int> Resources => Enumerable.Range(0, Problem.ResourceCount);

    public static decimal CountIn(Selection plan) => plan.Patterns.Sum(pattern => (decimal)pattern.Repeat);

    public override decimal Of(Selection plan) => CountIn(plan);

    public override decimal LeastFor(decimal floor)
    {
        var least = new LeastUse(Problem, floor);
        decimal byResources = Resources.Max(resource => LargestThatHold(least.OfResource(resource), resource));
        return Math.Max(byResources, least.OfCopies() > 0 ? 1 : 0);
    }

    public override Restriction Within(decimal limit)
    {
        long left = long.CreateSaturating(limit);
        if (ranking is null)
            return Whole with { MostKnapsacks = left };
        long[] kept = new long[ranking.Length];
        foreach (int kind in ranking)
        {
            kept[kind] = Math.Min(left, Problem.Knapsacks[kind].Supply);
            left -= kept[kind];
        }

        return Whole with { Problem = Problem.WithKnapsacks(Cut) };

        Knapsack Cut(Knapsack knapsack, int kind) => kept[kind] == knapsack.Supply ? knapsack : knapsack with { Quantity = kept[kind] };
    }

    /// <summary>
    /// The first charge is too small to outweigh a step of the objective. The second may spend all the room above the floor.
    /// </summary>
    public override void Start(TieSearch search)
    {
        if (ranking is not null || !Problem.IsExact)
            return;
        int scale = Problem.ObjectiveScale + (int)Math.Log10((double)search.Value) + 1;
        decimal room = Math.Abs(Whole.WorthOf(search.Ties.Selection!)!.Value - search.Floor);
        if (scale <= FinestCharge)
            SolveWithCharge(Decimals.FromUnits(1, scale), search);
        if (room > 0)
            SolveWithCharge(room, search);
    }

    private void SolveWithCharge(decimal charge, TieSearch search)
    {
        if (search.Ties.ShouldStop() || Problem.Knapsacks.Any(knapsack => knapsack.Cost + charge > Column.MaxTotal))
            return;
        Incumbent child = Turns.Brief(search.Ties, Problem.Maximizes);
        Problem charged = Problem.WithKnapsacks((knapsack, _) => knapsack with { Cost = knapsack.Cost + charge });
        Result result = Pipeline.Run(charged, Planner.WithoutExplanation(charged, child.Options), child).Finish();
        if (result.Objective is not null)
            search.Offer(result.Selection);

        // A plan that reaches the floor would beat the bound, if it paid fewer charges than lie between the two.
        if ((Problem.Maximizes ? 1 : -1) * (search.Floor - result.Bound) is { } between)
            search.Ties.OfferBound(Math.Ceiling(between / charge), result.Evidence!.Value);
    }

    private decimal LargestThatHold(double amount, int resource)
    {
        double count = 0;
        foreach (int kind in Enumerable.Range(0, Problem.Knapsacks.Count).OrderByDescending(kind => Problem.CapacityOf(kind, resource)))
        {
            double capacity = (double)Problem.CapacityOf(kind, resource);
            double copies = capacity > 0 ? Math.Clamp(amount / capacity, 0, Problem.Knapsacks[kind].Supply) : 0;
            count += copies;
            amount = copies < Problem.Knapsacks[kind].Supply ? 0 : amount - (copies * capacity);
        }

        return (decimal)Math.Ceiling(Math.Min(count, Column.MaxTotal));
    }

    private int[]? RankKinds()
    {
        int[] kinds = [.. Enumerable.Range(0, Problem.Knapsacks.Count)];
        bool tellsKindsApart = Problem.Placements.Count > 0 || Problem.RuleRows.Any(row => !row.CountsAllOf(kinds.Length));
        bool mayForbidEmpty = Problem.RuleRows.Any(row => row is { IsPerKnapsack: true } and ({ Least: > 0 } or { Most: < 0 }))
            || kinds.Any(kind => Resources.Any(resource => Problem.CapacityOf(kind, resource) < 0));
        if (tellsKindsApart || mayForbidEmpty)
            return null;
        IOrderedEnumerable<int> ordered = kinds.OrderBy(kind => Problem.Knapsacks[kind].Cost);
        kinds = [.. Resources.Aggregate(ordered, (order, resource) => order.ThenByDescending(kind => Problem.CapacityOf(kind, resource)))];
        return kinds.Zip(kinds.Skip(1)).All(pair => IsAsLarge(pair.First, pair.Second)) ? kinds : null;

        bool IsAsLarge(int kind, int other) =>
            Resources.All(resource => Problem.CapacityOf(kind, resource) >= Problem.CapacityOf(other, resource));
    }
}
