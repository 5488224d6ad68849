using System.Numerics;

namespace Satchel;

/// <content>The goal, the costs and supplies of knapsacks, and the numbers that depend on the pair of item and knapsack.</content>
public sealed partial class Packing<TItem, TKnapsack>
{
    /// <summary>The same for the least cost: the number that each item was given as its profit is its cost.</summary>
    public Packing<TItem, TKnapsack> Minimizing() => With(parts with { Goal = Goal.Minimize });

    /// <summary>The same, where every copy of every item must be placed.</summary>
    public Packing<TItem, TKnapsack> PackingAll() => With(parts with { PacksAll = true });

    /// <summary>The same, where a knapsack costs so much if it holds anything.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithKnapsackCosts<TCost>(Func<TKnapsack, TCost> cost)
        where TCost : INumberBase<TCost>
    {
        ArgumentNullException.ThrowIfNull(cost);
        return With(parts with { KnapsackCosts = Selectors.Numbers(knapsacks, cost, "cost", "knapsack") });
    }

    /// <summary>The same with that many of each knapsack, in place of one. <see cref="long.MaxValue"/> stands for no end of them.</summary>
    /// <exception cref="InvalidInputException">A quantity is not a whole number from 0 up.</exception>
    public Packing<TItem, TKnapsack> WithKnapsackQuantities<TQuantity>(Func<TKnapsack, TQuantity> quantity)
        where TQuantity : INumberBase<TQuantity>
    {
        ArgumentNullException.ThrowIfNull(quantity);
        return With(parts with { KnapsackQuantities = Selectors.Counts(knapsacks, quantity, "knapsack") });
    }

    /// <summary>The same, where so much weight is lost between two items in a knapsack, as a saw takes it.</summary>
    /// <exception cref="InvalidInputException">The number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithKerf<TKerf>(TKerf kerf)
        where TKerf : INumberBase<TKerf> => With(parts with { Kerf = Selectors.Number(kerf, "kerf") });

    /// <summary>The same for the least cost, with an item's cost in each knapsack in place of its own number.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithCosts<TCost>(Func<TItem, TKnapsack, TCost> cost)
        where TCost : INumberBase<TCost>
    {
        ArgumentNullException.ThrowIfNull(cost);
        return With(parts with { Goal = Goal.Minimize, PairProfits = Selectors.Pairs(items, knapsacks, cost, "cost") });
    }

    /// <summary>The same for the most profit, with an item's profit in each knapsack in place of its own number.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithProfits<TProfit>(Func<TItem, TKnapsack, TProfit> profit)
        where TProfit : INumberBase<TProfit>
    {
        ArgumentNullException.ThrowIfNull(profit);
        return With(parts with { Goal = Goal.Maximize, PairProfits = Selectors.Pairs(items, knapsacks, profit, "profit") });
    }

    /// <summary>The same with an item's weight in each knapsack in place of its own.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithWeights<TWeight>(Func<TItem, TKnapsack, TWeight> weight)
        where TWeight : INumberBase<TWeight>
    {
        ArgumentNullException.ThrowIfNull(weight);
        return With(parts with { PairWeights = Selectors.Pairs(items, knapsacks, weight, "weight") });
    }

    /// <summary>The same with a further resource, of which what an item uses depends on the knapsack.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithResource<TUsage, TCapacity>(
        string name, Func<TItem, TKnapsack, TUsage> usage, Func<TKnapsack, TCapacity> capacity)
        where TUsage : INumberBase<TUsage>
        where TCapacity : INumberBase<TCapacity>
    {
        ArgumentNullException.ThrowIfNull(usage);
        PackingParts added = WithResource(name, _ => 0, capacity).parts;
        return With(added with { PairUsage = added.PairUsage.Add(added.Resources[^1], Selectors.Pairs(items, knapsacks, usage, name)) });
    }
}
