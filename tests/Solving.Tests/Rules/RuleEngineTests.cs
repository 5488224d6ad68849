using Satchel.Heuristics.Rules;
using Satchel.Patterns;
using Satchel.Steps;

namespace Satchel.Tests;

/// <summary>Every path of the engine for rules against brute force, with thresholds shrunk so that small cases take them.</summary>
public class RuleEngineTests
{
    private static readonly RuleTuning Small = new()
    {
        MostCopiesPerKnapsack = 1,
        FewestToBundle = 2,
        ShortestDenseRow = 3,
        FirstCore = 1,
        LeastConflictDensity = 0,
        FirstNeighbourhood = 3,
        NeighbourhoodWork = 5000,
        FirstTurnPerPiece = 50,
        PatiencePerPair = 200,
        MendingWorkPerPiece = 100,
    };

    private static readonly RuleMethod Exact = new() { SearchesExactly = true };

    /// <summary>Each of these must end in a proof.</summary>
    internal static readonly RuleMethod[] Provers =
    [
        Exact,
        Exact with { Tuning = Small },
        Exact with { Tuning = Small with { MostSlicesEachWay = 1, LeastConflictDensity = 2, SingleEngineWork = 0, MostVertices = 0 } },
        Exact with { Tuning = Small with { RootLpWork = 0, LargestClique = 2 } },
        RuleMethod.Managed with { Tuning = Small, Patterns = PatternBound.Create },
        RuleMethod.Managed with { Tuning = Small with { MostPairsInTurns = 0, MostRivalsInRow = 2, LongestChain = 2 } },
    ];

    /// <summary>These may leave a gap.</summary>
    internal static readonly RuleMethod[] Bounders =
    [
        RuleMethod.StartOnly with { Tuning = Small with { MostCells = 0 } },
        RuleMethod.Managed with { Tuning = Small with { MostCells = 60 } },
        new() { SearchesLocally = true, Tuning = Small, Patterns = PatternBound.Create },
        new() { SearchesLocally = true, Tuning = Small with { PricingWork = 0 }, Patterns = PatternBound.Create },
    ];

    public static TheoryData<RuleShape> Shapes => [.. Enum.GetValues<RuleShape>()];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_method_agrees_with_brute_force(RuleShape shape) => Expect.ForSeeds(100, seed => HoldAgainstBruteForce(shape, seed));

    /// <summary>A good start would hide a false bound, so each search begins at the second best solution, and must find the best.</summary>
    internal static void HoldAgainstBruteForce(RuleShape shape, int seed)
    {
        GeneralKnapsackProblem problem = RuleCases.Of(shape, seed);
        (Selection Selection, decimal Worth)[] ranked = [.. BruteForce.Solutions(problem).OrderByDescending(solution => solution.Worth)];
        decimal? optimum = ranked is [] ? null : ranked[0].Worth;
        Selection second = seed % 2 == 0 ? ranked.FirstOrDefault(solution => solution.Worth < optimum).Selection : null;
        foreach (RuleMethod method in Provers.Concat(Bounders))
        {
            var incumbent = new Incumbent(new() { Threads = seed % 10 == 0 ? 3 : 1, Seed = seed }, default);
            if (second is not null)
                incumbent.Offer(problem.Check(second).Objective, second);
            var run = new RuleRun(problem, incumbent, method.Tuning);
            if (second is not null && run.Fix() is { } fixings)
                Assert.Contains(ranked, solution => solution.Worth == optimum && Allows(fixings, solution.Selection));
            run.Search(method);
            Result result = incumbent.Finish("test", problem);
            Assert.DoesNotContain(Incumbent.RefutedClaim, result.Messages);
            if (Provers.Contains(method) && shape != RuleShape.LongDecimals)
                Expect.Proved(problem, result, optimum);
            else if (result.Status == SolveStatus.Unknown)
                Assert.False(result.Bound < optimum);
            else
                Expect.Sound(problem, result, optimum);
        }
    }

    [Theory]
    [InlineData(RuleShape.ShortRules)]
    [InlineData(RuleShape.Resources)]
    [InlineData(RuleShape.Quantities)]
    [InlineData(RuleShape.Knapsacks)]
    public void Turns_with_a_mip_solver_end_in_the_optimum(RuleShape shape) => Expect.ForSeeds(60, seed =>
    {
        GeneralKnapsackProblem problem = RuleCases.Of(shape, seed);
        RuleSearchStep.Turns turns = new(Small with { MostPairsInTurns = 0 }, EarlyWork: 1, LateWork: 1, Nodes: 1, ItemsPerNode: 8);
        var incumbent = new Incumbent(new() { Threads = 1 }, default);
        Planner.RulesByAuto(problem, new(problem), incumbent.Options, turns).Run(incumbent);
        Expect.Proved(problem, incumbent.Finish("auto", problem), BruteForce.Optimum(problem));
    });

    /// <summary>Pooled, the three knapsacks take five of the items; each alone takes one.</summary>
    [Fact]
    public void Patterns_bound_what_pooling_cannot()
    {
        Item[] items = [.. Enumerable.Range(0, 9).Select(item => new Item(10 + item, 1))];
        GeneralKnapsackProblem problem = new MultipleKnapsackProblem(items, [9m, 9, 9])
            .WithResources(new Resource("volume", Enumerable.Range(0, 9).Select(item => 51m + item), 100, 100, 100));
        Assert.InRange(Solver.Solve(problem, new() { Solver = "local-search" }).Bound.Value, 80, 100);
        Expect.Proved(problem, Solver.Solve(problem, new() { Solver = "column-generation" }), 18 + 17 + 16);
    }

    /// <summary>Profit follows weight, which a tree of LPs cannot prove, so only the single-knapsack engine ends within the work.</summary>
    [Fact]
    public void One_count_rule_stays_in_the_single_knapsack_engine()
    {
        int[] limits = [90, 105, 120];
        Assert.All(limits, limit => Assert.Equal(SolveStatus.Optimal, Solve(limit, RuleTuning.Default).Status));
        Assert.Contains(limits, limit => Solve(limit, new() { SingleEngineWork = 0 }).Status == SolveStatus.Feasible);

        static Result Solve(int limit, RuleTuning tuning)
        {
            var random = new Random(1);
            int[] weights = [.. Enumerable.Range(0, 200).Select(_ => random.Next(1, 100_000))];
            Item[] items = [.. weights.Select(weight => new Item((int)Math.Sqrt(100_000.0 * weight), weight))];
            GeneralKnapsackProblem problem = new KnapsackProblem(items, weights.Sum() / 2).WithRules(Rule.AtMost(limit));
            var incumbent = new Incumbent(new() { Threads = 1 }, default);
            new RuleRun(problem, incumbent, tuning).Search(Exact with { Tuning = tuning }, work: 60_000_000);
            return incumbent.Finish("test", problem);
        }
    }

    private static bool Allows(Fixings fixings, Selection selection) => Enumerable.Range(0, fixings.Least.Length).All(item =>
        selection.Where(pick => pick.Item == item).Sum(pick => pick.Count) is var count
        && count >= fixings.Least[item] && count <= fixings.Most[item]);
}
