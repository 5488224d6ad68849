using System.Runtime.InteropServices;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>Some checks look at the whole process, so these tests run alone.</summary>
[Collection(nameof(ConformanceSuiteTests))]
[CollectionDefinition(nameof(ConformanceSuiteTests), DisableParallelization = true)]
public class ConformanceSuiteTests
{
    private static readonly IBackend CpSat = BackendCatalogue.Create("cp-sat");

    [Theory]
    [InlineData("scip", "")]
    [InlineData("highs", "")]
    [InlineData("cp-sat", "continuous big-m")]
    public void An_open_back_end_passes_the_checks_that_measure_nothing(string name, string skipped)
    {
        ConformanceResult[] results = [.. ConformanceSuite.Run(BackendCatalogue.Create(name), measure: false)];
        Assert.Empty(from result in results where result.Outcome == ConformanceOutcome.Failed select $"{result.Check}: {result.Detail}");
        Assert.Equal(
            from check in ConformanceSuite.Checks where check.Measures || skipped.Split(' ').Contains(check.Name) select check.Name,
            from result in results where result.Outcome == ConformanceOutcome.Skipped select result.Check);
    }

    [Fact]
    public void A_bound_that_is_not_valid_fails() => Fails("optimum", "bound", new()
    {
        Search = (solve, run) => solve(run.Through(run.ReportSolution, bound => run.ReportBound(bound + 1))),
    });

    [Fact]
    public void A_false_claim_of_infeasibility_fails() =>
        Fails("optimum", "came out as", new() { Search = (_, _) => BackendStatus.Infeasible });

    [Fact]
    public void Calling_an_unbounded_model_infeasible_fails() => Fails("unbounded", "came out as", new()
    {
        Search = (solve, run) => solve(run) is var status and not BackendStatus.InfeasibleOrUnbounded ? status : BackendStatus.Infeasible,
    });

    [Fact]
    public void A_gap_of_its_own_fails() => Fails("gap", "its own gap must be 0", new()
    {
        Search = (solve, run) => solve(run.Through(run.ReportSolution, bound => run.ReportBound(bound - 2))),
    });

    [Fact]
    public void Dropping_the_last_digits_of_costs_fails() => Fails("near-ties", "came out as", new()
    {
        Costs = cost => 8 * Math.Ceiling(cost / 8),
    });

    [Fact]
    public void A_false_bound_beside_a_big_M_fails() => Fails("big-m", "came out as", new()
    {
        Inner = BackendCatalogue.Create("scip"),
        Search = (solve, run) =>
            solve(run.Through(_ => { }, run.ReportBound)) == BackendStatus.Optimal ? BackendStatus.Infeasible : default,
    });

    /// <summary>Wrapped, a solver has no other to confirm it, as a back end of the user's has none.</summary>
    [Theory]
    [InlineData("scip", "near-ties")]
    [InlineData("scip", "big-m")]
    [InlineData("highs", "near-ties")]
    [InlineData("highs", "big-m")]
    public void A_sound_solver_passes_on_its_own(string name, string check)
    {
        ConformanceResult result = ConformanceSuite.Run(
            ConformanceSuite.Checks.Single(known => known.Name == check),
            new(new Faulty { Inner = BackendCatalogue.Create(name) }, default));
        Assert.True(result.Outcome == ConformanceOutcome.Passed, result.Detail);
    }

    [Fact]
    public void Ignoring_parameters_fails() =>
        Fails("parameters", "no_such_parameter", new() { Options = _ => new() });

    [Fact]
    public void Dropping_the_start_fails() => Fails("partial-start", "unknown", new()
    {
        Search = (solve, run) => solve(new(run.ReportSolution, run.ReportBound, run.ReportStatistic, Following(run))),
    }, patience: 0.3);

    [Fact]
    public void Reporting_no_bounds_fails() =>
        Fails("progress", "while it searched", new() { Search = (solve, run) => solve(run.Through(run.ReportSolution, _ => { })) }, 0.3);

    [Fact]
    public void An_exception_fails_and_the_suite_goes_on()
    {
        Faulty backend = new() { Search = (_, _) => throw new TimeoutException("gone") };
        ConformanceResult[] results = [.. ConformanceSuite.Run(backend, measure: false)];
        Assert.Equal(ConformanceSuite.Checks.Count, results.Length);
        Assert.Equal((ConformanceOutcome.Failed, "It threw TimeoutException: gone"), (results[0].Outcome, results[0].Detail));
    }

    [Fact]
    public void A_solver_that_does_not_stop_fails()
    {
        var release = new TaskCompletionSource<BackendStatus>();
        var stop = new CancellationTokenSource();
        Faulty deaf = new()
        {
            Search = (_, _) =>
            {
                stop.Cancel();
                return release.Task.Result;
            },
        };
        ConformanceResult result = ConformanceSuite.Run(
            new("any", "", trial => trial.Solve(Sample.Hard().Model, new() { TimeLimit = TimeSpan.FromHours(1) }, stop.Token)),
            new(deaf, default) { Patience = TimeSpan.Zero });
        release.SetResult(BackendStatus.Interrupted);
        Assert.Equal(ConformanceOutcome.Failed, result.Outcome);
        Assert.Contains("still running", result.Detail);
    }

    [UnixFact]
    public void Printing_and_taking_a_signal_fail()
    {
        Fails("silence", "It printed: ", new() { Options = Setting(("log_search_progress", "true"), ("log_to_stdout", "true")) });
        nint[] handler = new nint[32];
        Assert.Equal(0, sigaction(2, null, handler));
        Fails("signals", "signal 2", new() { Options = Setting(("catch_sigint_signal", "true")) });
        Assert.Equal(0, sigaction(2, handler, null));
    }

    [Fact]
    public void A_leak_fails()
    {
        List<nint> blocks = [];
        Fails("leaks", "Native memory grew", new()
        {
            Search = (_, run) =>
            {
                blocks.Add(Marshal.AllocHGlobal(1 << 16));
                Marshal.Copy(new byte[1 << 16], 0, blocks[^1], 1 << 16);
                return Recite(run);
            },
        });
        blocks.ForEach(Marshal.FreeHGlobal);

        // Knowing the answer makes the thousand solves quick.
        static BackendStatus Recite(BackendRun run)
        {
            var sample = Sample.OneShort(1, 100, (item, _) => 10 + item, count: 4);
            run.ReportSolution(Array.ConvertAll(sample.Point, value => (double)value));
            run.ReportBound(-(double)sample.Optimum);
            return BackendStatus.Optimal;
        }
    }

    [Fact]
    public void A_limit_on_size_gives_a_skip_and_only_for_the_large_model()
    {
        ConformanceResult result = ConformanceSuite.Run(
            ConformanceSuite.Checks.Single(check => check.IsLarge) with { Run = trial => trial.Solve(Sample.Hard(blocks: 34).Model) },
            new(new Faulty { LargestModel = 2000 }, default));
        Assert.Equal(ConformanceOutcome.Skipped, result.Outcome);
        Assert.Contains("licence", result.Detail);
        Fails("optimum", "licence", new() { LargestModel = 1 });
    }

    [Fact]
    public void A_missing_solver_ends_the_run() => Assert.Throws<SolverUnavailableException>(
        () => ConformanceSuite.Run(new Faulty { Options = _ => throw new SolverUnavailableException("absent") }).First());

    private static void Fails(string check, string cause, Faulty backend, double patience = 30)
    {
        ConformanceResult result = ConformanceSuite.Run(
            ConformanceSuite.Checks.Single(known => known.Name == check),
            new(backend, default) { Patience = TimeSpan.FromSeconds(patience) });
        Assert.Contains(cause, result.Detail);
        Assert.Equal(ConformanceOutcome.Failed, result.Outcome);
    }

    private static Func<SolveOptions, SolveOptions> Setting(params (string, string)[] parameters) =>
        options => options with { Parameters = parameters.ToDictionary() };

    private static CancellationTokenSource Following(BackendRun run) => CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);

    [DllImport("libc")]
    private static extern int sigaction(int signal, nint[] action, [Out] nint[] old);

    /// <summary>A solver with a fault put in.</summary>
    private sealed class Faulty : IBackend
    {
        public string Name => "faulty";

        public BackendCapabilities Capabilities => Inner.Capabilities;

        public IBackend Inner { get; init; } = CpSat;

        public Func<double, double> Costs { get; init; } = cost => cost;

        public int LargestModel { get; init; } = int.MaxValue;

        public Func<SolveOptions, SolveOptions> Options { get; init; } = options => options;

        public Func<Func<BackendRun, BackendStatus>, BackendRun, BackendStatus> Search { get; init; } = (solve, run) => solve(run);

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) =>
            model.VariableCount <= LargestModel
                ? new Session(this, Inner.Load(Repriced(model), Options(options), cancellationToken))
                : throw new InvalidInputException("The model is too large for the licence.");

        private BackendModel Repriced(BackendModel model) => new()
        {
            Kinds = model.Kinds,
            Lower = model.Lower,
            Upper = model.Upper,
            Costs = model.Costs.ToArray().Select(Costs).ToArray(),
            RowLower = model.RowLower,
            RowUpper = model.RowUpper,
            RowStarts = model.RowStarts,
            Columns = model.Columns,
            Coefficients = model.Coefficients,
            CarryRows = model.CarryRows,
        };

        private sealed class Session(Faulty owner, IBackendSession inner) : IBackendSession
        {
            public BackendStatus Solve(BackendRun run) => owner.Search(inner.Solve, run);

            public void Dispose() => inner.Dispose();
        }
    }
}
