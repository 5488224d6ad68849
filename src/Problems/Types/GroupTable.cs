namespace Satchel;

/// <summary>How a problem's items fall into groups of alternatives. Each group is a run of neighbouring items.</summary>
/// <param name="Starts">The first item of each group, and then the number of items.</param>
/// <param name="Required">For each group, whether a solution must take one of its items.</param>
/// <param name="Names">The name of each group; null when none has one.</param>
internal sealed record GroupTable(int[] Starts, bool[] Required, string?[]? Names = null)
{
    public int Count => Required.Length;

    public static GroupTable Of(IReadOnlyList<ItemGroup> groups)
    {
        int[] starts = new int[groups.Count + 1];
        for (int group = 0; group < groups.Count; group++)
            starts[group + 1] = starts[group] + groups[group].Items.Count;
        return new(starts, [.. groups.Select(group => group.IsRequired)], [.. groups.Select(group => group.Name)]);
    }

    /// <summary>The group as messages name it.</summary>
    public string Describe(int group) => Names?[group] is { } name ? $"group '{name}'" : $"group {group}";

    /// <summary>The same groups as rules, for a problem whose type has no groups.</summary>
    public IEnumerable<Rule> ToRules()
    {
        for (int group = 0; group < Count; group++)
        {
            ItemKey[] members = [.. Enumerable.Range(Starts[group], Starts[group + 1] - Starts[group]).Select(item => (ItemKey)item)];
            yield return new CountRule(Required[group] ? 1 : 0, 1, members, group: Names?[group]);
        }
    }

    public ItemGroup ToItemGroup(int group, ItemTable items)
    {
        IEnumerable<Item> members = Enumerable.Range(Starts[group], Starts[group + 1] - Starts[group]).Select(item => items[item]);
        return Required[group] ? ItemGroup.ExactlyOne(members, Names?[group]) : ItemGroup.AtMostOne(members, Names?[group]);
    }
}
