using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>Only a MIP solver itself knows whether it is installed and licensed, and which parameters it takes. So this asks it.</summary>
internal static class BackendProbe
{
    /// <summary>Why the options' MIP solver cannot solve a problem of two items; null if it can, or they name none.</summary>
    public static string? FindFault(SolveOptions options, CancellationToken cancellation = default)
    {
        bool isMip = options.Registered.TryGetValue(options.Solver, out object? own)
            ? own is IBackend
            : Solver.Catalogue.Any(solver => solver.Name == options.Solver && solver.Kind == SolverKind.Mip);
        if (!isMip)
            return null;
        try
        {
            SolveOptions plain = options with { WarmStart = "none", Reduce = false, Formulation = null, Gap = 0, Ssit = null };
            KnapsackProblem problem = new([new(3, 2), new(4, 3)], 4);
            _ = Solver.Solve(problem, plain with { TimeLimit = TimeSpan.FromSeconds(30) }, cancellation);
            return null;
        }
        catch (Exception fault) when (fault is InvalidInputException or SolverUnavailableException)
        {
            return fault.Message;
        }
    }

    /// <exception cref="InvalidInputException">A solver is missing or refuses a parameter. The message lists all that do.</exception>
    public static void Require(string profile, IEnumerable<(string Label, SolveOptions Options)> solvers)
    {
        string[] faults =
        [
            .. from solver in solvers
               let fault = FindFault(solver.Options)
               where fault is not null
               select $"Solver '{solver.Label}': {fault}",
        ];
        if (faults.Length > 0)
            throw new InvalidInputException(profile, null, string.Join("\n  ", faults));
    }
}
