namespace Satchel.Modeling;

/// <summary>Where the simplex method holds a variable, or the sum of a row.</summary>
internal enum BasisStatus : byte
{
    AtLower,
    Basic,
    AtUpper,

    /// <summary>Outside the basis and without a bound, so at 0.</summary>
    Free,
}

/// <summary>A status for each variable and row of a <see cref="BackendModel"/>. After edits, too many or too few may be basic.</summary>
internal sealed record Basis(BasisStatus[] Variables, BasisStatus[] Rows);
