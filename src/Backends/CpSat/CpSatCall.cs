using Google.OrTools.Sat;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>One native solve. It goes beneath CpSolver, which loses a request to stop that comes before its search begins.</summary>
internal static class CpSatCall
{
    /// <param name="proto">What to solve.</param>
    /// <param name="parameters">How.</param>
    /// <param name="live">Gets solutions and bounds as they come; null when they are not the model's own.</param>
    /// <param name="stop">Ends the search.</param>
    public static CpSolverResponse Run(CpModelProto proto, SatParameters parameters, BackendRun? live, CancellationToken stop) =>
        Run(proto, parameters, live, log: null, stop);

    /// <summary>The same, with the solver's log written out if the parameters ask for one.</summary>
    public static CpSolverResponse Run(
        CpModelProto proto, SatParameters parameters, BackendRun? live, TextWriter? log, CancellationToken stop)
    {
        using var lines = new Lines(log);
        using var solutions = new Solutions(live, proto.Variables.Count);
        using var bounds = new Bounds(live, BoundError(proto));
        using var solver = new SolveWrapper();
        solver.SetStringParameters(CpSatParameters.ToText(parameters));
        if (log is not null)
            solver.AddLogCallbackFromClass(lines);
        if (live is not null)
        {
            solver.AddSolutionCallback(solutions);
            solver.AddBestBoundCallbackFromClass(bounds);
        }

        using CancellationTokenRegistration registration = stop.Register(solver.StopSearch);
        CpSolverResponse response = solver.Solve(proto);
        return response.Status != CpSolverStatus.ModelInvalid ? response : throw Refusal(response.SolutionInfo.Split('\n')[0]);
    }

    /// <summary>
    /// How far a reported bound may lie above the true one. CP-SAT shifts and divides the objective, and undoes that in floating point.
    /// Solving a row for one of its variables can multiply the shift by a coefficient of that row.
    /// </summary>
    public static double BoundError(CpModelProto proto)
    {
        if (proto.Objective is not { } objective)
            return 0;
        double size = objective.Vars.Zip(objective.Coeffs)
            .Sum(term => proto.Variables[term.First].Domain.Max(end => Math.Abs((double)end * term.Second)));
        double largestCoefficient = proto.Constraints.SelectMany(row => row.Linear?.Coeffs ?? []).Select(Math.Abs).Append(1).Max();
        return 1e-15 * size * largestCoefficient;
    }

    private static InvalidInputException Refusal(string cause) => new(cause.Contains("overflow", StringComparison.OrdinalIgnoreCase)
        || cause.Contains("kint64", StringComparison.Ordinal)
        ? "CP-SAT cannot hold this model: a constraint or the objective could pass its 64-bit integers. "
            + "Give the variables tighter bounds, or use scip."
        : $"CP-SAT refused the model or a parameter: {cause}");

    private sealed class Solutions(BackendRun? run, int count) : SolutionCallback
    {
        public override void OnSolutionCallback()
        {
            double[] values = new double[count];
            for (int variable = 0; variable < count; variable++)
                values[variable] = SolutionIntegerValue(variable);
            run?.ReportSolution(values);
        }
    }

    private sealed class Lines(TextWriter? log) : LogCallback
    {
        public override void NewMessage(string message) => log?.WriteLine(message);
    }

    private sealed class Bounds(BackendRun? run, double error) : BestBoundCallback
    {
        public override void NewBestBound(double bound) => run?.ReportBound(bound - error);
    }
}
