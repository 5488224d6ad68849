namespace Satchel;

/// <summary>One of the caller's knapsacks, with what it holds.</summary>
public sealed class KnapsackLoad<TItem, TKnapsack>
{
    internal KnapsackLoad(TKnapsack knapsack, IReadOnlyList<Counted<TItem>> items, long repeat)
    {
        Knapsack = knapsack;
        Items = items;
        Repeat = repeat;
    }

    /// <summary>The caller's object.</summary>
    public TKnapsack Knapsack { get; }

    /// <summary>The items in it.</summary>
    public IReadOnlyList<Counted<TItem>> Items { get; }

    /// <summary>How many knapsacks of that kind hold just these items. It is 1 unless the knapsacks have quantities.</summary>
    public long Repeat { get; }
}
