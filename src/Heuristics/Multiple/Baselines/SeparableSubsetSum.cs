namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Subset sum by separable dynamic programming (Pisinger 1995, section 11.5). From the break solution, one list grows with the sums
/// that can be put in and one with those that can be taken out, until a pair of them fills the capacity or the items run out.
/// O(min(nc, 2^b + 2^(n-b))) for break item b. The source takes out no more than an exact filling allows, which can lose the best
/// inexact one; here the limit is all that can be put in.
/// </summary>
internal sealed class SeparableSubsetSum(long[] weights, Search search) : IDisposable
{
    private const int CheckMask = (1 << 16) - 1;
    private const int BytesPerSum = 16;

    private readonly SumList added = new(search.Workspace);
    private readonly SumList removed = new(search.Workspace);
    private readonly SumList buffer = new(search.Workspace);
    private readonly List<int> items = new(weights.Length);

    /// <summary>The heaviest subset that fits, valid until the next call. Null when the search must stop or lacks memory.</summary>
    public List<int>? Fill(List<int> candidates, long capacity)
    {
        items.Clear();
        foreach (int item in candidates)
        {
            if (weights[item] <= capacity)
                items.Add(item);
        }

        int breakItem = 0;
        long residual = capacity;
        long outside = 0;
        for (; breakItem < items.Count && weights[items[breakItem]] <= residual; breakItem++)
            residual -= weights[items[breakItem]];
        for (int position = breakItem; position < items.Count; position++)
            outside += weights[items[position]];
        search.AddWork(candidates.Count);
        if (search.ShouldStop())
            return null;
        if (outside == 0)
            return items;

        added.Reset();
        removed.Reset();
        (long In, long Out) best = (0, 0);
        int last = breakItem - 1;
        int next = breakItem;
        while (best.In - best.Out < residual && (last >= 0 || next < items.Count))
        {
            if (next < items.Count && !Extend(added, items[next], capacity))
                return null;
            if (last >= 0 && !Extend(removed, items[last], outside))
                return null;
            if (!Pair(residual, ref best))
                return null;
            last--;
            next++;
        }

        HashSet<int> leaving = [.. ItemsOf(removed, best.Out)];
        items.RemoveRange(breakItem, items.Count - breakItem);
        items.RemoveAll(leaving.Contains);
        items.AddRange(ItemsOf(added, best.In));
        return items;
    }

    public void Dispose()
    {
        added.Release();
        removed.Release();
        buffer.Release();
    }

    /// <summary>Merges the list with itself plus the item, up to a limit. A sum keeps the first item that reached it.</summary>
    private bool Extend(SumList list, int item, long limit)
    {
        long weight = weights[item];
        int count = list.Count;
        int length = 0;
        if (!Reserve(Math.Min(2L * count, limit + 1)))
            return false;
        Sum[] from = list.Sums;
        Sum[] to = buffer.Sums;
        int kept = 0;
        int shifted = 0;
        for (; ; length++)
        {
            long plain = kept < count ? from[kept].Weight : long.MaxValue;
            long raised = shifted < count ? from[shifted].Weight + weight : long.MaxValue;
            if (Math.Min(plain, raised) > limit)
                break;
            if ((length & CheckMask) == CheckMask && search.ShouldStop())
                return false;
            if (plain <= raised)
            {
                to[length] = from[kept];
                kept++;
            }
            else
            {
                to[length] = new(raised, item);
            }

            shifted += raised <= plain ? 1 : 0;
        }

        list.Sums = to;
        list.Count = length;
        buffer.Sums = from;
        search.AddWork(length);
        return true;
    }

    /// <summary>Finds the sums to put in and take out that gain most within the residual.</summary>
    private bool Pair(long residual, ref (long In, long Out) best)
    {
        Sum[] ins = added.Sums;
        Sum[] outs = removed.Sums;
        int put = 0;
        int taken = 0;
        while (put < added.Count && taken < removed.Count)
        {
            if (((put + taken) & CheckMask) == 0 && search.ShouldStop())
                return false;
            long gain = ins[put].Weight - outs[taken].Weight;
            if (gain <= residual && gain > best.In - best.Out)
                best = (ins[put].Weight, outs[taken].Weight);
            if (gain > residual)
                taken++;
            else
                put++;
        }

        return true;
    }

    private bool Reserve(long length)
    {
        if (length <= buffer.Sums.Length)
            return true;
        long bytes = (added.Sums.Length + (2 * length) + removed.Sums.Length) * BytesPerSum;
        if (length > Array.MaxLength / 2 || bytes > search.MemoryBudget / 2)
            return false;
        buffer.Release();
        buffer.Sums = search.Workspace.Rent<Sum>((int)length);
        return true;
    }

    /// <summary>A sum less its item was reached by earlier items alone, so no item comes twice.</summary>
    private IEnumerable<int> ItemsOf(SumList list, long sum)
    {
        for (int position = list.Count - 1; sum > 0; position--)
        {
            if (list.Sums[position].Weight != sum)
                continue;
            yield return list.Sums[position].Item;
            sum -= weights[list.Sums[position].Item];
        }
    }

    private readonly record struct Sum(long Weight, int Item);

    /// <summary>Distinct sums in rising order.</summary>
    private sealed class SumList(Workspace workspace)
    {
        private Sum[] sums = workspace.Rent<Sum>(1);

        public Sum[] Sums { get => sums; set => sums = value; }

        public int Count { get; set; }

        public void Reset()
        {
            sums[0] = default;
            Count = 1;
        }

        public void Release() => workspace.Return(ref sums);
    }
}
