namespace Satchel.Tests;

/// <summary>What a problem of <see cref="ExtendedCases"/> can have. With none, it is a plain problem of one knapsack.</summary>
[Flags]
public enum Features
{
    None = 0,
    Minimize = 1 << 0,
    PackAll = 1 << 1,
    SeveralKnapsacks = 1 << 2,
    KnapsackCosts = 1 << 3,
    Supplies = 1 << 4,
    UnlimitedSupplies = 1 << 5,
    Kerf = 1 << 6,
    Placements = 1 << 7,
    NoLimit = 1 << 8,
    Resources = 1 << 9,
    Quantities = 1 << 10,

    /// <summary>One item is unlimited, unless everything is packed. Where nothing else would limit it, a count rule does.</summary>
    UnlimitedItem = 1 << 11,

    /// <summary>Some numbers are zero or negative.</summary>
    Signs = 1 << 12,
    Fractions = 1 << 13,

    /// <summary>Counts, exclusive, apart, needs, required, forbidden and only in.</summary>
    ItemRules = 1 << 14,
    SumRules = 1 << 15,
    Together = 1 << 16,
    ApartFrom = 1 << 17,

    /// <summary>Without it every item's own profit or cost is 0, as in bin packing.</summary>
    Profits = 1 << 18,

    Rules = ItemRules | SumRules | Together | ApartFrom,
    Extensions = Minimize | PackAll | KnapsackCosts | Supplies | UnlimitedSupplies | Kerf | Placements,
    All = (1 << 19) - 1,
}
