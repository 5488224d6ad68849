using System.Numerics;

namespace Satchel.Heuristics.Bins;

/// <summary>Writes a problem that packs everything as a <see cref="BinInstance"/>: equal pieces become a type, equal bins a kind.</summary>
internal sealed class BinWriter
{
    private readonly GeneralKnapsackProblem problem;
    private readonly BinRules rules;

    /// <summary>For each resource, the size of each item. Sizes of too many digits are rounded down, which keeps bounds valid.</summary>
    private readonly List<long[]> sizes = [];

    /// <summary>For each resource, the room of each knapsack.</summary>
    private readonly List<long[]> rooms = [];

    private readonly long[] quantities;

    /// <param name="problem">One that <see cref="BinFamily"/> holds.</param>
    public BinWriter(GeneralKnapsackProblem problem)
    {
        this.problem = problem;
        rules = new(problem);
        quantities = [.. problem.Quantities];
        for (int resource = 0; resource < problem.ResourceCount; resource++)
            AddResource(item => problem.SizeIn(item, 0, resource), knapsack => problem.RoomOf(knapsack, resource));
        foreach (RuleRow limit in rules.Limits)
        {
            var terms = limit.Items.Index().ToDictionary(entry => entry.Item, entry => limit.Coefficients?[entry.Index] ?? 1);
            AddResource(terms.GetValueOrDefault, _ => limit.Most);
        }

        // A resource that never runs out plays no part, but there must be one.
        for (int resource = sizes.Count - 1; resource >= 0 && sizes.Count > 1; resource--)
        {
            long total = TotalOf(sizes[resource]);
            if (Array.Exists(rooms[resource], room => room < total))
                continue;
            sizes.RemoveAt(resource);
            rooms.RemoveAt(resource);
        }

        int[][] bundles = [.. Enumerable.Range(0, quantities.Length).Where(item => quantities[item] > 0)
            .GroupBy(rules.LeaderOf).Select(bundle => bundle.ToArray())];
        BinKind[] kinds = KindsFor(bundles.Sum(bundle => quantities[bundle[0]]));
        Instance = new(TypesOf(bundles, BinInstance.LargestRoomsOf(kinds, sizes.Count)), kinds, sizes.Count);
    }

    public BinInstance Instance { get; }

    /// <summary>For each type, its bundles of items that go together. One of several items has one copy.</summary>
    public int[][][] BundlesOfType { get; private set; } = [];

    public int[][] KnapsacksOfKind { get; private set; } = [];

    /// <summary>What one unit of the instance's costs is, in <see cref="Decimals.Units"/>.</summary>
    public BigInteger CostUnit { get; private set; }

    /// <summary>Whether some size was rounded.</summary>
    public bool IsRounded { get; private set; }

    public bool LeavesOutRules => rules.HasOthers;

    /// <summary>The costs of the knapsacks in their largest common unit; null if all that may be used would pass 60 bits.</summary>
    public static (long[] Costs, BigInteger Unit)? CostsOf(GeneralKnapsackProblem problem)
    {
        long[] copies = Fleet.MostCopies(problem);
        BigInteger[] costs = [.. problem.Knapsacks.Select(knapsack => Decimals.Units(knapsack.Cost))];
        var unit = BigInteger.Max(1, costs.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));
        double total = costs.Select((cost, kind) => (double)(cost / unit) * (copies[kind] + 1.0)).Sum();
        return total > Column.MaxTotal / 4 ? null : (Array.ConvertAll(costs, cost => (long)(cost / unit)), unit);
    }

    private long TotalOf(long[] units) => Enumerable.Range(0, units.Length).Sum(item => units[item] * quantities[item]);

    private void AddResource(Func<int, decimal> sizeOf, Func<int, decimal?> roomOf)
    {
        var builder = new ColumnBuilder(quantities.Length);
        for (int item = 0; item < quantities.Length; item++)
            builder.Add(quantities[item] == 0 ? 0 : sizeOf(item));
        Column column = builder.Build("sizes", quantities);
        long total = TotalOf(column.Down);
        IsRounded |= !column.IsExact;
        sizes.Add(column.Down);
        rooms.Add([.. Enumerable.Range(0, problem.Limits.Length).Select(RoomInUnits)]);

        long RoomInUnits(int knapsack) => roomOf(knapsack) is { } room ? Math.Min(column.ToLimit(room), total) : total;
    }

    private BinKind[] KindsFor(long pieces)
    {
        (long[] costs, CostUnit) = CostsOf(problem)!.Value;
        bool[][] bars = [.. rules.Barred.OfType<bool[]>()];
        KnapsacksOfKind = [.. Enumerable.Range(0, problem.Limits.Length).Where(knapsack => problem.Knapsacks[knapsack].Supply > 0)
            .GroupBy(KeyOf, new ArrayComparer<long>()).Select(equal => equal.ToArray())];
        return Array.ConvertAll(KnapsacksOfKind, equal => new BinKind(
            [.. rooms.Select(room => room[equal[0]])],
            costs[equal[0]],
            (long)Math.Min(pieces, equal.Sum(knapsack => (decimal)problem.Knapsacks[knapsack].Supply))));

        long[] KeyOf(int knapsack) =>
            [costs[knapsack], .. rooms.Select(room => room[knapsack]), .. bars.Select(barred => barred[knapsack] ? 1L : 0)];
    }

    private PieceType[] TypesOf(int[][] bundles, long[] largestRooms)
    {
        int resources = sizes.Count;
        IGrouping<long[], int[]>[] types = [.. bundles.GroupBy(KeyOf, new ArrayComparer<long>())
            .OrderByDescending(type => (BinInstance.BulkOf(type.Key.AsSpan(0, resources), largestRooms), type.Key[0]))];
        BundlesOfType = Array.ConvertAll(types, type => type.ToArray());
        return Array.ConvertAll(types, type => new PieceType(
            type.Key[..resources],
            type.Sum(bundle => quantities[bundle[0]]),
            type.Key.Length == resources ? null : [.. KnapsacksOfKind.Select((_, kind) => type.Key.AsSpan(resources).Contains(kind))]));

        // The sizes, and then the kinds that it is barred from.
        long[] KeyOf(int[] bundle)
        {
            long[] key = new long[resources];
            for (int resource = 0; resource < resources; resource++)
            {
                foreach (int item in bundle)
                    key[resource] += sizes[resource][item];
            }

            return Array.TrueForAll(bundle, item => rules.Barred[item] is null) ? key : [.. key, .. BarredKinds(bundle)];
        }
    }

    private IEnumerable<long> BarredKinds(int[] bundle) =>
        from kind in Enumerable.Range(0, KnapsacksOfKind.Length)
        where Array.Exists(bundle, item => rules.Barred[item]?[KnapsacksOfKind[kind][0]] == true)
        select (long)kind;
}
