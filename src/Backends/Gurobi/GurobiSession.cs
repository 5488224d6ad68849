using System.Runtime.InteropServices;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>One search in Gurobi. Solving again after a time limit goes on in the same tree, because the model is left untouched.</summary>
internal sealed unsafe class GurobiSession(GurobiApi api, BackendModel source) : IBackendSession
{
    private readonly GurobiModel model = new(api);
    private readonly double[] values = new double[source.VariableCount];
    private GurobiRows rows = new();
    private TextWriter? log;

    /// <summary>Whether Gurobi has refused a lazy row, and so kept a solution that is none.</summary>
    private bool hasLostCut;

    public void Load(SolveOptions options, CancellationToken cancellation)
    {
        log = options.SolverLog;
        model.Open(options);
        cancellation.ThrowIfCancellationRequested();
        SemiContinuousColumns columns = new(source, source.Lower.Span, source.Upper.Span);
        byte[] types = [.. source.Kinds.ToArray().Select((kind, variable) => (byte)TypeOf(kind, columns.Semi.Contains(variable)))];
        model.Add(source.Costs.Span, columns.Lower, columns.Upper, types);
        rows = GurobiRows.Of(source, cancellation);
        model.Add(rows);
        model.Add(source.Constructs);
        if (source.HasLazyRows)
            model.SetParameter("LazyConstraints", 1);
    }

    public BackendStatus Solve(BackendRun run)
    {
        // A variable that is given no start keeps Gurobi's "undefined".
        int[] given = [.. Enumerable.Range(0, run.Start.Length).Where(variable => !double.IsNaN(run.Start.Span[variable]))];
        if (given.Length > 0)
            model.Write("Start"u8, given, Array.ConvertAll(given, variable => run.Start.Span[variable]));
        if (run.Hooks.StartBasis is { } start)
            GurobiBasis.Write(model, rows, start);
        GurobiStatus status = model.Optimize(run.TimeLimit, (data, where) => Hear(run, data, where), run.Cancellation);
        if (hasLostCut)
            throw new InvalidOperationException("Gurobi refused a lazy constraint.");

        if (status == GurobiStatus.Optimal && run.Hooks.KeepBasis is { } keep && GurobiBasis.Read(model, rows, source) is { } basis)
            keep(basis);
        if (model.Integer("SolCount"u8) > 0 && model.TryRead("X"u8, values))
            run.ReportSolution(values);
        ReportBound(run, FinalBound(status));
        if (model.Real("NodeCount"u8) is { } nodes)
            run.ReportStatistic("nodes", nodes);
        return status.ToBackend();
    }

    public void Dispose() => model.Dispose();

    private static char TypeOf(VariableKind kind, bool isSemi) => kind switch
    {
        VariableKind.Continuous => isSemi ? 'S' : 'C',
        VariableKind.Binary => 'B',
        _ => isSemi ? 'N' : 'I',
    };

    /// <summary>Gurobi's "no bound" is a finite number.</summary>
    private static void ReportBound(BackendRun run, double? bound)
    {
        if (bound is > -GurobiApi.Infinity and < GurobiApi.Infinity)
            run.ReportBound(bound.Value);
    }

    /// <summary>A bound counts only after an orderly end, and that of a model without integers only when it is solved.</summary>
    private double? FinalBound(GurobiStatus status)
    {
        if (model.Integer("IsMIP"u8) == 0)
            return status == GurobiStatus.Optimal ? model.Real("ObjVal"u8) : null;
        return status is GurobiStatus.Optimal or GurobiStatus.TimeLimit or GurobiStatus.Interrupted or GurobiStatus.MemoryLimit
            or GurobiStatus.NodeLimit or GurobiStatus.SolutionLimit or GurobiStatus.UserObjectiveLimit or GurobiStatus.WorkLimit
            ? model.Real("ObjBound"u8)
            : null;
    }

    private void Hear(BackendRun run, nint data, int where)
    {
        nint message;
        if (where == GurobiApi.AtMessage && log is not null && api.CbGet(data, where, GurobiApi.MessageText, &message) == 0)
            log.Write(Marshal.PtrToStringUTF8(message));
        fixed (double* target = values)
        {
            if (where == GurobiApi.AtSolution && api.CbGet(data, where, GurobiApi.SolutionValues, target) == 0)
                TakeSolution(run, data);
        }

        double bound;
        int what = where == GurobiApi.InMip ? GurobiApi.MipBound : GurobiApi.SolutionBound;
        if (where is GurobiApi.InMip or GurobiApi.AtSolution && api.CbGet(data, where, what, &bound) == 0)
            ReportBound(run, bound);
    }

    private void TakeSolution(BackendRun run, nint data)
    {
        if (!source.HasLazyRows || run.Hooks.Review(values) is not { } broken)
        {
            run.ReportSolution(values);
            return;
        }

        var cuts = GurobiRows.Of(broken, CancellationToken.None);
        fixed (int* columns = CollectionsMarshal.AsSpan(cuts.Columns))
        fixed (double* coefficients = CollectionsMarshal.AsSpan(cuts.Coefficients))
        {
            foreach ((int cut, int first) in cuts.Starts.Index())
            {
                int count = (cut + 1 < cuts.Starts.Count ? cuts.Starts[cut + 1] : cuts.Columns.Count) - first;
                hasLostCut |= api.CbLazy(data, count, columns + first, coefficients + first, cuts.Senses[cut], cuts.Sides[cut]) != 0;
            }
        }
    }
}
