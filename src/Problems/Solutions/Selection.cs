using System.Collections;

namespace Satchel;

/// <summary>What a solution takes, ordered by item. Immutable.</summary>
public sealed class Selection : IReadOnlyList<Pick>
{
    /// <summary>Makes a selection from picks in any order. <see cref="Problem.Check(Selection)"/> tells whether it is a solution.</summary>
    public Selection(IEnumerable<Pick> picks)
    {
        ArgumentNullException.ThrowIfNull(picks);
        Pick[] sorted = [.. picks.OrderBy(pick => pick.Item).ThenBy(pick => pick.Knapsack).ThenBy(pick => pick.Copy)];
        Items = Array.ConvertAll(sorted, pick => pick.Item);
        Counts = Array.TrueForAll(sorted, pick => pick.Count == 1) ? null : Array.ConvertAll(sorted, pick => pick.Count);
        Knapsacks = Array.TrueForAll(sorted, pick => pick.Knapsack == 0) ? null : Array.ConvertAll(sorted, pick => pick.Knapsack);
        if (Array.Exists(sorted, pick => pick.Copy != 0 || pick.Repeat != 1))
            Runs = Array.ConvertAll(sorted, pick => (pick.Copy, pick.Repeat));
    }

    /// <summary>Takes over the arrays, which must be ordered by item.</summary>
    internal Selection(int[] items, long[]? counts = null, int[]? knapsacks = null)
    {
        Items = items;
        Counts = counts;
        Knapsacks = knapsacks;
    }

    /// <summary>The selection that takes nothing.</summary>
    public static Selection Empty { get; } = new(Array.Empty<int>());

    /// <summary>The number of picks.</summary>
    public int Count => Items.Length;

    /// <summary>What each knapsack holds, by knapsack and copy. Those that stay empty are left out.</summary>
    public IReadOnlyList<LoadPattern> Patterns => field ??= LoadPattern.Of(this).AsReadOnly();

    internal int[] Items { get; }

    /// <summary>Null when every count is 1.</summary>
    internal long[]? Counts { get; }

    /// <summary>Null when everything is in knapsack 0.</summary>
    internal int[]? Knapsacks { get; }

    /// <summary>The copy and the repeat of each pick. Null when every pick is in a first copy alone.</summary>
    internal (long Copy, long Repeat)[]? Runs { get; }

    /// <inheritdoc/>
    public Pick this[int index] => (uint)index < (uint)Count
        ? new(Items[index], Counts?[index] ?? 1, Knapsacks?[index] ?? 0)
        {
            Copy = Runs?[index].Copy ?? 0,
            Repeat = Runs?[index].Repeat ?? 1,
        }
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The selection has {Count} picks, numbered from 0.");

    /// <summary>Whether the item at that position of <see cref="Problem.Items"/> is taken.</summary>
    public bool Takes(int item) => Array.BinarySearch(Items, item) >= 0;

    /// <inheritdoc/>
    public IEnumerator<Pick> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>From a flag for each item.</summary>
    internal static Selection FromFlags(ReadOnlySpan<bool> taken) => new(Flags.Positions(taken));

    /// <summary>From the number of copies of each item.</summary>
    internal static Selection FromCounts(ReadOnlySpan<long> copies)
    {
        (int[] items, long[] counts) = Compact(copies, absent: 0);
        return new(items, counts);
    }

    /// <summary>From the knapsack of each item, -1 for those left out.</summary>
    internal static Selection FromAssignment(ReadOnlySpan<int> knapsackOf)
    {
        (int[] items, int[] knapsacks) = Compact(knapsackOf, absent: -1);
        return new(items, null, knapsacks);
    }

    /// <summary>From what knapsacks hold. Equal loads of a kind become one run of copies, and the longest runs come first.</summary>
    internal static Selection FromPatterns(IEnumerable<(int Knapsack, long Repeat, IEnumerable<(int Item, long Count)> Contents)> loads)
    {
        Dictionary<long[], long> repeats = new(new ArrayComparer<long>());
        foreach ((int knapsack, long repeat, IEnumerable<(int Item, long Count)> contents) in loads)
        {
            long[] key = [knapsack, .. contents.Order().SelectMany(line => new[] { line.Item, line.Count })];
            if (key.Length > 1 && repeat > 0)
                repeats[key] = repeats.GetValueOrDefault(key) + repeat;
        }

        List<Pick> picks = [];
        Dictionary<long, long> used = [];
        foreach ((long[] key, long repeat) in repeats.OrderByDescending(run => run.Value))
        {
            long copy = used.GetValueOrDefault(key[0]);
            used[key[0]] = copy + repeat;
            for (int line = 1; line < key.Length; line += 2)
                picks.Add(new((int)key[line], key[line + 1], (int)key[0]) { Copy = copy, Repeat = repeat });
        }

        return new(picks);
    }

    private static (int[] Items, T[] Values) Compact<T>(ReadOnlySpan<T> values, T absent)
        where T : struct, IEquatable<T>
    {
        int[] items = new int[values.Length - values.Count(absent)];
        var kept = new T[items.Length];
        int next = 0;
        for (int item = 0; next < items.Length; item++)
        {
            items[next] = item;
            kept[next] = values[item];
            next += values[item].Equals(absent) ? 0 : 1;
        }

        return (items, kept);
    }
}
