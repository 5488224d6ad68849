using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// A local search for a packing of a given worth. It allows faults: a knapsack may be overfull, and the packed profit may fall short.
/// Each step takes a fault and makes the best exchange of a few items between that knapsack and any other, or the items left out. Each
/// fault has a price, which rises while no exchange lowers the total (Morris's breakout, 1993). So overflow wanders from knapsack to
/// knapsack until it meets a gap. Floating point only steers; loads and profit are exact.
/// </summary>
internal sealed class BreakoutSearch
{
    /// <summary>The factor by which a price rises, and the power to which prices are now and then raised.</summary>
    private const float Rise = 1.03f, Decay = 0.2f;

    /// <summary>The fee for overflowing, in mean weights.</summary>
    private const float Fee = 0.004f;

    private readonly OverloadPenalty penalty;
    private readonly MultipleInstance instance;
    private readonly int[] knapsackOf;
    private readonly List<int>[] members;
    private readonly long[] excess;
    private readonly float[] prices;
    private readonly ItemSubsets subsets;
    private readonly UnpackedItems unpacked;
    private readonly List<int> overfull = [];
    private readonly float weightPerProfit;
    private float shortfallPrice = 1;
    private long profit;
    private ulong randomState;

    /// <summary>
    /// Starts from an assignment, which may be overfull. Items that no packing of the target's worth can move are kept still.
    /// </summary>
    public BreakoutSearch(MultipleInstance instance, int[] start, ItemStatus[] statuses, int seed)
    {
        (this.instance, knapsackOf, randomState) = (instance, [.. start], (ulong)seed);
        members = [.. instance.Capacities.Select(_ => new List<int>())];
        excess = Array.ConvertAll(instance.Capacities, capacity => -capacity);
        prices = [.. instance.Capacities.Select(_ => 1f)];
        penalty = new(Fee * Arithmetic.Sum(instance.Weights) / instance.Count);
        (subsets, unpacked) = (new(instance, statuses, penalty), new(instance));
        for (int item = 0; item < instance.Count; item++)
        {
            if (start[item] != Out)
                Put(item, start[item]);
            else if (statuses[item] != ItemStatus.Out)
                unpacked.Add(item);
        }

        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        weightPerProfit = split.Slope.Profit > 0
            ? (float)split.Slope.Weight / split.Slope.Profit
            : (float)instance.Weights[0] / instance.Profits[0];
        for (int knapsack = 0; knapsack < members.Length; knapsack++)
            Refresh(knapsack);
    }

    /// <summary>The knapsack of each item now, faults and all.</summary>
    public int[] Assignment => knapsackOf;

    /// <summary>Puts the items, from the heaviest, each where there is most room, whether it fits or not.</summary>
    public static int[] WorstFitDecreasing(MultipleInstance instance, IEnumerable<int> selection, int[]? knapsackOf = null)
    {
        knapsackOf ??= instance.EmptyAssignment();
        long[] excess = Array.ConvertAll(instance.Capacities, capacity => -capacity);
        for (int item = 0; item < instance.Count; item++)
        {
            if (knapsackOf[item] != Out)
                excess[knapsackOf[item]] += instance.Weights[item];
        }

        var roomiest = new PriorityQueue<int, long>(excess.Select((over, knapsack) => (knapsack, over)));
        foreach (int item in selection.Where(item => knapsackOf[item] == Out).OrderByDescending(item => instance.Weights[item]))
        {
            int knapsack = knapsackOf[item] = roomiest.Dequeue();
            roomiest.Enqueue(knapsack, excess[knapsack] += instance.Weights[item]);
        }

        return knapsackOf;
    }

    /// <summary>Searches for up to that many steps, offering each better packing. Returns whether it reached the goal.</summary>
    public bool Run(Search search, long goal, long steps)
    {
        for (long step = 0; ; step++)
        {
            if (overfull.Count == 0 && profit >= search.Target)
                search.Offer(profit, Selection.FromAssignment(knapsackOf));
            if (overfull.Count == 0 && profit >= goal)
                return true;
            if (step >= steps || (step % 16 == 15 && IsStopped(search)))
                return false;
            int fault = FastRandom.Next(ref randomState, overfull.Count + (profit < goal ? 1 : 0));
            if (fault < overfull.Count)
                Relieve(overfull[fault], goal - profit);
            else
                Enrich(goal - profit);
        }
    }

    private bool IsStopped(Search search)
    {
        search.AddWork(16L * (members.Length + 100 + (instance.Count / 16)));
        return search.ShouldStop();
    }

    private void Relieve(int knapsack, long shortfall)
    {
        ExchangeMove exchange = subsets.BestExchange(knapsack, excess[knapsack], prices[knapsack]);
        ExchangeMove swap = BestSwap(knapsack, shortfall);
        if (Math.Min(exchange.Cost, swap.Cost) >= -0.01f)
        {
            prices[knapsack] *= Rise;
            Refresh(knapsack);
            EasePrices(prices[knapsack]);
        }
        else if (swap.Cost < exchange.Cost)
        {
            Swap(knapsack, swap);
        }
        else
        {
            int other = exchange.Theirs / ItemSubsets.PerKnapsack;
            Move(exchange.Mine, other);
            Move(exchange.Theirs, knapsack);
            Refresh(knapsack);
            Refresh(other);
        }
    }

    /// <summary>Looks for more profit in a few knapsacks, of which those with room are the likeliest.</summary>
    private void Enrich(long shortfall)
    {
        (ExchangeMove best, int where) = (ExchangeMove.None, 0);
        for (int tries = 0, knapsack = FastRandom.Next(ref randomState, members.Length), roomy = 0; tries < members.Length && roomy < 3;
            tries++)
        {
            knapsack = knapsack + 1 == members.Length ? 0 : knapsack + 1;
            if (tries > 1 && excess[knapsack] >= 0)
                continue;
            roomy += tries > 1 ? 1 : 0;
            if (BestSwap(knapsack, shortfall) is var swap && swap.Cost < best.Cost)
                (best, where) = (swap, knapsack);
        }

        if (best.Cost < -0.01f)
            Swap(where, best);
        else
            EasePrices(shortfallPrice *= Rise);
    }

    private ExchangeMove BestSwap(int knapsack, long shortfall) =>
        unpacked.BestSwap(subsets, knapsack, excess[knapsack], prices[knapsack], shortfall,
            shortfallPrice * weightPerProfit, penalty, unpacked.DrawCompanion(ref randomState));

    private void Swap(int knapsack, ExchangeMove swap)
    {
        ReadOnlySpan<int> entering =
            [unpacked.Remove(Math.Max(swap.Theirs, swap.Companion)), unpacked.Remove(Math.Min(swap.Theirs, swap.Companion))];
        Move(swap.Mine, Out);
        foreach (int item in entering)
        {
            if (item != Out)
                Put(item, knapsack);
        }

        Refresh(knapsack);
    }

    /// <summary>From time to time the prices are drawn together, so that old trouble is forgotten.</summary>
    private void EasePrices(float raised)
    {
        if (raised < 1e12f && FastRandom.Next(ref randomState, 8 * members.Length) != 0)
            return;
        float least = Math.Min(prices.Min(), shortfallPrice);
        shortfallPrice = MathF.Pow(shortfallPrice / least, Decay);
        for (int knapsack = 0; knapsack < members.Length; knapsack++)
        {
            prices[knapsack] = MathF.Pow(prices[knapsack] / least, Decay);
            subsets.Price(knapsack, excess[knapsack], prices[knapsack]);
        }
    }

    private void Move(int subset, int destination)
    {
        int origin = subset / ItemSubsets.PerKnapsack;
        for (int place = 0; place < ItemSubsets.MostItems; place++)
        {
            if (subsets.ItemOf(subset, place) is not (not Out and int item))
                continue;
            members[origin].Remove(item);
            (excess[origin], profit, knapsackOf[item]) = (excess[origin] - instance.Weights[item], profit - instance.Profits[item], Out);
            if (destination == Out)
                unpacked.Add(item);
            else
                Put(item, destination);
        }
    }

    private void Put(int item, int knapsack)
    {
        members[knapsack].Add(item);
        (excess[knapsack], profit, knapsackOf[item]) =
            (excess[knapsack] + instance.Weights[item], profit + instance.Profits[item], knapsack);
    }

    private void Refresh(int knapsack)
    {
        overfull.Remove(knapsack);
        if (excess[knapsack] > 0)
            overfull.Add(knapsack);
        subsets.Draw(knapsack, members[knapsack], ref randomState);
        subsets.Price(knapsack, excess[knapsack], prices[knapsack]);
    }
}
