namespace Satchel.Tests;

/// <summary>What the tests of the engines for least cost share.</summary>
internal static class LeastCost
{
    /// <summary>Every placing of the copies in single knapsacks that the checker accepts, the best first.</summary>
    public static (Selection Selection, decimal Worth)[] Ranked(GeneralKnapsackProblem problem)
    {
        IEnumerable<Pick[]> placings = [[]];
        foreach ((int item, long quantity) in problem.Quantities.Index())
            placings = placings.SelectMany(picks => Spreads(item, quantity, 0).Select(spread => (Pick[])[.. picks, .. spread]));
        return
        [
            .. from picks in placings
               let selection = new Selection(picks)
               let verdict = problem.Check(selection)
               where verdict.IsFeasible
               orderby problem.Maximizes ? -verdict.Objective : verdict.Objective
               select (selection, verdict.Objective),
        ];

        IEnumerable<Pick[]> Spreads(int item, long left, int knapsack)
        {
            if (knapsack == problem.Knapsacks.Count)
                return problem.PacksAll && left > 0 ? [] : [[]];
            return from count in Enumerable.Range(0, (int)left + 1)
                   from rest in Spreads(item, left - count, knapsack + 1)
                   select count == 0 ? rest : [new(item, count, knapsack), .. rest];
        }
    }

    public static decimal? Optimum(GeneralKnapsackProblem problem) => Ranked(problem) is [var best, ..] ? best.Worth : null;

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
