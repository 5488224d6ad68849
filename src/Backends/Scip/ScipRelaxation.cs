using System.Runtime.InteropServices;
using Satchel.Modeling;
using static Satchel.Backends.ScipApi;

namespace Satchel.Backends;

/// <summary>A linear program in SCIP's LP solver, with no SCIP instance around it.</summary>
internal sealed unsafe class ScipRelaxation : SafeHandle, IRelaxationSession
{
    private const int WallClock = 2;
    private const double Tolerance = 1e-7;

    private readonly ScipLpApi api = ScipLpApi.Instance;
    private double[] lowerBuffer = [];
    private double[] upperBuffer = [];

    public ScipRelaxation(bool maximises, SolveOptions options)
        : base(0, ownsHandle: true)
    {
        if (options.Parameters.Keys.FirstOrDefault() is { } name)
            throw new InvalidInputException($"A relaxation on scip takes no parameters, and '{name}' was given. One on highs does.");
        nint created;
        fixed (byte* label = "satchel\0"u8)
            Check(api.Create(&created, 0, label, maximises ? -1 : 1));
        SetHandle(created);
        Check(api.SetIntpar(handle, ScipLpApi.Presolving, 0));
        Check(api.SetIntpar(handle, ScipLpApi.Timing, WallClock));
        Check(api.SetIntpar(handle, ScipLpApi.RandomSeed, options.Seed));
        Check(api.SetRealpar(handle, ScipLpApi.FeasibilityTolerance, Tolerance));
        Check(api.SetRealpar(handle, ScipLpApi.DualTolerance, Tolerance));
    }

    public override bool IsInvalid => handle == 0;

    public int Iterations { get; private set; }

    public void AddColumns(ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        fixed (double* least = Finite(lower, ref lowerBuffer), most = Finite(upper, ref upperBuffer))
        fixed (double* prices = costs, values = entries.Coefficients)
        fixed (int* starts = entries.Starts, rows = entries.Indices)
            Check(api.AddCols(handle, costs.Length, prices, least, most, 0, entries.Indices.Length, starts, rows, values));
    }

    public void AddRows(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        fixed (double* least = Finite(lower, ref lowerBuffer), most = Finite(upper, ref upperBuffer), values = entries.Coefficients)
        fixed (int* starts = entries.Starts, columns = entries.Indices)
            Check(api.AddRows(handle, lower.Length, least, most, 0, entries.Indices.Length, starts, columns, values));
    }

    public void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        fixed (double* least = Finite(lower, ref lowerBuffer), most = Finite(upper, ref upperBuffer))
        fixed (int* set = columns)
            Check(api.ChgBounds(handle, columns.Length, set, least, most));
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        fixed (double* least = Finite(lower, ref lowerBuffer), most = Finite(upper, ref upperBuffer))
        fixed (int* set = rows)
            Check(api.ChgSides(handle, rows.Length, set, least, most));

        // SoPlex never moves a row that became free while it was binding, and would call a point optimal that is not.
        for (int index = 0; index < rows.Length; index++)
        {
            if (double.IsInfinity(lower[index]) && double.IsInfinity(upper[index]))
            {
                ForgetBasis();
                return;
            }
        }
    }

    public void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs)
    {
        fixed (double* prices = costs)
        fixed (int* set = columns)
            Check(api.ChgObj(handle, columns.Length, set, prices));
    }

    public void SetCoefficient(int row, int column, double value) => Check(api.ChgCoef(handle, row, column, value));

    public BackendStatus Solve(bool primal, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        Iterations = 0;
        return timeLimit is null ? SolveOnce(primal, null, cancellation) : SolveWithin(primal, timeLimit, cancellation);
    }

    public void ForgetBasis() => Check(api.ClearState(handle));

    public double Read(Span<double> values, Span<double> duals, Span<double> reducedCosts)
    {
        double objective;
        fixed (double* columnValues = values, rowDuals = duals, columnDuals = reducedCosts)
            Check(api.GetSol(handle, &objective, columnValues, rowDuals, null, columnDuals));
        return objective;
    }

    protected override bool ReleaseHandle()
    {
        nint instance = handle;
        return api.Free(&instance) == Okay;
    }

    private static double[] Finite(ReadOnlySpan<double> bounds, ref double[] buffer)
    {
        if (buffer.Length < bounds.Length)
            buffer = new double[2 * bounds.Length];
        for (int index = 0; index < bounds.Length; index++)
            buffer[index] = Math.Clamp(bounds[index], -ScipLpApi.Infinity, ScipLpApi.Infinity);
        return buffer;
    }

    /// <summary>A method of its own, so that a solve without a limit allocates nothing.</summary>
    private BackendStatus SolveWithin(bool primal, TimeSpan? timeLimit, CancellationToken cancellation) =>
        CoarseClock.SolveWithin(timeLimit, left => SolveOnce(primal, left, cancellation), TimeProvider.System, cancellation);

    private BackendStatus SolveOnce(bool primal, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        double seconds = Math.Max(timeLimit?.TotalSeconds ?? ScipLpApi.Infinity, 1e-6);
        Check(api.SetRealpar(handle, ScipLpApi.TimeLimit, seconds));
        Check(api.Interrupt(handle, 0));
        using (cancellation.UnsafeRegister(static self => ((ScipRelaxation)self!).Interrupt(), this))
            _ = primal ? api.SolvePrimal(handle) : api.SolveDual(handle);
        int iterations;
        Check(api.GetIterations(handle, &iterations));
        Iterations += iterations;

        // SoPlex's own status, since the interface takes "infeasible or unbounded" for an error.
        return api.GetInternalStatus(handle) switch
        {
            1 => BackendStatus.Optimal,
            3 => BackendStatus.Infeasible,
            2 or 4 => BackendStatus.InfeasibleOrUnbounded,
            -7 => BackendStatus.TimeLimit,
            _ => BackendStatus.Interrupted,
        };
    }

    private void Interrupt() => api.Interrupt(handle, 1);
}
