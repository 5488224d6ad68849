using System.Numerics;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// A limit on the pieces taken: Least ≤ Σ terms ≤ Most. Its pieces are distinct, no term is 0, and the magnitudes of the terms add up to at
/// most 2^62. A side that does not bind is the lowest or the highest sum that the terms can have.
/// </summary>
internal sealed class Row
{
    /// <summary>Tightens the limits to the sums that the terms can have. One that no sum meets ends one beyond them.</summary>
    public Row(int[] pieces, long[] terms, Int128 least, Int128 most)
    {
        Pieces = pieces;
        Terms = terms;
        foreach (long term in terms)
        {
            Lowest += Math.Min(term, 0);
            Highest += Math.Max(term, 0);
            Largest = Math.Max(Largest, Math.Abs(term));
        }

        (Least, Most) = Tightened(least, most);
    }

    /// <summary>The terms of another row under other limits, in constant time.</summary>
    public Row(Row other, Int128 least, Int128 most)
    {
        Pieces = other.Pieces;
        Terms = other.Terms;
        Lowest = other.Lowest;
        Highest = other.Highest;
        Largest = other.Largest;
        (Least, Most) = Tightened(least, most);
    }

    public int[] Pieces { get; }

    public long[] Terms { get; }

    public long Least { get; }

    public long Most { get; }

    /// <summary>The sum of the negative terms.</summary>
    public long Lowest { get; }

    /// <summary>The sum of the positive terms.</summary>
    public long Highest { get; }

    /// <summary>The largest magnitude of a term.</summary>
    public long Largest { get; }

    public int Length => Pieces.Length;

    public bool HasLeast => Least > Lowest;

    public bool HasMost => Most < Highest;

    public bool CanBind => HasLeast || HasMost;

    public bool IsImpossible => Least > Most;

    /// <summary>Whether every term is 1, so that it counts pieces.</summary>
    public bool IsCount => Lowest == 0 && Highest == Length;

    /// <summary>Whether it says only that at most one of its pieces is taken.</summary>
    public bool IsConflict => IsCount && Most == 1 && !HasLeast;

    /// <summary>Whether it is a plain capacity: positive terms, and no lower limit.</summary>
    public bool IsCapacity => Lowest == 0 && !HasLeast;

    public static Row Count(int[] pieces, long least, long most)
    {
        long[] ones = new long[pieces.Length];
        ones.AsSpan().Fill(1);
        return new(pieces, ones, least, most);
    }

    /// <summary>The piece is taken only if the needed one is.</summary>
    public static Row Needs(int piece, int needed) => new([piece, needed], [1, -1], -1, 0);

    /// <summary>The same row in the smallest whole numbers, which rounds its limits inward.</summary>
    public Row Divided()
    {
        long divisor = Arithmetic.Gcd(Terms);
        if (divisor <= 1)
            return this;
        long[] terms = Array.ConvertAll(Terms, term => term / divisor);
        return new(Pieces, terms, -Arithmetic.FloorDivide(-Least, divisor), Arithmetic.FloorDivide(Most, divisor));
    }

    public bool Allows(long sum) => sum >= Least && sum <= Most;

    /// <summary>The sum of the terms of the pieces that have a place.</summary>
    public long SumOver(ReadOnlySpan<int> places)
    {
        long sum = 0;
        for (int index = 0; index < Length; index++)
            sum += places[Pieces[index]] == RuleInstance.Out ? 0 : Terms[index];
        return sum;
    }

    /// <summary>The term of each of that many pieces; 0 for one that is not in the row.</summary>
    public T[] Spread<T>(int count)
        where T : INumberBase<T>
    {
        var terms = new T[count];
        for (int index = 0; index < Length; index++)
            terms[Pieces[index]] = T.CreateChecked(Terms[index]);
        return terms;
    }

    private (long Least, long Most) Tightened(Int128 least, Int128 most) =>
        ((long)Int128.Clamp(least, Lowest, Highest + 1), (long)Int128.Clamp(most, Lowest - 1, Highest));
}
