using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// What each knapsack can give up in a move of the <see cref="BreakoutSearch"/>: every subset of its items, or of a random four where it
/// has more. A subset's number is its knapsack's times <see cref="PerKnapsack"/>, plus a bit for each of its items. The subsets lie in
/// flat arrays, so that one vector loop evaluates an exchange with all knapsacks.
/// </summary>
internal sealed class ItemSubsets(MultipleInstance instance, ItemStatus[] statuses, OverloadPenalty penalty, MultipleTuning tuning)
{
    /// <summary>This sets the layout of the arrays, whose length must be a multiple of the widest vector's.</summary>
    public const int MostItems = 4;
    public const int PerKnapsack = 1 << MostItems;

    private readonly int[] drawn = new int[instance.KnapsackCount * MostItems];
    private readonly int[] counts = new int[instance.KnapsackCount];
    private readonly float[] weights = ForEachSubset(instance);
    private readonly float[] profits = ForEachSubset(instance);
    private readonly float[] noise = ForEachSubset(instance);

    /// <summary>The room that the subset's knapsack has without it.</summary>
    private readonly float[] rooms = ForEachSubset(instance);

    /// <summary>The price of the subset's knapsack.</summary>
    private readonly float[] prices = ForEachSubset(instance);

    /// <summary>The subset's noise less its knapsack's present penalty; infinite for a subset that cannot be chosen.</summary>
    private readonly float[] baseCosts = ForEachSubset(instance);

    /// <summary>The number of the knapsack's subsets, the empty one included.</summary>
    public int Count(int knapsack) => counts[knapsack];

    public float Weight(int subset) => weights[subset];

    /// <summary>Infinite if the subset holds an item that must stay packed.</summary>
    public float Profit(int subset) => profits[subset];

    /// <summary>The item for one of the subset's bits; <see cref="MultipleInstance.Out"/> if that bit is clear.</summary>
    public int ItemOf(int subset, int place)
    {
        bool isMember = (subset >> place & 1) != 0;
        return isMember ? drawn[(subset / PerKnapsack * MostItems) + place] : MultipleInstance.Out;
    }

    /// <summary>Draws the items of a knapsack's subsets afresh. That reorders its members.</summary>
    public void Draw(int knapsack, List<int> members, ref ulong randomState)
    {
        Span<int> items = CollectionsMarshal.AsSpan(members);
        int first = knapsack * PerKnapsack;
        int count = 1;
        for (int place = 0; place < Math.Min(MostItems, items.Length); place++)
        {
            ref int chosen = ref items[place + FastRandom.Next(ref randomState, items.Length - place)];
            (items[place], chosen) = (chosen, items[place]);
            int item = items[place];
            drawn[(knapsack * MostItems) + place] = item;

            // Each subset so far gives a new one with this item added.
            float weight = instance.Weights[item];
            float profit = statuses[item] == ItemStatus.In ? float.PositiveInfinity : instance.Profits[item];
            for (int subset = first; subset < first + count; subset++)
            {
                weights[subset + count] = weights[subset] + weight;
                profits[subset + count] = profits[subset] + profit;
            }

            count *= 2;
        }

        counts[knapsack] = count;
        float noiseStep = tuning.NoiseStep;
        for (int subset = first; subset < first + count; subset++)
            noise[subset] = FastRandom.Next(ref randomState, 1000) * noiseStep;
    }

    /// <summary>Brings a knapsack's subsets up to date with its excess weight and its price.</summary>
    public void Price(int knapsack, long excess, float price)
    {
        int first = knapsack * PerKnapsack;
        float presentPenalty = price * penalty.Of(excess);
        prices.AsSpan(first, PerKnapsack).Fill(price);
        baseCosts.AsSpan(first, PerKnapsack).Fill(float.PositiveInfinity);
        for (int subset = first; subset < first + counts[knapsack]; subset++)
        {
            rooms[subset] = weights[subset] - excess;
            baseCosts[subset] = (noise[subset] * price) - presentPenalty;
        }
    }

    /// <summary>The best exchange between an overloaded knapsack and any other.</summary>
    public ExchangeMove BestExchange(int knapsack, long excess, float price)
    {
        // The knapsack must not be its own partner, so its subsets are hidden until it is priced again.
        int first = knapsack * PerKnapsack;
        baseCosts.AsSpan(first, PerKnapsack).Fill(float.PositiveInfinity);
        ExchangeMove best = ExchangeMove.None;
        for (int leaving = first + 1; leaving < first + counts[knapsack]; leaving++)
        {
            (float cost, int entering) = CheapestPartner(weights[leaving], excess - weights[leaving], price);
            if (cost < best.Cost)
                best = new(cost, leaving, entering);
        }

        Price(knapsack, excess, price);
        return best with { Cost = best.Cost - (price * penalty.Of(excess) * tuning.CreditedShare) };
    }

    /// <summary>
    /// The least cost of a vector loop and its position, given each lane's least cost and the start of the vector that had it.
    /// </summary>
    public static (float Cost, int Position) Least(Vector<float> costs, Vector<int> starts)
    {
        int best = 0;
        for (int lane = 1; lane < Vector<float>.Count; lane++)
            best = costs[lane] < costs[best] ? lane : best;
        return (costs[best], starts[best] + best);
    }

    private static float[] ForEachSubset(MultipleInstance instance) => new float[instance.KnapsackCount * PerKnapsack];

    /// <summary>The subset to take in exchange for a given weight, by the penalties that both knapsacks then have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Cost, int Subset) CheapestPartner(float leavingWeight, float excessWithout, float price)
    {
        Vector<float> least = new(float.PositiveInfinity);
        Vector<float> weight = new(leavingWeight);
        Vector<float> excess = new(excessWithout);
        Vector<float> ownPrice = new(price);
        OverloadPenalty overload = penalty;
        Vector<int> leastStarts = default;
        Vector<int> start = default;
        Vector<int> step = new(Vector<float>.Count);
        float[] theirWeights = weights;
        float[] theirRooms = rooms;
        float[] theirPrices = prices;
        float[] theirBaseCosts = baseCosts;
        for (nuint subset = 0; subset < (nuint)theirWeights.Length; subset += (nuint)Vector<float>.Count)
        {
            Vector<float> ownPenalty = overload.Of(excess + Load(theirWeights, subset)) * ownPrice;
            Vector<float> theirPenalty = overload.Of(weight - Load(theirRooms, subset)) * Load(theirPrices, subset);
            Vector<float> cost = Load(theirBaseCosts, subset) + ownPenalty + theirPenalty;
            leastStarts = Vector.ConditionalSelect(Vector.LessThan(cost, least), start, leastStarts);
            least = Vector.MinNative(cost, least);
            start += step;
        }

        return Least(least, leastStarts);

        static Vector<float> Load(float[] values, nuint index) => Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), index);
    }
}
