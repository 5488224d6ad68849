using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// A move with what the rules make of it, which can be kept or undone. A piece that comes in ejects its rivals. A short row that a move
/// has broken is mended by a further move, as when a piece brings what it needs, or a group replaces the piece that it lost. No piece moves
/// twice, and what is left broken has its price.
/// </summary>
internal sealed class Chain(Packing packing, RuleTuning tuning, ulong seed)
{
    private readonly List<(int Piece, int From)> moves = [];
    private readonly bool[] hasMoved = new bool[packing.Places.Length];
    private readonly bool[] required = packing.Instance.Required;
    private ulong randomState = seed;
    private double meritBefore;
    private double penaltyBefore;

    /// <summary>The merit gained less the penalty added.</summary>
    public double Gain => packing.Merit - meritBefore - (packing.Penalty - penaltyBefore);

    /// <summary>The pieces that have moved, each with its place before.</summary>
    public ReadOnlySpan<(int Piece, int From)> Moves => CollectionsMarshal.AsSpan(moves);

    /// <summary>The pieces and rows looked at so far.</summary>
    public long Work { get; set; }

    /// <summary>
    /// Moves the piece, and its partner, unless that is -1, to where the piece was. Returns false if a rival could not be ejected; the
    /// chain must then be undone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(int piece, int to, int partner)
    {
        meritBefore = packing.Merit;
        penaltyBefore = packing.Penalty;
        int from = packing.Places[piece];
        if (!Move(piece, to) || (partner >= 0 && !hasMoved[partner] && !Move(partner, from)))
            return false;
        for (int next = 0; next < moves.Count && moves.Count < tuning.LongestChain; next++)
        {
            if (!MendRowsOf(moves[next].Piece, moves[next].From))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        foreach ((int piece, int from) in moves)
        {
            hasMoved[piece] = false;
            if (from != Out && packing.Places[piece] != Out)
                continue;
            packing.Rivals.Note(piece, isTaken: from == Out, packing.MeritOf(piece));
            Work += packing.Rivals.Of(piece).Length / 2;
        }

        moves.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (int index = moves.Count - 1; index >= 0; index--)
        {
            hasMoved[moves[index].Piece] = false;
            packing.Move(moves[index].Piece, moves[index].From);
        }

        moves.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Move(int piece, int to)
    {
        int[] places = packing.Places;
        int from = places[piece];
        moves.Add((piece, from));
        hasMoved[piece] = true;
        packing.Move(piece, to);
        Work += 10 + (2 * packing.Loads.Vectors);

        // The count of taken rivals is that of before the chain, so it only vouches for the first move.
        if (from != Out || (moves.Count == 1 && !packing.Rivals.AreTaken(piece)))
            return true;
        int[] rivals = packing.Rivals.Of(piece);
        Work += rivals.Length / 4;
        foreach (int rival in rivals)
        {
            if (places[rival] == Out)
                continue;
            if (hasMoved[rival] || required[rival])
                return false;
            Move(rival, Out);
        }

        return true;
    }

    /// <summary>Mends each short row on all knapsacks that the piece's coming or going has made worse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MendRowsOf(int piece, int from)
    {
        int place = packing.Places[piece];
        if (from != Out && place != Out)
            return true;
        foreach ((int row, long term) in packing.Tallies.Columns[piece])
        {
            long excess = packing.Tallies.ExcessOfTotal(row);
            bool hasRaised = term > 0 == (from == Out);
            if (excess != 0 && excess > 0 == hasRaised && !Mend(packing.Tallies.TermsOf(row), lowers: hasRaised))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Takes or drops one piece of the row that moves its sum the right way, if a short look from a random place finds one.
    /// </summary>
    private bool Mend(Row row, bool lowers)
    {
        int index = FastRandom.Next(ref randomState, row.Length);
        for (int seen = 0; seen < Math.Min(row.Length, tuning.MostRivalsInRow); seen++)
        {
            index = index + 1 == row.Length ? 0 : index + 1;
            int piece = row.Pieces[index];
            bool isOut = packing.Places[piece] == Out;
            Work++;
            if (hasMoved[piece] || required[piece] || row.Terms[index] > 0 == isOut == lowers)
                continue;
            return Move(piece, isOut ? packing.Instance.AnyKnapsackFor(piece, ref randomState) : Out);
        }

        return true;
    }
}
