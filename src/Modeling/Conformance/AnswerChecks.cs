using static Satchel.Modeling.Trial;

namespace Satchel.Modeling;

/// <summary>Checks that answers are right.</summary>
internal static class AnswerChecks
{
    public static void Optimum(Trial trial)
    {
        trial.Probe.OnReport = call =>
            Require(call.Bound <= call.Cost + 1e-3, $"It reported the bound {call.Bound} and a solution that costs only {call.Cost}.");
        for (int seed = 0; seed < 16; seed++)
            trial.RequireProved(Sample.Small(seed));
    }

    public static void Continuous(Trial trial)
    {
        if (!trial.Probe.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables))
            throw Skip("The solver takes no continuous variables.");
        var model = new Model();
        Variable flow = model.AddContinuous(0, double.PositiveInfinity);
        Variable open = model.AddBinary();
        model.Add(4 * flow >= 1);
        model.Add(flow <= 1000 * open);
        model.Minimize(flow + (2 * open) + 0.5);
        Result result = trial.Solve(model);
        Require(
            result is { Status: SolveStatus.Optimal, Objective: > 2.74999m and < 2.75001m },
            $"A model whose optimum is 2.75 came out as {Describe(result)}.");
    }

    public static void Infeasible(Trial trial) => RequireStatus(trial, 7, SolveStatus.Infeasible);

    public static void Unbounded(Trial trial) => RequireStatus(trial, 8, SolveStatus.Unbounded);

    public static void Exact(Trial trial)
    {
        foreach (long range in (long[])[1_000_000, 1_000_000_000, 1_000_000_000_000, 1_000_000_000_000_000])
        {
            trial.RequireProved(Sample.OneShort(1, range, (item, _) => (item < 5 ? 100 : 10) + item));
            trial.RequireProved(Sample.OneShort(2, range, (_, weight) => weight, count: 6));
        }
    }

    public static void NearTies(Trial trial)
    {
        foreach (long rate in (long[])[1_000, 1_000_003, 100_000_007])
        {
            for (int seed = 0; seed < 3; seed++)
                trial.RequireProved(IntegerCases.NearTies(new Random(seed), count: 12, rate));
        }
    }

    public static void BigM(Trial trial)
    {
        if (!trial.Probe.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables))
            throw Skip("The solver takes no continuous variables.");
        for (int seed = 0; seed < 12; seed++)
        {
            trial.RequireProved(BigMCases.BigM(new Random(seed)));
            trial.RequireProved(BigMCases.ScaledRows(new Random(seed)));
        }
    }

    public static void Gap(Trial trial)
    {
        // The constant halves the objective, so a gap that leaves it out, or divides by the bound, is met too early.
        var hard = Sample.Hard(constant: -6000);
        Result result = trial.Solve(hard.Model, new() { Gap = 0.15 });
        RequireStopped(hard, result, StopReason.Gap);
        decimal? gap = (result.Bound - result.Objective) / result.Objective;
        Require(gap <= 0.15m && Math.Abs((double)gap - result.Gap!.Value) < 1e-12, $"A gap of 0.15 ended as {Describe(result)}.");

        // All good packings lie within the 0.01% at which many solvers stop unless told otherwise.
        trial.RequireFreed(trial.Patience);
        trial.Probe.OnReturn = (call, status) => Require(
            status != BackendStatus.Optimal || call.Cost - call.Bound < 1,
            $"It said optimal with a cost of {call.Cost} and a bound of {call.Bound}; its own gap must be 0.");
        for (int seed = 0; seed < 3; seed++)
            trial.RequireProved(Sample.OneShort(seed, 100, (item, weight) => 1_000_000 + weight + item, count: 14));
    }

    public static void Parameters(Trial trial)
    {
        const string Name = "no_such_parameter";
        string message = "";
        try
        {
            trial.Solve(Sample.Small(0).Model, new() { Parameters = new Dictionary<string, string> { [Name] = "1" } });
        }
        catch (InvalidInputException refusal)
        {
            message = refusal.Message;
        }

        Require(message.Contains(Name, StringComparison.Ordinal), $"It did not throw an InvalidInputException that names '{Name}'.");
    }

    public static void Concurrent(Trial trial) => Task.WhenAll(Enumerable.Range(1, 3).Select(threads => Task.Factory.StartNew(
        () =>
        {
            for (int seed = 0; seed < 4; seed++)
                trial.RequireProved(Sample.OneShort((10 * threads) + seed, 1000, (_, weight) => weight + 100), new() { Threads = threads });
        },
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))).GetAwaiter().GetResult();

    /// <summary>3a + 5b can be 8 and cannot be 7; the relaxation is unbounded either way.</summary>
    private static void RequireStatus(Trial trial, long total, SolveStatus status)
    {
        foreach (bool isContinuous in (bool[])[false, true])
        {
            if (isContinuous && !trial.Probe.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables))
                continue;
            var model = new Model();
            Variable a = model.AddInteger(0, 9);
            Variable b = model.AddInteger(0, 9);
            Variable endless = isContinuous
                ? model.AddContinuous(0, double.PositiveInfinity)
                : model.AddInteger(0, double.PositiveInfinity);
            model.Add((3 * a) + (5 * b) == total);
            model.Add(endless >= a);
            model.Maximize(endless);
            Result result = trial.Solve(model);
            Require(result.Status == status, $"An {status.Code()} model came out as {Describe(result)}.");
        }
    }
}
