using System.Runtime.InteropServices;

namespace Satchel.Backends;

/// <summary>The part of the C API of Gurobi 11 to 13 that we call. An int result is an error code, 0 for success.</summary>
/// <param name="find">Gives the address of an exported function, or 0.</param>
internal sealed unsafe class GurobiApi(Func<string, nint> find)
{
    public const int OldestVersion = 11;
    public const int NewestVersion = 13;
    public const double Infinity = 1e100;

    // Where a callback comes from, and what it can ask for there.
    public const int InMip = 3;
    public const int MipBound = 3001;
    public const int AtSolution = 4;
    public const int SolutionValues = 4001;
    public const int SolutionBound = 4004;
    public const int AtMessage = 6;
    public const int MessageText = 6001;

    public readonly delegate* unmanaged<int*, int*, int*, void> Version =
        (delegate* unmanaged<int*, int*, int*, void>)Need(find, "GRBversion");
    public readonly delegate* unmanaged<nint, int> StartEnv = (delegate* unmanaged<nint, int>)Need(find, "GRBstartenv");
    public readonly delegate* unmanaged<nint, void> FreeEnv = (delegate* unmanaged<nint, void>)Need(find, "GRBfreeenv");
    public readonly delegate* unmanaged<nint, byte*> GetErrorMsg = (delegate* unmanaged<nint, byte*>)Need(find, "GRBgeterrormsg");
    public readonly delegate* unmanaged<nint, byte*, int> GetParamType =
        (delegate* unmanaged<nint, byte*, int>)Need(find, "GRBgetparamtype");
    public readonly delegate* unmanaged<nint, byte*, int, int> SetIntParam =
        (delegate* unmanaged<nint, byte*, int, int>)Need(find, "GRBsetintparam");
    public readonly delegate* unmanaged<nint, byte*, double, int> SetDblParam =
        (delegate* unmanaged<nint, byte*, double, int>)Need(find, "GRBsetdblparam");
    public readonly delegate* unmanaged<nint, byte*, byte*, int> SetStrParam =
        (delegate* unmanaged<nint, byte*, byte*, int>)Need(find, "GRBsetstrparam");
    public readonly delegate* unmanaged<nint, nint*, byte*, int, double*, double*, double*, byte*, byte**, int> NewModel =
        (delegate* unmanaged<nint, nint*, byte*, int, double*, double*, double*, byte*, byte**, int>)Need(find, "GRBnewmodel");
    public readonly delegate* unmanaged<nint, int> FreeModel = (delegate* unmanaged<nint, int>)Need(find, "GRBfreemodel");
    public readonly delegate* unmanaged<nint, nint> GetEnv = (delegate* unmanaged<nint, nint>)Need(find, "GRBgetenv");
    public readonly delegate* unmanaged<nint, int, int, int*, int*, double*, byte*, double*, byte**, int> AddConstrs =
        (delegate* unmanaged<nint, int, int, int*, int*, double*, byte*, double*, byte**, int>)Need(find, "GRBaddconstrs");
    public readonly delegate* unmanaged<nint, int> UpdateModel = (delegate* unmanaged<nint, int>)Need(find, "GRBupdatemodel");
    public readonly delegate* unmanaged<nint, byte*, int*, int> GetIntAttr =
        (delegate* unmanaged<nint, byte*, int*, int>)Need(find, "GRBgetintattr");
    public readonly delegate* unmanaged<nint, byte*, double*, int> GetDblAttr =
        (delegate* unmanaged<nint, byte*, double*, int>)Need(find, "GRBgetdblattr");
    public readonly delegate* unmanaged<nint, byte*, int, int, double*, int> GetDblAttrArray =
        (delegate* unmanaged<nint, byte*, int, int, double*, int>)Need(find, "GRBgetdblattrarray");
    public readonly delegate* unmanaged<nint, delegate* unmanaged<nint, nint, int, nint, int>, nint, int> SetCallbackFunc =
        (delegate* unmanaged<nint, delegate* unmanaged<nint, nint, int, nint, int>, nint, int>)Need(find, "GRBsetcallbackfunc");
    public readonly delegate* unmanaged<nint, int, int, void*, int> CbGet =
        (delegate* unmanaged<nint, int, int, void*, int>)Need(find, "GRBcbget");
    public readonly delegate* unmanaged<nint, int> Optimize = (delegate* unmanaged<nint, int>)Need(find, "GRBoptimize");
    public readonly delegate* unmanaged<nint, void> Terminate = (delegate* unmanaged<nint, void>)Need(find, "GRBterminate");
    public readonly delegate* unmanaged<nint, int, int, int*, int*, double*, double*, double*, double*, byte*, byte**, int> AddVars =
        (delegate* unmanaged<nint, int, int, int*, int*, double*, double*, double*, double*, byte*, byte**, int>)Need(find, "GRBaddvars");
    public readonly delegate* unmanaged<nint, byte*, int, int*, double*, int> SetDblAttrList =
        (delegate* unmanaged<nint, byte*, int, int*, double*, int>)Need(find, "GRBsetdblattrlist");
    public readonly delegate* unmanaged<nint, int, int> Reset = (delegate* unmanaged<nint, int, int>)Need(find, "GRBreset");
    public readonly delegate* unmanaged<nint, int, int*, int*, double*, int> ChgCoeffs =
        (delegate* unmanaged<nint, int, int*, int*, double*, int>)Need(find, "GRBchgcoeffs");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, int> GetIntAttrArray =
        (delegate* unmanaged<nint, byte*, int, int, int*, int>)Need(find, "GRBgetintattrarray");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, int> SetIntAttrArray =
        (delegate* unmanaged<nint, byte*, int, int, int*, int>)Need(find, "GRBsetintattrarray");
    public readonly delegate* unmanaged<nint, int, int*, double*, byte, double, int> CbLazy =
        (delegate* unmanaged<nint, int, int*, double*, byte, double, int>)Need(find, "GRBcblazy");
    public readonly delegate* unmanaged<nint, int, int, int*, int*, int*, double*, int> AddSos =
        (delegate* unmanaged<nint, int, int, int*, int*, int*, double*, int>)Need(find, "GRBaddsos");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, double, int> AddMax =
        (delegate* unmanaged<nint, byte*, int, int, int*, double, int>)Need(find, "GRBaddgenconstrMax");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, double, int> AddMin =
        (delegate* unmanaged<nint, byte*, int, int, int*, double, int>)Need(find, "GRBaddgenconstrMin");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, int> AddAnd =
        (delegate* unmanaged<nint, byte*, int, int, int*, int>)Need(find, "GRBaddgenconstrAnd");
    public readonly delegate* unmanaged<nint, byte*, int, int, int*, int> AddOr =
        (delegate* unmanaged<nint, byte*, int, int, int*, int>)Need(find, "GRBaddgenconstrOr");
    public readonly delegate* unmanaged<nint, byte*, int, int, int, double*, double*, int> AddPiecewise =
        (delegate* unmanaged<nint, byte*, int, int, int, double*, double*, int>)Need(find, "GRBaddgenconstrPWL");
    public readonly delegate* unmanaged<nint, byte*, int, int, int, int*, double*, byte, double, int> AddIndicator =
        (delegate* unmanaged<nint, byte*, int, int, int, int*, double*, byte, double, int>)Need(find, "GRBaddgenconstrIndicator");

    public static double Finite(double number) => Math.Clamp(number, -Infinity, Infinity);

    /// <summary>Gurobi's own words on the last error in an environment, as a sentence.</summary>
    public string LastError(nint environment)
    {
        string? message = environment == 0 ? null : Marshal.PtrToStringUTF8((nint)GetErrorMsg(environment));
        return string.IsNullOrWhiteSpace(message) ? "Gurobi gives no reason." : $"Gurobi says: {message.Trim().TrimEnd('.')}.";
    }

    /// <summary>Makes an environment that is not yet started. Even on an error there may be one to free.</summary>
    public int EmptyEnv(nint* environment)
    {
        int major, minor, technical;
        Version(&major, &minor, &technical);
        if (major is < OldestVersion or > NewestVersion)
            throw Unsupported($"is version {major}.{minor}.{technical}");

        // From 12 on, GRBemptyenv is a macro of the header that passes the header's version, and 12.0.0 exports no such function.
        var versioned = (delegate* unmanaged<nint*, int, int, int, int>)find("GRBemptyenvinternal");
        return major >= 12 && versioned is not null
            ? versioned(environment, major, minor, technical)
            : ((delegate* unmanaged<nint*, int>)Need(find, "GRBemptyenv"))(environment);
    }

    private static nint Need(Func<string, nint> find, string name) =>
        find(name) is not 0 and nint address ? address : throw Unsupported($"has no function {name}");

    private static SolverUnavailableException Unsupported(string fault) => new(
        $"The library that was loaded as Gurobi's {fault}; Satchel needs Gurobi {OldestVersion} to {NewestVersion}. "
        + $"Check GUROBI_HOME and the solver parameter '{GurobiLibrary.Parameter}'.");
}
