using Google.OrTools.Sat;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// One model for CP-SAT, which needs bounds on every variable. Those that are missing come from the rows, from what the rows can need,
/// or from the cost of a first solution. A trial range may help to find a solution, but no proof or bound is taken from a search in one.
/// </summary>
internal sealed class CpSatSession : IBackendSession
{
    private const double ShortReach = 1 << 10;

    /// <summary>CP-SAT's presolve has given false proofs by overflow, so with a coefficient beyond this none of it is trusted.</summary>
    private const double LargestPresolved = 1 << 30;

    /// <summary>
    /// By default CP-SAT's LP leaves out the rows that a binary variable switches. Its search may then cross a range one unit at a time,
    /// which beyond this width takes longer than the larger LP does.
    /// </summary>
    private const double WideRange = 1 << 16;

    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly BackendModel model;
    private readonly SatParameters parameters;
    private readonly ImpliedBounds bounds;
    private readonly CpSatModel writer;
    private readonly TextWriter? log;

    public CpSatSession(BackendModel model, SolveOptions options, CancellationToken cancellation)
    {
        this.model = model;
        parameters = CpSatParameters.Of(options);
        log = options.SolverLog;
        bounds = new(model);
        if (!parameters.HasCpModelPresolve && HasLargeCoefficient(model))
            parameters.CpModelPresolve = false;
        if (model.Costs.ToArray().Any(cost => Math.Abs(cost) > ImpliedBounds.Largest)
            || bounds.Lower.Any(bound => bound > ImpliedBounds.Largest)
            || bounds.Upper.Any(bound => bound < -ImpliedBounds.Largest))
            throw new InvalidInputException("CP-SAT cannot hold this model: a variable or its cost lies beyond 2^53. Use scip.");

        // A missing native library shows here, and not in the middle of a solve.
        new SolveWrapper().Dispose();
        bounds.TightenByRows(cancellation);
        NeededBounds.Apply(model, bounds, cancellation);
        if (!parameters.HasLinearizationLevel && bounds.Upper.Zip(bounds.Lower).Any(range => range.First - range.Second > WideRange))
            parameters.LinearizationLevel = 2;
        writer = new(model, bounds, cancellation);
    }

    public BackendStatus Solve(BackendRun run)
    {
        // One timer serves all native calls, and tells our limit from a stop that the user's parameters ask for.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        if (run.TimeLimit is { } limit && limit < LongestTimer)
            stop.CancelAfter(limit);
        BackendStatus status = BackendStatus.Infeasible;
        if (!bounds.IsEmpty)
            status = bounds.FirstOpen < 0 ? Search(run, stop.Token) : SearchWithoutBounds(run, stop.Token);
        if (status != BackendStatus.Interrupted || run.Cancellation.IsCancellationRequested)
            return status;
        return stop.IsCancellationRequested ? BackendStatus.TimeLimit : BackendStatus.ParameterLimit;
    }

    /// <summary>Native memory is held only during a call.</summary>
    public void Dispose()
    {
    }

    private static bool HasLargeCoefficient(BackendModel model) =>
        Math.Max(Sizes.LargestFinite(model.Coefficients), Sizes.LargestFinite(model.Costs)) > LargestPresolved;

    private static bool HasSolution(CpSolverResponse response) => response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;

    private static double[] Values(CpSolverResponse response) => [.. response.Solution.Select(value => (double)value)];

    private static Int128 Cost(CpModelProto proto, CpSolverResponse response) => proto.Objective?.Vars.Zip(proto.Objective.Coeffs)
        .Aggregate(Int128.Zero, (sum, term) => sum + ((Int128)term.Second * response.Solution[term.First])) ?? 0;

    private static CpModelProto Hinted(CpModelProto proto, ReadOnlySpan<double> start)
    {
        for (int variable = 0; variable < start.Length; variable++)
        {
            if (double.IsNaN(start[variable]))
                continue;
            long least = proto.Variables[variable].Domain[0];
            long most = proto.Variables[variable].Domain[1];
            proto.SolutionHint ??= new();
            proto.SolutionHint.Vars.Add(variable);
            proto.SolutionHint.Values.Add(Math.Clamp((long)Math.Round(start[variable]), least, most));
        }

        return proto;
    }

    /// <summary>Looks near 0 first, since in a wide range CP-SAT may move its bounds by only one unit at a time.</summary>
    private static (CpModelProto Proto, CpSolverResponse Response) FindAny(
        Func<double, CpModelProto> write, SatParameters firstSolutionOnly, CancellationToken stop)
    {
        CpModelProto proto = write(ShortReach);
        CpSolverResponse near = CpSatCall.Run(proto, new(firstSolutionOnly) { MaxDeterministicTime = 0.1 }, null, stop);
        if (HasSolution(near) || stop.IsCancellationRequested)
            return (proto, near);
        proto = write(double.PositiveInfinity);
        return (proto, CpSatCall.Run(proto, firstSolutionOnly, null, stop));
    }

    private BackendStatus Search(BackendRun run, CancellationToken stop)
    {
        CpModelProto proto = Hinted(writer.Whole(), run.Start.Span);
        CpSolverResponse response = CpSatCall.Run(proto, parameters, run, log, stop);
        run.ReportStatistic("branches", response.NumBranches);
        run.ReportStatistic("conflicts", response.NumConflicts);

        // A solve that ends inside presolve gives 0 for its bound, so without a solution only the live bounds count.
        if (!HasSolution(response))
            return response.Status == CpSolverStatus.Infeasible ? BackendStatus.Infeasible : BackendStatus.Interrupted;
        run.ReportSolution(Values(response));

        // It also says "optimal" when only a gap among the user's parameters was met.
        bool isProved = response.Status == CpSolverStatus.Optimal && response.BestObjectiveBound >= response.ObjectiveValue;
        run.ReportBound(isProved ? (double)Cost(proto, response) : response.BestObjectiveBound - CpSatCall.BoundError(proto));
        return isProved ? BackendStatus.Optimal : BackendStatus.Interrupted;
    }

    private BackendStatus SearchWithoutBounds(BackendRun run, CancellationToken stop)
    {
        SatParameters firstSolutionOnly = new(parameters) { StopAfterFirstSolution = true };
        (CpModelProto trial, CpSolverResponse first) =
            FindAny(reach => Hinted(writer.Whole(reach), run.Start.Span), firstSolutionOnly, stop);
        if (!HasSolution(first))
        {
            return CpSatCall.Run(writer.BoundedPart(), firstSolutionOnly, null, stop).Status == CpSolverStatus.Infeasible
                ? BackendStatus.Infeasible
                : GiveUp(stop);
        }

        run.ReportSolution(Values(first));
        if (trial.Objective is null)
        {
            run.ReportBound(0);
            return BackendStatus.Optimal;
        }

        // No optimal solution costs more than this one.
        Int128 cost = Cost(trial, first);
        bounds.Tighten([.. Enumerable.Range(0, model.VariableCount)], model.Costs.Span, 1, (double)cost);
        bounds.TightenByRows(run.Cancellation);
        NeededBounds.Apply(model, bounds, run.Cancellation);
        if (bounds.FirstOpen < 0)
            return Search(run, stop);
        bool hasRay = HasSolution(FindAny(writer.ImprovingRay, firstSolutionOnly, stop).Response);
        return hasRay ? BackendStatus.InfeasibleOrUnbounded : GiveUp(stop);
    }

    private BackendStatus GiveUp(CancellationToken stop) => stop.IsCancellationRequested
        ? BackendStatus.Interrupted
        : throw new InvalidInputException(
            $"CP-SAT cannot hold this model: it needs bounds within 2^53 on every variable, and none follow from the constraints for "
            + $"variable '{model.NameOf(bounds.FirstOpen)}'. Give it bounds, or use scip.");
}
