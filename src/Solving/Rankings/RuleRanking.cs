using static System.FormattableString;

namespace Satchel;

/// <summary>
/// Ranks the plans of a problem whose items have one copy each, by the engine for rules. The distance from a plan is then a sum: each of
/// its items that is taken counts -1, each other item 1, and its number of items is added.
/// </summary>
internal class RuleRanking(Problem problem, int differ, SolveSeries series) : RankingSearch(problem.Maximizes, differ, series)
{
    private Problem remaining = problem;
    private int excluded;

    protected override Outcome SolveNext(SolveOptions options) =>
        Pipeline.Run(remaining, Planner.WithoutExplanation(remaining, options), new(options, Cancellation, remaining.Maximizes));

    protected override void Exclude(Result result)
    {
        excluded++;
        string name = Invariant($"distance from plan {excluded}");
        IEnumerable<decimal> signs = Enumerable.Range(0, remaining.Table.Count).Select(item => result.Selection.Takes(item) ? -1m : 1m);
        var distance = new Resource(name, signs, remaining.Knapsacks.Select(_ => Knapsack.NoLimit));
        Rule isFarEnough = Rule.SumAtLeast(name, (decimal)Differ - result.Selection.Count);
        remaining = GeneralKnapsackProblem.Extending(remaining, [distance], [isFarEnough]);
    }
}
