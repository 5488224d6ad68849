using System.Runtime.InteropServices;
using Satchel.Modeling;
using static Satchel.Backends.ScipApi;

namespace Satchel.Backends;

/// <content>Our plug-ins: a handler for lazy constraints, a heuristic that passes on other solvers' solutions, and the log.</content>
internal sealed unsafe partial class ScipSession
{
    /// <summary>A priority below that of every handler of SCIP's, so that ours sees only solutions that meet all the rest.</summary>
    private const int Last = -9_000_000;

    /// <summary>SCIP_HEURTIMING: before each node, and after each round of cuts.</summary>
    private const uint HeuristicTiming = 0x3;

    /// <summary>SCIP_ERROR.</summary>
    private const int Failure = 0;

    private TextWriter? log;

    private static ScipPluginApi Plugins => ScipPluginApi.Instance;

    private nint Self => GCHandle<ScipSession>.ToIntPtr(self);

    private static ScipSession At(nint data) => GCHandle<ScipSession>.FromIntPtr(data).Target;

    [UnmanagedCallersOnly]
    private static void OnMessage(nint handler, nint file, byte* message) =>
        At(Plugins.MessagehdlrGetData(handler)).log?.Write(Marshal.PtrToStringUTF8((nint)message));

    [UnmanagedCallersOnly]
    private static int OnEnforceLp(nint scip, nint handler, nint constraints, int count, int useful, uint isInfeasible, int* result) =>
        At(Plugins.ConshdlrGetData(handler)).Enforce(isInfeasible != 0, result);

    [UnmanagedCallersOnly]
    private static int OnEnforcePseudo(
        nint scip, nint handler, nint constraints, int count, int useful, uint isInfeasible, uint isBeaten, int* result)
    {
        *result = ScipPluginApi.DidNotRun;
        return isBeaten != 0 ? Okay : At(Plugins.ConshdlrGetData(handler)).Enforce(isInfeasible != 0, result);
    }

    [UnmanagedCallersOnly]
    private static int OnCheck(
        nint scip, nint handler, nint constraints, int count, nint solution, uint whole, uint rows, uint prints, uint all, int* result)
    {
        *result = At(Plugins.ConshdlrGetData(handler)).Review(solution) is null ? ScipPluginApi.Feasible : ScipPluginApi.Infeasible;
        return Okay;
    }

    /// <summary>A cut to come may hold any variable with either sign, so none may be fixed for being better one way.</summary>
    [UnmanagedCallersOnly]
    private static int OnLock(nint scip, nint handler, nint constraint, int type, int positive, int negative)
    {
        int locks = positive + negative;
        foreach (nint variable in At(Plugins.ConshdlrGetData(handler)).variables)
        {
            if (Plugins.AddVarLocksType(scip, variable, type, locks, locks) is not Okay and int code)
                return code;
        }

        return Okay;
    }

    [UnmanagedCallersOnly]
    private static int OnHeuristic(nint scip, nint heuristic, uint timing, uint isNodeInfeasible, int* result)
    {
        ScipSession session = At(Plugins.HeurGetData(heuristic));
        *result = ScipPluginApi.DidNotRun;
        if (session.current?.Hooks.NextSolution() is not { } shared)
            return Okay;
        try
        {
            nint solution = session.CreateSolution(shared, heuristic);
            uint isStored;
            int code = Plugins.TrySolFree(scip, &solution, 0, 0, 1, 1, 1, &isStored);
            *result = isStored != 0 ? ScipPluginApi.FoundSolution : ScipPluginApi.DidNotFind;
            return code;
        }
        catch (InvalidOperationException)
        {
            return Failure;
        }
    }

    private void IncludeLog(TextWriter writer)
    {
        log = writer;
        nint handler;
        delegate* unmanaged<nint, nint, byte*, void> print = &OnMessage;
        Check(Plugins.MessagehdlrCreate(&handler, 0, null, 0, print, print, print, null, Self));
        Check(Plugins.SetMessagehdlr(scip, handler));
        Check(Plugins.MessagehdlrRelease(&handler));
    }

    private void IncludeLazyRows(ScipParameters parameters)
    {
        // Each of these takes the rows that SCIP has for the whole model.
        parameters.Set("misc/allowstrongdualreds", "false");
        parameters.Set("misc/allowweakdualreds", "false");
        parameters.Set("misc/usesymmetry", 0);
        parameters.Set("constraints/components/maxprerounds", 0);
        parameters.Set("constraints/components/propfreq", -1);
        nint handler;
        delegate* unmanaged<nint, nint, nint, int, int, uint, int*, int> lp = &OnEnforceLp;
        delegate* unmanaged<nint, nint, nint, int, int, uint, uint, int*, int> pseudo = &OnEnforcePseudo;
        delegate* unmanaged<nint, nint, nint, int, nint, uint, uint, uint, uint, int*, int> check = &OnCheck;
        delegate* unmanaged<nint, nint, nint, int, int, int, int> locks = &OnLock;
        fixed (byte* name = "lazy\0"u8)
            Check(Plugins.IncludeConshdlrBasic(scip, &handler, name, name, Last, Last, -1, 0, lp, pseudo, check, locks, Self));
    }

    private void IncludeSharedSolutions()
    {
        const int First = 10_000_000;
        nint heuristic;
        delegate* unmanaged<nint, nint, uint, uint, int*, int> run = &OnHeuristic;
        fixed (byte* name = "shared\0"u8)
            Check(Plugins.IncludeHeurBasic(scip, &heuristic, name, name, (byte)'=', First, 1, 0, -1, HeuristicTiming, 0, run, Self));
    }

    /// <summary>Null if the solution passes, and otherwise the rows that cut it off. For 0 it is the node's own solution.</summary>
    private BackendModel? Review(nint solution)
    {
        double[] candidate = new double[variables.Length];
        return current is { } run && TryRead(solution, candidate) ? run.Hooks.Review(candidate) : null;
    }

    private int Enforce(bool isInfeasible, int* result)
    {
        *result = ScipPluginApi.Feasible;
        if (isInfeasible || Review(0) is not { RowCount: > 0 } cuts)
            return Okay;
        try
        {
            AddRows(cuts, CancellationToken.None);
            *result = ScipPluginApi.ConstraintAdded;
            return Okay;
        }
        catch (InvalidOperationException)
        {
            return Failure;
        }
    }
}
