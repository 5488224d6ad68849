using static System.FormattableString;

namespace Satchel.Modeling;

/// <summary>What a check works with: the driver on a watched back end, and the ways to fail or skip.</summary>
internal sealed class Trial(IBackend backend, CancellationToken cancellation)
{
    public Probe Probe { get; } = new(backend);

    public CancellationToken Cancellation => cancellation;

    /// <summary>How long to wait for what should take a moment, so that a faulty back end fails and does not hang.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(30);

    public static void Require(bool holds, FormattableString otherwise)
    {
        if (!holds)
            throw new CheckEndedException(ConformanceOutcome.Failed, Invariant(otherwise));
    }

    public static CheckEndedException Skip(string why) => new(ConformanceOutcome.Skipped, why);

    public static string Describe(Result result) => Invariant(
        $"{result.Status.Code()} (objective {(object?)result.Objective ?? "none"}, bound {(object?)result.Bound ?? "none"}, ")
        + $"stopped by {result.StoppedBy.Code()})";

    public Result Solve(Model model, SolveOptions? options = null, CancellationToken stop = default)
    {
        options ??= SolveOptions.Default;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stop, cancellation);
        var incumbent = new Incumbent(options with { TimeLimit = options.TimeLimit ?? Patience }, either.Token, model.Maximizes);
        MipDriver.Run(Probe, model, incumbent);
        cancellation.ThrowIfCancellationRequested();
        return incumbent.Finish(backend.Name, null);
    }

    public void RequireProved(Sample sample, SolveOptions? options = null)
    {
        Result result = Solve(sample.Model, options);
        SolveStatus status = sample.Optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal;
        Require(
            result.Status == status && result.Objective == sample.Optimum,
            $"A model whose optimum is {(object?)sample.Optimum ?? "none"} came out as {Describe(result)}.");
        Require(result.Messages.Count == 0, $"{string.Join(' ', result.Messages)}");
    }

    public void RequireProved(KnownCase known)
    {
        Result result = Solve(known.Model);
        Require(
            result.StoppedBy == StopReason.Proof && !known.Refutes(result),
            $"A model whose optimum is {(object?)known.Optimum ?? "none"} came out as {Describe(result)}.");
    }

    /// <summary>Requires a search that was cut short to have a solution, and a bound that the known maximum does not pass.</summary>
    public static void RequireStopped(Sample sample, Result result, StopReason reason)
    {
        Require(result.StoppedBy == reason, $"A solve that should stop by {reason.Code()} came out as {Describe(result)}.");
        Require(
            result.Objective <= sample.Optimum && sample.Optimum <= result.Bound,
            $"A model whose maximum is {sample.Optimum} came out as {Describe(result)}.");
    }

    public void RequireFreed(TimeSpan within)
    {
        bool isFreed = SpinWait.SpinUntil(() => Probe.OpenSessions == 0 || cancellation.IsCancellationRequested, within);
        Require(isFreed, $"The solver was still running {within.TotalSeconds} s after it was told to stop.");
    }
}

/// <summary>Ends a check that does not pass.</summary>
internal sealed class CheckEndedException(ConformanceOutcome outcome, string message) : Exception(message)
{
    public ConformanceOutcome Outcome => outcome;
}
