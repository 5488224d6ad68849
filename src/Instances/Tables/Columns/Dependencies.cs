using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>Reads a "Depends on" column: each cell lists the items without which its own is not taken.</summary>
internal static partial class Dependencies
{
    private const int Several = -1;

    private static readonly HashSet<string> Nothing = new(
        "- – — none no n/a na nil 0 keine aucun aucune ninguno ninguna".Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>Items are called by their names, or by another column that identifies them, such as an ID.</summary>
    public static (int Item, int Needed)[] Read(Table table, int column, int? name)
    {
        string?[] cells = table.ReadTexts(column);
        Dictionary<string, int>[] indexes = Indexes(table, column, name);
        Dictionary<string, int>? whole = Array.Find(indexes, index =>
            cells.All(cell => Parts(cell, index.ContainsKey).All(part => index.GetValueOrDefault(part, Several) != Several)));
        indexes = whole is null ? indexes : [whole];
        List<(int, int)> pairs = [];
        foreach ((int item, string? cell) in cells.Index())
        {
            foreach (string part in Parts(cell, text => indexes.Any(index => index.ContainsKey(text))))
            {
                int[] found = [.. indexes.Where(index => index.ContainsKey(part)).Select(index => index[part]).Distinct()];
                if (found is not [not Several and int needed])
                    throw table.Grid.Error(table.Rows[item], column, table.Header[column], WhyNot(part, found.Length > 0, indexes));
                if (needed != item)
                    pairs.Add((item, needed));
            }
        }

        return [.. pairs.Distinct()];
    }

    /// <summary>Whether any cell names an item. A column headed "Requires" may as well hold remarks.</summary>
    public static bool NamesItems(Table table, int column, int? name)
    {
        Dictionary<string, int>[] indexes = Indexes(table, column, name);
        return table.ReadTexts(column).Any(cell => Parts(cell, IsKnown).Any(part => IsKnown(part) && !part.All(char.IsAsciiDigit)));

        bool IsKnown(string text) => indexes.Any(index => index.ContainsKey(text));
    }

    private static Dictionary<string, int>[] Indexes(Table table, int column, int? name) =>
    [
        .. table.Columns.Where(other => other == name || (other != column && UsualHeaders.Identifies(table.Header[other])))
            .OrderBy(other => other != name).Select(other => Index(table.ReadTexts(other))),
    ];

    private static Dictionary<string, int> Index(string?[] names)
    {
        Dictionary<string, int> index = new(Accents.Comparer);
        foreach ((int item, string? name) in names.Index())
        {
            if (name is not null && !index.TryAdd(name, item))
                index[name] = Several;
        }

        return index;
    }

    /// <summary>A name may hold a comma or an "and" itself, so a text is split only as far as it must be.</summary>
    public static IEnumerable<string> Parts(string? text, Func<string, bool> isKnown)
    {
        if (string.IsNullOrEmpty(text) || (Nothing.Contains(text) && !isKnown(text)))
            return [];
        if (isKnown(text))
            return [text];
        foreach (Regex separator in (Regex[])[Semicolon(), Comma(), Conjunction()])
        {
            if (separator.Split(text) is { Length: > 1 } parts)
                return parts.SelectMany(part => Parts(part.Trim(), isKnown));
        }

        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.All(isKnown) ? words : [text];
    }

    private static HintedText WhyNot(string part, bool isShared, Dictionary<string, int>[] indexes)
    {
        HintedText remedy = $"To ignore the column, add {Hints.Column("depends", "")} with no header.";
        if (isShared)
            return $"Several items are called '{part}'. Give them names of their own. {remedy}";
        string? nearest = Spelling.Nearest(part, indexes.SelectMany(index => index.Keys).Take(10_000));
        return $"There is no item '{part}' to depend on. {(nearest is null ? "" : $"Did you mean '{nearest}'? ")}"
            + $"A cell lists items that are all needed, parted by commas. {remedy}";
    }

    [GeneratedRegex(@"[;|\r\n]")]
    private static partial Regex Semicolon();

    [GeneratedRegex(@",(?:\s*and\s)?")]
    private static partial Regex Comma();

    [GeneratedRegex(@"[&+]|\s(?:and|und|et|y)\s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Conjunction();
}
