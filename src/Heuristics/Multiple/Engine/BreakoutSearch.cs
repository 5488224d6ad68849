using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// A local search for a packing of a given profit, by the breakout method (Morris 1993). It allows two kinds of violation: a knapsack
/// may be overloaded, and the packed profit may fall short of the goal. Each violation has a price. A step picks a violation and makes
/// the exchange that lowers the total penalty most, with another knapsack or with the unpacked items. If none lowers it, the violation's
/// price rises. So excess weight moves from knapsack to knapsack until it reaches one with room. A step takes O(m + n) time.
/// Unlike the source, prices rise by a factor and are smoothed from time to time. Floating point only chooses the moves; loads and
/// profit are exact.
/// </summary>
internal sealed class BreakoutSearch
{
    private const int StepsBetweenChecks = 16;

    private readonly MultipleInstance instance;
    private readonly MultipleTuning tuning;
    private readonly OverloadPenalty penalty;
    private readonly int[] knapsackOf;
    private readonly List<int>[] members;

    /// <summary>Each knapsack's load less its capacity.</summary>
    private readonly long[] excess;
    private readonly float[] prices;
    private readonly ItemSubsets subsets;
    private readonly UnpackedItems unpacked;
    private readonly List<int> overloaded = [];

    /// <summary>Converts missing profit to weight at the LP's rate, so that both penalties have one unit.</summary>
    private readonly float weightPerProfit;
    private float shortfallPrice = 1;
    private long profit;
    private ulong randomState;

    /// <summary>
    /// Starts from an assignment, which may overload knapsacks. It never unpacks an item that is fixed in, and never packs one that is
    /// fixed out and starts unpacked.
    /// </summary>
    public BreakoutSearch(MultipleInstance instance, int[] start, ItemStatus[] statuses, int seed, MultipleTuning tuning)
    {
        this.instance = instance;
        this.tuning = tuning;
        knapsackOf = [.. start];
        randomState = (ulong)seed;
        members = [.. instance.Capacities.Select(_ => new List<int>())];
        excess = Array.ConvertAll(instance.Capacities, capacity => -capacity);
        prices = [.. instance.Capacities.Select(_ => 1f)];
        penalty = new(tuning.OverloadFixedCost * Arithmetic.Sum(instance.Weights) / instance.Count);
        subsets = new(instance, statuses, penalty, tuning);
        unpacked = new(instance, tuning);
        for (int item = 0; item < instance.Count; item++)
        {
            if (start[item] != Out)
                Put(item, start[item]);
            else if (statuses[item] != ItemStatus.Out)
                unpacked.Add(item);
        }

        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        Slope rate = split.Slope.Profit > 0 ? split.Slope : new(instance.Profits[0], instance.Weights[0]);
        weightPerProfit = (float)rate.Weight / rate.Profit;
        for (int knapsack = 0; knapsack < members.Length; knapsack++)
            Refresh(knapsack);
    }

    /// <summary>The present knapsack of each item. Some knapsacks may be overloaded.</summary>
    public int[] Assignment => knapsackOf;

    /// <summary>The work that is counted for a step: its vector loops over the knapsacks and the items, and a constant.</summary>
    public static int WorkPerStep(MultipleInstance instance) => instance.KnapsackCount + 100 + (instance.Count / 16);

    /// <summary>Adds the items to an assignment, heaviest first, each where there is most room, whether it fits or not.</summary>
    public static int[] WorstFitDecreasing(MultipleInstance instance, IEnumerable<int> selection, int[]? knapsackOf = null)
    {
        knapsackOf ??= instance.EmptyAssignment();
        long[] excess = Array.ConvertAll(instance.Capacities, capacity => -capacity);
        for (int item = 0; item < instance.Count; item++)
        {
            if (knapsackOf[item] != Out)
                excess[knapsackOf[item]] += instance.Weights[item];
        }

        var mostRoomFirst = new PriorityQueue<int, long>(excess.Select((over, knapsack) => (knapsack, over)));
        foreach (int item in selection.Where(item => knapsackOf[item] == Out).OrderByDescending(item => instance.Weights[item]))
        {
            int knapsack = mostRoomFirst.Dequeue();
            knapsackOf[item] = knapsack;
            excess[knapsack] += instance.Weights[item];
            mostRoomFirst.Enqueue(knapsack, excess[knapsack]);
        }

        return knapsackOf;
    }

    /// <summary>Searches for up to that many steps, offering each better packing. Returns whether it reached the goal.</summary>
    public bool Run(Search search, long goal, long steps)
    {
        for (long step = 0; ; step++)
        {
            bool isFeasible = overloaded.Count == 0;
            if (isFeasible && profit >= search.Target)
                search.Offer(profit, Selection.FromAssignment(knapsackOf));
            if (isFeasible && profit >= goal)
                return true;
            if (step >= steps || ((step + 1) % StepsBetweenChecks == 0 && ShouldStop(search)))
                return false;

            int violations = overloaded.Count + (profit < goal ? 1 : 0);
            int violation = FastRandom.Next(ref randomState, violations);
            if (violation < overloaded.Count)
                ReduceOverload(overloaded[violation], goal - profit);
            else
                ReduceShortfall(goal - profit);
        }
    }

    private bool ShouldStop(Search search)
    {
        search.AddWork((long)StepsBetweenChecks * WorkPerStep(instance));
        return search.ShouldStop();
    }

    private void ReduceOverload(int knapsack, long shortfall)
    {
        ExchangeMove exchange = subsets.BestExchange(knapsack, excess[knapsack], prices[knapsack]);
        ExchangeMove swap = BestSwap(knapsack, shortfall);
        if (Math.Min(exchange.Cost, swap.Cost) >= -tuning.LeastImprovement)
        {
            prices[knapsack] *= tuning.PriceGrowth;
            Refresh(knapsack);
            SmoothPricesIfDue(prices[knapsack]);
        }
        else if (swap.Cost < exchange.Cost)
        {
            Swap(knapsack, swap);
        }
        else
        {
            int other = exchange.Entering / ItemSubsets.PerKnapsack;
            Move(exchange.Leaving, other);
            Move(exchange.Entering, knapsack);
            Refresh(knapsack);
            Refresh(other);
        }
    }

    /// <summary>
    /// Looks for a profitable swap in a few knapsacks, in turn from a random one. After the first few it skips full ones.
    /// </summary>
    private void ReduceShortfall(long shortfall)
    {
        ExchangeMove best = ExchangeMove.None;
        int bestKnapsack = 0;
        int knapsack = FastRandom.Next(ref randomState, members.Length);
        int triedWithRoom = 0;
        for (int seen = 0; seen < members.Length && triedWithRoom < tuning.KnapsacksWithRoomTried; seen++)
        {
            knapsack = knapsack + 1 == members.Length ? 0 : knapsack + 1;
            if (seen >= tuning.AnyKnapsacksTried)
            {
                if (excess[knapsack] >= 0)
                    continue;
                triedWithRoom++;
            }

            ExchangeMove swap = BestSwap(knapsack, shortfall);
            if (swap.Cost < best.Cost)
            {
                best = swap;
                bestKnapsack = knapsack;
            }
        }

        if (best.Cost < -tuning.LeastImprovement)
        {
            Swap(bestKnapsack, best);
        }
        else
        {
            shortfallPrice *= tuning.PriceGrowth;
            SmoothPricesIfDue(shortfallPrice);
        }
    }

    /// <summary>The best exchange between a knapsack and the unpacked items.</summary>
    private ExchangeMove BestSwap(int knapsack, long shortfall)
    {
        int companion = unpacked.DrawCompanion(ref randomState);
        float profitPrice = shortfallPrice * weightPerProfit;
        return unpacked.BestSwap(subsets, knapsack, excess[knapsack], prices[knapsack], shortfall, profitPrice, penalty, companion);
    }

    private void Swap(int knapsack, ExchangeMove swap)
    {
        // A removal moves the last unpacked item, so the later position goes first.
        int later = unpacked.Remove(Math.Max(swap.Entering, swap.Companion));
        int earlier = unpacked.Remove(Math.Min(swap.Entering, swap.Companion));
        Move(swap.Leaving, Out);
        if (later != Out)
            Put(later, knapsack);
        if (earlier != Out)
            Put(earlier, knapsack);
        Refresh(knapsack);
    }

    /// <summary>At random times, draws the prices together, so that violations of long ago stop steering the search.</summary>
    private void SmoothPricesIfDue(float raisedPrice)
    {
        if (raisedPrice < tuning.HighestPrice && FastRandom.Next(ref randomState, tuning.RisesPerSmoothing * members.Length) != 0)
            return;

        float least = Math.Min(prices.Min(), shortfallPrice);
        shortfallPrice = MathF.Pow(shortfallPrice / least, tuning.SmoothingExponent);
        for (int knapsack = 0; knapsack < members.Length; knapsack++)
        {
            prices[knapsack] = MathF.Pow(prices[knapsack] / least, tuning.SmoothingExponent);
            subsets.Price(knapsack, excess[knapsack], prices[knapsack]);
        }
    }

    /// <summary>Moves a subset's items to another knapsack, or unpacks them.</summary>
    private void Move(int subset, int destination)
    {
        int origin = subset / ItemSubsets.PerKnapsack;
        for (int place = 0; place < ItemSubsets.MostItems; place++)
        {
            int item = subsets.ItemOf(subset, place);
            if (item == Out)
                continue;

            TakeOut(item, origin);
            if (destination == Out)
                unpacked.Add(item);
            else
                Put(item, destination);
        }
    }

    private void TakeOut(int item, int knapsack)
    {
        members[knapsack].Remove(item);
        excess[knapsack] -= instance.Weights[item];
        profit -= instance.Profits[item];
        knapsackOf[item] = Out;
    }

    private void Put(int item, int knapsack)
    {
        members[knapsack].Add(item);
        excess[knapsack] += instance.Weights[item];
        profit += instance.Profits[item];
        knapsackOf[item] = knapsack;
    }

    /// <summary>Call it after a knapsack's items or price have changed.</summary>
    private void Refresh(int knapsack)
    {
        overloaded.Remove(knapsack);
        if (excess[knapsack] > 0)
            overloaded.Add(knapsack);
        subsets.Draw(knapsack, members[knapsack], ref randomState);
        subsets.Price(knapsack, excess[knapsack], prices[knapsack]);
    }
}
