namespace Satchel.Heuristics;

/// <summary>Cheap, repeatable random numbers for sampling, from Knuth's 64-bit linear congruential generator.</summary>
internal static class FastRandom
{
    /// <summary>A number from 0 up to, but not including, the limit.</summary>
    public static int Next(ref ulong state, int limit)
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        return (int)((state >> 32) * (ulong)limit >> 32);
    }
}
