namespace Satchel.Instances;

/// <summary>
/// Finds subtotals by their numbers alone, and so in any language: block after block of rows, each closed by a row that holds its sums.
/// Read from the bottom up, the same finds subtotals that head their blocks.
/// </summary>
internal sealed class SubtotalChain
{
    /// <summary>A table with more blocks of one row than this is taken for a list of equal items.</summary>
    private const int MostSingles = 200;

    /// <summary>How far a longer block is sought where the second row copies the first.</summary>
    private const int ReachPastSingle = 2000;

    private readonly Sums sums;
    private readonly int[] order;

    /// <param name="sums">The table's numbers.</param>
    /// <param name="order">The rows, from the top or from the bottom.</param>
    /// <param name="start">How many of them to pass over, as a grand total at this end.</param>
    public SubtotalChain(Sums sums, int[] order, int start)
    {
        this.sums = sums;
        this.order = order;
        List<int> members = [];
        int singles = 0;
        while (start < order.Length)
        {
            if (Blocks.Count >= 2 && SumsBlocks(order[start], members))
            {
                Higher.Add(order[start]);
                start++;
                continue;
            }

            if (EndOfBlock(start) is not { } end)
                break;
            if (end == start + 1)
                singles++;
            if (singles > MostSingles)
                break;
            Blocks.Add((order[end], order[start], end - start));
            members.AddRange(order[start..end]);
            start = end + 1;
        }

        IsComplete = start == order.Length && SumsOpening(members);
    }

    /// <summary>Each subtotal, the first row of its block, and how many rows it adds up.</summary>
    public List<(int Total, int First, int Size)> Blocks { get; } = [];

    /// <summary>The rows that add up several blocks.</summary>
    public List<int> Higher { get; } = [];

    /// <summary>Whether every row is in a block or is a total.</summary>
    public bool IsComplete { get; }

    /// <summary>The first row that holds the sums of two or more rows from the start; failing that, a copy of the first.</summary>
    private int? EndOfBlock(int start)
    {
        sums.Clear();
        int? single = null;
        for (int end = start + 1; end < order.Length && (single is null || end - start < ReachPastSingle); end++)
        {
            sums.Add(order[end - 1]);
            if (!sums.Match(order[end]))
                continue;
            if (sums.Count > 1)
                return end;
            single = end;
        }

        return single;
    }

    private bool SumsBlocks(int row, List<int> members)
    {
        sums.Clear();
        int end = members.Count;
        for (int block = Blocks.Count - 1; block >= 0 && sums.MayReach(row); block--)
        {
            int first = end - Blocks[block].Size;
            for (int member = end - 1; member >= first; member--)
                sums.Add(members[member]);
            end = first;
            if (block < Blocks.Count - 1 && sums.Match(row))
                return true;
        }

        return false;
    }

    /// <summary>A row that was skipped at the start must be the grand total.</summary>
    private bool SumsOpening(List<int> members)
    {
        if (Blocks.Count == 0 || Blocks[0].First == order[0])
            return true;
        if (!SumsBlocks(order[0], members))
            return false;
        Higher.Add(order[0]);
        return true;
    }
}
