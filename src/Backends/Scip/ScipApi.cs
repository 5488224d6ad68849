namespace Satchel.Backends;

/// <summary>The part of SCIP 10's C API that we call. SCIP_Bool is an unsigned int, and an int result is mostly a SCIP_RETCODE.</summary>
internal sealed unsafe class ScipApi(nint library)
{
    public const int Okay = 1;
    public const int NoMemory = -1;
    public const int StageSolving = 9;
    public const int StageSolved = 10;
    public const double Infinity = 1e20;

    // From type_event.h. These numbers differ between major versions.
    public const ulong PresolveRound = 0x40000;
    public const ulong DualBoundImproved = 0x1000000;
    public const ulong LpSolved = 0x6000000;
    public const ulong BestSolutionFound = 0x10000000;
    public const ulong NodeSolved = 0x700000;

    public readonly delegate* unmanaged<nint*, int> Create = (delegate* unmanaged<nint*, int>)Export(library, "SCIPcreate");
    public readonly delegate* unmanaged<nint*, int> Free = (delegate* unmanaged<nint*, int>)Export(library, "SCIPfree");
    public readonly delegate* unmanaged<nint, int> IncludeDefaultPlugins =
        (delegate* unmanaged<nint, int>)Export(library, "SCIPincludeDefaultPlugins");
    public readonly delegate* unmanaged<nint, uint, void> SetMessagehdlrQuiet =
        (delegate* unmanaged<nint, uint, void>)Export(library, "SCIPsetMessagehdlrQuiet");
    public readonly delegate* unmanaged<nint, nint, void> MessageSetErrorPrinting =
        (delegate* unmanaged<nint, nint, void>)Export(library, "SCIPmessageSetErrorPrinting");
    public readonly delegate* unmanaged<nint, byte*, int> CreateProbBasic =
        (delegate* unmanaged<nint, byte*, int>)Export(library, "SCIPcreateProbBasic");
    public readonly delegate* unmanaged<nint, nint*, byte*, double, double, double, int, int> CreateVarBasic =
        (delegate* unmanaged<nint, nint*, byte*, double, double, double, int, int>)Export(library, "SCIPcreateVarBasic");
    public readonly delegate* unmanaged<nint, nint, int> AddVar = (delegate* unmanaged<nint, nint, int>)Export(library, "SCIPaddVar");
    public readonly delegate* unmanaged<nint, nint*, int> ReleaseVar =
        (delegate* unmanaged<nint, nint*, int>)Export(library, "SCIPreleaseVar");
    public readonly delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, double, double, int> CreateConsBasicLinear =
        (delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, double, double, int>)Export(library, "SCIPcreateConsBasicLinear");
    public readonly delegate* unmanaged<nint, nint, int> AddCons = (delegate* unmanaged<nint, nint, int>)Export(library, "SCIPaddCons");
    public readonly delegate* unmanaged<nint, nint*, int> ReleaseCons =
        (delegate* unmanaged<nint, nint*, int>)Export(library, "SCIPreleaseCons");
    public readonly delegate* unmanaged<nint, byte*, nint> GetParam =
        (delegate* unmanaged<nint, byte*, nint>)Export(library, "SCIPgetParam");
    public readonly delegate* unmanaged<nint, int> ParamGetType = (delegate* unmanaged<nint, int>)Export(library, "SCIPparamGetType");
    public readonly delegate* unmanaged<nint, byte*, uint, int> SetBoolParam =
        (delegate* unmanaged<nint, byte*, uint, int>)Export(library, "SCIPsetBoolParam");
    public readonly delegate* unmanaged<nint, byte*, int, int> SetIntParam =
        (delegate* unmanaged<nint, byte*, int, int>)Export(library, "SCIPsetIntParam");
    public readonly delegate* unmanaged<nint, byte*, long, int> SetLongintParam =
        (delegate* unmanaged<nint, byte*, long, int>)Export(library, "SCIPsetLongintParam");
    public readonly delegate* unmanaged<nint, byte*, double, int> SetRealParam =
        (delegate* unmanaged<nint, byte*, double, int>)Export(library, "SCIPsetRealParam");
    public readonly delegate* unmanaged<nint, byte*, byte, int> SetCharParam =
        (delegate* unmanaged<nint, byte*, byte, int>)Export(library, "SCIPsetCharParam");
    public readonly delegate* unmanaged<nint, byte*, byte*, int> SetStringParam =
        (delegate* unmanaged<nint, byte*, byte*, int>)Export(library, "SCIPsetStringParam");
    public readonly delegate* unmanaged<nint, nint*, nint, int> CreateOrigSol =
        (delegate* unmanaged<nint, nint*, nint, int>)Export(library, "SCIPcreateOrigSol");
    public readonly delegate* unmanaged<nint, nint*, nint, int> CreatePartialSol =
        (delegate* unmanaged<nint, nint*, nint, int>)Export(library, "SCIPcreatePartialSol");
    public readonly delegate* unmanaged<nint, nint, nint, double, int> SetSolVal =
        (delegate* unmanaged<nint, nint, nint, double, int>)Export(library, "SCIPsetSolVal");
    public readonly delegate* unmanaged<nint, nint*, uint*, int> AddSolFree =
        (delegate* unmanaged<nint, nint*, uint*, int>)Export(library, "SCIPaddSolFree");
    public readonly delegate* unmanaged<nint, nint> GetBestSol = (delegate* unmanaged<nint, nint>)Export(library, "SCIPgetBestSol");
    public readonly delegate* unmanaged<nint, nint, int, nint*, double*, int> GetSolVals =
        (delegate* unmanaged<nint, nint, int, nint*, double*, int>)Export(library, "SCIPgetSolVals");
    public readonly delegate* unmanaged<nint, nint*, byte*, byte*, delegate* unmanaged<nint, nint, nint, nint, int>, nint, int>
        IncludeEventhdlrBasic =
        (delegate* unmanaged<nint, nint*, byte*, byte*, delegate* unmanaged<nint, nint, nint, nint, int>, nint, int>)
        Export(library, "SCIPincludeEventhdlrBasic");
    public readonly delegate* unmanaged<nint, nint, delegate* unmanaged<nint, nint, int>, int> SetEventhdlrInit =
        (delegate* unmanaged<nint, nint, delegate* unmanaged<nint, nint, int>, int>)Export(library, "SCIPsetEventhdlrInit");
    public readonly delegate* unmanaged<nint, nint> EventhdlrGetData =
        (delegate* unmanaged<nint, nint>)Export(library, "SCIPeventhdlrGetData");
    public readonly delegate* unmanaged<nint, ulong, nint, nint, int*, int> CatchEvent =
        (delegate* unmanaged<nint, ulong, nint, nint, int*, int>)Export(library, "SCIPcatchEvent");
    public readonly delegate* unmanaged<nint, ulong> EventGetType = (delegate* unmanaged<nint, ulong>)Export(library, "SCIPeventGetType");
    public readonly delegate* unmanaged<nint, int> Solve = (delegate* unmanaged<nint, int>)Export(library, "SCIPsolve");
    public readonly delegate* unmanaged<nint, int> InterruptSolve = (delegate* unmanaged<nint, int>)Export(library, "SCIPinterruptSolve");
    public readonly delegate* unmanaged<nint, uint, int> InterruptLP =
        (delegate* unmanaged<nint, uint, int>)Export(library, "SCIPinterruptLP");
    public readonly delegate* unmanaged<nint, int> GetStage = (delegate* unmanaged<nint, int>)Export(library, "SCIPgetStage");
    public readonly delegate* unmanaged<nint, int> GetStatus = (delegate* unmanaged<nint, int>)Export(library, "SCIPgetStatus");
    public readonly delegate* unmanaged<nint, double> GetDualbound =
        (delegate* unmanaged<nint, double>)Export(library, "SCIPgetDualbound");
    public readonly delegate* unmanaged<nint, double> GetSolvingTime =
        (delegate* unmanaged<nint, double>)Export(library, "SCIPgetSolvingTime");
    public readonly delegate* unmanaged<nint, long> GetNTotalNodes =
        (delegate* unmanaged<nint, long>)Export(library, "SCIPgetNTotalNodes");

    private static readonly Lazy<ScipApi> Loaded = new(Load);

    /// <exception cref="SolverUnavailableException">The library is missing.</exception>
    public static ScipApi Instance => Loaded.Value;

    public static void Check(int code)
    {
        if (code != Okay)
            throw new InvalidOperationException($"SCIP failed with return code {code}.");
    }

    private static ScipApi Load()
    {
        var api = new ScipApi(ShippedLibrary.Scip.Load());

        // Error messages bypass an instance's quiet flag; this switch is for the whole process.
        api.MessageSetErrorPrinting(0, 0);
        return api;
    }

    private static nint Export(nint library, string name) => ShippedLibrary.Scip.Export(library, name);
}
