namespace Satchel;

/// <summary>A result in the caller's own objects. Every list keeps the order in which they were given.</summary>
/// <remarks>Without a solution nothing is taken; <see cref="Result"/> tells why.</remarks>
public sealed class PackingResult<TItem, TKnapsack>
{
    internal PackingResult(Result result, TItem[] items, TKnapsack[] knapsacks, PackingParts parts)
    {
        long[] taken = new long[items.Length];
        foreach (Pick pick in result.Selection)
            taken[pick.Item] += pick.Count * pick.Repeat;
        ILookup<int, LoadPattern> patterns = result.Selection.Patterns.ToLookup(pattern => pattern.Knapsack);

        Result = result;
        Taken = Listed(item => taken[item]);
        LeftOut = Listed(item => (parts.Quantities?[item] ?? 1) - taken[item]);
        Loads = [.. knapsacks.SelectMany(LoadsOf)];

        IReadOnlyList<Counted<TItem>> Listed(Func<int, long> count) =>
            [.. items.Select((item, position) => new Counted<TItem>(item, count(position))).Where(line => line.Count > 0)];

        IEnumerable<KnapsackLoad<TItem, TKnapsack>> LoadsOf(TKnapsack knapsack, int position)
        {
            if (!patterns.Contains(position) && parts.KnapsackQuantities is null)
                return [new(knapsack, [], 1)];
            return patterns[position].Select(pattern => new KnapsackLoad<TItem, TKnapsack>(
                knapsack, [.. pattern.Picks.Select(pick => new Counted<TItem>(items[pick.Item], pick.Count))], pattern.Repeat));
        }
    }

    /// <summary>The status, objective, bound and messages.</summary>
    public Result Result { get; }

    /// <summary>The items that are taken, with their copies in all knapsacks together.</summary>
    public IReadOnlyList<Counted<TItem>> Taken { get; }

    /// <summary>
    /// Each knapsack with what it holds, the empty ones included. Where the knapsacks have quantities, it is each pattern with its
    /// <see cref="KnapsackLoad{TItem, TKnapsack}.Repeat"/>, and empty knapsacks are left out.
    /// </summary>
    public IReadOnlyList<KnapsackLoad<TItem, TKnapsack>> Loads { get; }

    /// <summary>The items of which copies are left, with how many.</summary>
    public IReadOnlyList<Counted<TItem>> LeftOut { get; }
}
