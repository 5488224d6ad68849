using System.Runtime.InteropServices;

namespace Satchel.Backends;

/// <summary>
/// SCIP 10.0 has cut off the optimum with a c-MIR cut where presolve had found a continuous variable to be integral, and that variable
/// had a bound such as x ≤ 1.5 y + 0.25. So after each presolve, those cuts are switched off if there is such a bound.
/// </summary>
internal static unsafe class ScipCutGuard
{
    private static ScipPluginApi Api => ScipPluginApi.Instance;

    /// <summary>Has an event handler of the instance make the check.</summary>
    public static void Install(nint scip, nint handler)
    {
        delegate* unmanaged<nint, nint, int> check = &AfterPresolve;
        ScipApi.Check(Api.SetEventhdlrInitsol(scip, handler, check));
    }

    [UnmanagedCallersOnly]
    private static int AfterPresolve(nint scip, nint handler)
    {
        foreach (nint variable in new ReadOnlySpan<nint>(Api.GetVars(scip), Api.GetNVars(scip)))
        {
            if (Api.VarGetImplType(variable) == 0 || !HasFractionalBound(variable))
                continue;
            fixed (byte* name = "separating/cmir/freq\0"u8)
                return ScipApi.Instance.SetIntParam(scip, name, -1);
        }

        return ScipApi.Okay;
    }

    private static bool HasFractionalBound(nint variable)
    {
        int lower = Api.VarGetNVlbs(variable);
        int upper = Api.VarGetNVubs(variable);
        return HasFraction(Api.VarGetVlbCoefs(variable), lower) || HasFraction(Api.VarGetVlbConstants(variable), lower)
            || HasFraction(Api.VarGetVubCoefs(variable), upper) || HasFraction(Api.VarGetVubConstants(variable), upper);
    }

    private static bool HasFraction(double* numbers, int count)
    {
        foreach (double number in new ReadOnlySpan<double>(numbers, count))
        {
            if (Math.Abs(number - Math.Round(number)) > 1e-9)
                return true;
        }

        return false;
    }
}
