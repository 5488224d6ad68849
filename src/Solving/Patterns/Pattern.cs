namespace Satchel.Patterns;

/// <summary>
/// Items that fit in a knapsack together. Any other items of the same <see cref="ItemTypes"/> may be substituted for them.
/// </summary>
/// <param name="Items">The items.</param>
/// <param name="KnapsackType">A type of knapsack that holds them; the smallest, where the types are nested.</param>
/// <param name="Copies">How many of each item; null for one.</param>
internal sealed record Pattern(int[] Items, int KnapsackType, long[]? Copies = null)
{
    /// <summary>Among the packed patterns of a <see cref="Node"/>, the knapsacks that hold it.</summary>
    public long Repeat { get; init; } = 1;

    public long CopiesAt(int index) => Copies?[index] ?? 1;
}
