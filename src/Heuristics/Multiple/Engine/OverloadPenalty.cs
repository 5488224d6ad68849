using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The penalty of an overloaded knapsack in the <see cref="BreakoutSearch"/>, before its price: the excess weight and a constant.
/// </summary>
/// <param name="FixedCost">The cost of any overload at all. It makes the search gather the excess in few knapsacks.</param>
internal readonly record struct OverloadPenalty(float FixedCost)
{
    public float Of(long excess) => excess > 0 ? excess + FixedCost : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Of(Vector<float> excess)
    {
        Vector<int> isOverloaded = Vector.GreaterThan(excess, Vector<float>.Zero);
        return Vector.ConditionalSelect(isOverloaded, excess + new Vector<float>(FixedCost), Vector<float>.Zero);
    }
}
