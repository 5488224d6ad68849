using System.Runtime.InteropServices;
using Satchel.Modeling;
using static Satchel.Backends.HighsApi;

namespace Satchel.Backends;

/// <summary>A linear program in HiGHS, which keeps its basis through changes.</summary>
internal sealed unsafe class HighsRelaxation : IRelaxationSession
{
    private const int DualSimplex = 1;
    private const int PrimalSimplex = 4;

    private readonly HighsApi api = Instance;
    private readonly HighsInstance highs = new();

    /// <summary>Whether the user's parameters name the simplex method, so that it is not chosen for each solve.</summary>
    private readonly bool hasOwnStrategy;

    public HighsRelaxation(bool maximises, SolveOptions options)
    {
        hasOwnStrategy = options.Parameters.ContainsKey("simplex_strategy");
        try
        {
            highs.Set("presolve", "off");
            highs.Set("solver", "simplex");
            highs.Set("small_matrix_value", "1e-12");
            highs.Apply(options);
            Check(api.ChangeObjectiveSense(highs.Pointer, maximises ? Maximize : Minimize));
        }
        catch
        {
            highs.Dispose();
            throw;
        }
    }

    public int Iterations => Math.Max(highs.IntInfo("simplex_iteration_count"u8) ?? 0, 0);

    public void AddColumns(ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        fixed (double* prices = costs, least = lower, most = upper, values = entries.Coefficients)
        fixed (int* starts = entries.Starts, rows = entries.Indices)
            Check(api.AddCols(highs.Pointer, costs.Length, prices, least, most, entries.Indices.Length, starts, rows, values));
    }

    public void AddRows(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        fixed (double* least = lower, most = upper, values = entries.Coefficients)
        fixed (int* starts = entries.Starts, columns = entries.Indices)
            Check(api.AddRows(highs.Pointer, lower.Length, least, most, entries.Indices.Length, starts, columns, values));
    }

    public void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        fixed (double* least = lower, most = upper)
        fixed (int* set = columns)
            Check(api.ChangeColsBoundsBySet(highs.Pointer, columns.Length, set, least, most));
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        fixed (double* least = lower, most = upper)
        fixed (int* set = rows)
            Check(api.ChangeRowsBoundsBySet(highs.Pointer, rows.Length, set, least, most));
    }

    public void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs)
    {
        fixed (double* prices = costs)
        fixed (int* set = columns)
            Check(api.ChangeColsCostBySet(highs.Pointer, columns.Length, set, prices));
    }

    public void SetCoefficient(int row, int column, double value) => Check(api.ChangeCoeff(highs.Pointer, row, column, value));

    public BackendStatus Solve(bool primal, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        if (!hasOwnStrategy)
            highs.Set("simplex_strategy"u8, primal ? PrimalSimplex : DualSimplex);
        highs.LimitTime(timeLimit);

        // The callback reads a flag on this stack, and is stopped before the flag goes.
        bool isCancelled = false;
        using CancellationTokenRegistration registration = cancellation.CanBeCanceled ? Watch(&isCancelled, cancellation) : default;
        BackendStatus status = highs.Run();
        if (cancellation.CanBeCanceled)
            Check(api.StopCallback(highs.Pointer, SimplexInterrupt));
        return status;
    }

    public void ForgetBasis() => Check(api.ClearSolver(highs.Pointer));

    public double Read(Span<double> values, Span<double> duals, Span<double> reducedCosts)
    {
        fixed (double* columnValues = values, rowDuals = duals, columnDuals = reducedCosts)
            Check(api.GetSolution(highs.Pointer, columnValues, columnDuals, null, rowDuals));
        return api.GetObjectiveValue(highs.Pointer);
    }

    public void Dispose() => highs.Dispose();

    [UnmanagedCallersOnly]
    private static void OnIteration(int kind, byte* message, nint output, int* interrupt, bool* isCancelled) =>
        *interrupt = Volatile.Read(ref *isCancelled) ? 1 : 0;

    private CancellationTokenRegistration Watch(bool* isCancelled, CancellationToken cancellation)
    {
        delegate* unmanaged<int, byte*, nint, int*, bool*, void> callback = &OnIteration;
        Check(api.SetCallback(highs.Pointer, callback, (nint)isCancelled));
        Check(api.StartCallback(highs.Pointer, SimplexInterrupt));
        return cancellation.UnsafeRegister(static flag => Volatile.Write(ref *(bool*)(nint)flag!, true), (nint)isCancelled);
    }
}
