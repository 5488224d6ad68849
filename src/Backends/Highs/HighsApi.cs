namespace Satchel.Backends;

/// <summary>The part of HiGHS 1.12's C API that we call. HighsInt has 32 bits, and an int result is mostly a kHighsStatus.</summary>
internal sealed unsafe class HighsApi(nint library)
{
    public const int Error = -1;
    public const int Minimize = 1;
    public const int Maximize = -1;
    public const int Rowwise = 2;
    public const int FeasibleSolution = 2;
    public const int Logging = 0;
    public const int SimplexInterrupt = 1;
    public const int IpmInterrupt = 2;
    public const int MipImprovingSolution = 4;
    public const int MipInterrupt = 6;

    public readonly delegate* unmanaged<nint> Create = (delegate* unmanaged<nint>)Export(library, "Highs_create");
    public readonly delegate* unmanaged<nint, void> Destroy = (delegate* unmanaged<nint, void>)Export(library, "Highs_destroy");
    public readonly delegate* unmanaged<nint, int> Run = (delegate* unmanaged<nint, int>)Export(library, "Highs_run");
    public readonly delegate* unmanaged<nint, int> ClearSolver = (delegate* unmanaged<nint, int>)Export(library, "Highs_clearSolver");
    public readonly delegate* unmanaged<nint, int, int, int, int, int, double, double*, double*, double*, double*, double*,
        int*, int*, double*, int*, int> PassMip =
        (delegate* unmanaged<nint, int, int, int, int, int, double, double*, double*, double*, double*, double*,
            int*, int*, double*, int*, int>)
        Export(library, "Highs_passMip");
    public readonly delegate* unmanaged<nint, byte*, int*, int> GetOptionType =
        (delegate* unmanaged<nint, byte*, int*, int>)Export(library, "Highs_getOptionType");
    public readonly delegate* unmanaged<nint, byte*, int, int> SetBoolOptionValue =
        (delegate* unmanaged<nint, byte*, int, int>)Export(library, "Highs_setBoolOptionValue");
    public readonly delegate* unmanaged<nint, byte*, int, int> SetIntOptionValue =
        (delegate* unmanaged<nint, byte*, int, int>)Export(library, "Highs_setIntOptionValue");
    public readonly delegate* unmanaged<nint, byte*, double, int> SetDoubleOptionValue =
        (delegate* unmanaged<nint, byte*, double, int>)Export(library, "Highs_setDoubleOptionValue");
    public readonly delegate* unmanaged<nint, byte*, byte*, int> SetStringOptionValue =
        (delegate* unmanaged<nint, byte*, byte*, int>)Export(library, "Highs_setStringOptionValue");
    public readonly delegate* unmanaged<nint, byte*, int*, int> GetIntInfoValue =
        (delegate* unmanaged<nint, byte*, int*, int>)Export(library, "Highs_getIntInfoValue");
    public readonly delegate* unmanaged<nint, byte*, long*, int> GetInt64InfoValue =
        (delegate* unmanaged<nint, byte*, long*, int>)Export(library, "Highs_getInt64InfoValue");
    public readonly delegate* unmanaged<nint, byte*, double*, int> GetDoubleInfoValue =
        (delegate* unmanaged<nint, byte*, double*, int>)Export(library, "Highs_getDoubleInfoValue");
    public readonly delegate* unmanaged<nint, int> GetModelStatus = (delegate* unmanaged<nint, int>)Export(library, "Highs_getModelStatus");
    public readonly delegate* unmanaged<nint, double> GetObjectiveValue =
        (delegate* unmanaged<nint, double>)Export(library, "Highs_getObjectiveValue");
    public readonly delegate* unmanaged<nint, double> GetRunTime = (delegate* unmanaged<nint, double>)Export(library, "Highs_getRunTime");
    public readonly delegate* unmanaged<nint, double*, double*, double*, double*, int> GetSolution =
        (delegate* unmanaged<nint, double*, double*, double*, double*, int>)Export(library, "Highs_getSolution");
    public readonly delegate* unmanaged<nint, double*, double*, double*, double*, int> SetSolution =
        (delegate* unmanaged<nint, double*, double*, double*, double*, int>)Export(library, "Highs_setSolution");
    public readonly delegate* unmanaged<nint, void*, nint, int> SetCallback =
        (delegate* unmanaged<nint, void*, nint, int>)Export(library, "Highs_setCallback");
    public readonly delegate* unmanaged<nint, int, int> StartCallback =
        (delegate* unmanaged<nint, int, int>)Export(library, "Highs_startCallback");
    public readonly delegate* unmanaged<nint, int, int> StopCallback =
        (delegate* unmanaged<nint, int, int>)Export(library, "Highs_stopCallback");
    public readonly delegate* unmanaged<nint, byte*, void*> GetCallbackDataOutItem =
        (delegate* unmanaged<nint, byte*, void*>)Export(library, "Highs_getCallbackDataOutItem");
    public readonly delegate* unmanaged<nint, int, double*, double*, double*, int, int*, int*, double*, int> AddCols =
        (delegate* unmanaged<nint, int, double*, double*, double*, int, int*, int*, double*, int>)Export(library, "Highs_addCols");
    public readonly delegate* unmanaged<nint, int, double*, double*, int, int*, int*, double*, int> AddRows =
        (delegate* unmanaged<nint, int, double*, double*, int, int*, int*, double*, int>)Export(library, "Highs_addRows");
    public readonly delegate* unmanaged<nint, int, int> ChangeObjectiveSense =
        (delegate* unmanaged<nint, int, int>)Export(library, "Highs_changeObjectiveSense");
    public readonly delegate* unmanaged<nint, int, int*, double*, int> ChangeColsCostBySet =
        (delegate* unmanaged<nint, int, int*, double*, int>)Export(library, "Highs_changeColsCostBySet");
    public readonly delegate* unmanaged<nint, int, int*, double*, double*, int> ChangeColsBoundsBySet =
        (delegate* unmanaged<nint, int, int*, double*, double*, int>)Export(library, "Highs_changeColsBoundsBySet");
    public readonly delegate* unmanaged<nint, int, int*, double*, double*, int> ChangeRowsBoundsBySet =
        (delegate* unmanaged<nint, int, int*, double*, double*, int>)Export(library, "Highs_changeRowsBoundsBySet");
    public readonly delegate* unmanaged<nint, int, int, double, int> ChangeCoeff =
        (delegate* unmanaged<nint, int, int, double, int>)Export(library, "Highs_changeCoeff");
    public readonly delegate* unmanaged<nint, int*, int*, int> GetBasis =
        (delegate* unmanaged<nint, int*, int*, int>)Export(library, "Highs_getBasis");
    public readonly delegate* unmanaged<nint, int*, int*, int> SetBasis =
        (delegate* unmanaged<nint, int*, int*, int>)Export(library, "Highs_setBasis");

    private static readonly Lazy<HighsApi> Loaded = new(Load);

    /// <exception cref="SolverUnavailableException">The library is missing.</exception>
    public static HighsApi Instance => Loaded.Value;

    public static void Check(int status)
    {
        if (status == Error)
            throw new InvalidOperationException("HiGHS refused a call.");
    }

    private static HighsApi Load()
    {
        nint library = ShippedLibrary.Highs.Load();
        return ((delegate* unmanaged<nint, int>)Export(library, "Highs_getSizeofHighsInt"))(0) == sizeof(int)
            ? new(library)
            : throw new SolverUnavailableException("The HiGHS library that was found has 64-bit indices; Satchel needs 32-bit ones.");
    }

    private static nint Export(nint library, string name) => ShippedLibrary.Highs.Export(library, name);
}
