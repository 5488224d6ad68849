using System.Globalization;

namespace Satchel.Instances;

/// <summary>Finds the item that a rule names. "#3" is the one at that position from 0, and so is "3" where no item has a name.</summary>
internal sealed class ItemNames(ItemFacts facts)
{
    private readonly string?[] names = facts.NameColumn is { } column ? facts.Texts(column) : new string?[facts.Count];

    private ILookup<string, int> Positions => field ??= Enumerable.Range(0, names.Length).Where(item => names[item] is not null)
        .ToLookup(item => ItemColumns.GroupKey(names[item]!), Accents.Comparer);

    public int Find(string name, Func<HintedText, InvalidInputException> error)
    {
        name = name.Trim();
        int[] found = [.. Positions[ItemColumns.GroupKey(name)]];
        if (Array.FindAll(found, item => names[item] == name) is [_, ..] exact)
            found = exact;
        if (found.Length > 1)
            throw error($"Several items are called '{name}'. Say which by its position from 0: #{found[0]} or #{found[1]}.");
        if (found is [int only])
            return only;

        bool areUnnamed = Positions.Count == 0;
        if ((areUnnamed || name.StartsWith('#'))
            && int.TryParse(name.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out int position))
            return position < names.Length ? position : throw error($"There is no item {position}: the {names.Length} items count from 0.");
        string advice = areUnnamed
            ? " The items have no names, so give a position, counted from 0."
            : SentenceCursor.Guess(name, names.OfType<string>());
        throw error($"There is no item '{name}'.{advice}");
    }
}
