using Satchel.Heuristics;
using Satchel.Heuristics.Rules;

namespace Satchel.Tests;

/// <summary>The native methods on problems that mix goals, supplies, placements and rules, against brute force.</summary>
public class ExtendedEngineTests
{
    [Theory]
    [InlineData(Features.None)]
    [InlineData(Features.SeveralKnapsacks | Features.Together | Features.ApartFrom)]
    [InlineData(Features.Supplies | Features.SumRules)]
    public void Every_method_for_rules_agrees_with_brute_force(Features must) => Expect.ForSeeds(40, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, must: must);
        Selection second = seed % 2 == 0 ? SecondBest(referee) : null;
        foreach (RuleMethod method in RuleEngineTests.Provers.Concat(RuleEngineTests.Bounders))
        {
            var incumbent = new Incumbent(new() { Threads = 1, Seed = seed }, default, referee.Problem.Maximizes);
            if (second is not null)
                incumbent.Offer(referee.Worth(second).Value, second);
            new RuleRun(referee.Problem, incumbent, method.Tuning).Search(method);
            Result result = incumbent.Finish("test", referee.Problem);
            Assert.DoesNotContain(Incumbent.RefutedClaim, result.Messages);
            if (RuleEngineTests.Provers.Contains(method))
                referee.ExpectProved(result);
            else
                referee.ExpectSound(result);
        }
    });

    [Theory]
    [InlineData(Features.All, Features.None)]
    [InlineData(Features.All & ~Features.Placements, Features.PackAll | Features.KnapsackCosts | Features.UnlimitedSupplies)]
    [InlineData(Features.All & ~Features.Placements, Features.PackAll | Features.SeveralKnapsacks | Features.Supplies)]
    [InlineData(Features.SeveralKnapsacks | Features.Kerf | Features.Quantities | Features.Signs, Features.Profits | Features.Supplies)]
    public void Auto_proves_the_optimum_with_and_without_a_mip_solver(Features may, Features must) => Expect.ForSeeds(40, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, may, must);
        referee.ExpectProved(Solver.Solve(referee.Problem, new() { Threads = 1 + (seed % 2) }));
        referee.ExpectProved(NativeSolver.Solve(referee.Problem, new() { Threads = 1 }));
    });

    [Fact]
    public void A_solve_that_is_stopped_at_once_is_sound() => Expect.ForSeeds(100, seed =>
    {
        Referee referee = ExtendedCases.Of(seed);
        referee.ExpectSound(Solver.Solve(referee.Problem, cancellationToken: new(canceled: true)));
    });

    /// <summary>Any truck holds ten of the orders, which are worth 101 to 300, and costs as much as ten of 200.</summary>
    [Fact]
    public void Knapsacks_are_hired_only_while_they_pay()
    {
        IEnumerable<Item> orders = Enumerable.Range(101, 200).Select(profit => new Item(profit, 10));
        GeneralKnapsackProblem problem = new(Goal.Maximize, orders, [new(100) { Cost = 2000, Quantity = long.MaxValue }]);
        Result result = NativeSolver.Solve(problem, new() { Threads = 1 });
        Assert.Equal((SolveStatus.Optimal, Enumerable.Range(1, 100).Sum()), (result.Status, result.Objective));
        Assert.Equal(10, result.Selection.Patterns.Sum(pattern => pattern.Repeat));
    }

    /// <summary>A good start would hide a false bound.</summary>
    private static Selection SecondBest(Referee referee)
    {
        int sign = referee.Problem.Maximizes ? 1 : -1;
        return referee.Solutions().Take(2000).Select(Referee.SelectionOf)
            .Where(solution => referee.Worth(solution) != referee.Optimum)
            .MaxBy(solution => sign * referee.Worth(solution));
    }
}
