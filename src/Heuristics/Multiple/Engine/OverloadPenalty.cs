using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>What overflow costs in the <see cref="BreakoutSearch"/>, before its price.</summary>
/// <param name="Fee">The cost of overflowing at all, which gathers the overflow in few knapsacks.</param>
internal readonly record struct OverloadPenalty(float Fee)
{
    public float Of(long excess) => excess > 0 ? excess + Fee : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Of(Vector<float> excess) =>
        Vector.ConditionalSelect(Vector.GreaterThan(excess, Vector<float>.Zero), excess + new Vector<float>(Fee), Vector<float>.Zero);
}
