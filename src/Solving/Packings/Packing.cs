using System.Numerics;

namespace Satchel;

/// <summary>States a knapsack problem over the caller's own objects.</summary>
/// <remarks>
/// A selector may give any type of number, and is called once for each object, at once. Decimals and whole numbers are held exactly;
/// a fractional <see cref="double"/> counts to 15 significant digits, as in a cast to <see cref="decimal"/>.
/// </remarks>
public static class Packing
{
    /// <summary>Items for one knapsack of that capacity.</summary>
    /// <exception cref="InvalidInputException">An object is null, or a number is not finite or is too large.</exception>
    public static Packing<TItem, Knapsack> Of<TItem, TProfit, TWeight, TCapacity>(
        IEnumerable<TItem> items, Func<TItem, TProfit> profit, Func<TItem, TWeight> weight, TCapacity capacity)
        where TProfit : INumberBase<TProfit>
        where TWeight : INumberBase<TWeight>
        where TCapacity : INumberBase<TCapacity> => Of(items, profit, weight, [OfCapacity(capacity)], knapsack => knapsack.Capacity);

    /// <summary>Items for one knapsack without a capacity, as in a covering problem, which rules alone limit.</summary>
    /// <exception cref="InvalidInputException">An object is null, or a number is not finite or is too large.</exception>
    public static Packing<TItem, Knapsack> Of<TItem, TProfit, TWeight>(
        IEnumerable<TItem> items, Func<TItem, TProfit> profit, Func<TItem, TWeight> weight)
        where TProfit : INumberBase<TProfit>
        where TWeight : INumberBase<TWeight> => Of(items, profit, weight, Knapsack.NoLimit);

    /// <summary>Items for the caller's own knapsacks.</summary>
    /// <exception cref="InvalidInputException">An object is null, or a number is not finite or is too large.</exception>
    public static Packing<TItem, TKnapsack> Of<TItem, TKnapsack, TProfit, TWeight, TCapacity>(
        IEnumerable<TItem> items,
        Func<TItem, TProfit> profit,
        Func<TItem, TWeight> weight,
        IEnumerable<TKnapsack> knapsacks,
        Func<TKnapsack, TCapacity> capacity)
        where TProfit : INumberBase<TProfit>
        where TWeight : INumberBase<TWeight>
        where TCapacity : INumberBase<TCapacity>
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(profit);
        ArgumentNullException.ThrowIfNull(weight);
        ArgumentNullException.ThrowIfNull(knapsacks);
        ArgumentNullException.ThrowIfNull(capacity);
        TItem[] ownItems = Selectors.Copy(items, "item");
        TKnapsack[] ownKnapsacks = Selectors.Copy(knapsacks, "knapsack");
        return new(ownItems, ownKnapsacks, new(
            Selectors.Numbers(ownItems, profit, "profit", "item"),
            Selectors.Numbers(ownItems, weight, "weight", "item"),
            Selectors.Numbers(ownKnapsacks, capacity, "capacity", "knapsack")));
    }

    /// <summary>Packs every item into the fewest knapsacks of that capacity, of which there is no end.</summary>
    /// <exception cref="InvalidInputException">An object is null, or a number is not finite or is too large.</exception>
    public static Packing<TItem, Knapsack> All<TItem, TWeight, TCapacity>(
        IEnumerable<TItem> items, Func<TItem, TWeight> weight, TCapacity capacity)
        where TWeight : INumberBase<TWeight>
        where TCapacity : INumberBase<TCapacity>
    {
        Knapsack bin = OfCapacity(capacity) with { Cost = 1, Quantity = long.MaxValue };
        return All(items, weight, [bin], knapsack => knapsack.Capacity)
            .WithKnapsackCosts(knapsack => knapsack.Cost)
            .WithKnapsackQuantities(knapsack => knapsack.Supply);
    }

    /// <summary>Packs every item into the caller's own knapsacks, for the least cost. Nothing costs until it is given a cost.</summary>
    /// <exception cref="InvalidInputException">An object is null, or a number is not finite or is too large.</exception>
    public static Packing<TItem, TKnapsack> All<TItem, TKnapsack, TWeight, TCapacity>(
        IEnumerable<TItem> items, Func<TItem, TWeight> weight, IEnumerable<TKnapsack> knapsacks, Func<TKnapsack, TCapacity> capacity)
        where TWeight : INumberBase<TWeight>
        where TCapacity : INumberBase<TCapacity> => Of(items, _ => 0, weight, knapsacks, capacity).Minimizing().PackingAll();

    private static Knapsack OfCapacity<TCapacity>(TCapacity capacity)
        where TCapacity : INumberBase<TCapacity> => new(Selectors.Numbers([capacity], number => number, "capacity", "knapsack")[0]);
}
