namespace Satchel.Tests;

/// <summary>The runtime may refuse memory at any point. Here the clock does, since every solver looks at it all along.</summary>
public class RefusedMemoryTests
{
    public static TheoryData<ProblemKind, string> Solvers()
    {
        TheoryData<ProblemKind, string> solvers = [];
        foreach (SolverInfo solver in NativeSolver.Catalogue)
        {
            foreach (ProblemKind kind in solver.Problems.Except([ProblemKind.Ssp, ProblemKind.Mckp, .. RandomProblems.ExtendedKinds]))
                solvers.Add(kind, solver.Name);
        }

        return solvers;
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Every_solver_stops_with_the_best_solution_that_it_reported(ProblemKind kind, string solver)
    {
        Problem problem = Hard(kind);
        foreach (int look in (int[])[2, 4, 7, 12, 20, 45])
        {
            var clock = new RefusingClock(look);
            var reports = new LastReport();
            Result result = NativeSolver.Solve(problem, new()
            {
                Solver = solver,
                Threads = 2,
                TimeLimit = TimeSpan.FromHours(1),
                TimeProvider = clock,
                Progress = reports,
            });
            Assert.Equal(problem.Check(result.Selection).Objective, result.Objective);
            Assert.InRange(result.Gap.Value, 0, 1);

            // The refusal may come before any objective is reported.
            Assert.True(result.Objective >= (reports.Objective ?? 0), $"At look {look}: {result.Objective} after {reports.Objective}.");
            if (clock.HasRefused && result.Status != SolveStatus.Optimal)
                Assert.Equal(StopReason.Memory, result.StoppedBy);
        }
    }

    /// <summary>These need a search for their first solution, so they may stop without one.</summary>
    [Theory]
    [InlineData(ProblemKind.Bpp)]
    [InlineData(ProblemKind.Gap)]
    [InlineData(ProblemKind.Minkp)]
    public void A_search_for_the_least_cost_keeps_what_it_reported(ProblemKind kind)
    {
        var random = new Random(1);
        Problem problem = kind switch
        {
            ProblemKind.Bpp => GeneralKnapsackProblem.BinPacking(Numbers(90, 250, 500), 1000),
            ProblemKind.Gap => GeneralKnapsackProblem.Assignment(Rows(), Rows(), [400, 400, 400, 400]),
            _ => GeneralKnapsackProblem.ChangeMaking(Numbers(300, 10_000, 90_000), 1_234_567),
        };
        foreach (int look in (int[])[2, 4, 7, 12, 20, 45])
        {
            var clock = new RefusingClock(look);
            var reports = new LastReport();
            SolveOptions options = new() { TimeLimit = TimeSpan.FromHours(1), TimeProvider = clock, Progress = reports };
            Result result = NativeSolver.Solve(problem, options);
            Assert.False(reports.Objective is not null && !(result.Objective <= reports.Objective));
            Assert.False(result.Bound > result.Objective);
            if (clock.HasRefused && result.Status != SolveStatus.Optimal)
                Assert.Equal(StopReason.Memory, result.StoppedBy);
        }

        decimal[] Numbers(int count, int least, int most) => [.. Enumerable.Range(0, count).Select(_ => (decimal)random.Next(least, most))];
        decimal[][] Rows() => [.. Enumerable.Range(0, 4).Select(_ => Numbers(50, 1, 100))];
    }

    [Fact]
    public void A_solution_that_cannot_be_written_out_gives_way_to_one_that_can()
    {
        Problem problem = Hard(ProblemKind.Kp);
        var algorithm = Algorithm.Of<Instance>("", SolverKind.Exact, [ProblemKind.Kp], (instance, search) =>
        {
            search.Announce(instance.Profits.Sum());
            search.Prove();
            throw new InsufficientMemoryException();
        }, "");
        var incumbent = new Incumbent(new(), default);
        IStep[] steps = [new Heuristics.Steps.AlgorithmStep(problem, algorithm)];
        steps.Run(incumbent);
        Result result = incumbent.Finish("", problem);
        Assert.Equal((SolveStatus.Feasible, StopReason.Memory), (result.Status, result.StoppedBy));
        Assert.Equal(NativeSolver.Solve(problem, new() { Solver = "greedy" }).Objective, result.Objective);
    }

    private static Problem Hard(ProblemKind kind)
    {
        var random = new Random(1);
        Item[] items = [.. Enumerable.Range(0, 36).Select(_ => random.Next(20_000, 40_000))
            .Select(weight => new Item(weight + random.Next(9), weight))];
        return kind switch
        {
            ProblemKind.Kp => new KnapsackProblem(items, 200_001),
            ProblemKind.Bkp => new BoundedKnapsackProblem(items, items.Select(_ => 2L), 200_001),
            ProblemKind.Ukp => new UnboundedKnapsackProblem(items, 200_001),
            ProblemKind.Dkp => new DiscountedKnapsackProblem(items, 200_001),
            ProblemKind.Mdkp => new KnapsackProblem(items, 200_001)
                .WithResources(new Resource("volume", items.Reverse().Select(item => item.Weight), 200_001)),
            _ => new MultipleKnapsackProblem(items, [70_001m, 100_001m, 130_001m]),
        };
    }

    /// <summary>Stands still, and fails once: at the first look from that one on that is taken within the run.</summary>
    private sealed class RefusingClock(int look) : TimeProvider
    {
        private static readonly string[] Runs =
        [
            nameof(NativeRun), nameof(Heuristics.Rules.RuleEngine), nameof(Heuristics.Bins.BinEngine),
            nameof(Heuristics.Assigning.AssignmentEngine), nameof(Heuristics.Covering.CoverEngine),
        ];

        private int looks, refusals;

        public bool HasRefused => refusals > 0;

        public override long GetTimestamp()
        {
            bool isDue = Interlocked.Increment(ref looks) >= look && !HasRefused;
            string stack = isDue ? Environment.StackTrace : "";
            bool isInRun = Runs.Any(stack.Contains);
            if (isInRun && Interlocked.Increment(ref refusals) == 1)
                throw new InsufficientMemoryException();
            return 0;
        }
    }

    private sealed class LastReport : IProgress<Improvement>
    {
        public decimal? Objective { get; private set; }

        public void Report(Improvement value) => Objective = value.Objective;
    }
}
