using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Assigning;

/// <summary>The vector loop that joins a forward row of a knapsack table to a backward one.</summary>
internal static class SumKernel
{
    /// <summary>The largest first[i] + second[i], or 0 if that is more. The second span is at least as long as the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Largest<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
        where T : unmanaged, IBinaryInteger<T>
    {
        T largest = T.Zero;
        int lastBlock = first.Length - Vector<T>.Count;
        if (lastBlock < 0)
        {
            for (int index = 0; index < first.Length; index++)
                largest = T.Max(largest, first[index] + second[index]);
            return largest;
        }

        Vector<T> lanes = new Vector<T>(first[lastBlock..]) + new Vector<T>(second[lastBlock..]);
        for (int index = 0; index < lastBlock; index += Vector<T>.Count)
            lanes = Vector.Max(lanes, new Vector<T>(first[index..]) + new Vector<T>(second[index..]));
        for (int lane = 0; lane < Vector<T>.Count; lane++)
            largest = T.Max(largest, lanes[lane]);
        return largest;
    }
}
