namespace Satchel.Modeling;

/// <summary>Sits between the driver and a back end and records its calls, since the driver hides many faults from the result.</summary>
internal sealed class Probe(IBackend backend) : IBackend, IHasTraits
{
    private int loads, calls, openSessions;

    public string Name => backend.Name;

    public BackendCapabilities Capabilities => backend.Capabilities;

    public BackendTraits Traits => BackendTraits.Of(backend);

    public int Loads => loads;

    public int Calls => calls;

    public int OpenSessions => Volatile.Read(ref openSessions);

    /// <summary>Called, on the solver's thread, before the driver hears of a solution or a bound.</summary>
    public Action<Call>? OnReport { get; set; }

    /// <summary>Called when the back end has returned, before the driver knows.</summary>
    public Action<Call, BackendStatus>? OnReturn { get; set; }

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref loads);
        Interlocked.Increment(ref openSessions);
        try
        {
            return new Session(this, model, backend.Load(model, options, cancellationToken));
        }
        catch
        {
            Interlocked.Decrement(ref openSessions);
            throw;
        }
    }

    /// <summary>One call, with the least cost and the greatest bound that it has reported.</summary>
    internal sealed class Call(BackendRun run)
    {
        public BackendRun Run => run;

        public double Cost { get; set; } = double.PositiveInfinity;

        public double Bound { get; set; } = double.NegativeInfinity;
    }

    private sealed class Session(Probe probe, BackendModel model, IBackendSession session) : IBackendSession
    {
        public BackendStatus Solve(BackendRun run)
        {
            Interlocked.Increment(ref probe.calls);
            var call = new Call(run);
            BackendRun watched = run.Through(OnSolution, OnBound);
            watched.Hooks = run.Hooks;
            BackendStatus status = session.Solve(watched);
            watched.ThrowIfFaulted();
            probe.OnReturn?.Invoke(call, status);
            return status;

            void OnSolution(ReadOnlySpan<double> values)
            {
                Trial.Require(values.Length == model.VariableCount, $"It gave {values.Length} values for {model.VariableCount} variables.");
                double cost = 0;
                for (int variable = 0; variable < values.Length; variable++)
                    cost += model.Costs.Span[variable] * values[variable];
                call.Cost = Math.Min(call.Cost, cost);
                probe.OnReport?.Invoke(call);
                run.ReportSolution(values);
            }

            void OnBound(double bound)
            {
                call.Bound = double.IsFinite(bound) ? Math.Max(call.Bound, bound) : call.Bound;
                probe.OnReport?.Invoke(call);
                run.ReportBound(bound);
            }
        }

        public void Dispose()
        {
            session.Dispose();
            Interlocked.Decrement(ref probe.openSessions);
        }
    }
}
