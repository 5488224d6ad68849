namespace Satchel.Instances;

/// <summary>What a column means for the problem.</summary>
internal enum Role
{
    Name,
    Value,

    /// <summary>The first resource.</summary>
    Weight,
    Quantity,
    Group,
    Required,

    /// <summary>The items without which this one is not taken.</summary>
    Depends,

    /// <summary>In a table with a row for each pair: the knapsack that the row's numbers hold in.</summary>
    Knapsack,

    /// <summary>A label. The items that have it are in one knapsack, or all left out.</summary>
    Together,

    /// <summary>A label. No two items that have it share a knapsack.</summary>
    Apart,

    /// <summary>A label that <see cref="ApartFrom"/> may list.</summary>
    Class,

    /// <summary>The classes or items with which this one may not share a knapsack.</summary>
    ApartFrom,
}
