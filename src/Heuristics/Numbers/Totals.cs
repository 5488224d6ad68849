using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>The sum, the least and the largest of some numbers, from one vector pass.</summary>
internal readonly record struct Totals(long Sum, long Min, long Max)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Totals Of(ReadOnlySpan<long> values)
    {
        Vector<long> sums = Vector<long>.Zero, mins = new(long.MaxValue), maxes = new(long.MinValue);
        for (; values.Length >= Vector<long>.Count; values = values[Vector<long>.Count..])
        {
            var next = new Vector<long>(values);
            (sums, mins, maxes) = (sums + next, Vector.Min(mins, next), Vector.Max(maxes, next));
        }

        (long sum, long min, long max) = (Vector.Sum(sums), long.MaxValue, long.MinValue);
        for (int lane = 0; lane < Vector<long>.Count; lane++)
            (min, max) = (Math.Min(min, mins[lane]), Math.Max(max, maxes[lane]));
        foreach (long value in values)
            (sum, min, max) = (sum + value, Math.Min(min, value), Math.Max(max, value));
        return new(sum, min, max);
    }
}
