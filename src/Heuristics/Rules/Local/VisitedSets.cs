namespace Satchel.Heuristics.Rules;

/// <summary>The sets that a walk by swaps has been at, as a bit for each hash (Zobrist 1970). A clash only bars a step.</summary>
internal sealed class VisitedSets
{
    private const int Bits = 1 << 18;

    private readonly ulong[] bits = new ulong[Bits / 64];
    private readonly int[] keys;
    private int hash;

    public VisitedSets(int pieces, ref ulong randomState)
    {
        keys = new int[pieces];
        for (int piece = 0; piece < pieces; piece++)
            keys[piece] = FastRandom.Next(ref randomState, Bits);
    }

    /// <summary>Whether swapping the two leads to a set that has been visited.</summary>
    public bool HasSwapped(int one, int other)
    {
        int next = hash ^ keys[one] ^ keys[other];
        return (bits[next >> 6] >> next & 1) != 0;
    }

    public void Swap(int one, int other)
    {
        bits[hash >> 6] |= 1UL << hash;
        hash ^= keys[one] ^ keys[other];
    }
}
