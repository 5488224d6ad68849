namespace Satchel.Heuristics.Covering;

/// <summary>
/// Where all items cost the same: asks for a sum of k items, for rising k. Each count that is refuted raises the bound. Items are chosen
/// from the heaviest down, while the heaviest and the lightest of the rest can still reach the window. The last two come from a scan
/// from both ends, or for an exact sum the last few from a <see cref="TailTable"/>. Sets that can reach the window are either few, or so
/// many that one soon hits it, unless the weights have many digits,
/// or a pattern that the <see cref="EndingTable"/> does not show.
/// </summary>
internal sealed class CountSearch
{
    /// <summary>The most copies that are listed one by one.</summary>
    private const int MostCopies = 1 << 20;

    private readonly CoverInstance instance;
    private readonly CoverTuning tuning;
    private readonly long cost;
    private readonly long width;

    /// <summary>A weight and an item for each copy, the heaviest first.</summary>
    private readonly long[] weights;
    private readonly int[] items;

    /// <summary>What the copies before each position weigh.</summary>
    private readonly long[] prefix;

    /// <summary>All weights are equal modulo this, so a count fixes the sum's residue; 0 if they are the same.</summary>
    private readonly long modulus;
    private readonly List<int> chosen = [];
    private TailTable? tails;
    private EndingTable? endings;
    private Pacer pacer = null!;
    private bool isStopped;

    private CountSearch(CoverInstance instance, CoverTuning tuning, int[] open)
    {
        this.instance = instance;
        this.tuning = tuning;
        cost = instance.Costs[open[0]];
        width = instance.Most - instance.Least;
        items = [.. open.OrderByDescending(item => instance.Weights[item])
            .SelectMany(item => Enumerable.Repeat(item, (int)Math.Min(instance.Stock[item], tuning.MostCount)))];
        weights = Array.ConvertAll(items, item => instance.Weights[item]);
        prefix = new long[weights.Length + 1];
        for (int copy = 0; copy < weights.Length; copy++)
        {
            prefix[copy + 1] = prefix[copy] + weights[copy];
            modulus = Arithmetic.Gcd(modulus, weights[0] - weights[copy]);
        }
    }

    /// <summary>Null unless all items that have a weight cost the same, and no item costs less than nothing.</summary>
    public static CountSearch? Of(CoverInstance instance, CoverTuning tuning)
    {
        int[] stocked = [.. Enumerable.Range(0, instance.Count).Where(item => instance.Stock[item] > 0)];
        int[] open = Array.FindAll(stocked, item => instance.Weights[item] != 0);
        bool applies = open.Length > 0
            && Array.TrueForAll(stocked, item => instance.Costs[item] >= 0)
            && Array.TrueForAll(open, item => instance.Costs[item] == instance.Costs[open[0]] && instance.Costs[item] > 0)
            && open.Sum(item => Math.Min(instance.Stock[item], tuning.MostCount)) <= MostCopies;
        return applies ? new(instance, tuning, open) : null;
    }

    /// <summary>Goes on from the search's bound. Returns whether more work would help.</summary>
    public bool Run(Search search, long work)
    {
        int undecided = 0;
        long fewest = (instance.Ceiling - search.Bound + cost - 1) / cost;
        try
        {
            for (long count = fewest; count <= tuning.MostCount && ValueOf(count) >= search.Target; count++)
            {
                bool isDecided = Decide((int)count, search, work >> undecided);
                if (isDecided && undecided == 0)
                    search.OfferBound(ValueOf(count + 1));
                undecided += isDecided ? 0 : 1;
                if (undecided == tuning.UndecidedCounts || search.ShouldStop())
                    break;
            }
        }
        finally
        {
            tails?.Dispose();
            tails = null;
        }

        return undecided > 0;
    }

    private long ValueOf(long count) => instance.Ceiling - (count * cost);

    /// <summary>Offers a solution of that many copies if there is one. Returns false if the work ran out first.</summary>
    private bool Decide(int count, Search search, long work)
    {
        if (count > weights.Length || !HasResidue(count))
            return true;
        if (width == 0 && !(count <= endings?.MostCount))
            endings = new(weights, Math.Min(2 * count, tuning.MostCount));
        int size = width == 0 ? TailTable.LargestSize(weights.Length, count / 2, work / tuning.WorkPerTail, search.Workspace) : 0;
        if (size >= 2 && size > (tails?.Size ?? 0))
        {
            tails?.Dispose();
            tails = null;
            tails = TailTable.Of(weights, size, search);
        }

        pacer = new(search.Nested(work));
        isStopped = false;
        chosen.Clear();
        if (!Choose(0, count, instance.Least, tails))
            return !isStopped;
        long[] counts = new long[instance.Count];
        chosen.ForEach(copy => counts[items[copy]]++);
        instance.Offer(counts, search);
        return true;
    }

    private bool HasResidue(int count)
    {
        if (modulus == 0)
            return true;
        Int128 excess = (Math.BigMul(count, weights[0]) - instance.Least) % modulus;
        return (excess < 0 ? excess + modulus : excess) <= width;
    }

    /// <summary>Looks for that many copies from the start on, which weigh from the least to the window's width more.</summary>
    private bool Choose(int start, int count, long least, TailTable? table)
    {
        if (count == 0)
            return least <= 0 && least + width >= 0;
        if (endings?.LastStartOf(count, least) < start)
            return false;
        if (count == table?.Size)
            return table.LastStartOf(least) >= start && Choose(table.LastStartOf(least), count, least, null);

        long lightestRest = prefix[^1] - prefix[^count];
        int first = FirstAtMost(least + width - lightestRest, start);
        if (count == 2)
            return ChoosePair(first, least);
        for (int copy = first; copy + count <= weights.Length && prefix[copy + count] - prefix[copy] >= least; copy++)
        {
            if (pacer.ShouldStop())
            {
                isStopped = true;
                return false;
            }

            if (!Choose(copy + 1, count - 1, least - weights[copy], table))
            {
                copy = LastEqual(copy);
                continue;
            }

            chosen.Add(copy);
            return true;
        }

        return false;
    }

    private bool ChoosePair(int heavy, long least)
    {
        if (heavy + 1 >= weights.Length)
            return false;
        int light = FirstAtMost(least - weights[heavy] - 1, heavy) - 1;
        while (heavy < light)
        {
            long sum = weights[heavy] + weights[light];
            if (sum >= least && sum <= least + width)
            {
                chosen.AddRange(heavy, light);
                return true;
            }

            heavy += sum > least ? 1 : 0;
            light -= sum < least ? 1 : 0;
            isStopped |= pacer.ShouldStop();
        }

        return false;
    }

    private int LastEqual(int copy) =>
        copy + 1 < weights.Length && weights[copy + 1] == weights[copy] ? FirstAtMost(weights[copy] - 1, copy) - 1 : copy;

    /// <summary>The first copy from the start on that weighs no more than the limit; the number of copies if there is none.</summary>
    private int FirstAtMost(long limit, int start)
    {
        int end = start < weights.Length && weights[start] <= limit ? start : weights.Length;
        while (start < end)
        {
            int middle = (start + end) / 2;
            if (weights[middle] <= limit)
                end = middle;
            else
                start = middle + 1;
        }

        return start;
    }
}
