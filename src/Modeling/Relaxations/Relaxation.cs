using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Satchel.Modeling;

/// <summary>
/// A linear program that stays inside a solver, so that it can be changed and solved again from its last basis. It begins as a copy of
/// a model without integrality: column k is the variable, and row k the constraint, of index k. Use it on one thread at a time.
/// </summary>
/// <remarks>
/// Its numbers are the solver's, in floating point. Those of the last solve stay readable through changes, until the next solve.
/// A mistake throws <see cref="InvalidInputException"/> at the call that makes it, and changes nothing.
/// </remarks>
public sealed partial class Relaxation : IDisposable
{
    private readonly IRelaxationBackend backend;
    private readonly SolveOptions options;
    private RelaxedModel? source;
    private LinearProgram program;
    private Sensitivity? sensitivity;
    private IRelaxationSession? session;
    private double[] values = [];
    private double[] duals = [];
    private double[] reducedCosts = [];
    private (int Columns, int Rows, double Objective) solved;

    /// <summary>Whether the last basis still gives a feasible point, as it does after new columns or costs.</summary>
    private bool suitsPrimal;

    /// <summary>Whether the program has changed since the last solve.</summary>
    private bool hasChanged;

    internal Relaxation(IRelaxationBackend backend, Model model, SolveOptions options)
        : this(backend, options, new RelaxedModel(model.Copy(), firstAdded: model.VariableTable.SlotCount), null)
    {
    }

    private Relaxation(IRelaxationBackend backend, SolveOptions options, RelaxedModel? source, LinearProgram? program)
    {
        this.backend = backend;
        this.options = options;
        this.source = source;
        this.program = program ?? source!.Program;
        Open();
    }

    /// <summary>How the last solve ended. <see cref="SolveStatus.Unknown"/> before the first, and after one that was stopped.</summary>
    public SolveStatus Status { get; private set; }

    /// <summary>The simplex iterations of the last solve.</summary>
    public int Iterations { get; private set; }

    /// <summary>The optimal value, with the objective's constant.</summary>
    /// <exception cref="InvalidOperationException">The last solve did not end with an optimum.</exception>
    public double Objective => Optimum.Objective;

    /// <summary>The value of each column. The next solve overwrites them.</summary>
    /// <inheritdoc cref="Objective" path="/exception"/>
    public ReadOnlySpan<double> Values => values.AsSpan(0, Optimum.Columns);

    /// <summary>For each row, how much the objective rises for each unit that its binding side rises, in either sense.</summary>
    /// <inheritdoc cref="Objective" path="/exception"/>
    public ReadOnlySpan<double> Duals => duals.AsSpan(0, Optimum.Rows);

    /// <summary>For each column, its cost less the sum of its coefficients times the <see cref="Duals"/>.</summary>
    /// <inheritdoc cref="Objective" path="/exception"/>
    public ReadOnlySpan<double> ReducedCosts => reducedCosts.AsSpan(0, Optimum.Columns);

    private IRelaxationSession Session => session ?? throw new ObjectDisposedException(nameof(Relaxation));

    private (int Columns, int Rows, double Objective) Optimum => Status == SolveStatus.Optimal
        ? solved
        : throw new InvalidOperationException($"The relaxation has no optimum to read: its status is '{Status.Code()}'.");

    private Sensitivity Sensitivity => sensitivity ??= hasChanged
        ? throw new InvalidOperationException("The relaxation has changed since it was solved. Solve it again, or ask before the change.")
        : new(program, this, face => new(backend, options, null, face));

    /// <summary>Solves from the last basis. When stopped it gives <see cref="SolveStatus.Unknown"/>; solve again to go on.</summary>
    /// <param name="timeLimit">For this call; null for that of the options with which the relaxation was made.</param>
    /// <param name="cancellationToken">Stops the call without an exception.</param>
    public SolveStatus Solve(TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(session is null, this);
        if (timeLimit < TimeSpan.Zero)
            throw new InvalidInputException("The time limit must be 0 seconds or more.");
        var budget = new Budget(Stopwatch.GetTimestamp(), timeLimit ?? options.TimeLimit, cancellationToken);
        Status = SolveStatus.Unknown;
        Iterations = 0;
        sensitivity?.Dispose();
        sensitivity = null;
        hasChanged = false;
        if (needsLowering)
            LowerAgain();
        Status = ColumnCount == 0 ? SolveWithoutColumns() : Run(suitsPrimal, budget) switch
        {
            BackendStatus.Optimal => ReadOptimum(),
            BackendStatus.Infeasible => SolveStatus.Infeasible,
            BackendStatus.InfeasibleOrUnbounded => SeekAnyPoint(budget),
            _ => SolveStatus.Unknown,
        };
        suitsPrimal = Status == SolveStatus.Optimal || (suitsPrimal && Status == SolveStatus.Unknown);
        return Status;
    }

    /// <summary>Frees the solver's memory.</summary>
    public void Dispose()
    {
        sensitivity?.Dispose();
        session?.Dispose();
        session = null;
    }

    private static Span<double> Room(ref double[] buffer, int length)
    {
        if (buffer.Length < length)
            buffer = new double[Math.Max(length, 2 * buffer.Length)];
        return buffer.AsSpan(0, length);
    }

    /// <summary>Loads the program into a new solver, in place of any earlier one.</summary>
    private void Open()
    {
        IRelaxationSession opened = backend.Open(program.Maximises, options);
        try
        {
            program.LoadInto(opened);
        }
        catch
        {
            opened.Dispose();
            throw;
        }

        session?.Dispose();
        session = opened;
        suitsPrimal = false;
    }

    private void LowerAgain()
    {
        source = Source.LowerAgain();
        program = source.Program;
        Open();
        needsLowering = false;
    }

    /// <summary>A simplex method that gives up for numerical reasons is followed by each of the two, from the slack basis.</summary>
    private BackendStatus Run(bool primal, Budget budget)
    {
        for (int attempt = 0; attempt < 3 && !budget.IsSpent; attempt++)
        {
            if (attempt > 0)
                Session.ForgetBasis();
            BackendStatus status = Session.Solve(attempt == 0 ? primal : attempt == 2, budget.Left, budget.Cancellation);
            Iterations += Session.Iterations;
            if (status != BackendStatus.Interrupted)
                return status;
        }

        return BackendStatus.Interrupted;
    }

    private SolveStatus ReadOptimum()
    {
        double objective = Session.Read(Room(ref values, ColumnCount), Room(ref duals, RowCount), Room(ref reducedCosts, ColumnCount));
        solved = (ColumnCount, RowCount, objective + program.Constant);
        return SolveStatus.Optimal;
    }

    /// <summary>Every row is then 0. Solvers disagree on this case, and some crash.</summary>
    private SolveStatus SolveWithoutColumns()
    {
        Room(ref duals, RowCount).Clear();
        solved = (0, RowCount, program.Constant);
        return program.Rows.Exists(row => row.Lower > 0 || row.Upper < 0) ? SolveStatus.Infeasible : SolveStatus.Optimal;
    }

    /// <summary>An improving ray makes the program unbounded only if it has a point, which a solve without costs settles.</summary>
    private SolveStatus SeekAnyPoint(Budget budget)
    {
        int[] columns = [.. Enumerable.Range(0, ColumnCount)];
        Session.SetCosts(columns, new double[ColumnCount]);
        BackendStatus status = Run(primal: false, budget);
        Session.SetCosts(columns, CollectionsMarshal.AsSpan(program.Costs));
        return status switch
        {
            BackendStatus.Optimal => SolveStatus.Unbounded,
            BackendStatus.Infeasible or BackendStatus.InfeasibleOrUnbounded => SolveStatus.Infeasible,
            _ => SolveStatus.Unknown,
        };
    }

    private readonly record struct Budget(long Began, TimeSpan? Limit, CancellationToken Cancellation)
    {
        public TimeSpan? Left => Limit - Stopwatch.GetElapsedTime(Began);

        public bool IsSpent => Cancellation.IsCancellationRequested || Left <= TimeSpan.Zero;
    }
}
