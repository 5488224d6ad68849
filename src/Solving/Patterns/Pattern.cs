namespace Satchel.Patterns;

/// <summary>
/// Items that fit in a knapsack together. Any other items of the same <see cref="ItemTypes"/> may be substituted for them.
/// </summary>
/// <param name="Items">The items.</param>
/// <param name="KnapsackType">A type of knapsack that holds them; the smallest, where the types are nested.</param>
internal sealed record Pattern(int[] Items, int KnapsackType);
