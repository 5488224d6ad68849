using System.Numerics;

namespace Satchel.Heuristics.Rules;

/// <summary>A set of vertices for each vertex, as bits. A vertex is never in its own set.</summary>
internal sealed class BitMatrix(int count)
{
    private readonly ulong[] bits = new ulong[(long)count * WordsFor(count)];

    public int Words { get; } = WordsFor(count);

    public Span<ulong> this[int vertex] => bits.AsSpan(vertex * Words, Words);

    public static int WordsFor(int count) => (count + 63) / 64;

    /// <summary>The lowest member of a set; -1 if it is empty.</summary>
    public static int First(ReadOnlySpan<ulong> set) =>
        set.IndexOfAnyExcept(0UL) is >= 0 and int word ? (64 * word) + BitOperations.TrailingZeroCount(set[word]) : -1;

    public static void Intersect(Span<ulong> set, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < set.Length; word++)
            set[word] &= other[word];
    }

    /// <summary>Puts each of the vertices into the sets of all the others. Returns whether any was new there.</summary>
    public bool Join(ReadOnlySpan<int> vertices)
    {
        bool isNew = false;
        foreach (int vertex in vertices)
        {
            Span<ulong> set = this[vertex];
            foreach (int other in vertices)
            {
                isNew |= other != vertex && (set[other >> 6] >> other & 1) == 0;
                set[other >> 6] |= other == vertex ? 0 : 1UL << other;
            }
        }

        return isNew;
    }
}
