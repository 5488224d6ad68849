using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Prices every swap of a piece that is inside for one that is outside. The numbers are 16 bits wide and the pieces outside lie side by
/// side, so a swap costs a fraction of an instruction for each limit. The price is the excess over all limits, plus the pull on the piece
/// that leaves, less that on the one that comes.
/// </summary>
internal sealed class SwapTable
{
    /// <summary>The terms of one piece add up to at most this, and so a price stays below <see cref="Never"/>.</summary>
    public const int MostTerms = 9000;

    public const int MostPull = 1000;

    private const short Never = short.MaxValue;

    /// <summary>The lanes that are priced together. Four vectors keep the processor busy.</summary>
    private static readonly int Block = 4 * Vector<short>.Count;

    private readonly int limits;
    private readonly int stride;
    private readonly int lanes;
    private readonly short[] pulls;

    /// <summary>By piece, then by limit.</summary>
    private readonly short[] terms;

    /// <summary>Those of the pieces outside, by limit and then by lane.</summary>
    private readonly short[] laneTerms;

    /// <summary>What each lane's piece adds to a price; <see cref="Never"/> for a lane without one.</summary>
    private readonly short[] laneCosts;
    private readonly short[] rooms;
    private readonly short[] prices = new short[Block];

    /// <param name="termsOf">The terms of each piece, none negative.</param>
    /// <param name="pulls">For each piece, how much it is wanted inside.</param>
    /// <param name="inside">The number of pieces, the first ones, that start inside.</param>
    public SwapTable(short[][] termsOf, short[] pulls, int inside)
    {
        this.pulls = pulls;
        limits = termsOf[0].Length;
        stride = RoundedUp(limits, Vector<short>.Count);
        Inside = [.. Enumerable.Range(0, inside)];
        Outside = [.. Enumerable.Range(inside, pulls.Length - inside)];
        lanes = RoundedUp(Outside.Length, Block);
        terms = new short[pulls.Length * stride];
        for (int piece = 0; piece < pulls.Length; piece++)
            termsOf[piece].CopyTo(terms, piece * stride);
        laneTerms = new short[limits * lanes];
        laneCosts = [.. Enumerable.Repeat(Never, lanes)];
        for (int lane = 0; lane < Outside.Length; lane++)
            WriteLane(lane);
        Excesses = new short[stride];
        rooms = new short[stride];
    }

    /// <summary>The piece in each slot.</summary>
    public int[] Inside { get; }

    /// <summary>The piece in each lane.</summary>
    public int[] Outside { get; }

    /// <summary>By how much each limit is passed, within its largest term either way. The caller sets them.</summary>
    public short[] Excesses { get; }

    /// <summary>The work of <see cref="Cheapest"/>.</summary>
    public long Work => 20 + limits + (Inside.Length * (2 + (limits * Outside.Length / 256L)));

    /// <summary>The cheapest swap that leads to a set not yet visited; a slot of -1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Slot, int Lane) Cheapest(VisitedSets visited)
    {
        (int Slot, int Lane) cheapest = (-1, 0);
        short least = Never;
        for (int slot = 0; slot < Inside.Length; slot++)
        {
            short start = Leave(Inside[slot]);
            for (int first = 0; first < lanes; first += Block)
            {
                if (!PriceBlock(first, start, least))
                    continue;
                for (int at = 0; at < Block; at++)
                {
                    if (prices[at] >= least || visited.HasSwapped(Inside[slot], Outside[first + at]))
                        continue;
                    least = prices[at];
                    cheapest = (slot, first + at);
                }
            }
        }

        return cheapest;
    }

    public void Swap(int slot, int lane)
    {
        (Inside[slot], Outside[lane]) = (Outside[lane], Inside[slot]);
        WriteLane(lane);
    }

    private static int RoundedUp(int count, int unit) => (count + unit - 1) / unit * unit;

    private void WriteLane(int lane)
    {
        for (int limit = 0; limit < limits; limit++)
            laneTerms[(limit * lanes) + lane] = terms[(Outside[lane] * stride) + limit];
        laneCosts[lane] = (short)(MostPull - pulls[Outside[lane]]);
    }

    /// <summary>
    /// Notes the room that each limit has without the piece, and returns the part of the price that all its swaps share. An excess is the
    /// larger of term and room, less the room, so the rooms can be taken off here once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short Leave(int piece)
    {
        Vector<short> total = Vector<short>.Zero;
        for (int limit = 0; limit < stride; limit += Vector<short>.Count)
        {
            Vector<short> room = Vector.LoadUnsafe(ref terms[(piece * stride) + limit]) - Vector.LoadUnsafe(ref Excesses[limit]);
            room.StoreUnsafe(ref rooms[limit]);
            total += room;
        }

        return (short)(pulls[piece] - Vector.Sum(total));
    }

    /// <summary>Returns whether any price of the block is below the least so far, and only then writes them out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PriceBlock(int firstLane, short start, short least)
    {
        nuint width = (nuint)Vector<short>.Count;
        Vector<short> first = new(start);
        Vector<short> second = first;
        Vector<short> third = first;
        Vector<short> fourth = first;
        ref short block = ref laneTerms[firstLane];
        nuint at = 0;
        foreach (short each in rooms.AsSpan(0, limits))
        {
            var room = new Vector<short>(each);
            first += Vector.Max(room, Vector.LoadUnsafe(ref block, at));
            second += Vector.Max(room, Vector.LoadUnsafe(ref block, at + width));
            third += Vector.Max(room, Vector.LoadUnsafe(ref block, at + (2 * width)));
            fourth += Vector.Max(room, Vector.LoadUnsafe(ref block, at + (3 * width)));
            at += (nuint)lanes;
        }

        ref short costs = ref laneCosts[firstLane];
        first = Vector.AddSaturate(first, Vector.LoadUnsafe(ref costs));
        second = Vector.AddSaturate(second, Vector.LoadUnsafe(ref costs, width));
        third = Vector.AddSaturate(third, Vector.LoadUnsafe(ref costs, 2 * width));
        fourth = Vector.AddSaturate(fourth, Vector.LoadUnsafe(ref costs, 3 * width));
        if (!Vector.LessThanAny(Vector.Min(Vector.Min(first, second), Vector.Min(third, fourth)), new(least)))
            return false;
        first.StoreUnsafe(ref prices[0]);
        second.StoreUnsafe(ref prices[0], width);
        third.StoreUnsafe(ref prices[0], 2 * width);
        fourth.StoreUnsafe(ref prices[0], 3 * width);
        return true;
    }
}
