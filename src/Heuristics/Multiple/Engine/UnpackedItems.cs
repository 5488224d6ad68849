using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The items that a <see cref="BreakoutSearch"/> has left out and may take, in flat arrays for a vector loop. Position 0, and every
/// position past the last item, stands for no item.
/// </summary>
internal sealed class UnpackedItems
{
    private readonly MultipleInstance instance;
    private readonly MultipleTuning tuning;
    private readonly int[] items;
    private readonly float[] weights;
    private readonly float[] profits;
    private int count = 1;

    public UnpackedItems(MultipleInstance instance, MultipleTuning tuning)
    {
        this.instance = instance;
        this.tuning = tuning;
        int length = instance.Count + 1 + Vector<float>.Count;
        items = new int[length];
        weights = new float[length];
        profits = new float[length];
        Array.Fill(items, MultipleInstance.Out);
    }

    /// <summary>The position of a random item half of the time, and otherwise that of no item.</summary>
    public int DrawCompanion(ref ulong randomState)
    {
        int coin = FastRandom.Next(ref randomState, 2);
        int position = FastRandom.Next(ref randomState, count);
        return coin * position;
    }

    public void Add(int item)
    {
        Set(count, item, instance.Weights[item], instance.Profits[item]);
        count++;
    }

    /// <summary>Takes away the item at a position, and returns it. The last item takes its place.</summary>
    public int Remove(int position)
    {
        int item = items[position];
        if (item == MultipleInstance.Out)
            return item;

        count--;
        Set(position, items[count], weights[count], profits[count]);
        Set(count, MultipleInstance.Out, 0, 0);
        return item;
    }

    /// <summary>The best exchange of one of a knapsack's subsets for the companion and one more unpacked item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExchangeMove BestSwap(
        ItemSubsets subsets, int knapsack, long excess, float price, long shortfall, float shortfallPrice, OverloadPenalty penalty,
        int companion)
    {
        // The companion must not enter twice, so it counts as no item during the loop.
        float companionWeight = weights[companion];
        float companionProfit = profits[companion];
        weights[companion] = 0;
        profits[companion] = 0;

        ExchangeMove best = ExchangeMove.None;
        Vector<float> weightPrice = new(price);
        Vector<float> profitPrice = new(shortfallPrice);
        int first = knapsack * ItemSubsets.PerKnapsack;
        for (int leaving = first; leaving < first + subsets.Count(knapsack); leaving++)
        {
            if (float.IsInfinity(subsets.Profit(leaving)))
                continue;

            Vector<float> least = new(float.PositiveInfinity);
            Vector<float> newExcess = new(excess - subsets.Weight(leaving) + companionWeight);
            Vector<float> newShortfall = new(shortfall + subsets.Profit(leaving) - companionProfit);
            Vector<int> leastStarts = default;
            for (int start = 0; start < count; start += Vector<float>.Count)
            {
                Vector<float> overloadCost = penalty.Of(newExcess + new Vector<float>(weights, start)) * weightPrice;
                Vector<float> missing = Vector.MaxNative(newShortfall - new Vector<float>(profits, start), Vector<float>.Zero);
                Vector<float> cost = overloadCost + (missing * profitPrice);
                leastStarts = Vector.ConditionalSelect(Vector.LessThan(cost, least), new(start), leastStarts);
                least = Vector.MinNative(cost, least);
            }

            if (Vector.LessThanAny(least, new(best.Cost)))
            {
                (float cost, int position) = ItemSubsets.Least(least, leastStarts);
                best = new(cost, leaving, position);
            }
        }

        weights[companion] = companionWeight;
        profits[companion] = companionProfit;
        float presentPenalty = (price * penalty.Of(excess)) + (Math.Max(shortfall, 0) * shortfallPrice);
        return best with
        {
            Cost = best.Cost - (presentPenalty * tuning.CreditedShare),
            Companion = best.Entering == companion ? 0 : companion,
        };
    }

    private void Set(int position, int item, float weight, float profit)
    {
        items[position] = item;
        weights[position] = weight;
        profits[position] = profit;
    }
}
