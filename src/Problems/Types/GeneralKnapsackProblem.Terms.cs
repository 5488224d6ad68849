using System.Numerics;

namespace Satchel;

/// <content>The goal, and the numbers of an item in a knapsack.</content>
public sealed partial class GeneralKnapsackProblem
{
    private readonly Dictionary<(int Item, int Knapsack), Placement> placements;

    /// <summary>Whether every copy of every item must be placed.</summary>
    public bool PacksAll => Terms.PacksAll;

    /// <summary>The weight that is lost between two items in a knapsack, as a saw takes it between two pieces of a bar.</summary>
    public decimal Kerf => Terms.Kerf;

    /// <summary>The numbers that depend on the pair of item and knapsack.</summary>
    public IReadOnlyList<Placement> Placements => field ??= [.. Terms.Placements.Select(one => placements[(one.Item, one.Knapsack)])];

    internal PackingTerms Terms { get; }

    /// <summary>
    /// The first thing that makes it an extended problem, as messages name it: a goal of least cost, packing everything, a knapsack's cost
    /// or quantity, a kerf, or a placement. Null if it has none of them.
    /// </summary>
    internal string? Extension { get; }

    /// <summary>The weight and the further resources.</summary>
    internal int ResourceCount => Resources.Count + 1;

    internal override int ObjectiveScale => Placements.Select(placement => placement.Profit ?? 0)
        .Concat(Knapsacks.Select(knapsack => knapsack.Cost))
        .Aggregate(base.ObjectiveScale, (scale, number) => Math.Max(scale, Decimals.Trim(number).Scale));

    /// <summary>The profit of an item in a knapsack, both by position. Under <see cref="Goal.Minimize"/> it is the cost.</summary>
    public decimal ProfitIn(int item, int knapsack) => placements.GetValueOrDefault((item, knapsack)).Profit ?? Items[item].Profit;

    /// <summary>What an item uses in a knapsack, both by position, without the kerf.</summary>
    /// <param name="item">The item.</param>
    /// <param name="knapsack">The knapsack.</param>
    /// <param name="resource">0 for the weight, and from 1 on the <see cref="Resources"/>.</param>
    public decimal UsageIn(int item, int knapsack, int resource = 0)
    {
        Placement placement = placements.Count == 0 ? default : placements.GetValueOrDefault((item, knapsack));
        return (resource == 0 ? placement.Weight : placement.Usage?[resource - 1]) ?? OwnUsage(item, resource);
    }

    /// <summary>
    /// What the items can gain at most, in the units of <see cref="Decimals"/>; a cost is a negative gain. Each item goes where it gains
    /// most. One that loses even there stays out, unless everything must be packed.
    /// </summary>
    internal BigInteger MostGainInUnits()
    {
        int sign = Maximizes ? 1 : -1;
        int[] kinds = [.. Enumerable.Range(0, Limits.Length).Take(Placements.Count == 0 ? 1 : int.MaxValue)];
        BigInteger units = 0;
        for (int item = 0; item < Table.Count && kinds.Length > 0; item++)
        {
            decimal gain = kinds.Max(kind => sign * ProfitIn(item, kind));
            if (gain > 0 || (gain < 0 && PacksAll))
                units += Decimals.Units(gain) * StockOf(item);
        }

        return units;
    }

    /// <summary>What an item uses where no placement says otherwise. Resources count as in <see cref="UsageIn"/>.</summary>
    internal decimal OwnUsage(int item, int resource) => resource == 0 ? Table.Weights[item] : Resources[resource - 1].Usage[item];

    internal decimal CapacityOf(int knapsack, int resource) =>
        resource == 0 ? Knapsacks[knapsack].Capacity : Resources[resource - 1].Capacities[knapsack];

    internal string NameOfResource(int resource) => resource == 0 ? WeightName : Resources[resource - 1].Name;

    /// <summary>
    /// What an item takes of <see cref="RoomOf"/>. Each item is charged a kerf, and the knapsack has one more than its capacity, since the
    /// last item needs no cut.
    /// </summary>
    internal decimal SizeIn(int item, int knapsack, int resource) => UsageIn(item, knapsack, resource) + (resource == 0 ? Kerf : 0);

    /// <summary>The most that the <see cref="SizeIn"/> of a knapsack's items may add up to; null for no limit.</summary>
    internal decimal? RoomOf(int knapsack, int resource)
    {
        decimal capacity = CapacityOf(knapsack, resource);
        return capacity > Knapsack.NoLimit / 2 ? null : capacity + (resource == 0 ? Kerf : 0);
    }
}
