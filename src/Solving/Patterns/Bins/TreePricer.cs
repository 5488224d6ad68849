using System.Runtime.CompilerServices;
using Satchel.Heuristics;
using Satchel.Heuristics.Bins;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Pricing for several resources, by a depth-first search over the pieces (Horowitz and Sahni 1974). The resources are weighed into one,
/// and a node is bounded by the LP of that over the pieces that still fit. It takes exponential time at worst, so it has a work limit, and
/// then the bound of the root stands in for the optimum. Bounds are in doubles, and enlarged by far more than rounding can cost.
/// </summary>
internal sealed class TreePricer(BinInstance instance, Search search, MultipleTuning tuning) : IPricer
{
    private const double Safety = 1 + 1e-10;

    /// <summary>The rounds in which the weights of the resources are adjusted to the prices.</summary>
    private const int WeighingRounds = 4;

    /// <summary>Deeper than this, the search is cut short.</summary>
    private const int MostDepth = 200;

    private readonly int resources = instance.Resources;
    private readonly long[] sizes = [.. instance.Types.SelectMany(type => type.Sizes)];
    private readonly (Pattern Best, long Bound)[] solved = new (Pattern, long)[instance.Kinds.Length];

    /// <summary>For each kind, what a unit of each resource counts for. Any weights give a valid bound.</summary>
    private readonly double[][] weighings =
        Array.ConvertAll(instance.Kinds, kind => Array.ConvertAll(kind.Rooms, room => 1.0 / (room + 1)));
    private readonly double[] bulks = new double[instance.Types.Length];
    private readonly long[] rooms = new long[instance.Resources];

    /// <summary>For each depth, the types that fit there, by falling price for their bulk.</summary>
    private readonly List<int[]> candidates = [new int[instance.Types.Length]];
    private readonly List<(int Type, long Copies)> chosen = [];
    private long[] prices = [];
    private long[] copies = [];
    private double[] weighing = [];
    private (int Type, long Copies)[] best = [];
    private long bestValue;
    private long workLimit = tuning.PricingWork;
    private long work;
    private bool isCutShort;
    private bool wasCutShort;

    public int MostPasses => tuning.TreePricingPasses;

    public void Solve(long[] prices, long[]? copies, ReadOnlySpan<long> wanted, int firstItem)
    {
        this.prices = prices;
        this.copies = copies!;
        wasCutShort = false;
        for (int kind = 0; kind < solved.Length; kind++)
        {
            if (wanted[kind] != 0)
                Solve(kind);
        }
    }

    public long Bound(int type) => solved[type].Bound;

    public Pattern Best(int type) => solved[type].Best;

    public bool TryHarder()
    {
        bool mayHelp = wasCutShort && workLimit < tuning.MostPricingWork;
        workLimit *= mayHelp ? 4 : 1;
        return mayHelp;
    }

    private void Solve(int kind)
    {
        instance.Kinds[kind].Rooms.CopyTo(rooms, 0);
        int count = 0;
        for (int type = 0; type < prices.Length; type++)
        {
            if (prices[type] > 0 && instance.Admits(type, kind))
                candidates[0][count++] = type;
        }

        Span<int> types = candidates[0].AsSpan(0, count);
        double rootBound = Weigh(kind, types);
        best = [];
        bestValue = 0;
        work = 20L * WeighingRounds * count;
        isCutShort = false;
        Branch(0, count, 0);
        search.AddWork(work);
        wasCutShort |= isCutShort;
        long all = 0;
        foreach (int type in types)
            all += prices[type] * copies[type];
        var pattern = new Pattern(Array.ConvertAll(best, line => line.Type), kind, Array.ConvertAll(best, line => line.Copies));
        solved[kind] = (pattern, isCutShort ? Math.Max(bestValue, (long)Math.Min(rootBound, all)) : bestValue);
    }

    /// <summary>
    /// Raises the weight of each resource that the LP of the weighed sizes overfills, and lowers the others. It leaves the types in the
    /// order of the last weights, and returns the least bound that it met.
    /// </summary>
    private double Weigh(int kind, Span<int> types)
    {
        const double Step = 0.15;
        weighing = weighings[kind];
        double least = double.PositiveInfinity;
        double[] used = new double[resources];
        double[] keys = new double[types.Length];
        for (int round = resources == 1 ? WeighingRounds : 1; round <= WeighingRounds; round++)
        {
            for (int index = 0; index < types.Length; index++)
            {
                bulks[types[index]] = BulkOf(sizes.AsSpan(types[index] * resources, resources));
                keys[index] = bulks[types[index]] / prices[types[index]];
            }

            keys.AsSpan().Sort(types);
            Array.Clear(used);
            least = Math.Min(least, LpBound(types, used));
            if (round == WeighingRounds)
                break;
            for (int resource = 0; resource < resources; resource++)
                weighing[resource] *= Math.Exp(Step * Math.Clamp((used[resource] / (rooms[resource] + 1)) - 1, -1, 1));
            double whole = BulkOf(rooms) + 1e-9;
            for (int resource = 0; resource < resources; resource++)
                weighing[resource] = Math.Clamp(weighing[resource] / whole, 0.01 / (rooms[resource] + 1), 1);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BulkOf(ReadOnlySpan<long> amounts)
    {
        double bulk = 0;
        for (int resource = 0; resource < amounts.Length; resource++)
            bulk += weighing[resource] * amounts[resource];
        return bulk;
    }

    /// <summary>Fills the rooms with the types in their order, the last in part (Dantzig 1957), and may add up what they use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LpBound(ReadOnlySpan<int> types, double[]? used = null)
    {
        double room = BulkOf(rooms) * Safety;
        double value = 0;
        foreach (int type in types)
        {
            double fitting = copies[type] == 1 ? 1 : BinInstance.Fitting(sizes.AsSpan(type * resources, resources), rooms, copies[type]);
            double taken = fitting * bulks[type] > room ? room / bulks[type] : fitting;
            value += taken * prices[type];
            room -= taken * bulks[type];
            for (int resource = 0; resource < used?.Length; resource++)
                used[resource] += taken * sizes[(type * resources) + resource];
            if (taken < fitting)
                break;
            room = Math.Max(0, room);
        }

        return value * Safety;
    }

    /// <summary>Adds each candidate in turn as the next type in the bin, with the most copies first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int depth, int count, long value)
    {
        if (value > bestValue)
        {
            bestValue = value;
            best = [.. chosen];
        }

        if (candidates.Count == depth + 1)
            candidates.Add(new int[prices.Length]);
        ReadOnlySpan<int> types = candidates[depth].AsSpan(0, count);
        for (int index = 0; index < count && LpBound(types[index..]) >= bestValue - value + 1; index++)
        {
            int type = types[index];
            ReadOnlySpan<long> size = sizes.AsSpan(type * resources, resources);
            for (long taken = BinInstance.Fitting(size, rooms, copies[type]); taken > 0; taken--)
            {
                isCutShort |= work > workLimit || depth == MostDepth;
                if (isCutShort)
                    return;
                Take(size, taken);
                chosen.Add((type, taken));
                Branch(depth + 1, ListFitting(types[(index + 1)..], candidates[depth + 1]), value + (taken * prices[type]));
                chosen.RemoveAt(depth);
                Take(size, -taken);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(ReadOnlySpan<long> size, long count)
    {
        for (int resource = 0; resource < size.Length; resource++)
            rooms[resource] -= count * size[resource];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListFitting(ReadOnlySpan<int> types, int[] fitting)
    {
        int count = 0;
        foreach (int type in types)
        {
            // The sign bit is set if any room is too small.
            long spare = 0;
            for (int resource = 0; resource < rooms.Length; resource++)
                spare |= rooms[resource] - sizes[(type * resources) + resource];
            fitting[count] = type;
            count += spare < 0 ? 0 : 1;
        }

        work += 10 + (types.Length * (1 + resources) / 4);
        return count;
    }
}
