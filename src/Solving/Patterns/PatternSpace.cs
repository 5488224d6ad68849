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
internal abstract class PatternSpace(long[] profits, ItemTypes itemTypes, long[] counts)
{
    public long[] Profits => profits;

    public ItemTypes ItemTypes => itemTypes;

    /// <summary>The number of knapsacks of each type.</summary>
    public long[] Counts => counts;

    /// <summary>The number of types of knapsack.</summary>
    public int Count => counts.Length;

    public int ItemCount => profits.Length;

    /// <summary>What a knapsack of each type costs if it is used.</summary>
    public long[] Costs { get; protected init; } = new long[counts.Length];

    /// <summary>
    /// The copies of each item that must all be packed; null where each item is one copy that may be left. With demands, profits are 0 and
    /// each item is a type of its own.
    /// </summary>
    public long[]? Demands { get; protected init; }

    /// <summary>The value of packing nothing.</summary>
    public long BaseValue { get; protected init; }

    /// <summary>The largest magnitude of a profit or a cost, and at least 1.</summary>
    public long LargestProfit => field == 0 ? field = profits.Select(Math.Abs).Concat(Costs).Append(1).Max() : field;

    /// <summary>Whether each type of knapsack holds all patterns of the types before it.</summary>
    public abstract bool IsNested { get; }

    /// <summary>Items that fit in their type of knapsack, as the LP lists them.</summary>
    public virtual Pattern Listed(Pattern pattern) => pattern;

    /// <summary>The item prices from which column generation starts, in these units of one profit.</summary>
    public abstract long[] FirstPrices(long scale);

    public abstract IPricer CreatePricer(Search search, MultipleTuning tuning);
}
