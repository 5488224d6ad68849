using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>
/// The arrays that grow with a search, such as lists of states and tables. It counts what the search and all searches within it hold,
/// on any thread, and has a <see cref="GarbageWatch"/> free what they have dropped. Arrays as long as the input come from
/// <see cref="Scratch"/>. An array goes back to where it came from.
/// </summary>
internal sealed class Workspace
{
    /// <summary>Smaller arrays are always pooled, and are not counted.</summary>
    private const long SmallBytes = 64 << 10;

    /// <summary>The pool keeps several arrays of every size, so only those far below the limit go there.</summary>
    private const int PooledShare = 256;

    /// <summary>The most that the runtime can give, less an eighth for the problem, the solution and the caller.</summary>
    private static readonly long HeapLimit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 * 7;

    private readonly long largestPooledBytes;
    private readonly GarbageWatch garbage;
    private long held;

    public Workspace(long limit)
    {
        Limit = Math.Min(limit, HeapLimit);
        largestPooledBytes = Math.Clamp(Limit / PooledShare, 4 * SmallBytes, Scratch.LargestPooledBytes);
        garbage = new(Limit);
    }

    /// <summary>The bytes that all searches may hold together.</summary>
    public long Limit { get; }

    /// <summary>The bytes that are left of the limit.</summary>
    public long Free => Math.Max(0, Limit - Volatile.Read(ref held));

    /// <summary>An array of at least that length, with any content. The caller has made sure that it is within its budget.</summary>
    public T[] Rent<T>(int length)
        where T : unmanaged
    {
        T[] array;
        if (IsPooled<T>(length))
        {
            array = Scratch.Rent<T>(length);
        }
        else
        {
            garbage.MakeRoom(BytesOf<T>(length));
            array = GC.AllocateUninitializedArray<T>(length);
        }

        if (BytesOf<T>(array.Length) >= SmallBytes)
            Interlocked.Add(ref held, BytesOf<T>(array.Length));
        return array;
    }

    public void Return<T>(ref T[] array)
        where T : unmanaged
    {
        if (BytesOf<T>(array.Length) >= SmallBytes)
            Interlocked.Add(ref held, -BytesOf<T>(array.Length));
        if (IsPooled<T>(array.Length))
            Scratch.Return(ref array);
        array = [];
    }

    /// <summary>Makes room for that many elements. The content is lost, so that the old array and the new are never both held.</summary>
    public void Renew<T>(ref T[] array, int length)
        where T : unmanaged
    {
        if (array.Length >= length)
            return;
        Return(ref array);
        array = Rent<T>(length);
    }

    /// <summary>Makes room for that many elements, and keeps the first ones.</summary>
    public void Grow<T>(ref T[] array, int length, int kept)
        where T : unmanaged
    {
        if (array.Length >= length)
            return;
        T[] larger = Rent<T>(length);
        array.AsSpan(0, kept).CopyTo(larger);
        Return(ref array);
        array = larger;
    }

    /// <summary>Frees dropped memory if it would take the process past the limit. Cheap enough for every check for a stop.</summary>
    public void Tidy() => garbage.MakeRoom(0);

    private static long BytesOf<T>(int length) => (long)length * Unsafe.SizeOf<T>();

    // The pool rounds lengths up to powers of two, so the limit is one as well.
    private bool IsPooled<T>(int length) => length <= 1 << BitOperations.Log2((ulong)(largestPooledBytes / Unsafe.SizeOf<T>()));
}
