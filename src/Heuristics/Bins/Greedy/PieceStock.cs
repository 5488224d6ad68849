namespace Satchel.Heuristics.Bins;

/// <summary>The pieces that a greedy packing has yet to place, with the largest that fits a room found in logarithmic time.</summary>
internal sealed class PieceStock
{
    private readonly BinInstance instance;

    /// <summary>For each type, itself while it has pieces, and otherwise a later type. The end stands for itself.</summary>
    private readonly int[] onward;

    public PieceStock(BinInstance instance, long[] left)
    {
        this.instance = instance;
        Left = left;
        onward = [.. Enumerable.Range(0, left.Length + 1).Select(type => type < left.Length && left[type] == 0 ? type + 1 : type)];
    }

    /// <summary>The pieces of each type.</summary>
    public long[] Left { get; }

    /// <summary>The position after the last type.</summary>
    public int End => Left.Length;

    /// <summary>The first type from that one on that has pieces.</summary>
    public int From(int type)
    {
        while (onward[type] != type)
        {
            onward[type] = onward[onward[type]];
            type = onward[type];
        }

        return type;
    }

    /// <summary>No type before this one fits in the rooms. It may have no pieces.</summary>
    public int FirstThatMayFit(ReadOnlySpan<long> rooms)
    {
        double[] bulks = instance.Bulks;
        double bulk = instance.BulkOf(rooms);
        int start = 0;
        int end = bulks.Length;
        while (start < end)
        {
            int middle = (start + end) / 2;
            if (bulks[middle] > bulk)
                start = middle + 1;
            else
                end = middle;
        }

        return start;
    }

    /// <summary>Takes the contents of a bin as often as the pieces allow, up to a limit. Returns how often.</summary>
    public long Take((int Type, long Count)[] contents, long most)
    {
        foreach ((int type, long count) in contents)
            most = Math.Min(most, Left[type] / count);
        foreach ((int type, long count) in contents)
        {
            Left[type] -= count * most;
            if (Left[type] == 0)
                onward[type] = type + 1;
        }

        return most;
    }
}
