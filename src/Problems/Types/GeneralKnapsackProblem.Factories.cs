namespace Satchel;

/// <content>The usual problems of least cost, each from its own numbers.</content>
public sealed partial class GeneralKnapsackProblem
{
    /// <summary>Bin packing and cutting stock: pack everything into the fewest knapsacks of one capacity.</summary>
    /// <param name="weights">The weight or length of each item.</param>
    /// <param name="capacity">That of every knapsack.</param>
    /// <param name="quantities">How many copies of each item are wanted; null for one of each.</param>
    /// <param name="kerf">What is lost between two items.</param>
    /// <exception cref="InvalidInputException">Lengths differ, a quantity or the kerf is negative, or a total is beyond 2^62.</exception>
    public static GeneralKnapsackProblem BinPacking(
        IEnumerable<decimal> weights, decimal capacity, IEnumerable<long>? quantities = null, decimal kerf = 0)
    {
        ArgumentNullException.ThrowIfNull(weights);
        Knapsack bin = new(capacity) { Cost = 1, Quantity = long.MaxValue };
        return new(Goal.Minimize, weights.Select(weight => new Item(0, weight)), [bin], quantities, packAll: true, kerf: kerf);
    }

    /// <summary>The generalised assignment problem: give every item to one knapsack, for the least cost.</summary>
    /// <param name="costs">For each knapsack, the cost of each item there.</param>
    /// <param name="weights">For each knapsack, the weight of each item there.</param>
    /// <param name="capacities">The capacity of each knapsack.</param>
    /// <exception cref="InvalidInputException">Lengths differ, or a number is beyond 2^62.</exception>
    public static GeneralKnapsackProblem Assignment(
        IReadOnlyList<IReadOnlyList<decimal>> costs, IReadOnlyList<IReadOnlyList<decimal>> weights, IReadOnlyList<decimal> capacities)
    {
        ArgumentNullException.ThrowIfNull(costs);
        ArgumentNullException.ThrowIfNull(weights);
        ArgumentNullException.ThrowIfNull(capacities);
        int items = costs is [{ } first, ..] ? first.Count : 0;
        if (costs.Count != capacities.Count || weights.Count != capacities.Count || costs.Concat(weights).Any(row => row?.Count != items))
            throw new InvalidInputException($"Each of the {capacities.Count} knapsacks needs a row of {items} costs and one of weights.");
        IEnumerable<Placement> pairs =
            from item in Enumerable.Range(0, items)
            from knapsack in Enumerable.Range(0, capacities.Count)
            select new Placement(item, knapsack) { Profit = costs[knapsack][item], Weight = weights[knapsack][item] };
        IEnumerable<Knapsack> knapsacks = capacities.Select(capacity => new Knapsack(capacity));
        return new(Goal.Minimize, new Item[items], knapsacks, packAll: true, placements: pairs);
    }

    /// <summary>Covering: the items of least cost that weigh at least so much together.</summary>
    /// <param name="items">The <see cref="Item.Profit"/> of each is its cost.</param>
    /// <param name="demand">The least weight.</param>
    /// <param name="quantities">How many copies of each item exist, with <see cref="long.MaxValue"/> for no end; null for one.</param>
    /// <exception cref="InvalidInputException">Lengths differ, a quantity is negative, or a total is beyond 2^62.</exception>
    public static GeneralKnapsackProblem Covering(IEnumerable<Item> items, decimal demand, IEnumerable<long>? quantities = null) =>
        new(Goal.Minimize, items, [new(Knapsack.NoLimit)], quantities, rules: [Rule.SumAtLeast("weight", demand)]);

    /// <summary>Change-making: the fewest items that add up to exactly so much.</summary>
    /// <param name="amounts">The amount of each item, which is its weight.</param>
    /// <param name="sum">What they must add up to.</param>
    /// <param name="quantities">How many copies of each item exist, with <see cref="long.MaxValue"/> for no end; null for one.</param>
    /// <inheritdoc cref="Covering" path="/exception"/>
    public static GeneralKnapsackProblem ChangeMaking(IEnumerable<decimal> amounts, decimal sum, IEnumerable<long>? quantities = null)
    {
        ArgumentNullException.ThrowIfNull(amounts);
        IEnumerable<Item> items = amounts.Select(amount => new Item(1, amount));
        return new(Goal.Minimize, items, [new(Knapsack.NoLimit)], quantities, rules: [Rule.SumExactly("weight", sum)]);
    }
}
