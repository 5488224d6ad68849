namespace Satchel.Heuristics.Covering;

/// <summary>
/// Which last two digits a sum of so many copies can have, if it uses only the copies from some position on. Amounts of money often end
/// in 00 or 99, and then few counts give the right cents. It takes O(nk) time for n copies and counts up to k.
/// </summary>
internal sealed class EndingTable
{
    private const int Modulus = 100;

    /// <summary>For each count and ending, the latest position at which such a set starts; -1 for none.</summary>
    private readonly int[] lastStarts;

    public EndingTable(long[] weights, int mostCount)
    {
        MostCount = mostCount;
        lastStarts = new int[(mostCount + 1) * Modulus];
        Array.Fill(lastStarts, -1);
        lastStarts[0] = weights.Length;
        UInt128 all = (UInt128.One << Modulus) - 1;
        var endings = new UInt128[mostCount + 1];
        endings[0] = 1;
        int[] seen = new int[Modulus];
        for (int start = weights.Length - 1; start >= 0; start--)
        {
            // No set has room for more copies of one ending than the largest count.
            int shift = Ending(weights[start]);
            if (++seen[shift] > mostCount)
                continue;
            for (int count = mostCount; count > 0; count--)
            {
                UInt128 fresh = ((endings[count - 1] << shift) | (endings[count - 1] >> (Modulus - shift))) & all & ~endings[count];
                endings[count] |= fresh;
                for (; fresh != 0; fresh &= fresh - 1)
                    lastStarts[(count * Modulus) + (int)UInt128.TrailingZeroCount(fresh)] = start;
            }
        }
    }

    public int MostCount { get; }

    /// <summary>The latest position at which that many copies can start and end as the sum does; -1 if there is none.</summary>
    public int LastStartOf(int count, long sum) => lastStarts[(count * Modulus) + Ending(sum)];

    private static int Ending(long sum) => (int)(((sum % Modulus) + Modulus) % Modulus);
}
