using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>The items that a <see cref="BreakoutSearch"/> has left out and may take. Position 0 stands for no item.</summary>
internal sealed class UnpackedItems
{
    private readonly MultipleInstance instance;
    private readonly int[] items;
    private readonly float[] weights, profits;
    private int count = 1;

    public UnpackedItems(MultipleInstance instance)
    {
        this.instance = instance;
        int length = instance.Count + 1 + Vector<float>.Count;
        (items, weights, profits) = (new int[length], new float[length], new float[length]);
        Array.Fill(items, MultipleInstance.Out);
    }

    /// <summary>The position of a random item half of the time, and otherwise that of no item.</summary>
    public int DrawCompanion(ref ulong randomState) => FastRandom.Next(ref randomState, 2) * FastRandom.Next(ref randomState, count);

    public void Add(int item) => (items[count], weights[count], profits[count++]) = (item, instance.Weights[item], instance.Profits[item]);

    /// <summary>Takes away the item at a position, and returns it.</summary>
    public int Remove(int position)
    {
        int item = items[position];
        if (item == MultipleInstance.Out)
            return item;
        count--;
        (items[position], weights[position], profits[position]) = (items[count], weights[count], profits[count]);
        (items[count], weights[count], profits[count]) = (MultipleInstance.Out, 0, 0);
        return item;
    }

    /// <summary>The best exchange of one of a knapsack's bundles for the companion and another spare item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExchangeMove BestSwap(
        ItemSubsets subsets, int knapsack, long excess, float price, long shortfall, float shortfallPrice, OverloadPenalty penalty,
            int companion)
    {
        ExchangeMove best = ExchangeMove.None;
        (float withWeight, float withProfit) = (weights[companion], profits[companion]);
        (weights[companion], profits[companion]) = (0, 0);
        Vector<float> myPrice = new(price), profitPrice = new(shortfallPrice);
        for (int mine = knapsack * ItemSubsets.PerKnapsack; mine < (knapsack * ItemSubsets.PerKnapsack) + subsets.Count(knapsack); mine++)
        {
            if (float.IsInfinity(subsets.Profit(mine)))
                continue;
            Vector<float> least = new(float.PositiveInfinity), over = new(excess - subsets.Weight(mine) + withWeight);
            Vector<float> lack = new(shortfall + subsets.Profit(mine) - withProfit);
            Vector<int> where = default;
            for (int start = 0; start < count; start += Vector<float>.Count)
            {
                Vector<float> cost = (penalty.Of(over + new Vector<float>(weights, start)) * myPrice)
                    + (Vector.MaxNative(lack - new Vector<float>(profits, start), Vector<float>.Zero) * profitPrice);
                where = Vector.ConditionalSelect(Vector.LessThan(cost, least), new(start), where);
                least = Vector.MinNative(cost, least);
            }

            if (Vector.LessThanAny(least, new(best.Cost)))
            {
                (float cost, int position) = ItemSubsets.Least(least, where);
                best = new(cost, mine, position);
            }
        }

        (weights[companion], profits[companion]) = (withWeight, withProfit);
        float now = (price * penalty.Of(excess)) + (Math.Max(shortfall, 0) * shortfallPrice);
        return best with { Cost = best.Cost - (now * 0.9999f), Companion = best.Theirs == companion ? 0 : companion };
    }
}
