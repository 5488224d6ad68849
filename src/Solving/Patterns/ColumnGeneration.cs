using Satchel.Heuristics;
using Satchel.Heuristics.Bins;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Solves a node's LP by column generation (Gilmore and Gomory 1961). A round solves the <see cref="Master"/>, and then asks the
/// <see cref="IPricer"/> for patterns that improve it. Prices are smoothed towards the stability centre, the prices of the best bound so
/// far (Wentges 1997). A round costs one LP solve and a few pricing passes; the number of rounds has no useful limit.
/// It takes no bound from the LP's value. Each bound is Lagrangian and computed in integers, so it holds whatever
/// the LP solver's rounding.
/// </summary>
internal sealed class ColumnGeneration(PatternSpace space, Search search, int seed, MultipleTuning tuning) : IDisposable
{
    /// <summary>The most units of a price in one unit of profit.</summary>
    private const long FinestScale = 1 << 22;

    /// <summary>The same with demands, where the rounding of a price counts once for each of up to millions of knapsacks.</summary>
    private const long FinestScaleOfDemands = 1L << 36;

    /// <summary>An LP value within this of a whole number counts as reaching it.</summary>
    private const double ValueTolerance = 1e-6;

    /// <summary>A new pattern's reduced profit must be this much above what the rounding of the duals can explain.</summary>
    private const double ReducedProfitTolerance = 1e-5;

    private readonly IPricer pricer = space.CreatePricer(search, tuning);
    private readonly long scale = ScaleFor(space);

    /// <summary>What is passed over in each of a great many knapsacks must not add up to a unit.</summary>
    private readonly double tolerance = Math.Min(ReducedProfitTolerance, 0.1 / (space.Demands?.Sum() ?? 1));
    private ulong randomState = (ulong)seed;

    /// <summary>The scaled bound at the stability centre of the node that was solved last.</summary>
    private Int128 centreBound;

    /// <summary>The part of that bound which comes from the knapsacks: the most that the prices of their items can add up to.</summary>
    private long centreKnapsackValue;

    /// <summary>For each type of knapsack, the most that those prices can add up to in one.</summary>
    private long[] centreOffers = [];

    public Master Master { get; } = new(space, search, tuning);

    /// <summary>The units of a price in one of profit, so that no sum of prices overflows; 0 if profits are too large for that.</summary>
    public static long ScaleFor(PatternSpace space)
    {
        long perProfit = Column.MaxTotal / space.LargestProfit / (4 * Master.ArtificialCost);
        return space.Demands is { } demands
            ? Math.Min(FinestScaleOfDemands, perProfit / demands.Sum())
            : Math.Min(FinestScale, perProfit / space.ItemCount / (space.Counts.Sum() + 2));
    }

    /// <summary>
    /// Generates patterns until the node's bound is below the cutoff, the LP's value is enough, or no pattern improves it. Returns whether
    /// the bound still reaches the cutoff and the LP has a solution to read. After a stop, a failure of the LP solver, or when
    /// the search has done its last work, the result is false, though the bound reaches the cutoff.
    /// </summary>
    public bool Solve(Node node, long cutoff, long enough, Action<long>? onBound = null, long lastWork = long.MaxValue)
    {
        if (!node.CanMeetItemLimits)
            node.Bound = 0;
        centreBound = Int128.MaxValue;
        centreKnapsackValue = 0;
        Master.DropPatternsIfMany();
        Master.MoveTo(node);
        while (node.Bound >= cutoff && search.Work < lastWork && !search.ShouldStop() && Master.Solve())
        {
            double value = node.PackedProfit + Master.Value + ValueTolerance;
            bool isFirstRound = centreBound == Int128.MaxValue;
            if (isFirstRound && enough < long.MaxValue && value >= Math.Min(enough, node.Bound))
                return true;
            if (isFirstRound)
                Evaluate(node, node.StabilityCentre ?? new(space.FirstPrices(scale), 0));

            // Smoothed prices may find no improving pattern though there is one, so the step doubles until it reaches the duals.
            Prices duals = Duals();
            int added = 0;
            for (double step = tuning.FirstSmoothingStep; added == 0 && node.Bound >= cutoff; step = Math.Min(1, 2 * step))
            {
                Prices prices = node.StabilityCentre!.Towards(duals, step);
                Evaluate(node, prices);
                onBound?.Invoke(node.Bound);
                if (value >= Math.Min(enough, node.Bound))
                    return node.Bound >= cutoff;
                if (node.Bound >= cutoff)
                    added = Master.Add(NewPatterns(node, prices, duals));
                if (step >= 1)
                    break;
            }

            if (added == 0 && !(node.Bound >= cutoff && pricer.TryHarder()))
                return node.Bound >= cutoff;
        }

        return false;
    }

    /// <summary>
    /// Whether the Lagrangian bound of the node just solved takes the item, and a bound on the solutions that do the opposite. The item
    /// has a term of its own in that bound, so the opposite choice lowers it by the size of the item's reduced profit.
    /// </summary>
    public (long Bound, bool Takes) BoundIfFlipped(Node node, int item)
    {
        long reducedProfit = ReducedProfit(item, node.StabilityCentre!);
        long bound = Arithmetic.FloorDivide(centreBound - Math.Abs(reducedProfit), scale);
        return (Math.Min(node.Bound, bound), reducedProfit > 0);
    }

    /// <summary>What every packing of the node just solved meets: its prices add up to no more than the best patterns' do.</summary>
    public (long[] Sizes, long Room) PriceLimit(Node node) => (node.StabilityCentre!.Items, centreKnapsackValue);

    /// <summary>What the knapsacks of every packing must offer at the best prices of the node just solved, with nothing packed.</summary>
    public Need? NeedAtBestPrices(Node node) => centreBound == Int128.MaxValue
        ? null
        : new(centreOffers, node.Left!.Select((copies, item) => copies * node.StabilityCentre!.Items[item]).Sum());

    /// <summary>
    /// Lowers the bound of a node by a 0-1 knapsack problem on a limit that every packing meets, since its integer optimum is often below
    /// the LP's. Returns that problem's selection; null if it rules the node out.
    /// </summary>
    public bool[]? SolveSurrogate(Node node, (long[] Sizes, long Room) limit)
    {
        (long[] sizes, long room) = limit;
        long profit = node.PackedProfit;
        bool[] selection = new bool[space.ItemCount];
        List<int> open = [];
        for (int item = 0; item < selection.Length; item++)
        {
            ItemStatus status = node.Statuses[item];
            if (status == ItemStatus.In || (status == ItemStatus.Open && sizes[item] == 0))
            {
                selection[item] = true;
                room -= sizes[item];
                profit += space.Profits[item];
            }
            else if (status == ItemStatus.Open)
            {
                open.Add(item);
            }
        }

        (int[] chosen, long bound) = SingleSubproblem.Best(space.Profits, sizes, [.. open], room, search.Nested(tuning.SelectionWork));
        foreach (int item in chosen)
            selection[item] = true;
        node.Bound = room < 0 ? 0 : Math.Min(node.Bound, profit + bound);
        return node.Bound >= search.Target ? selection : null;
    }

    public void Dispose() => Master.Dispose();

    /// <summary>The item prices for the pricer, which passes over items of price 0.</summary>
    private static long[] PricesOfAvailableItems(Node node, Prices prices)
    {
        long[] available = [.. prices.Items];
        for (int item = 0; item < available.Length; item++)
        {
            if (node.Statuses[item] == ItemStatus.Out)
                available[item] = 0;
        }

        return available;
    }

    private long ReducedProfit(int item, Prices prices) => (scale * space.Profits[item]) - prices.Items[item] - prices.CountMultiplier;

    /// <summary>The LP's duals, rounded, and kept within the range that <see cref="ScaleFor"/> allows for.</summary>
    private Prices Duals()
    {
        double most = 2.0 * Master.ArtificialCost * space.LargestProfit;
        long[] items = new long[space.ItemCount];
        for (int item = 0; item < items.Length; item++)
            items[item] = (long)Math.Round(scale * Math.Clamp(Master.ItemDual(item), 0, most));
        return new(items, (long)Math.Round(scale * Math.Clamp(Master.CountDual, -most, most)));
    }

    /// <summary>
    /// Computes the Lagrangian bound, and makes the prices the node's stability centre if it is the best so far. With the constraints
    /// priced out, no solution beats the one in which each free knapsack holds its pattern of the highest price if that covers its cost,
    /// and each open item is taken if its reduced profit is positive.
    /// </summary>
    private void Evaluate(Node node, Prices prices)
    {
        long[] available = PricesOfAvailableItems(node, prices);

        // A need speaks of every type of knapsack, even one that this node has none of.
        long[] wanted = space.Demands is not null && node.Packed.Count == 0 ? space.Counts : node.Free;
        pricer.Solve(available, node.Left, wanted, FastRandom.Next(ref randomState, available.Length));
        long[] offers = new long[space.Count];
        Int128 knapsackValue = 0;
        for (int type = 0; type < space.Count; type++)
        {
            offers[type] = wanted[type] == 0 ? 0 : pricer.Bound(type);
            knapsackValue += Math.BigMul(Affordable(node, type), Math.Max(0, offers[type] - (scale * space.Costs[type])));
        }

        int itemLimit = prices.CountMultiplier > 0 ? node.MostItems : node.FewestItems;
        Int128 bound = Math.BigMul(scale, node.PackedProfit) + (prices.CountMultiplier * itemLimit) + knapsackValue;
        for (int item = 0; item < available.Length; item++)
        {
            bound += node.Statuses[item] switch
            {
                ItemStatus.In => ReducedProfit(item, prices) * (node.Left?[item] ?? 1),
                ItemStatus.Open => Math.Max(0, ReducedProfit(item, prices)),
                _ => 0,
            };
        }

        if (bound > centreBound)
            return;
        centreBound = bound;
        centreKnapsackValue = long.CreateSaturating(knapsackValue);
        centreOffers = offers;
        node.StabilityCentre = prices;
        node.Bound = Math.Min(node.Bound, Arithmetic.FloorDivide(bound, scale));
    }

    /// <summary>
    /// The free knapsacks of a type that a solution can pay for and still reach the target. Only items without profit come with costs.
    /// </summary>
    private long Affordable(Node node, int type) => space.Costs[type] == 0
        ? node.Free[type]
        : Math.Clamp((node.PackedProfit - search.Target) / space.Costs[type], 0, node.Free[type]);

    /// <summary>
    /// The best patterns of all knapsack types tend to share the few items of the highest price, and the LP can use only one of them. So
    /// this takes disjoint patterns that improve the LP, prices again without their items, and so on. On entry, the pricer holds the
    /// solution for these prices.
    /// </summary>
    private List<Pattern> NewPatterns(Node node, Prices prices, Prices duals)
    {
        List<Pattern> found = [];
        long[] available = PricesOfAvailableItems(node, prices);
        long[] wanted = [.. node.Free];
        foreach (Pattern runnerUp in Enumerable.Range(0, space.Count).Where(type => wanted[type] > 0).SelectMany(pricer.RunnersUp))
        {
            if (IfImproving(runnerUp, available, duals) is { } pattern)
                found.Add(pattern);
        }

        for (int pass = 0; pass < pricer.MostPasses && wanted.ContainsAnyExcept(0); pass++)
        {
            if (pass > 0)
                pricer.Solve(available, node.Left, wanted, FastRandom.Next(ref randomState, available.Length));

            int foundBefore = found.Count;
            int[] mostPromisingFirst = [.. Enumerable.Range(0, space.Count)
                .Where(type => wanted[type] > 0)
                .OrderBy(type => (scale * PriceOfKnapsack(type)) - pricer.Bound(type))];
            foreach (int type in mostPromisingFirst)
            {
                if (IfImproving(pricer.Best(type), available, duals) is not { } pattern)
                    continue;

                found.Add(pattern);
                foreach (int item in pattern.Items)
                    available[item] = 0;
                wanted[type]--;
            }

            if (found.Count == foundBefore)
                break;
        }

        return found;
    }

    private double PriceOfKnapsack(int type) => Master.KnapsackDual(type) + space.Costs[type];

    /// <summary>
    /// The pattern as the LP lists it, if its duals add up to more than its knapsack's price and no other new pattern has one of its items.
    /// </summary>
    private Pattern? IfImproving(Pattern found, long[] available, Prices duals)
    {
        long dualSum = 0;
        long copies = 0;
        foreach ((int index, int item) in found.Items.Index())
        {
            dualSum += duals.Items[item] * found.CopiesAt(index);
            copies += found.CopiesAt(index);
        }

        if (dualSum <= 0 || Array.Exists(found.Items, item => available[item] == 0))
            return null;
        Pattern pattern = space.Listed(found);
        double reducedProfit = dualSum - (scale * PriceOfKnapsack(pattern.KnapsackType));
        return reducedProfit < copies + (tolerance * scale) ? null : pattern;
    }
}
