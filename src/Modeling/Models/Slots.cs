namespace Satchel.Modeling;

/// <summary>
/// Tells slots from positions. A variable or constraint keeps the slot that it was added in, which its handle names; its position
/// counts only those that have not been removed. A sparse Fenwick tree of the removed slots converts either way in 30 steps.
/// </summary>
internal sealed class Slots
{
    private const int Span = 1 << 30;

    private HashSet<int> removed = [];

    /// <summary>For node k, how many are removed among the (k &amp; −k) slots that end at slot k − 1.</summary>
    private Dictionary<int, int> removedUnder = [];

    public int RemovedCount => removed.Count;

    public bool IsRemoved(int slot) => removed.Count > 0 && removed.Contains(slot);

    public void Remove(int slot)
    {
        if (!removed.Add(slot))
            return;
        for (int node = slot + 1; node < Span; node += node & -node)
            removedUnder[node] = removedUnder.GetValueOrDefault(node) + 1;
    }

    /// <summary>−1 for a slot that was removed.</summary>
    public int PositionOf(int slot)
    {
        if (removed.Count == 0)
            return slot;
        if (removed.Contains(slot))
            return -1;
        int position = slot;
        for (int node = slot; node > 0; node -= node & -node)
            position -= removedUnder.GetValueOrDefault(node);
        return position;
    }

    public int SlotAt(int position)
    {
        if (removed.Count == 0)
            return position;
        int slot = 0;
        for (int step = Span / 2; step > 0; step /= 2)
        {
            int kept = step - removedUnder.GetValueOrDefault(slot + step);
            if (kept > position)
                continue;
            slot += step;
            position -= kept;
        }

        return slot;
    }

    /// <summary>The numbering as it is now, among so many slots.</summary>
    public Numbering Freeze(int slots) =>
        new(slots, removed.Count == 0 ? null : [.. Enumerable.Range(0, slots).Where(slot => !removed.Contains(slot))]);

    public Slots Copy() => new() { removed = [.. removed], removedUnder = new(removedUnder) };
}

/// <summary>The positions of slots at one moment.</summary>
/// <param name="SlotCount">How many slots had been filled.</param>
/// <param name="Kept">The slot at each position; null if nothing had been removed.</param>
internal sealed record Numbering(int SlotCount, int[]? Kept)
{
    public int Count => Kept?.Length ?? SlotCount;

    public int SlotAt(int position) => Kept?[position] ?? position;

    /// <summary>−1 for a slot that had been removed, or was not yet filled.</summary>
    public int PositionOf(int slot)
    {
        if (slot >= SlotCount)
            return -1;
        return Kept is null ? slot : Math.Max(-1, Array.BinarySearch(Kept, slot));
    }
}
