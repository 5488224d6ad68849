using Microsoft.Extensions.Time.Testing;
using Satchel.Heuristics;

namespace Satchel.Tests;

/// <summary>The solvers that know every rule, as a user names them, on problems beyond brute force.</summary>
public class RuleSolverTests
{
    private static readonly string[] Names = ["auto", "simplify", "local-search", "branch-and-bound", "column-generation"];

    public static TheoryData<string, int> SolversAndTrucks()
    {
        TheoryData<string, int> cases = [];
        foreach (string name in Names)
        {
            cases.Add(name, 1);
            cases.Add(name, 5);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(SolversAndTrucks))]
    public void Each_limit_ends_the_solve_with_a_solution_and_a_bound(string solver, int trucks)
    {
        GeneralKnapsackProblem problem = Orders(150, trucks, resources: 12);
        SolveOptions options = new() { Solver = solver, Threads = 1 };
        Ends(StopReason.Gap, options with { Gap = 0.5 });
        Ends(StopReason.Gap, options with { Ssit = SsitSchedule.Parse("0:1,0.5:1000"), TimeProvider = Ticking() });
        Ends(StopReason.Time, options with { TimeLimit = TimeSpan.FromSeconds(1), TimeProvider = Ticking() });
        Ends(StopReason.Cancellation, options, new(canceled: true));

        void Ends(StopReason reason, SolveOptions limited, CancellationToken cancellation = default)
        {
            Result result = Solver.Solve(problem, limited, cancellation);
            Assert.True(problem.Check(result.Selection).IsFeasible);
            Assert.InRange(result.Objective.Value, result.Bound.Value / 2, result.Bound.Value - 1);
            Assert.Contains(result.StoppedBy, solver == "simplify" ? new[] { reason, StopReason.Completion } : [reason]);
        }

        static FakeTimeProvider Ticking() => new() { AutoAdvanceAmount = TimeSpan.FromMilliseconds(10) };
    }

    [Theory]
    [InlineData("local-search")]
    [InlineData("branch-and-bound")]
    [InlineData("column-generation")]
    public void Each_solves_one_knapsack_with_or_without_a_rule(string solver)
    {
        KnapsackProblem plain = new([new(10, 4), new(9, 4), new(5, 3), new(1, 2)], 9);
        Assert.Equal(19, Solver.Solve(plain, new() { Solver = solver }).Objective);
        Assert.Equal(16, Solver.Solve(plain.WithRules(Rule.Apart(0, 1)), new() { Solver = solver }).Objective);
    }

    [Fact]
    public void The_exact_search_stops_at_the_memory_limit()
    {
        Result result = Solver.Solve(Orders(150, 5, resources: 3), new() { Solver = "branch-and-bound", MemoryLimit = 1 << 20 });
        Assert.Equal((SolveStatus.Feasible, StopReason.Memory), (result.Status, result.StoppedBy));
    }

    [Fact]
    public void The_seed_decides_the_search()
    {
        GeneralKnapsackProblem problem = Orders(40, 3, resources: 2);
        Assert.Equal(Steps(1), Steps(1));
        Assert.NotEqual(Steps(1), Steps(2));

        decimal?[] Steps(int seed) =>
            [.. Solver.Solve(problem, new() { Solver = "local-search", Seed = seed, Threads = 1 }).History.Select(step => step.Objective)];
    }

    [Theory]
    [InlineData("simplify")]
    [InlineData("local-search")]
    [InlineData("branch-and-bound")]
    [InlineData("column-generation")]
    [InlineData("greedy")]
    public void Each_is_a_warm_start(string start) => Expect.ForSeeds(12, seed =>
    {
        GeneralKnapsackProblem problem = RuleCases.Of(RuleShape.Knapsacks, seed);
        SolveOptions options = new() { Solver = seed % 2 == 0 ? "scip" : "auto", WarmStart = start, Reduce = seed % 4 == 0, Threads = 1 };
        Expect.Proved(problem, Solver.Solve(problem, options), BruteForce.Optimum(problem));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Threads_find_what_a_mip_solver_does(int threads) => Expect.ForSeeds(4, seed =>
    {
        GeneralKnapsackProblem problem = Orders(20 + seed, 1, resources: 4);
        decimal? optimum = Solver.Solve(problem, new() { Solver = "scip", WarmStart = "none" }).Objective;
        Expect.Proved(problem, NativeSolver.Solve(problem, new() { Threads = threads }), optimum);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void Start_and_bound_are_close_without_a_search(int trucks)
    {
        Result result = Solver.Solve(Orders(2000, trucks, resources: 1), new() { Solver = "simplify" });
        Assert.InRange(result.Gap.Value, 0, 0.02);
    }

    [Fact]
    public void Fixing_leaves_a_mip_solver_few_items()
    {
        var random = new Random(1);
        Item[] items = [.. Enumerable.Range(0, 2000).Select(_ => new Item(random.Next(1, 1000), random.Next(1, 1000)))];
        Problem problem = new KnapsackProblem(items, 200_000).WithRules(Rule.AtMost(500));
        Result result = Solver.Solve(problem, new() { Solver = "scip", Reduce = true, Threads = 1 });
        Expect.Proved(problem, result, Solver.Solve(problem).Objective);
        Assert.InRange(result.Statistics["fixedItems"], 1000, 2000);
    }

    [Fact]
    public void An_overload_by_a_hair_is_no_start()
    {
        Item[] thirds = [new(1, 0.3333333334m), new(1, 0.3333333335m), new(1, 0.3333333336m)];
        Problem problem = new KnapsackProblem(thirds, 1).WithRules(Rule.AtMost(3));
        Assert.Equal(2, Solver.Solve(problem, new() { Solver = "simplify" }).Objective);
    }

    [Fact]
    public void Long_decimals_of_many_copies_in_several_knapsacks_are_packed()
    {
        GeneralKnapsackProblem problem = new(
            [new(1, 0.3333333333333333m), new(2, 1)], Enumerable.Repeat(new Knapsack(100), 10), [1000, 1], rules: [Rule.Needs(0, 1)]);
        Expect.Proved(problem, Solver.Solve(problem, new() { Solver = "local-search" }), 1002);
    }

    [Fact]
    public void Rules_for_more_knapsacks_than_memory_allows_are_declined_aloud()
    {
        Problem problem = new MultipleKnapsackProblem(Enumerable.Repeat(new Item(1, 1), 1001), Enumerable.Repeat(1m, 1000))
            .WithRules(Enumerable.Range(0, 1000).Select(item => Rule.Apart(item, item + 1)));
        Result result = Solver.Solve(problem, new() { Solver = "simplify", MemoryLimit = 1 << 20 });
        Assert.Contains("would pass the memory limit", Assert.Single(result.Messages));
    }

    [Fact]
    public void The_managed_solver_refuses_an_algorithm_that_knows_no_rules()
    {
        GeneralKnapsackProblem problem = Orders(9, 1, resources: 0);
        var error = Assert.Throws<InvalidInputException>(() => NativeSolver.Solve(problem, new() { Solver = "minknap" }));
        Assert.Contains("'minknap' knows no rules", error.Message);
    }

    /// <summary>About half of the orders fit, and some must stay apart.</summary>
    private static GeneralKnapsackProblem Orders(int count, int trucks, int resources)
    {
        var random = new Random(count);
        decimal[][] usages = [.. Enumerable.Range(0, resources + 1).Select(_ => Numbers())];
        decimal[] Shares(decimal[] usage) => [.. Enumerable.Repeat(Math.Round(usage.Sum() / 2 / trucks), trucks)];
        return new(
            Numbers().Select((extra, item) => new Item(usages.Sum(usage => usage[item]) + extra, usages[0][item])),
            Shares(usages[0]).Select(capacity => new Knapsack(capacity)),
            resources: usages.Skip(1).Select((usage, index) => new Resource($"r{index}", usage, Shares(usage))),
            rules: [Rule.Apart(0, 1, 2), Rule.Needs(3, 4)]);

        decimal[] Numbers() => [.. Enumerable.Range(0, count).Select(_ => (decimal)random.Next(5, 900))];
    }
}
