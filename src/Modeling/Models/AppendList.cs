using System.Runtime.CompilerServices;

namespace Satchel.Modeling;

/// <summary>A list whose contents can be handed out without a copy, since later additions leave them as they are.</summary>
internal sealed class AppendList<T>
{
    private T[] items = [];

    public int Count { get; private set; }

    public ReadOnlyMemory<T> Memory => items.AsMemory(0, Count);

    public ref T this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == items.Length)
            Reserve(1);
        items[Count] = item;
        Count++;
    }

    public void AddRange(ReadOnlySpan<T> added)
    {
        Reserve(added.Length);
        added.CopyTo(items.AsSpan(Count));
        Count += added.Length;
    }

    public void Reserve(int extra)
    {
        if (Count + extra <= items.Length)
            return;

        // Memory that is not cleared is not touched until it is used.
        T[] larger = GC.AllocateUninitializedArray<T>(Math.Max(Count + extra, 2 * items.Length));
        Memory.Span.CopyTo(larger);
        items = larger;
    }

    /// <summary>Takes back additions that have not been handed out.</summary>
    public void Truncate(int count) => Count = count;
}
