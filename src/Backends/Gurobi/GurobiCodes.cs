using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>The values of Gurobi's <c>Status</c> attribute that we tell apart.</summary>
internal enum GurobiStatus
{
    Optimal = 2,
    Infeasible = 3,
    InfeasibleOrUnbounded = 4,
    Unbounded = 5,
    IterationLimit = 7,
    NodeLimit = 8,
    TimeLimit = 9,
    SolutionLimit = 10,
    Interrupted = 11,
    Numeric = 12,
    UserObjectiveLimit = 15,
    WorkLimit = 16,
    MemoryLimit = 17,
}

/// <summary>The error codes that we tell apart.</summary>
internal enum GurobiError
{
    OutOfMemory = 10001,
    NoLicence = 10009,
    SizeLimitExceeded = 10010,
    Numeric = 10014,
    Network = 10022,
    JobRejected = 10023,
    Cloud = 10028,
    ComputeServerWorker = 10030,
    Security = 10032,
}

/// <summary>What Gurobi's codes mean to the driver.</summary>
internal static class GurobiCodes
{
    public static BackendStatus ToBackend(this GurobiStatus status) => status switch
    {
        GurobiStatus.Optimal => BackendStatus.Optimal,
        GurobiStatus.Infeasible => BackendStatus.Infeasible,

        // By "unbounded" Gurobi means only that there is a ray, not that there is a solution.
        GurobiStatus.InfeasibleOrUnbounded or GurobiStatus.Unbounded => BackendStatus.InfeasibleOrUnbounded,
        GurobiStatus.TimeLimit => BackendStatus.TimeLimit,
        GurobiStatus.MemoryLimit => BackendStatus.MemoryLimit,
        GurobiStatus.NodeLimit or GurobiStatus.SolutionLimit or GurobiStatus.WorkLimit or GurobiStatus.IterationLimit =>
            BackendStatus.ParameterLimit,
        _ => BackendStatus.Interrupted,
    };
}
