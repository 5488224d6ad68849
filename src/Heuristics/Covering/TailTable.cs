using System.Numerics;

namespace Satchel.Heuristics.Covering;

/// <summary>
/// The sums of all sets of so many copies, in a hash table. It keeps for each sum the latest position at which such a set starts, so a
/// search that has passed a position can tell in one look whether the rest can complete it.
/// </summary>
internal sealed class TailTable : IDisposable
{
    /// <summary>A sum and a start, in a table that is from a quarter to half full.</summary>
    private const int BytesPerSet = 4 * (sizeof(long) + sizeof(int));

    private const int MostSets = 1 << 28;

    private readonly Workspace workspace;
    private readonly int bits;
    private long[] sums;
    private int[] starts;

    private TailTable(int size, long sets, Workspace workspace)
    {
        this.workspace = workspace;
        Size = size;
        bits = BitOperations.Log2((ulong)sets) + 2;
        sums = workspace.Rent<long>(1 << bits);
        starts = workspace.Rent<int>(1 << bits);
        starts.AsSpan().Fill(-1);
    }

    /// <summary>The number of copies in a set.</summary>
    public int Size { get; }

    /// <summary>The largest size, up to the given one, whose sets are no more than so many and fit in memory.</summary>
    public static int LargestSize(int copies, int size, long sets, Workspace workspace)
    {
        long most = Math.Min(Math.Min(sets, MostSets), workspace.Free / BytesPerSet);
        int largest = 0;
        while (largest < size && Sets(copies, largest + 1) <= most)
            largest++;
        return largest;
    }

    /// <summary>Null if the search stops first.</summary>
    public static TailTable? Of(long[] weights, int size, Search search)
    {
        var table = new TailTable(size, Sets(weights.Length, size), search.Workspace);
        var pacer = new Pacer(search);
        for (int start = weights.Length - size; start >= 0; start--)
        {
            if (Extend(start, start + 1, size - 1, weights[start]))
                continue;
            table.Dispose();
            return null;
        }

        return table;

        bool Extend(int start, int next, int left, long sum)
        {
            if (left == 0)
            {
                table.Add(sum, start);
                return !pacer.ShouldStop();
            }

            for (int copy = next; copy + left <= weights.Length; copy++)
            {
                bool repeats = copy > next && weights[copy] == weights[copy - 1];
                if (!repeats && !Extend(start, copy + 1, left - 1, sum + weights[copy]))
                    return false;
            }

            return true;
        }
    }

    /// <summary>The latest position at which a set of that sum starts; -1 if there is none.</summary>
    public int LastStartOf(long sum) => starts[SlotOf(sum)];

    public void Dispose()
    {
        workspace.Return(ref sums);
        workspace.Return(ref starts);
    }

    private static long Sets(int copies, int size)
    {
        long sets = 1;
        for (int taken = 0; taken < size; taken++)
            sets = sets * (copies - taken) / (taken + 1);
        return sets;
    }

    private void Add(long sum, int start)
    {
        int slot = SlotOf(sum);
        sums[slot] = sum;
        starts[slot] = Math.Max(starts[slot], start);
    }

    private int SlotOf(long sum)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        int slot = (int)(((ulong)sum * GoldenRatio) >> (64 - bits));
        while (starts[slot] >= 0 && sums[slot] != sum)
            slot = (slot + 1) & ((1 << bits) - 1);
        return slot;
    }
}
