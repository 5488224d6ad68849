using Satchel.Heuristics;

namespace Satchel.Tests;

public class ReduceTests
{
    public static TheoryData<ProblemKind> Kinds =>
        [.. NativeSolver.Catalogue.SelectMany(solver => solver.Problems).Except(RandomProblems.ExtendedKinds)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_reduced_model_has_the_optimum_and_the_start(ProblemKind kind) => Expect.ForSeeds(120, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed);
        Expect.Proved(problem, Solver.Solve(problem, new() { Solver = "scip", Reduce = true }), BruteForce.Optimum(problem));
    });

    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Dkp)]
    [InlineData(ProblemKind.Mksp)]
    public void The_model_shrinks(ProblemKind kind)
    {
        var random = new Random(1);
        Item[] items = [.. Enumerable.Range(0, 900).Select(_ => new Item(random.Next(1, 1000), random.Next(1, 1000)))];
        Problem problem = kind switch
        {
            ProblemKind.Kp => new KnapsackProblem(items, 60_000),
            ProblemKind.Dkp => new DiscountedKnapsackProblem(items, 60_000),
            _ => new MultipleKnapsackProblem(items, [20_000m, 40_000m]),
        };
        var incumbent = new Incumbent(new(), default);
        NativeRun.Run(problem, Family.Of(problem).FastHeuristic, incumbent);
        int variables = Formulation.Of(problem, Family.Of(problem).Fix(problem, incumbent)).Model.VariableCount;
        Assert.InRange(variables, 1, Formulation.Of(problem).Model.VariableCount / 2);
    }

    [Fact]
    public void The_bound_of_the_warm_start_counts_towards_the_gap_whether_or_not_the_model_is_reduced()
    {
        var problem = new KnapsackProblem([1000, 1000, 1000], [100, 100, 100], 201);
        foreach (bool reduces in (bool[])[false, true])
        {
            Result result = Solver.Solve(problem, new() { Solver = "scip", Ssit = SsitSchedule.Parse("0.01:60"), Reduce = reduces });
            Assert.Equal((StopReason.Gap, 2000, 2010), (result.StoppedBy, result.Objective, result.Bound));
            Assert.Equal(result.Gap, Assert.Single(result.Phases).Gap);
            Assert.DoesNotContain("rounds", result.Statistics.Keys);
        }
    }

    [Fact]
    public void A_reduced_formulation_still_gives_the_values_of_its_own_model()
    {
        var plan = Formulation.Of(new KnapsackProblem([90, 1, 30, 20, 21], [1, 9, 6, 5, 5], 11));
        Result result = Solver.Solve(plan, new() { Solver = "scip", Reduce = true });
        Assert.Equal([1, 0, 0, 1, 1], Enumerable.Range(0, 5).Select(item => result.ValueOf(plan.IsTaken(item))));
    }
}
