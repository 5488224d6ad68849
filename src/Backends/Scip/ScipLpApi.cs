namespace Satchel.Backends;

/// <summary>The part of SCIP 10's LP interface (lpi.h) that we call. Behind it, in the shipped library, is SoPlex.</summary>
internal sealed unsafe class ScipLpApi(nint library)
{
    public const double Infinity = 1e100;

    // SCIP_LPPARAM.
    public const int Presolving = 3;
    public const int FeasibilityTolerance = 6;
    public const int DualTolerance = 7;
    public const int TimeLimit = 11;
    public const int Timing = 16;
    public const int RandomSeed = 17;

    public readonly delegate* unmanaged<nint*, nint, byte*, int, int> Create =
        (delegate* unmanaged<nint*, nint, byte*, int, int>)Export(library, "SCIPlpiCreate");
    public readonly delegate* unmanaged<nint*, int> Free = (delegate* unmanaged<nint*, int>)Export(library, "SCIPlpiFree");
    public readonly delegate* unmanaged<nint, int, double*, double*, double*, nint, int, int*, int*, double*, int> AddCols =
        (delegate* unmanaged<nint, int, double*, double*, double*, nint, int, int*, int*, double*, int>)Export(library, "SCIPlpiAddCols");
    public readonly delegate* unmanaged<nint, int, double*, double*, nint, int, int*, int*, double*, int> AddRows =
        (delegate* unmanaged<nint, int, double*, double*, nint, int, int*, int*, double*, int>)Export(library, "SCIPlpiAddRows");
    public readonly delegate* unmanaged<nint, int, int*, double*, double*, int> ChgBounds =
        (delegate* unmanaged<nint, int, int*, double*, double*, int>)Export(library, "SCIPlpiChgBounds");
    public readonly delegate* unmanaged<nint, int, int*, double*, double*, int> ChgSides =
        (delegate* unmanaged<nint, int, int*, double*, double*, int>)Export(library, "SCIPlpiChgSides");
    public readonly delegate* unmanaged<nint, int, int*, double*, int> ChgObj =
        (delegate* unmanaged<nint, int, int*, double*, int>)Export(library, "SCIPlpiChgObj");
    public readonly delegate* unmanaged<nint, int, int, double, int> ChgCoef =
        (delegate* unmanaged<nint, int, int, double, int>)Export(library, "SCIPlpiChgCoef");
    public readonly delegate* unmanaged<nint, int, int, int> SetIntpar =
        (delegate* unmanaged<nint, int, int, int>)Export(library, "SCIPlpiSetIntpar");
    public readonly delegate* unmanaged<nint, int, double, int> SetRealpar =
        (delegate* unmanaged<nint, int, double, int>)Export(library, "SCIPlpiSetRealpar");
    public readonly delegate* unmanaged<nint, int> SolvePrimal = (delegate* unmanaged<nint, int>)Export(library, "SCIPlpiSolvePrimal");
    public readonly delegate* unmanaged<nint, int> SolveDual = (delegate* unmanaged<nint, int>)Export(library, "SCIPlpiSolveDual");
    public readonly delegate* unmanaged<nint, uint, int> Interrupt =
        (delegate* unmanaged<nint, uint, int>)Export(library, "SCIPlpiInterrupt");
    public readonly delegate* unmanaged<nint, int> ClearState = (delegate* unmanaged<nint, int>)Export(library, "SCIPlpiClearState");
    public readonly delegate* unmanaged<nint, int> GetInternalStatus =
        (delegate* unmanaged<nint, int>)Export(library, "SCIPlpiGetInternalStatus");
    public readonly delegate* unmanaged<nint, int*, int> GetIterations =
        (delegate* unmanaged<nint, int*, int>)Export(library, "SCIPlpiGetIterations");
    public readonly delegate* unmanaged<nint, double*, double*, double*, double*, double*, int> GetSol =
        (delegate* unmanaged<nint, double*, double*, double*, double*, double*, int>)Export(library, "SCIPlpiGetSol");

    private static readonly Lazy<ScipLpApi> Loaded = new(() => new(ShippedLibrary.Scip.Load()));

    /// <exception cref="SolverUnavailableException">The library is missing.</exception>
    public static ScipLpApi Instance => Loaded.Value;

    private static nint Export(nint library, string name) => ShippedLibrary.Scip.Export(library, name);
}
