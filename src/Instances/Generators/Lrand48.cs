namespace Satchel.Instances;

/// <summary>The C library's srand48 and lrand48 (Pisinger 1995, equations 6.14 and 6.15), which are the same everywhere.</summary>
internal sealed class Lrand48(int seed)
{
    private const long Outputs = 1L << 31;

    private ulong state = ((ulong)(uint)seed << 16) + 13070;

    /// <summary>A number in [0, 2^31).</summary>
    public long Next()
    {
        state = unchecked((25214903917 * state) + 11) & ((1UL << 48) - 1);
        return (long)(state >> 17);
    }

    /// <summary>A number in [least, most], as a remainder like the thesis's. A span wider than one draw takes two.</summary>
    public long Between(long least, long most)
    {
        long span = most - least + 1;
        return least + (span <= Outputs ? (uint)Next() % (uint)span : ((Next() * Outputs) + Next()) % span);
    }

    /// <summary>Puts the values in a random order, and returns them.</summary>
    public long[] Shuffled(long[] values)
    {
        for (int last = values.Length - 1; last > 0; last--)
        {
            long other = Between(0, last);
            (values[last], values[other]) = (values[other], values[last]);
        }

        return values;
    }
}
