namespace Satchel;

/// <summary>What makes one solution of a <see cref="GeneralKnapsackProblem"/> better than another.</summary>
public enum Goal
{
    /// <summary>The most profit, less the cost of the knapsacks that are used.</summary>
    Maximize,

    /// <summary>The least cost of the items and of the knapsacks that are used. An item's <see cref="Item.Profit"/> is its cost.</summary>
    Minimize,
}
