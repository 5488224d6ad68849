using System.Diagnostics;
using System.Runtime.InteropServices;
using Satchel.Modeling;
using static Satchel.Backends.HighsApi;

namespace Satchel.Backends;

/// <summary>
/// One model in HiGHS, solved once. It takes no solutions from other solvers while it runs: HiGHS 1.12 prints a line to standard output
/// for each that its presolve has ruled out.
/// </summary>
internal sealed unsafe class HighsSession : IBackendSession
{
    /// <summary>HiGHS drops coefficients up to this size, unless it is told otherwise.</summary>
    private const double DefaultDropThreshold = 1e-9;

    /// <summary>HiGHS cannot be told to keep coefficients up to this size.</summary>
    private const double LowestDropThreshold = 1e-12;

    /// <summary>The nodes that a search ahead of the main one may take.</summary>
    private const int PreliminaryNodes = 500;

    /// <summary>
    /// With a larger coefficient, one unit of a row comes close to HiGHS's default tolerance, and its presolve loses solutions.
    /// </summary>
    private const double LargestPlainCoefficient = 1 << 13;

    /// <summary>The part of its cost that a large optimum may lose when HiGHS repairs it.</summary>
    private const double RepairedGain = 2e-8;

    private readonly HighsApi api = Instance;
    private readonly HighsInstance highs = new();
    private readonly BackendModel model;
    private readonly SolveOptions options;
    private readonly bool hasIntegers;

    /// <summary>Whether it only looks for a start, perhaps with variables fixed, so that its bounds do not count.</summary>
    private readonly bool isPreliminary;

    private BackendRun? current;

    public HighsSession(BackendModel model, SolveOptions options, double[]? fixings = null)
    {
        this.model = model;
        this.options = options;
        isPreliminary = fixings is not null;
        hasIntegers = model.Constructs.Count > 0 || model.Kinds.ToArray().Any(kind => kind != VariableKind.Continuous);
        try
        {
            KeepSmallCoefficients();
            SetTolerance();
            highs.Apply(options);
            Pass(new(model, Fix(model.Lower, fixings), Fix(model.Upper, fixings)));
        }
        catch
        {
            highs.Dispose();
            throw;
        }
    }

    private bool HasContinuous => model.Kinds.Span.Contains(VariableKind.Continuous);

    public BackendStatus Solve(BackendRun run)
    {
        if (model.VariableCount == 0)
            return SolveEmpty(run);
        long began = Stopwatch.GetTimestamp();
        if (hasIntegers && (StartWithoutPresolve(run) ?? WholeStart(run)) is { } start)
        {
            fixed (double* values = start)
                Check(api.SetSolution(highs.Pointer, values, null, null, null));
        }

        if (run.Hooks.StartBasis is { } basis)
            highs.SetBasis(basis);
        BackendStatus status = Search(run, run.TimeLimit - Stopwatch.GetElapsedTime(began));
        if (highs.HasFailed && !run.Cancellation.IsCancellationRequested)
        {
            // Its presolve can let through a solution that its own last check then refuses.
            highs.Set("presolve", "off");
            status = Search(run, run.TimeLimit - Stopwatch.GetElapsedTime(began));
        }

        if (Solution() is { } best)
            run.ReportSolution(best);
        if (!hasIntegers && status == BackendStatus.Optimal)
            ReportLinearOptimum(run);

        // A run that failed, or ended before the search began, leaves a node count of −1 and a "bound" of 0.
        if (hasIntegers && highs.LongInfo("mip_node_count"u8) is >= 0 and long nodes)
        {
            if (status is BackendStatus.Optimal or BackendStatus.TimeLimit or BackendStatus.ParameterLimit)
                run.ReportBound(FinalBound(status));
            run.ReportStatistic("nodes", nodes);
        }

        return status;
    }

    public void Dispose() => highs.Dispose();

    /// <summary>HighsCCallbackType. The first field of its input is the interrupt flag.</summary>
    [UnmanagedCallersOnly]
    private static void OnEvent(int kind, byte* message, nint output, int* interrupt, nint self)
    {
        HighsSession session = GCHandle<HighsSession>.FromIntPtr(self).Target;
        BackendRun run = session.current!;
        switch (kind)
        {
            case Logging:
                session.options.SolverLog?.Write(Marshal.PtrToStringUTF8((nint)message));
                break;
            case MipImprovingSolution:
                if (Item(output, "mip_solution"u8) is var values && values != null)
                    run.ReportSolution(new(values, session.model.VariableCount));
                break;
            default:
                if (kind == MipInterrupt && !session.isPreliminary)
                    run.ReportBound(*Item(output, "mip_dual_bound"u8));
                *interrupt = run.Cancellation.IsCancellationRequested ? 1 : 0;
                break;
        }
    }

    private static double* Item(nint output, ReadOnlySpan<byte> name)
    {
        fixed (byte* key = name)
            return (double*)Instance.GetCallbackDataOutItem(output, key);
    }

    private static ReadOnlySpan<double> Fix(ReadOnlyMemory<double> bounds, double[]? fixings)
    {
        if (fixings is null)
            return bounds.Span;
        return fixings.Select((value, variable) => double.IsNaN(value) ? bounds.Span[variable] : value).ToArray();
    }

    private static bool AnyIsLarge(ReadOnlyMemory<double> coefficients) => Sizes.LargestFinite(coefficients) > LargestPlainCoefficient;

    private void KeepSmallCoefficients()
    {
        double least = double.PositiveInfinity;
        for (int index = 0; index < model.Coefficients.Length; index++)
        {
            least = Math.Min(least, Math.Abs(model.Coefficients.Span[index]));
            if (least <= LowestDropThreshold)
            {
                throw new InvalidInputException("HiGHS would drop this model's coefficients of 1e-12 or less in size, such as one of "
                    + $"'{model.NameOf(model.Columns.Span[index])}'. Scale their rows up.");
            }
        }

        if (least <= DefaultDropThreshold)
            highs.Set("small_matrix_value", "1e-12");
    }

    /// <summary>With continuous variables a tighter tolerance would make HiGHS call feasible models infeasible.</summary>
    private void SetTolerance()
    {
        if (!HasContinuous && AnyIsLarge(model.Coefficients))
            highs.Set("mip_feasibility_tolerance", "1e-8");
    }

    /// <summary>
    /// HiGHS looks for no gain below its tolerance. When it meets a point that gains just that by violating a row within the tolerance, it
    /// repairs the point and keeps its cost as the bound, although the repaired solution is as well proved as any other optimum.
    /// </summary>
    private double FinalBound(BackendStatus status)
    {
        double bound = highs.DoubleInfo("mip_dual_bound"u8) ?? double.NaN;
        double cost = api.GetObjectiveValue(highs.Pointer);
        double allowance = Math.Max(1.001 * ModelChecker.Tolerance, RepairedGain * Math.Abs(cost));
        bool hasNoUnit = HasContinuous || !Array.TrueForAll(model.Costs.ToArray(), double.IsInteger);
        return status == BackendStatus.Optimal && hasNoUnit && cost - bound <= allowance ? cost : bound;
    }

    private void ReportLinearOptimum(BackendRun run)
    {
        run.ReportStatistic("iterations", highs.IntInfo("simplex_iteration_count"u8) ?? 0);
        if (run.Hooks.KeepBasis is { } keep && highs.GetBasis(model) is { } basis)
            keep(basis);
        run.ReportBound(api.GetObjectiveValue(highs.Pointer));
    }

    private void Pass(SemiContinuousColumns given)
    {
        // kHighsVarType: continuous, integer, and then the semi-continuous form of each.
        int[] integrality = Array.ConvertAll(model.Kinds.ToArray(), kind => kind == VariableKind.Continuous ? 0 : 1);
        foreach (int variable in given.Semi)
            integrality[variable] += 2;
        fixed (double* costs = model.Costs.Span, least = given.Lower, most = given.Upper, coefficients = model.Coefficients.Span)
        fixed (double* rowLower = model.RowLower.Span, rowUpper = model.RowUpper.Span)
        fixed (int* starts = model.RowStarts.Span, columns = model.Columns.Span, kinds = integrality)
        {
            int status = api.PassMip(
                highs.Pointer, model.VariableCount, model.RowCount, model.Columns.Length, Rowwise, Minimize, 0,
                costs, least, most, rowLower, rowUpper, starts, columns, coefficients, hasIntegers ? kinds : null);
            if (status == Error)
                throw new InvalidInputException("HiGHS cannot hold this model: it takes numbers from 1e20 up in size for infinity.");
        }
    }

    /// <summary>
    /// HiGHS would complete a partial start itself, but then calls back with the bounds of that restricted search as if they were the
    /// model's. So a second instance completes it.
    /// </summary>
    private double[]? WholeStart(BackendRun run)
    {
        if (run.Start.IsEmpty)
            return null;
        double[] start = run.Start.ToArray();
        for (int variable = 0; variable < start.Length; variable++)
        {
            double value = model.Kinds.Span[variable] == VariableKind.Continuous ? start[variable] : Math.Round(start[variable]);
            start[variable] = Math.Clamp(value, model.Lower.Span[variable], model.Upper.Span[variable]);
        }

        return start.Contains(double.NaN) ? PreliminarySearch(run, start, presolves: true, run.TimeLimit / 2) : start;
    }

    /// <summary>
    /// On a chain of carries, or an equation with large coefficients, HiGHS now and then loses solutions, with its presolve or without,
    /// but on different models. So a short search without it goes first, and a solution that it finds can refute a false proof of the
    /// main search.
    /// </summary>
    private double[]? StartWithoutPresolve(BackendRun run)
    {
        if (!model.HasCarries && !HasLargeIntegerEquation())
            return null;
        double[] noFixings = [.. Enumerable.Repeat(double.NaN, model.VariableCount)];
        double[]? found = PreliminarySearch(run, noFixings, presolves: false, run.TimeLimit / 4);
        return run.Start.IsEmpty || Cost(found) < Cost(run.Start.ToArray()) ? found : null;

        double Cost(double[]? values) => values?.Select((value, variable) => value * model.Costs.Span[variable]).Sum() ?? double.NaN;
    }

    private bool HasLargeIntegerEquation()
    {
        if (HasContinuous)
            return false;
        for (int row = 0; row < model.RowCount; row++)
        {
            bool isEquation = model.RowLower.Span[row] == model.RowUpper.Span[row];
            if (isEquation && AnyIsLarge(model.Coefficients[model.NonzerosOf(row)]))
                return true;
        }

        return false;
    }

    private double[]? PreliminarySearch(BackendRun run, double[] fixings, bool presolves, TimeSpan? limit)
    {
        using var preliminary = new HighsSession(model, options, fixings);
        preliminary.highs.Set("mip_max_nodes"u8, PreliminaryNodes);
        if (!presolves)
            preliminary.highs.Set("presolve", "off");
        preliminary.Search(run, limit);
        double[]? found = preliminary.Solution();
        if (found is not null)
            run.ReportSolution(found);
        return found;
    }

    private BackendStatus Search(BackendRun run, TimeSpan? limit)
    {
        current = run;
        using var self = new GCHandle<HighsSession>(this);
        delegate* unmanaged<int, byte*, nint, int*, nint, void> callback = &OnEvent;
        Check(api.SetCallback(highs.Pointer, callback, GCHandle<HighsSession>.ToIntPtr(self)));
        foreach (int kind in (ReadOnlySpan<int>)[SimplexInterrupt, IpmInterrupt, MipImprovingSolution, MipInterrupt])
            Check(api.StartCallback(highs.Pointer, kind));
        if (options.SolverLog is not null && !isPreliminary)
        {
            Check(api.StartCallback(highs.Pointer, Logging));
            highs.Set("output_flag", "true");
        }

        if (limit is not null)
            highs.LimitTime(limit);
        BackendStatus status = highs.Run();

        // Other calls log too, and the callback's handle is about to be freed.
        if (options.SolverLog is not null)
            highs.Set("output_flag", "false");
        return status;
    }

    private double[]? Solution()
    {
        if (highs.IntInfo("primal_solution_status"u8) != FeasibleSolution)
            return null;
        double[] solution = new double[model.VariableCount];
        fixed (double* values = solution)
            Check(api.GetSolution(highs.Pointer, values, null, null, null));
        return solution;
    }

    /// <summary>HiGHS calls a model without variables "empty", whatever its rows ask.</summary>
    private BackendStatus SolveEmpty(BackendRun run)
    {
        if (model.RowLower.ToArray().Any(side => side > 0) || model.RowUpper.ToArray().Any(side => side < 0))
            return BackendStatus.Infeasible;
        run.ReportSolution([]);
        run.ReportBound(0);
        return BackendStatus.Optimal;
    }
}
