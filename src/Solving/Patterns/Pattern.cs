namespace Satchel.Patterns;

/// <summary>
/// Items that fit in a knapsack together. Any other items of the same <see cref="ItemTypes"/> may be substituted for them.
/// </summary>
/// <param name="Items">The items.</param>
/// <param name="KnapsackType">The smallest type of knapsack that holds them, as a position in <see cref="KnapsackTypes"/>.</param>
internal sealed record Pattern(int[] Items, int KnapsackType);
