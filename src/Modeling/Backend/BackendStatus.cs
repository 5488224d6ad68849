namespace Satchel.Modeling;

/// <summary>How a call of <see cref="IBackendSession.Solve"/> ended, by the solver's own account.</summary>
public enum BackendStatus
{
    /// <summary>It was cancelled, or stopped for a reason not listed here.</summary>
    Interrupted,

    /// <summary>It finished its search, and has reported the best solution and the bound.</summary>
    Optimal,

    /// <summary>There is no solution.</summary>
    Infeasible,

    /// <summary>The objective has no bound, if there is a solution at all. Satchel finds out whether there is.</summary>
    InfeasibleOrUnbounded,

    /// <summary>The time of this call ran out.</summary>
    TimeLimit,

    /// <summary>It reached the memory limit.</summary>
    MemoryLimit,

    /// <summary>It reached a limit that <see cref="SolveOptions.Parameters"/> set, such as one on nodes.</summary>
    ParameterLimit,
}
