using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Single;

/// <summary>
/// Merges equal items. Of three equal items, two can be replaced by one of double size without losing any count that could be taken.
/// Doubles join the items that they equal, so proportional items merge too, and m copies end as at most 2 log m items.
/// It takes expected linear time.
/// </summary>
internal static class EqualItems
{
    /// <summary>Merges only if the number of items falls by that factor, since merging hides how many items a solution has.</summary>
    public static void Merge(ReducedProblem rest, double leastShrinkage)
    {
        SingleInstance instance = rest.Instance;
        int count = instance.Count;

        // A lot is an item, or a pair of earlier lots numbered on from the items. Each size holds up to two.
        Dictionary<(long Profit, long Weight), (int First, int Second)> sizes = [];
        List<(int First, int Second)> pairs = [];
        for (int item = 0; item < count; item++)
        {
            if (sizes.Count * leastShrinkage > count || (item % 65536 == 65535 && rest.IsOver))
                return;
            long profit = instance.Profits[item];
            long weight = instance.Weights[item];
            int lot = item;
            while (weight <= instance.Capacity)
            {
                ref (int First, int Second) held = ref CollectionsMarshal.GetValueRefOrAddDefault(sizes, (profit, weight), out bool exists);
                if (!exists || held.Second < 0)
                {
                    held = exists ? (held.First, lot) : (lot, -1);
                    break;
                }

                pairs.Add((held.Second, lot));
                held.Second = -1;
                lot = count + pairs.Count - 1;
                profit *= 2;
                weight *= 2;
            }
        }

        List<(long Profit, long Weight, int Lot)> merged = [];
        foreach (((long profit, long weight), (int first, int second)) in sizes)
        {
            merged.Add((profit, weight, first));
            if (second >= 0)
                merged.Add((profit, weight, second));
        }

        if (merged.Count * leastShrinkage <= count)
            rest.Replace(new(new SingleInstance(
                [.. merged.Select(item => item.Profit)], [.. merged.Select(item => item.Weight)], instance.Capacity), 0, Restore));

        Selection Restore(Selection solution)
        {
            bool[] taken = new bool[count + pairs.Count];
            foreach (int item in solution.Items)
                taken[merged[item].Lot] = true;
            for (int pair = pairs.Count - 1; pair >= 0; pair--)
            {
                taken[pairs[pair].First] = taken[count + pair];
                taken[pairs[pair].Second] = taken[count + pair];
            }

            return Selection.FromFlags(taken.AsSpan(0, count));
        }
    }
}
