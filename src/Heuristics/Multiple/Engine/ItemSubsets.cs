using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// A move of the <see cref="BreakoutSearch"/>: one of a knapsack's bundles for something else, and what that does to the price of all
/// faults.
/// </summary>
internal readonly record struct ExchangeMove(float Cost, int Mine, int Theirs, int Companion = 0)
{
    public static ExchangeMove None => new(float.PositiveInfinity, 0, 0);
}

/// <summary>
/// What each knapsack can give in an exchange: every subset of its items, or of a random four where it has more. They lie in flat arrays,
/// so that one vector loop weighs an exchange with all knapsacks.
/// </summary>
internal sealed class ItemSubsets(MultipleInstance instance, ItemStatus[] statuses, OverloadPenalty penalty)
{
    public const int MostItems = 4;
    public const int PerKnapsack = 1 << MostItems;

    private readonly int[] drawn = new int[instance.KnapsackCount * MostItems], counts = new int[instance.KnapsackCount];
    private readonly float[] weights = Slots(instance), profits = Slots(instance), noise = Slots(instance);

    /// <summary>For each bundle: the room of its knapsack without it, that knapsack's price, and minus what its fault costs now.</summary>
    private readonly float[] rooms = Slots(instance), prices = Slots(instance), reliefs = Slots(instance);

    /// <summary>The number of the knapsack's bundles. They are numbered from its own number times <see cref="PerKnapsack"/>.</summary>
    public int Count(int knapsack) => counts[knapsack];

    public float Weight(int subset) => weights[subset];

    /// <summary>Infinite if it holds an item that must stay packed.</summary>
    public float Profit(int subset) => profits[subset];

    public int ItemOf(int subset, int place) =>
        (subset >> place & 1) != 0 ? drawn[(subset / PerKnapsack * MostItems) + place] : MultipleInstance.Out;

    public void Draw(int knapsack, List<int> members, ref ulong randomState)
    {
        Span<int> items = CollectionsMarshal.AsSpan(members);
        int first = knapsack * PerKnapsack, count = 1;
        for (int place = 0; place < Math.Min(MostItems, items.Length); place++, count *= 2)
        {
            ref int chosen = ref items[place + FastRandom.Next(ref randomState, items.Length - place)];
            (items[place], chosen) = (chosen, items[place]);
            int item = drawn[(knapsack * MostItems) + place] = items[place];
            (float weight, float profit) =
                (instance.Weights[item], statuses[item] == ItemStatus.In ? float.PositiveInfinity : instance.Profits[item]);
            for (int subset = first; subset < first + count; subset++)
                (weights[subset + count], profits[subset + count]) = (weights[subset] + weight, profits[subset] + profit);
        }

        counts[knapsack] = count;
        for (int subset = first; subset < first + count; subset++)
            noise[subset] = FastRandom.Next(ref randomState, 1000) * 1e-5f;
    }

    public void Price(int knapsack, long excess, float price)
    {
        int first = knapsack * PerKnapsack;
        float fault = price * penalty.Of(excess);
        prices.AsSpan(first, PerKnapsack).Fill(price);
        reliefs.AsSpan(first, PerKnapsack).Fill(float.PositiveInfinity);
        for (int subset = first; subset < first + counts[knapsack]; subset++)
            (rooms[subset], reliefs[subset]) = (weights[subset] - excess, (noise[subset] * price) - fault);
    }

    /// <summary>The best exchange between an overfull knapsack and any other.</summary>
    public ExchangeMove BestExchange(int knapsack, long excess, float price)
    {
        reliefs.AsSpan(knapsack * PerKnapsack, PerKnapsack).Fill(float.PositiveInfinity);
        ExchangeMove best = ExchangeMove.None;
        for (int mine = (knapsack * PerKnapsack) + 1; mine < (knapsack * PerKnapsack) + counts[knapsack]; mine++)
        {
            if (Cheapest(weights[mine], excess - weights[mine], price) is (float cost, int theirs) && cost < best.Cost)
                best = new(cost, mine, theirs);
        }

        Price(knapsack, excess, price);
        return best with { Cost = best.Cost - (price * penalty.Of(excess) * 0.9999f) };
    }

    /// <summary>The least of the costs, and its position, from the least of each lane and where that lane's vector began.</summary>
    public static (float Cost, int Position) Least(Vector<float> costs, Vector<int> starts)
    {
        int best = 0;
        for (int lane = 1; lane < Vector<float>.Count; lane++)
            best = costs[lane] < costs[best] ? lane : best;
        return (costs[best], starts[best] + best);
    }

    private static float[] Slots(MultipleInstance instance) => new float[instance.KnapsackCount * PerKnapsack];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Cost, int Bundle) Cheapest(float given, float excessWithout, float price)
    {
        Vector<float> least = new(float.PositiveInfinity), weight = new(given), excess = new(excessWithout), myPrice = new(price);
        OverloadPenalty fault = penalty;
        Vector<int> where = default, start = default, step = new(Vector<float>.Count);
        (float[] theirWeights, float[] theirRooms, float[] theirPrices, float[] theirReliefs) = (weights, rooms, prices, reliefs);
        for (nuint subset = 0; subset < (nuint)theirWeights.Length; subset += (nuint)Vector<float>.Count, start += step)
        {
            Vector<float> cost = Load(theirReliefs, subset)
                + (fault.Of(excess + Load(theirWeights, subset)) * myPrice)
                + (fault.Of(weight - Load(theirRooms, subset)) * Load(theirPrices, subset));
            where = Vector.ConditionalSelect(Vector.LessThan(cost, least), start, where);
            least = Vector.MinNative(cost, least);
        }

        return Least(least, where);

        static Vector<float> Load(float[] values, nuint index) => Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), index);
    }
}
