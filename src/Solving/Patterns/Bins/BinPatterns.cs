using Satchel.Heuristics;
using Satchel.Heuristics.Bins;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>The patterns of bins: each type of piece is an item with a demand, and each kind of bin has its cost.</summary>
internal sealed class BinPatterns : PatternSpace
{
    private readonly BinInstance instance;
    private readonly BinTuning binTuning;

    public BinPatterns(BinInstance instance, BinTuning binTuning)
        : base(new long[instance.Types.Length], EachAlone(instance.Types.Length), instance.SpareAfter([]))
    {
        this.instance = instance;
        this.binTuning = binTuning;
        Costs = Array.ConvertAll(instance.Kinds, kind => kind.Cost);
        Demands = instance.LeftBy([]);
        BaseValue = instance.Ceiling;
    }

    public override bool IsNested => false;

    public static Pattern PatternOf(Load load) =>
        new(Array.ConvertAll(load.Contents, line => line.Type), load.Kind, Array.ConvertAll(load.Contents, line => line.Count));

    public static Load LoadOf(Pattern pattern) =>
        new(pattern.KnapsackType, pattern.Repeat, [.. pattern.Items.Select((item, index) => (item, pattern.CopiesAt(index)))]);

    /// <summary>The node in which nothing is packed, with the whole supply or with just a fleet.</summary>
    public Node Root(long bound, long[]? fleet = null)
    {
        var root = new Node(this, [.. Profits.Select(_ => ItemStatus.In)], bound);
        fleet?.CopyTo(root.Free, 0);
        return root;
    }

    /// <summary>The size of each piece in the scarcest resource, at the lowest price that any kind of bin asks for that.</summary>
    public override long[] FirstPrices(long scale)
    {
        double[] rates = [.. Enumerable.Range(0, instance.Resources).Select(RateOf)];
        int scarcest = Enumerable.Range(0, rates.Length)
            .MaxBy(resource => rates[resource] * instance.Types.Sum(type => type.Demand * type.Sizes[resource]));
        return Array.ConvertAll(instance.Types, type => (long)(scale * Math.Min(rates[scarcest] * type.Sizes[scarcest], LargestProfit)));

        double RateOf(int resource) => instance.Kinds.Min(kind => kind.Cost / Math.Max(1.0, kind.Rooms[resource]));
    }

    /// <summary>Without a table, trying the sets of pieces is quicker than the engine's states while few fit in a bin.</summary>
    public override IPricer CreatePricer(Search search, MultipleTuning tuning)
    {
        if (instance.IsPlain)
        {
            long[] weights = Array.ConvertAll(instance.Types, type => type.Sizes[0]);
            var byWeight = new WeightPricer(weights, Array.ConvertAll(instance.Kinds, kind => kind.Rooms[0]), Demands, search, tuning);
            double piecesInBin = instance.PieceCount / instance.Types.Index().Sum(type => type.Item.Demand * instance.Bulks[type.Index]);
            if (byWeight.UsesTable || piecesInBin > binTuning.MostPiecesForTreePricing)
                return byWeight;
        }

        return new TreePricer(instance, search, tuning);
    }

    private static ItemTypes EachAlone(int items) => new(new long[items], [.. Enumerable.Range(0, items)]);
}
