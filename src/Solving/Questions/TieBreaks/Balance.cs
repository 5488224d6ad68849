using Satchel.Heuristics.Rules;

namespace Satchel.Questions;

/// <summary>
/// The <see cref="Fullness"/> of the fullest knapsack. A limit on it is a problem of the same kind with smaller capacities. The search
/// begins and ends by dealing out the items in hand afresh, the largest first, each where most room is left (Graham 1969).
/// </summary>
internal sealed class Balance : Criterion
{
    private readonly Fullness fullness;

    public Balance(Restriction whole)
        : base(whole) => fullness = new(Problem);

    public override string Name => "balance";

    public override decimal Step => fullness.Step;

    public override decimal Of(Selection plan) => fullness.Of(plan);

    /// <summary>Some knapsack is at least as full as all are together.</summary>
    public override decimal LeastFor(decimal floor)
    {
        var least = new LeastUse(Problem, floor);
        long[] copies = least.MostKnapsacks();
        double mean = fullness.Resources.Max(resource => MeanFullness(least.OfResource(resource), resource, copies));
        decimal bound = Math.Round((decimal)Math.Min(mean, Column.MaxTotal), Step.Scale, MidpointRounding.ToPositiveInfinity);
        return bound > 0 ? Above(bound - Step) : 0;
    }

    public override decimal Above(decimal limit) => fullness.Above(limit);

    public override Restriction Within(decimal limit) => Whole with { Problem = Shrunk(Whole.Problem, limit) };

    public override void Start(TieSearch search) => DealOut(search, search.Value - Step, search.Ties);

    /// <summary>
    /// Where one large item sets the measure, the other knapsacks should still be even, unless that undoes an earlier plan.
    /// </summary>
    public override void Polish(TieSearch search, Incumbent incumbent)
    {
        base.Polish(search, incumbent);
        if (Whole.Earlier is null)
            DealOut(search, search.Value, incumbent);
    }

    private double MeanFullness(double amount, int resource, long[] copies)
    {
        double units = copies.Index().Where(kind => kind.Item > 0)
            .Sum(kind => kind.Item * ((double?)fullness.UnitOf(kind.Index, resource) ?? double.PositiveInfinity));
        return units > 0 ? amount / units : 0;
    }

    private Problem Shrunk(Problem problem, decimal limit) => problem.WithCapacities((knapsack, resource) =>
        Math.Min(Problem.CapacityOf(knapsack, resource), limit * fullness.UnitOf(knapsack, resource) ?? Knapsack.NoLimit));

    /// <summary>The items go into the knapsacks that are paid for already, and into those that are free.</summary>
    private void DealOut(TieSearch search, decimal limit, Incumbent clock)
    {
        var inHand = new EarlierPlan(Problem, search.Ties.Selection!);
        long[] fleet = [.. Problem.Knapsacks.Select((one, kind) => one.Cost > 0 ? inHand.Used[kind] : Free(one, kind))];
        if (fleet.Sum(copies => (decimal)copies) <= 1)
            return;
        Incumbent child = Turns.Brief(clock, Problem.Maximizes);
        new RuleRun(Shrunk(Problem.PackingExactly(inHand.Totals), limit), child, RuleTuning.Default, fleet).Search(RuleMethod.StartOnly);
        if (child.Selection is { } dealt)
            search.Offer(dealt);

        long Free(Knapsack knapsack, int kind) =>
            Math.Max(inHand.Used[kind], Math.Min(knapsack.Supply, long.CreateSaturating(inHand.Totals.Sum(copies => (decimal)copies))));
    }
}
