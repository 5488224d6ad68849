namespace Satchel.Instances;

/// <summary>Covering: the items of the classic classes, with costs for profits, must reach a share of their total weight.</summary>
internal sealed class MinkpGenerator() : ProblemGenerator(
    "minkp", ProblemKind.Minkp, "Covering: the cheapest items that weigh at least so much.", Class, Items, Range, Demand)
{
    private static readonly GeneratorParameter Class =
        GeneratorParameter.Choice("class", "How costs follow weights.", "uncorrelated", "weak", "strong", "subset-sum");

    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Range = RangeFrom(1);
    private static readonly GeneratorParameter Demand = GeneratorParameter.Share("demand", "The share of the total weight to reach.", 0.5m);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        int range = arguments.Whole(Range);
        ItemTable items = DrawItems(new Lrand48(seed), arguments.Word(Class), arguments.Whole(Items), 1, range, range / 10);
        return new(ProblemKind.Minkp, items, [new(Knapsack.NoLimit)])
        {
            Rules = [Rule.SumAtLeast("weight", Math.Floor(arguments.Share(Demand) * items.Weights.Down.Sum()))],
            Terms = PackingTerms.None with { Goal = Goal.Minimize },
        };
    }
}
