using System.Collections;

namespace Satchel;

/// <summary>A problem's items, stored by column so that algorithms read them without a copy.</summary>
/// <param name="profits">The profit of each item.</param>
/// <param name="weights">The weight of each item.</param>
/// <param name="names">The name of each item; null when none has one.</param>
internal sealed class ItemTable(Column profits, Column weights, string?[]? names = null) : IReadOnlyList<Item>
{
    public Column Profits => profits;

    public Column Weights => weights;

    public int Count => profits.Count;

    public Item this[int index] => (uint)index < (uint)Count
        ? new(profits[index], weights[index], names?[index])
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The problem has {Count} items, numbered from 0.");

    public static ItemTable Of(IEnumerable<Item> items, long[]? counts = null)
    {
        ArgumentNullException.ThrowIfNull(items);
        int expected = items.TryGetNonEnumeratedCount(out int count) ? count : 0;
        ColumnBuilder profits = new(expected);
        ColumnBuilder weights = new(expected);
        List<string?>? names = null;
        foreach (Item item in items)
        {
            if (item.Name is not null)
                names ??= [.. new string?[profits.Count]];
            names?.Add(item.Name);
            profits.Add(item.Profit);
            weights.Add(item.Weight);
        }

        return Of(profits, weights, names?.ToArray(), counts);
    }

    public static ItemTable Of(ReadOnlySpan<long> profits, ReadOnlySpan<long> weights) =>
        Of(ColumnBuilder.Of(profits), ColumnBuilder.Of(weights));

    public static ItemTable Of(ColumnBuilder profits, ColumnBuilder weights, string?[]? names = null, long[]? counts = null) =>
        profits.Count == weights.Count
            ? new(profits.Build("profits", counts), weights.Build("weights", counts), names)
            : throw new InvalidInputException(
                $"There are {profits.Count} profits but {weights.Count} weights; each item needs one of both.");

    public string? NameOf(int item) => names?[item];

    /// <summary>The item as messages name it.</summary>
    public string Describe(int item) => NameOf(item) is { } name ? $"'{name}'" : $"item {item}";

    /// <summary>The same items, at a scale at which that many copies of each can be added up.</summary>
    public ItemTable Holding(long[] counts) =>
        ColumnBuilder.Holds(profits, counts) && ColumnBuilder.Holds(weights, counts) ? this : Of(this, counts);

    public ItemTable WorthTheirWeight() => new(weights, weights, names);

    public IEnumerator<Item> GetEnumerator() => Enumerable.Range(0, Count).Select(item => this[item]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
