namespace Satchel;

/// <summary>
/// Finds a problem's items and knapsacks by their keys, with errors that say what is wrong. One thread uses it at a time.
/// </summary>
internal sealed class Finder(Problem problem)
{
    private const int Ambiguous = -1;

    private Dictionary<Item, int> Items => field ??= IndexBy(problem.Items.Index());

    private Dictionary<string, int> ItemNames => field ??= ByName(Enumerable.Range(0, problem.Table.Count).Select(problem.Table.NameOf));

    private Dictionary<string, int> KnapsackNames => field ??= ByName(problem.Knapsacks.Select(knapsack => knapsack.Name));

    public int Find(ItemKey key) => key switch
    {
        { Name: { } name } => Named(ItemNames, name, "item"),
        { Item: { } item } => Items.TryGetValue(item, out int index)
            ? Unique(index, $"items equal {item}")
            : throw new InvalidInputException($"The problem does not have {item}."),
        _ => At(key.Position, problem.Table.Count, "item"),
    };

    public int Find(KnapsackKey key) =>
        key.Name is { } name ? Named(KnapsackNames, name, "knapsack") : At(key.Position, problem.Limits.Length, "knapsack");

    private static int At(int position, int count, string what) =>
        (uint)position < count
            ? position
            : throw new InvalidInputException($"There is no {what} {position}: the {count} {what}s count from 0.");

    private static int Named(Dictionary<string, int> names, string name, string what)
    {
        if (names.TryGetValue(name, out int index))
            return Unique(index, $"{what}s are named '{name}'");
        string suggestion = Spelling.Nearest(name, names.Keys) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        throw new InvalidInputException($"No {what} is named '{name}'.{suggestion}");
    }

    private static int Unique(int index, string likeness) =>
        index != Ambiguous ? index : throw new InvalidInputException($"Several {likeness}; give the position of the one you mean.");

    private static Dictionary<string, int> ByName(IEnumerable<string?> names) =>
        IndexBy(names.Index().Where(entry => entry.Item is not null).Select(entry => (entry.Index, entry.Item!)));

    private static Dictionary<TKey, int> IndexBy<TKey>(IEnumerable<(int Index, TKey Key)> keys)
        where TKey : notnull
    {
        Dictionary<TKey, int> indexOf = [];
        foreach ((int index, TKey key) in keys)
            indexOf[key] = indexOf.ContainsKey(key) ? Ambiguous : index;
        return indexOf;
    }
}
