using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// All that <see cref="ColumnGeneration"/> knows of a problem: its items, its types of knapsack, and which items may share one. Whatever
/// is left of a pattern when items are taken out must be a pattern too.
/// </summary>
/// <param name="profits">The profit of each item.</param>
/// <param name="itemTypes">The items that can replace each other.</param>
/// <param name="counts">The number of knapsacks of each type.</param>
internal abstract class PatternSpace(long[] profits, ItemTypes itemTypes, int[] counts)
{
    public long[] Profits => profits;

    public ItemTypes ItemTypes => itemTypes;

    /// <summary>The number of knapsacks of each type.</summary>
    public int[] Counts => counts;

    /// <summary>The number of types of knapsack.</summary>
    public int Count => counts.Length;

    public int ItemCount => profits.Length;

    public int KnapsackCount { get; } = counts.Sum();

    /// <summary>The largest magnitude of a profit, and at least 1.</summary>
    public long LargestProfit { get; } = profits.Select(Math.Abs).Append(1).Max();

    /// <summary>Whether each type of knapsack holds all patterns of the types before it.</summary>
    public abstract bool IsNested { get; }

    /// <summary>Items that the pricer has found for a type, as a pattern; null if they fit in no knapsack.</summary>
    public abstract Pattern? PatternOf(IEnumerable<int> items, int type);

    /// <summary>The item prices from which column generation starts, in these units of one profit.</summary>
    public abstract long[] FirstPrices(long scale);

    public abstract IPricer CreatePricer(Search search, MultipleTuning tuning);
}
