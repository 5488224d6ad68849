using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Single;

/// <summary>
/// The best exchange of some items of a solution for as many others. The subsets of both sides are sorted by weight, and one sweep
/// pairs each that leaves with the most profitable that then fits (Wang, Zhang and Li 2022, equation 23).
/// </summary>
/// <param name="Gain">What it adds to the profit.</param>
/// <param name="Flips">The <see cref="Candidate.Index"/> of each item that leaves or enters; none when no exchange gains.</param>
internal readonly record struct Exchange(long Gain, int[] Flips)
{
    /// <summary>The best exchange of that many items; none when the search stops first.</summary>
    public static Exchange Best(Candidate[] inside, Candidate[] outside, long room, int size, Search search)
    {
        if (inside.Length < size || outside.Length < size)
            return new(0, []);
        if (Subsets(inside, size, search) is not { } leaving || Subsets(outside, size, search) is not { } entering)
            return new(0, []);
        long gain = 0;
        Subset bestEntering = default;
        Subset leaves = default;
        Subset enters = default;
        int next = 0;
        foreach (Subset subset in leaving)
        {
            for (; next < entering.Count && entering[next].Weight - subset.Weight <= room; next++)
                bestEntering = entering[next].Profit > bestEntering.Profit ? entering[next] : bestEntering;
            if (bestEntering.Profit - subset.Profit > gain)
            {
                gain = bestEntering.Profit - subset.Profit;
                leaves = subset;
                enters = bestEntering;
            }
        }

        return new(gain, gain == 0 ? [] : [.. Members(inside, leaves, size), .. Members(outside, enters, size)]);
    }

    public Selection AppliedTo(bool[] solution)
    {
        bool[] taken = [.. solution];
        foreach (int item in Flips)
            taken[item] = !taken[item];
        return Selection.FromFlags(taken);
    }

    /// <summary>By rising weight. Null when the search stops first.</summary>
    private static List<Subset>? Subsets(Candidate[] items, int size, Search search)
    {
        List<Subset> subsets = new(items.Length);
        Extend(default, 0, size);
        return StoppableSort.TrySort(CollectionsMarshal.AsSpan(subsets), search) ? subsets : null;

        void Extend(Subset subset, int first, int missing)
        {
            if (missing == 0)
                subsets.Add(subset);
            for (int at = first; missing > 0 && at < items.Length; at++)
            {
                long digits = (subset.Digits * items.Length) + at;
                Extend(new(subset.Weight + items[at].Weight, subset.Profit + items[at].Profit, digits), at + 1, missing - 1);
            }
        }
    }

    private static IEnumerable<int> Members(Candidate[] items, Subset subset, int size)
    {
        long digits = subset.Digits;
        for (int member = 0; member < size; member++)
        {
            yield return items[digits % items.Length].Index;
            digits /= items.Length;
        }
    }

    /// <summary>Its members' positions are the digits of a number whose base is the number of items.</summary>
    private readonly record struct Subset(long Weight, long Profit, long Digits) : IComparable<Subset>
    {
        public int CompareTo(Subset other) => Weight.CompareTo(other.Weight);
    }
}
