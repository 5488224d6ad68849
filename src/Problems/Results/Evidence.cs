namespace Satchel;

/// <summary>What a result's bound, or its proof that there is no best solution, rests on.</summary>
public enum Evidence
{
    /// <summary>Exact or safely rounded arithmetic.</summary>
    Exact,

    /// <summary>A MIP solver's word, within its tolerances.</summary>
    FloatingPoint,
}
