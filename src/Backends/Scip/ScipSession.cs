using System.Runtime.InteropServices;
using Satchel.Modeling;
using static Satchel.Backends.ScipApi;

namespace Satchel.Backends;

/// <summary>One SCIP instance. Solving again after a time limit goes on in the same tree.</summary>
internal sealed unsafe partial class ScipSession : IBackendSession
{
    private readonly ScipApi api = Instance;
    private GCHandle<ScipSession> self;
    private nint scip;
    private nint[] variables = [];
    private double[] values = [];
    private BackendRun? current;

    public void Load(BackendModel model, SolveOptions options, CancellationToken cancellation)
    {
        nint created, handler;
        Check(api.Create(&created));
        scip = created;
        self = new(this);
        api.SetMessagehdlrQuiet(scip, 1);
        Check(api.IncludeDefaultPlugins(scip));

        // With the name tables off, every variable and row can have the same name.
        var parameters = new ScipParameters(api, scip);
        parameters.Set("misc/usevartable", "false");
        parameters.Set("misc/useconstable", "false");
        parameters.Suit(model);
        if (options.SolverLog is { } writer)
            IncludeLog(writer);
        parameters.Apply(options);
        if (model.HasLazyRows)
            IncludeLazyRows(parameters);
        if (model.SharesSolutions)
            IncludeSharedSolutions();
        fixed (byte* name = "satchel\0"u8)
        {
            Check(api.IncludeEventhdlrBasic(scip, &handler, name, name, &OnEvent, Self));
            Check(api.SetEventhdlrInit(scip, handler, &OnInit));
            if (model.Kinds.Span.Contains(VariableKind.Continuous))
                ScipCutGuard.Install(scip, handler);
            Check(api.CreateProbBasic(scip, name));
        }

        AddVariables(model, cancellation);
        AddRows(model, cancellation);
        ScipConstructs? constructs = null;
        foreach (Construct construct in model.Constructs)
        {
            cancellation.ThrowIfCancellationRequested();
            constructs ??= new(scip, variables);
            constructs.Add(construct);
        }
    }

    public BackendStatus Solve(BackendRun run)
    {
        if (!run.Start.IsEmpty)
            AddStart(run.Start.Span);

        // SCIP's limit is on the time of all calls together.
        if (run.TimeLimit is { } limit)
            new ScipParameters(api, scip).Set("limits/time", api.GetSolvingTime(scip) + limit.TotalSeconds);
        current = run;
        int code;
        using (run.Cancellation.Register(Interrupt))
            code = api.Solve(scip);
        current = null;
        if (code != Okay)
            return code == NoMemory ? BackendStatus.MemoryLimit : BackendStatus.Interrupted;

        ReportSolution(run);
        ReportBound(run);
        run.ReportStatistic("nodes", api.GetNTotalNodes(scip));
        return api.GetStatus(scip) switch
        {
            1 => BackendStatus.Optimal,
            2 => BackendStatus.Infeasible,
            3 or 4 => BackendStatus.InfeasibleOrUnbounded,
            23 => BackendStatus.TimeLimit,
            24 => BackendStatus.MemoryLimit,

            // The limits on nodes, the gap, solutions and restarts.
            >= 20 and <= 30 => BackendStatus.ParameterLimit,
            _ => BackendStatus.Interrupted,
        };
    }

    public void Dispose()
    {
        nint instance = scip;
        scip = 0;
        if (instance != 0)
            api.Free(&instance);
        self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnInit(nint scip, nint handler) =>
        Instance.CatchEvent(scip, PresolveRound | NodeSolved | DualBoundImproved | LpSolved | BestSolutionFound, handler, 0, null);

    [UnmanagedCallersOnly]
    private static int OnEvent(nint scip, nint handler, nint happening, nint data)
    {
        ScipSession session = At(Instance.EventhdlrGetData(handler));
        if (session.current is not { } run)
            return Okay;
        if (Instance.EventGetType(happening) == BestSolutionFound)
            session.ReportSolution(run);
        else if (Instance.GetStage(scip) == StageSolving)
            session.ReportBound(run);

        // SCIP forgets an interruption that came just before it began.
        if (run.Cancellation.IsCancellationRequested)
            session.Interrupt();
        return Okay;
    }

    private static double Finite(double bound) => Math.Clamp(bound, -Infinity, Infinity);

    private void Interrupt()
    {
        api.InterruptSolve(scip);
        if (api.GetStage(scip) == StageSolving)
            api.InterruptLP(scip, 1);
    }

    private void AddVariables(BackendModel model, CancellationToken cancellation)
    {
        variables = new nint[model.VariableCount];
        values = new double[model.VariableCount];
        for (int index = 0; index < variables.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            double lower = Finite(model.Lower.Span[index]);
            double upper = Finite(model.Upper.Span[index]);
            int type = model.Kinds.Span[index] switch { VariableKind.Binary => 0, VariableKind.Integer => 1, _ => 3 };

            // Given no name, SCIP makes one up. The problem holds the variable from here on, so our own reference is released.
            nint variable;
            Check(api.CreateVarBasic(scip, &variable, null, lower, upper, model.Costs.Span[index], type));
            variables[index] = variable;
            Check(api.AddVar(scip, variable));
            Check(api.ReleaseVar(scip, &variable));
        }
    }

    private void AddRows(BackendModel model, CancellationToken cancellation)
    {
        ReadOnlySpan<int> starts = model.RowStarts.Span;
        ReadOnlySpan<int> columns = model.Columns.Span;
        fixed (nint* members = new nint[variables.Length])
        fixed (double* coefficients = model.Coefficients.Span)
        fixed (byte* name = "row\0"u8)
        {
            for (int row = 0; row < model.RowCount; row++)
            {
                cancellation.ThrowIfCancellationRequested();
                int first = starts[row];
                int count = starts[row + 1] - starts[row];
                for (int index = 0; index < count; index++)
                    members[index] = variables[columns[first + index]];
                double lower = Finite(model.RowLower.Span[row]);
                double upper = Finite(model.RowUpper.Span[row]);
                nint constraint;
                Check(api.CreateConsBasicLinear(scip, &constraint, name, count, members, coefficients + first, lower, upper));
                Check(api.AddCons(scip, constraint));
                Check(api.ReleaseCons(scip, &constraint));
            }
        }
    }

    private void AddStart(ReadOnlySpan<double> start)
    {
        nint solution = CreateSolution(start, heuristic: 0);
        uint stored;
        Check(api.AddSolFree(scip, &solution, &stored));
    }

    /// <summary>A solution of the original problem, which is partial if it has a NaN.</summary>
    private nint CreateSolution(ReadOnlySpan<double> start, nint heuristic)
    {
        nint solution;
        Check((start.Contains(double.NaN) ? api.CreatePartialSol : api.CreateOrigSol)(scip, &solution, heuristic));
        for (int index = 0; index < start.Length; index++)
        {
            if (!double.IsNaN(start[index]))
                Check(api.SetSolVal(scip, solution, variables[index], start[index]));
        }

        return solution;
    }

    private bool TryRead(nint solution, double[] read)
    {
        fixed (nint* handles = variables)
        fixed (double* target = read)
            return api.GetSolVals(scip, solution, variables.Length, handles, target) == Okay;
    }

    private void ReportSolution(BackendRun run)
    {
        if (api.GetBestSol(scip) is not 0 and nint best && TryRead(best, values))
            run.ReportSolution(values);
    }

    private void ReportBound(BackendRun run)
    {
        if (api.GetStage(scip) is StageSolving or StageSolved && api.GetDualbound(scip) is > -Infinity and < Infinity and double bound)
            run.ReportBound(bound);
    }
}
