namespace Satchel;

/// <summary>One of the caller's knapsacks, with what it holds.</summary>
public sealed class KnapsackLoad<TItem, TKnapsack>
{
    internal KnapsackLoad(TKnapsack knapsack, IReadOnlyList<Counted<TItem>> items)
    {
        Knapsack = knapsack;
        Items = items;
    }

    /// <summary>The caller's object.</summary>
    public TKnapsack Knapsack { get; }

    /// <summary>The items in it.</summary>
    public IReadOnlyList<Counted<TItem>> Items { get; }
}
