using Satchel.Steps;

namespace Satchel.Rules;

/// <summary>
/// Solves a problem under other rules and another objective, to explain why it has no solution. Each variant is a problem of its own, so
/// it has the stock that its rules allow and the engine that suits it. They share one time limit.
/// </summary>
internal sealed class Variants
{
    /// <summary>An explanation may take as long as the proof did, or this long if that is more.</summary>
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(5);

    private readonly GeneralKnapsackProblem problem;

    /// <summary>The problem's rules, which point at their items by position, since a variant's items have other profits.</summary>
    private readonly Rule[] rules;

    public Variants(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        this.problem = problem;
        rules = [.. problem.ResolvedRules.Select(rule => rule.Source.WithItemsAt(rule.Items))];
        TimeSpan share = incumbent.Elapsed > LeastTime ? incumbent.Elapsed : LeastTime;
        SolveOptions options = Explanation.OptionsAfter(incumbent) with { Progress = null, Ssit = null, Gap = 0 };
        Series = new(options with { TimeLimit = options.TimeLimit < share ? options.TimeLimit : share }, incumbent.Cancellation);
    }

    public SolveSeries Series { get; }

    /// <summary>Looks for any solution under the rules at these positions.</summary>
    public Result FindAny(IEnumerable<int> kept)
    {
        // No objective is below 0, so any solution is within a gap of 1.
        return Solve(Series.Next with { Gap = 1 }, () => Variant(
            Goal.Minimize, [.. problem.Knapsacks], kept.Select(rule => rules[rule]), _ => 0, WithoutProfits()));
    }

    /// <summary>Finds the nearest sum above or below that of an exact sum, among the solutions of the other rules.</summary>
    public Result FindNearest(int position, bool isAbove, double shareOfTime) =>
        Solve(Series.Next with { TimeLimit = Series.Next.TimeLimit * shareOfTime }, () => NearestSum(position, isAbove));

    private GeneralKnapsackProblem NearestSum(int position, bool isAbove)
    {
        RuleRow row = problem.ResolvedRules[position].Rows[0];
        int resource = row.Resource!.Value;
        HashSet<int> members = [.. row.Items];
        Rule[] relaxed = [.. rules];
        relaxed[position] = ((SumRule)rules[position]).Between(isAbove ? row.Least : null, isAbove ? null : row.Most);
        Knapsack[] free = [.. problem.Knapsacks.Select(knapsack => knapsack with { Cost = 0 })];

        // An item is worth what it adds to the sum, which may depend on the knapsack.
        var placed = WithoutProfits().ToDictionary(placement => (placement.Item, placement.Knapsack));
        foreach ((int item, int kind) in row.Items.SelectMany(_ => row.Knapsacks ?? [], (item, kind) => (item, kind)))
            placed.TryAdd((item, kind), new(item, kind));
        IEnumerable<Placement> placements = placed.Values.Select(one => one with
        {
            Profit = members.Contains(one.Item) && row.Counts(one.Knapsack) ? problem.UsageIn(one.Item, one.Knapsack, resource) : 0,
        });
        return Variant(isAbove ? Goal.Minimize : Goal.Maximize, free, relaxed, OwnWorth, placements);

        decimal OwnWorth(int item) => members.Contains(item) && row.Knapsacks is null ? problem.OwnUsage(item, resource) : 0;
    }

    private IEnumerable<Placement> WithoutProfits() => problem.Placements
        .Where(placement => placement is not { Weight: null, Usage: null }).Select(placement => placement with { Profit = null });

    private GeneralKnapsackProblem Variant(
        Goal goal, Knapsack[] knapsacks, IEnumerable<Rule> kept, Func<int, decimal> profit, IEnumerable<Placement> placements) => new(
        ItemTable.Of(problem.Items.Select((item, position) => item with { Profit = profit(position) })),
        knapsacks,
        problem.HasQuantities ? [.. problem.Quantities] : null,
        [.. problem.Resources],
        [.. kept],
        family: null,
        problem.Terms with { Goal = goal, Placements = [.. placements] },
        problem.WeightName);

    private Result Solve(SolveOptions options, Func<GeneralKnapsackProblem> state)
    {
        try
        {
            GeneralKnapsackProblem variant = state();
            var incumbent = new Incumbent(options, Series.Cancellation, variant.Maximizes);
            Planner.WithoutExplanation(variant, options).Run(incumbent);
            return incumbent.Finish(options.Solver, variant);
        }
        catch (Exception refusal) when (refusal is InvalidInputException or SolverUnavailableException)
        {
            // Without a rule, nothing may limit an unlimited item, or a model may be too large. The variant then stays undecided.
            return new Incumbent(options, Series.Cancellation).Finish(options.Solver, null);
        }
    }
}
