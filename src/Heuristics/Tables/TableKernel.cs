using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Satchel.Heuristics;

/// <summary>The inner loop of every table DP, on the widest vectors that the processor has.</summary>
internal static class TableKernel
{
    private interface ILanes<T>
    {
        static abstract int Count { get; }

        /// <summary>Raises the cells to source + profit, and returns a bit for each that rose.</summary>
        ulong Raise(ref T cells, ref T source);
    }

    /// <summary>The number of words that hold a bit for each of that many cells.</summary>
    public static int Words(int cells) => (cells + 63) / 64;

    /// <summary>
    /// Sets cells[i] to the larger of itself and source[i] + profit. It works from the end down, so the source may be an earlier part
    /// of the same row. Bit i of <paramref name="raised"/> tells whether cell i rose; pass an empty span when that is of no interest.
    /// </summary>
    public static void Raise<T>(Span<T> cells, ReadOnlySpan<T> source, T profit, Span<ulong> raised)
        where T : unmanaged, IBinaryInteger<T> => Raise(cells, source, profit, raised, WidestVectorBits());

    /// <summary>The same on vectors of that many bits; 0 is the plain loop.</summary>
    public static void Raise<T>(Span<T> cells, ReadOnlySpan<T> source, T profit, Span<ulong> raised, int vectorBits)
        where T : unmanaged, IBinaryInteger<T>
    {
        source = source[..cells.Length];
        raised = raised.IsEmpty ? raised : raised[..Words(cells.Length)];
        switch (vectorBits)
        {
            case 512: Sweep(cells, source, profit, raised, new Lanes512<T>(Vector512.Create(profit))); break;
            case 256: Sweep(cells, source, profit, raised, new Lanes256<T>(Vector256.Create(profit))); break;
            case 128: Sweep(cells, source, profit, raised, new Lanes128<T>(Vector128.Create(profit))); break;
            default: Sweep(cells, source, profit, raised, new OneLane<T>(profit)); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidestVectorBits()
    {
        if (Vector512.IsHardwareAccelerated)
            return 512;
        if (Vector256.IsHardwareAccelerated)
            return 256;
        return Vector128.IsHardwareAccelerated ? 128 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep<T, TLanes>(Span<T> cells, ReadOnlySpan<T> source, T profit, Span<ulong> raised, TLanes lanes)
        where T : unmanaged, IBinaryInteger<T>
        where TLanes : struct, ILanes<T>
    {
        ref T row = ref MemoryMarshal.GetReference(cells);
        ref T from = ref MemoryMarshal.GetReference(source);
        nint index = cells.Length;
        ulong bits = 0;

        // The cells past the last whole vector. A shift of a 64-bit word counts modulo 64, which puts each bit in its place.
        while (index % TLanes.Count != 0)
        {
            index--;
            bits |= new OneLane<T>(profit).Raise(ref Unsafe.Add(ref row, index), ref Unsafe.Add(ref from, index)) << (int)index;
        }

        if (raised.IsEmpty)
        {
            for (index -= TLanes.Count; index >= 0; index -= TLanes.Count)
                lanes.Raise(ref Unsafe.Add(ref row, index), ref Unsafe.Add(ref from, index));
            return;
        }

        for (int word = raised.Length - 1; word >= 0; word--)
        {
            for (nint start = (nint)word * 64; index > start;)
            {
                index -= TLanes.Count;
                bits |= lanes.Raise(ref Unsafe.Add(ref row, index), ref Unsafe.Add(ref from, index)) << (int)index;
            }

            raised[word] = bits;
            bits = 0;
        }
    }

    private readonly struct OneLane<T>(T profit) : ILanes<T>
        where T : IBinaryInteger<T>
    {
        public static int Count => 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Raise(ref T cells, ref T source)
        {
            T offer = source + profit;
            if (offer <= cells)
                return 0;
            cells = offer;
            return 1;
        }
    }

    private readonly struct Lanes128<T>(Vector128<T> profit) : ILanes<T>
    {
        public static int Count => Vector128<T>.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Raise(ref T cells, ref T source)
        {
            Vector128<T> old = Vector128.LoadUnsafe(ref cells);
            Vector128<T> offer = Vector128.LoadUnsafe(ref source) + profit;
            Vector128.Max(old, offer).StoreUnsafe(ref cells);
            return Vector128.GreaterThan(offer, old).ExtractMostSignificantBits();
        }
    }

    private readonly struct Lanes256<T>(Vector256<T> profit) : ILanes<T>
    {
        public static int Count => Vector256<T>.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Raise(ref T cells, ref T source)
        {
            Vector256<T> old = Vector256.LoadUnsafe(ref cells);
            Vector256<T> offer = Vector256.LoadUnsafe(ref source) + profit;
            Vector256.Max(old, offer).StoreUnsafe(ref cells);
            return Vector256.GreaterThan(offer, old).ExtractMostSignificantBits();
        }
    }

    private readonly struct Lanes512<T>(Vector512<T> profit) : ILanes<T>
    {
        public static int Count => Vector512<T>.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Raise(ref T cells, ref T source)
        {
            Vector512<T> old = Vector512.LoadUnsafe(ref cells);
            Vector512<T> offer = Vector512.LoadUnsafe(ref source) + profit;
            Vector512.Max(old, offer).StoreUnsafe(ref cells);
            return Vector512.GreaterThan(offer, old).ExtractMostSignificantBits();
        }
    }
}
