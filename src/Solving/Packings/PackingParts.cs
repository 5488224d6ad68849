using System.Collections.Immutable;

namespace Satchel;

/// <summary>What the selectors of a packing gave.</summary>
internal sealed record PackingParts(decimal[] Profits, decimal[] Weights, decimal[] Capacities)
{
    public string?[]? ItemNames { get; init; }

    public string?[]? KnapsackNames { get; init; }

    public long[]? Quantities { get; init; }

    public Resource[] Resources { get; init; } = [];

    public Rule[] Rules { get; init; } = [];

    public Goal Goal { get; init; } = Goal.Maximize;

    public bool PacksAll { get; init; }

    public decimal Kerf { get; init; }

    public decimal[]? KnapsackCosts { get; init; }

    public long[]? KnapsackQuantities { get; init; }

    /// <summary>For each knapsack, the profit or cost of each item there; null if it is the item's own everywhere.</summary>
    public decimal[][]? PairProfits { get; init; }

    /// <summary>As <see cref="PairProfits"/>, for the weight.</summary>
    public decimal[][]? PairWeights { get; init; }

    /// <summary>As <see cref="PairProfits"/>, for those resources whose usage depends on the knapsack.</summary>
    public ImmutableDictionary<Resource, decimal[][]> PairUsage { get; init; } = [];

    /// <summary>The plainest type of problem that holds it all, since the most solvers apply to that.</summary>
    public Problem ToProblem()
    {
        IEnumerable<Item> items = Profits.Select((profit, item) => new Item(profit, Weights[item], ItemNames?[item]));
        Knapsack[] knapsacks = [.. Enumerable.Range(0, Capacities.Length).Select(KnapsackAt)];
        long[]? quantities = Quantities?.All(quantity => quantity == 1) == true ? null : Quantities;
        PackingTerms terms = new(Goal, PacksAll, Kerf, PairProfits is null && PairWeights is null && PairUsage.IsEmpty ? [] : Placements());
        if (terms.FirstExtension(knapsacks) is not null)
            return new GeneralKnapsackProblem(Goal, items, knapsacks, quantities, Resources, Rules, PacksAll, Kerf, terms.Placements);
        return (Resources.Length + Rules.Length, knapsacks, quantities) switch
        {
            (0, [var only], null) => new KnapsackProblem(items, only.Capacity) { KnapsackName = only.Name },
            (0, [var only], { } counts) => new BoundedKnapsackProblem(items, counts, only.Capacity) { KnapsackName = only.Name },
            (0, _, null) => new MultipleKnapsackProblem(items, knapsacks),
            _ => new GeneralKnapsackProblem(items, knapsacks, quantities, Resources, Rules),
        };
    }

    private Knapsack KnapsackAt(int position) => new(Capacities[position], KnapsackNames?[position])
    {
        Cost = KnapsackCosts?[position] ?? 0,
        Quantity = KnapsackQuantities?[position],
    };

    private Placement[] Placements() =>
    [
        .. from item in Enumerable.Range(0, Profits.Length)
           from knapsack in Enumerable.Range(0, Capacities.Length)
           select new Placement(item, knapsack)
           {
               Profit = PairProfits?[knapsack][item],
               Weight = PairWeights?[knapsack][item],
               Usage = PairUsage.IsEmpty ? null : Array.ConvertAll(Resources, resource => UsageIn(resource, item, knapsack)),
           },
    ];

    private decimal UsageIn(Resource resource, int item, int knapsack) =>
        PairUsage.TryGetValue(resource, out decimal[][]? usage) ? usage[knapsack][item] : resource.Usage[item];
}
