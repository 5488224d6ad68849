namespace Satchel.Heuristics.Covering;

/// <summary>
/// Take up to its stock of each item, so that the weights add up to between <see cref="Least"/> and <see cref="Most"/>, at the least cost.
/// Numbers have any sign, and their magnitudes add up to less than 2^62. The cheapest choice of all does not weigh more than
/// <see cref="Most"/>, so it is the floor that costs money. A solution's value in a search is <see cref="Ceiling"/> less its cost.
/// </summary>
internal sealed class CoverInstance
{
    public CoverInstance(long[] costs, long[] weights, long[] stock, long least, long most)
    {
        Costs = costs;
        Weights = weights;
        Stock = stock;
        Least = least;
        Most = most;
        long heaviest = 0;
        for (int item = 0; item < Count; item++)
        {
            Ceiling += Math.Max(0, costs[item]) * stock[item];
            heaviest += Math.Max(0, weights[item]) * stock[item];
        }

        HasOnlyFloor = most >= heaviest;
    }

    public long[] Costs { get; }

    public long[] Weights { get; }

    public long[] Stock { get; }

    public long Least { get; }

    public long Most { get; }

    public int Count => Costs.Length;

    /// <summary>More than any solution costs.</summary>
    public long Ceiling { get; } = 1;

    /// <summary>Whether no choice weighs too much.</summary>
    public bool HasOnlyFloor { get; }

    /// <summary>Offers so many copies of each item to the search, if that is a solution.</summary>
    public void Offer(long[] counts, Search search)
    {
        long cost = 0;
        long sum = 0;
        for (int item = 0; item < Count; item++)
        {
            if (counts[item] < 0 || counts[item] > Stock[item])
                return;
            cost += counts[item] * Costs[item];
            sum += counts[item] * Weights[item];
        }

        if (sum >= Least && sum <= Most && search.Wants(Ceiling - cost))
            search.Offer(Ceiling - cost, Selection.FromCounts(counts));
    }

    public long[] CountsOf(Selection selection)
    {
        long[] counts = new long[Count];
        foreach (Pick pick in selection)
            counts[pick.Item] = pick.Count;
        return counts;
    }
}
