using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>The vector loops on doubles. Every length is a multiple of the vector's, as <see cref="Padded"/> makes it.</summary>
internal static class VectorKernel
{
    public static int Padded(int length) => (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(ref double target, double factor, ref double source, int length)
    {
        var factors = new Vector<double>(factor);
        for (nuint at = 0; at < (nuint)length; at += (nuint)Vector<double>.Count)
            (Vector.LoadUnsafe(ref target, at) + (factors * Vector.LoadUnsafe(ref source, at))).StoreUnsafe(ref target, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double target, ref double source, int length)
    {
        for (nuint at = 0; at < (nuint)length; at += (nuint)Vector<double>.Count)
            Vector.LoadUnsafe(ref source, at).StoreUnsafe(ref target, at);
    }
}
