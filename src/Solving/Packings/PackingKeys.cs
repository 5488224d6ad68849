namespace Satchel;

/// <summary>Turns the caller's objects into the keys that a <see cref="Rule"/> takes.</summary>
/// <remarks>An object is found by reference, or else as the one object that equals it.</remarks>
public sealed class PackingKeys<TItem, TKnapsack>
{
    private readonly Positions<TItem> items;
    private readonly Positions<TKnapsack> knapsacks;

    internal PackingKeys(TItem[] items, TKnapsack[] knapsacks)
    {
        this.items = new(items, "item");
        this.knapsacks = new(knapsacks, "knapsack");
    }

    /// <summary>That item.</summary>
    /// <exception cref="InvalidInputException">It is not there, or is there twice.</exception>
    public ItemKey Item(TItem item) => items.Of(item);

    /// <summary>The items that meet a condition.</summary>
    public IEnumerable<ItemKey> Items(Func<TItem, bool> condition) => items.Where(condition).Select(position => (ItemKey)position);

    /// <summary>That knapsack.</summary>
    /// <inheritdoc cref="Item" path="/exception"/>
    public KnapsackKey Knapsack(TKnapsack knapsack) => knapsacks.Of(knapsack);

    /// <summary>The knapsacks that meet a condition.</summary>
    public IEnumerable<KnapsackKey> Knapsacks(Func<TKnapsack, bool> condition) =>
        knapsacks.Where(condition).Select(position => (KnapsackKey)position);
}
