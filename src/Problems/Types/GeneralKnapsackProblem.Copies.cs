namespace Satchel;

/// <content>Copies of the problem with a part replaced. Items and knapsacks keep their positions.</content>
public sealed partial class GeneralKnapsackProblem
{
    internal override GeneralKnapsackProblem WithCapacities(Func<int, int, decimal> capacity)
    {
        IEnumerable<int> positions = Enumerable.Range(0, Knapsacks.Count);
        return Copy(
            [.. positions.Select(knapsack => Knapsacks[knapsack] with { Capacity = capacity(knapsack, 0) })],
            [.. Resources.Select((one, index) => new Resource(one.Name, one.Usage, positions.Select(at => capacity(at, index + 1))))],
            quantities,
            PacksAll);
    }

    /// <summary>The problem with each knapsack replaced, given that knapsack and its position.</summary>
    internal GeneralKnapsackProblem WithKnapsacks(Func<Knapsack, int, Knapsack> replace) =>
        Copy([.. Knapsacks.Select(replace)], [.. Resources], quantities, PacksAll);

    /// <summary>The problem of packing just so many copies of each item.</summary>
    internal GeneralKnapsackProblem PackingExactly(long[] copies) => Copy([.. Knapsacks], [.. Resources], copies, packsAll: true);

    private GeneralKnapsackProblem Copy(Knapsack[] knapsacks, Resource[] resources, long[]? copies, bool packsAll) => new(
        Table, knapsacks, copies, resources, [.. Rules], Kind, Terms with { PacksAll = packsAll, Placements = [.. Placements] }, WeightName)
    {
        Name = Name,
    };
}
