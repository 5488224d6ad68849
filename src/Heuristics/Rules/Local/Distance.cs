using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The changes between a packing and an earlier plan, kept up to date as pieces move. An item has as many changes as it has copies that
/// left their place or copies that came to a new one, whichever is more. Merged and equal pieces make this an estimate, which only guides.
/// </summary>
internal sealed class Distance
{
    /// <summary>For each piece, the item that its changes are counted for. A merged piece has that of its first part.</summary>
    private readonly int[] itemOf;
    private readonly long[] copies;

    // By item.
    private readonly long[] leftAtHome;
    private readonly long[] left;
    private readonly long[] entered;

    /// <param name="written">The pieces before they were simplified.</param>
    /// <param name="earlier">The place of each of those in the earlier plan.</param>
    /// <param name="shrinking">Leads from those to the pieces of the instance.</param>
    /// <param name="totals">The copies of each item in the earlier plan, some of which may have no place any more.</param>
    public Distance(Piece[] written, int[] earlier, Shrinking shrinking, long[] totals)
    {
        Homes = AllOut(shrinking.Count);
        itemOf = new int[shrinking.Count];
        copies = new long[shrinking.Count];

        // The parts go in reverse, so that a piece ends with the item of its first part, and with the first place that a part had.
        int[] parts = [.. Enumerable.Range(0, written.Length).Where(part => shrinking[part] >= 0).Reverse()];
        foreach (int part in parts)
        {
            int piece = shrinking[part];
            itemOf[piece] = Math.Max(0, written[part].Item);
            copies[piece] += written[part].Copies;
            Homes[piece] = earlier[part] == Out ? Homes[piece] : earlier[part];
        }

        // A copy that is not at the home of its piece has left its place before the search begins.
        long[] lost = [.. totals];
        foreach (int part in parts.Where(part => written[part].Copies > 0 && earlier[part] != Out))
            lost[written[part].Item] -= earlier[part] == Homes[shrinking[part]] ? written[part].Copies : 0;
        leftAtHome = new long[Math.Max(1, totals.Length)];
        foreach (int part in parts.Where(part => written[part].Copies > 0).DistinctBy(part => written[part].Item))
            leftAtHome[itemOf[shrinking[part]]] += lost[written[part].Item];
        left = new long[leftAtHome.Length];
        entered = new long[leftAtHome.Length];
        Reset(Homes);
    }

    /// <summary>The place of each piece in the earlier plan.</summary>
    public int[] Homes { get; }

    public long Total { get; private set; }

    public void Reset(ReadOnlySpan<int> places)
    {
        leftAtHome.CopyTo(left, 0);
        Array.Clear(entered);
        Total = left.Sum();
        for (int piece = 0; piece < places.Length; piece++)
            Move(piece, Homes[piece], places[piece]);
    }

    /// <summary>Notes a move of a piece, or of none for -1.</summary>
    public void Move(int piece, int from, int to)
    {
        if (piece < 0)
            return;
        int item = itemOf[piece];
        Total -= Math.Max(left[item], entered[item]);
        Count(piece, from, -copies[piece]);
        Count(piece, to, copies[piece]);
        Total += Math.Max(left[item], entered[item]);
    }

    private void Count(int piece, int place, long change)
    {
        if (place == Homes[piece])
            return;
        left[itemOf[piece]] += Homes[piece] == Out ? 0 : change;
        entered[itemOf[piece]] += place == Out ? 0 : change;
    }
}
