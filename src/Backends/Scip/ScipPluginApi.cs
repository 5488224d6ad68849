namespace Satchel.Backends;

/// <summary>The part of SCIP 10's C API for constraints that are not linear, and for plug-ins of our own.</summary>
internal sealed unsafe class ScipPluginApi(nint library)
{
    // SCIP_RESULT.
    public const int DidNotRun = 1;
    public const int DidNotFind = 3;
    public const int Feasible = 4;
    public const int Infeasible = 5;
    public const int ConstraintAdded = 11;
    public const int FoundSolution = 15;

    public readonly delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, double*, double, int> CreateIndicator =
        (delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, double*, double, int>)Export(library, "SCIPcreateConsBasicIndicator");
    public readonly delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, int> CreateSos1 =
        (delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, int>)Export(library, "SCIPcreateConsBasicSOS1");
    public readonly delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, int> CreateSos2 =
        (delegate* unmanaged<nint, nint*, byte*, int, nint*, double*, int>)Export(library, "SCIPcreateConsBasicSOS2");
    public readonly delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, int> CreateAnd =
        (delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, int>)Export(library, "SCIPcreateConsBasicAnd");
    public readonly delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, int> CreateOr =
        (delegate* unmanaged<nint, nint*, byte*, nint, int, nint*, int>)Export(library, "SCIPcreateConsBasicOr");
    public readonly delegate* unmanaged<nint, nint*, byte*, int, nint*, int*, double*, int> CreateBoundDisjunction =
        (delegate* unmanaged<nint, nint*, byte*, int, nint*, int*, double*, int>)Export(library, "SCIPcreateConsBasicBounddisjunction");
    public readonly delegate* unmanaged<nint, nint, nint*, int> GetNegatedVar =
        (delegate* unmanaged<nint, nint, nint*, int>)Export(library, "SCIPgetNegatedVar");
    public readonly delegate* unmanaged<nint, nint*, byte*, byte*, int, int, int, uint, void*, void*, void*, void*, nint, int>
        IncludeConshdlrBasic = (delegate* unmanaged<nint, nint*, byte*, byte*, int, int, int, uint, void*, void*, void*, void*, nint, int>)
        Export(library, "SCIPincludeConshdlrBasic");
    public readonly delegate* unmanaged<nint, nint> ConshdlrGetData =
        (delegate* unmanaged<nint, nint>)Export(library, "SCIPconshdlrGetData");
    public readonly delegate* unmanaged<nint, nint, int, int, int, int> AddVarLocksType =
        (delegate* unmanaged<nint, nint, int, int, int, int>)Export(library, "SCIPaddVarLocksType");
    public readonly delegate* unmanaged<nint, nint*, byte*, byte*, byte, int, int, int, int, uint, uint, void*, nint, int>
        IncludeHeurBasic = (delegate* unmanaged<nint, nint*, byte*, byte*, byte, int, int, int, int, uint, uint, void*, nint, int>)
        Export(library, "SCIPincludeHeurBasic");
    public readonly delegate* unmanaged<nint, nint> HeurGetData = (delegate* unmanaged<nint, nint>)Export(library, "SCIPheurGetData");
    public readonly delegate* unmanaged<nint, nint*, uint, uint, uint, uint, uint, uint*, int> TrySolFree =
        (delegate* unmanaged<nint, nint*, uint, uint, uint, uint, uint, uint*, int>)Export(library, "SCIPtrySolFree");
    public readonly delegate* unmanaged<nint*, uint, byte*, uint, void*, void*, void*, void*, nint, int> MessagehdlrCreate =
        (delegate* unmanaged<nint*, uint, byte*, uint, void*, void*, void*, void*, nint, int>)Export(library, "SCIPmessagehdlrCreate");
    public readonly delegate* unmanaged<nint, nint> MessagehdlrGetData =
        (delegate* unmanaged<nint, nint>)Export(library, "SCIPmessagehdlrGetData");
    public readonly delegate* unmanaged<nint*, int> MessagehdlrRelease =
        (delegate* unmanaged<nint*, int>)Export(library, "SCIPmessagehdlrRelease");
    public readonly delegate* unmanaged<nint, nint, int> SetMessagehdlr =
        (delegate* unmanaged<nint, nint, int>)Export(library, "SCIPsetMessagehdlr");
    public readonly delegate* unmanaged<nint, nint, void*, int> SetEventhdlrInitsol =
        (delegate* unmanaged<nint, nint, void*, int>)Export(library, "SCIPsetEventhdlrInitsol");
    public readonly delegate* unmanaged<nint, int> GetNVars = (delegate* unmanaged<nint, int>)Export(library, "SCIPgetNVars");
    public readonly delegate* unmanaged<nint, nint*> GetVars = (delegate* unmanaged<nint, nint*>)Export(library, "SCIPgetVars");
    public readonly delegate* unmanaged<nint, int> VarGetImplType = (delegate* unmanaged<nint, int>)Export(library, "SCIPvarGetImplType");
    public readonly delegate* unmanaged<nint, int> VarGetNVlbs = (delegate* unmanaged<nint, int>)Export(library, "SCIPvarGetNVlbs");
    public readonly delegate* unmanaged<nint, double*> VarGetVlbCoefs =
        (delegate* unmanaged<nint, double*>)Export(library, "SCIPvarGetVlbCoefs");
    public readonly delegate* unmanaged<nint, double*> VarGetVlbConstants =
        (delegate* unmanaged<nint, double*>)Export(library, "SCIPvarGetVlbConstants");
    public readonly delegate* unmanaged<nint, int> VarGetNVubs = (delegate* unmanaged<nint, int>)Export(library, "SCIPvarGetNVubs");
    public readonly delegate* unmanaged<nint, double*> VarGetVubCoefs =
        (delegate* unmanaged<nint, double*>)Export(library, "SCIPvarGetVubCoefs");
    public readonly delegate* unmanaged<nint, double*> VarGetVubConstants =
        (delegate* unmanaged<nint, double*>)Export(library, "SCIPvarGetVubConstants");

    private static readonly Lazy<ScipPluginApi> Loaded = new(() => new(ShippedLibrary.Scip.Load()));

    /// <exception cref="SolverUnavailableException">The library is missing.</exception>
    public static ScipPluginApi Instance => Loaded.Value;

    private static nint Export(nint library, string name) => ShippedLibrary.Scip.Export(library, name);
}
