using System.Diagnostics;
using static Satchel.Modeling.Trial;

namespace Satchel.Modeling;

/// <summary>Checks that go by the clock.</summary>
internal static class LimitChecks
{
    /// <summary>A busy machine can make any one solve late, but a faulty solver is late every time.</summary>
    private const int Attempts = 3;

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(0.4);
    private static readonly TimeSpan Allowance = TimeSpan.FromSeconds(1);

    /// <summary>The driver answers in time whatever the solver does, so on a small model the solver itself must stop as well.</summary>
    private static readonly TimeSpan SolversAllowance = TimeSpan.FromSeconds(5);

    public static void TimeLimit(Trial trial)
    {
        RequirePunctual(trial, Sample.Hard(), Limit, StopReason.Time);
        trial.RequireFreed(SolversAllowance);
    }

    public static void Cancellation(Trial trial)
    {
        RequirePunctual(trial, Sample.Hard(), Limit, StopReason.Cancellation);
        trial.RequireFreed(SolversAllowance);
    }

    public static void Phases(Trial trial)
    {
        var sample = Sample.Hard();
        Result result = trial.Solve(sample.Model, new() { Ssit = new([new(0, Limit), new(0, Limit), new(0.2, trial.Patience)]) });
        RequireStopped(sample, result, StopReason.Gap);
        Require(result.Phases.Count == 3, $"A schedule that should end in its third phase ended in phase {result.Phases.Count}.");
        Require(trial.Probe.Loads == 1, $"The model was loaded {trial.Probe.Loads} times.");
        Require(trial.Probe.Calls <= 12, $"Three phases took {trial.Probe.Calls} calls; a time limit must count from its own call.");
    }

    public static void LateReturn(Trial trial)
    {
        var release = new TaskCompletionSource();
        trial.Probe.OnReturn = (_, _) => release.Task.Wait(trial.Patience);
        try
        {
            RequirePunctual(trial, Sample.Hard(), Limit, StopReason.Time);
        }
        finally
        {
            release.SetResult();
        }
    }

    public static void LargeModel(Trial trial)
    {
        var sample = Sample.Hard(blocks: 750);
        RequirePunctual(trial, sample, TimeSpan.FromSeconds(0.1), StopReason.Cancellation);
        trial.RequireFreed(trial.Patience);
        RequirePunctual(trial, sample, TimeSpan.FromSeconds(1.5), StopReason.Time);
    }

    private static void RequirePunctual(Trial trial, Sample sample, TimeSpan limit, StopReason reason)
    {
        // Local search would finish a start that is near the optimum.
        decimal worth = sample.StartWithout(sample.Point.Length - 10);
        TimeSpan late = TimeSpan.MaxValue;
        for (int attempt = 0; attempt < Attempts && late > Allowance; attempt++)
        {
            long started = Stopwatch.GetTimestamp();
            using var stop = new CancellationTokenSource(reason == StopReason.Time ? Timeout.InfiniteTimeSpan : limit);
            Result result = trial.Solve(sample.Model, new() { TimeLimit = reason == StopReason.Time ? limit : null }, stop.Token);
            late = Stopwatch.GetElapsedTime(started) - limit;
            RequireStopped(sample, result, reason);
            Require(result.Objective >= worth, $"A start worth {worth} came out as {Describe(result)}.");
        }

        Require(late <= Allowance, $"The answer was late {Attempts} times, at last by {late.TotalSeconds:F1} s.");
    }
}
