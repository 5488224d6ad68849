using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>An item on its way through a sort.</summary>
/// <param name="Profit">Its profit.</param>
/// <param name="Weight">Its weight.</param>
/// <param name="Index">What it stands for, usually its position in the instance.</param>
internal readonly record struct Candidate(long Profit, long Weight, int Index)
{
    public Slope Slope => new(Profit, Weight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMoreEfficientThan(in Candidate other) => Arithmetic.ProductExceeds(Profit, other.Weight, other.Profit, Weight);
}
