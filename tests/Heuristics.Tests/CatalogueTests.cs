namespace Satchel.Tests;

/// <summary>What every algorithm of the catalogue promises, on every problem that it lists.</summary>
public class CatalogueTests
{
    public static TheoryData<string, ProblemKind> Entries()
    {
        TheoryData<string, ProblemKind> entries = [];
        foreach (SolverInfo solver in NativeSolver.Catalogue)
        {
            foreach (ProblemKind kind in solver.Problems.Except(RandomProblems.ExtendedKinds))
                entries.Add(solver.Name, kind);
        }

        return entries;
    }

    [Theory]
    [MemberData(nameof(Entries))]
    public void Agrees_with_brute_force(string name, ProblemKind kind)
    {
        SolverKind promise = NativeSolver.Catalogue.Single(solver => solver.Name == name && solver.Problems.Contains(kind)).Kind;
        int seeds = name switch
        {
            "auto" when kind != ProblemKind.Mdkp => 1500,
            "local-search" => 80,
            _ => 400,
        };
        Expect.ForSeeds(seeds, seed =>
        {
            Problem problem = RandomProblems.Of(kind, seed);
            Result result = NativeSolver.Solve(problem, new() { Solver = name, MemoryLimit = 4 << 20 });
            bool needsTable = name != "auto" && result.StoppedBy == StopReason.Memory
                && problem.Items.Any(item => Math.Max(Math.Abs(item.Weight), Math.Abs(item.Profit)) > 1000);
            if (promise == SolverKind.Heuristic || needsTable || (name, kind) is ("auto", ProblemKind.Mksp))
                Expect.Sound(problem, result, BruteForce.Optimum(problem));
            else
                Expect.Proved(problem, result, BruteForce.Optimum(problem));
        });
    }

    [Theory]
    [MemberData(nameof(Entries))]
    public void Has_a_solution_and_a_bound_however_early_it_stops(string name, ProblemKind kind) => Expect.ForSeeds(90, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed, largest: 1000);
        SolveOptions options = (seed % 3) switch
        {
            0 => new() { Solver = name, TimeLimit = TimeSpan.Zero },
            1 => new() { Solver = name, MemoryLimit = 1 },
            _ => new() { Solver = name },
        };
        Result result = NativeSolver.Solve(problem, options, new CancellationToken(canceled: seed % 3 == 2));
        IEnumerable<decimal> others = (problem as GeneralKnapsackProblem)?.Resources.SelectMany(resource => resource.Capacities) ?? [];
        bool emptyFits = problem.Knapsacks.Select(knapsack => knapsack.Capacity).Concat(others).All(room => room >= 0);
        if (result.Status != SolveStatus.Unknown || emptyFits)
            Expect.Sound(problem, result, BruteForce.Optimum(problem));
    });

    [Theory]
    [MemberData(nameof(Entries))]
    public void Is_a_warm_start(string name, ProblemKind kind) => Expect.ForSeeds(40, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed, largest: 1000);
        Result start = NativeSolver.Solve(problem, new() { Solver = name });
        Result result = NativeSolver.Solve(problem, new() { WarmStart = name });
        Expect.Sound(problem, result, BruteForce.Optimum(problem));
        Assert.False(result.Objective < start.Objective);
    });

    [Theory]
    [InlineData("minknapp", "auto", "minknap")]
    [InlineData("auto", "gredy", "greedy")]
    public void A_misspelt_name_gets_the_nearest(string solver, string warmStart, string nearest)
    {
        var error = Assert.Throws<InvalidInputException>(() =>
            NativeSolver.Solve(new KnapsackProblem([1], [1], 1), new() { Solver = solver, WarmStart = warmStart }));
        Assert.Contains($"'{nearest}'", error.Message);
    }

    [Fact]
    public void A_solver_of_another_problem_is_refused()
    {
        var error = Assert.Throws<InvalidInputException>(
            () => NativeSolver.Solve(new DiscountedKnapsackProblem([], 1), new() { Solver = "minknap" }));
        Assert.Contains("not dkp", error.Message);
    }

    [Fact]
    public void An_unknown_parameter_is_refused()
    {
        var options = new SolveOptions { Parameters = new Dictionary<string, string> { ["depth"] = "3" } };
        Assert.Contains(
            "'depth'", Assert.Throws<InvalidInputException>(() => NativeSolver.Solve(new KnapsackProblem([1], [1], 1), options)).Message);
    }
}
