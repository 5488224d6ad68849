namespace Satchel.Tests;

/// <summary>What the tests of the engines for least cost share.</summary>
internal static class LeastCost
{
    /// <summary>Every solution, the best first.</summary>
    public static (Selection Selection, decimal Worth)[] Ranked(GeneralKnapsackProblem problem) =>
        [.. BruteForce.Solutions(problem).OrderBy(solution => problem.Maximizes ? -solution.Worth : solution.Worth)];

    /// <summary>Runs a method from nothing and from the second-best solution, and holds each claim against the optimum.</summary>
    public static void Hold(
        GeneralKnapsackProblem problem, (Selection Selection, decimal Worth)[] ranked, bool proves, Action<Incumbent> method,
        SolveOptions options = null)
    {
        decimal? optimum = ranked is [var best, ..] ? best.Worth : null;
        foreach (var start in ranked.Where(solution => solution.Worth != optimum).Take(1).Append(default))
        {
            var incumbent = new Incumbent(options ?? new() { Threads = 1 }, default, problem.Maximizes);
            if (start.Selection is not null)
                incumbent.Offer(start.Worth, start.Selection);
            method(incumbent);
            Hold(problem, incumbent.Finish("test", problem), optimum, proves);
        }
    }

    public static void Hold(GeneralKnapsackProblem problem, Result result, decimal? optimum, bool proves)
    {
        Assert.DoesNotContain(Incumbent.RefutedClaim, result.Messages);
        if (proves)
            Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        if (optimum is null)
        {
            Assert.Null(result.Objective);
            return;
        }

        int sign = problem.Maximizes ? -1 : 1;
        Assert.NotEqual(SolveStatus.Infeasible, result.Status);
        Assert.True(sign * result.Bound <= sign * optimum, $"The bound {result.Bound} cuts off the optimum {optimum}.");
        if (result.Objective is not null)
            Assert.Empty(problem.Check(result.Selection, result.Objective).Violations);
    }
}
