using System.Text;

namespace Satchel.Instances;

/// <summary>What headers mean, whatever their letter case, punctuation and unit.</summary>
internal static class Headers
{
    /// <summary>A role's words. Those after the bar count only where no column has one from before it.</summary>
    private static readonly (Role Role, string Words)[] Synonyms =
    [
        (Role.Name, "name names item items artikel bezeichnung nom nombre|product project article label title sku id code description"),
        (Role.Value, "value values profit profits wert gewinn valeur valor|benefit utility revenue worth score npv gain price preis prix"),
        (Role.Weight, "weight weights cost costs size sizes mass wt gewicht kosten poids peso|"),
        (Role.Quantity, "quantity quantities qty menge anzahl quantité cantidad|count copies stock available"),
        (Role.Group, "group groups gruppe groupe grupo|"),
        (Role.Required, "required mandatory must musthave musttake pflicht obligatoire obligatorio|"),
        (Role.Depends, "dependson depends dependenton dependency dependencies prerequisite prerequisites predecessor predecessors "
            + "abhängigvon dépendde dependede|"),
    ];

    private static readonly Dictionary<string, (Role Role, bool IsStrong)> Meanings = Synonyms
        .SelectMany(entry => entry.Words.Split('|').SelectMany((words, tier) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => KeyValuePair.Create(word, (entry.Role, tier == 0)))))
        .ToDictionary();

    private static readonly HashSet<string> Fillers = ["item", "product", "unit", "per", "each", "in", "is", "max", "maximum", "limit"];

    public static Role? RoleOf(string header) => RoleOfKey(Key(header)) is { } role && !IsRateOf(role, header) ? role : null;

    /// <summary>Whether a header gives a role per amount of something, as "Price (€/kg)" does. "Weight/kg" only gives its unit.</summary>
    public static bool IsRateOf(Role role, string header) => RoleOfKey(Key(header)) == role && IsRate(role, header);

    /// <summary>The same for a header that is not one of the role's own words.</summary>
    public static bool IsRate(Role role, string header)
    {
        bool isMoney = role == Role.Value || Key(header) is "cost" or "costs" or "kosten";
        List<string> words = Words(header.Replace("/", " slash ", StringComparison.Ordinal));
        return Enumerable.Range(1, Math.Max(0, words.Count - 2)).Any(at =>
            Units.Find(words[at + 1]) is { } unit and not "pcs" && (words[at] is "per" or "pro" or "par" or "por"
                || (words[at] == "slash" && (Units.Find(words[at - 1]) is not null || (isMoney && !Units.IsCurrency(unit))))));
    }

    /// <summary>The place of a header among its role's words, where the likeliest come first.</summary>
    public static int Rank(Role role, string header) => Array.IndexOf(Synonyms[(int)role].Words.Split(' ', '|'), Key(header));

    public static bool IsStrong(string header) => Meanings.GetValueOrDefault(Key(header)).IsStrong;

    public static string WordsFor(Role role) => string.Join(", ", Synonyms[(int)role].Words.Split(' ', '|').Intersect(
        ["name", "item", "value", "profit", "weight", "cost", "size", "quantity", "group", "required", "depends"]));

    /// <summary>The header's bare meaning: "Unit Weight (kg)" and "weight_kg" both give "weight".</summary>
    public static string Key(string header)
    {
        List<string> words = Words(Bare(header));
        if (words.Count > 1 && Units.Find(words[^1]) is not null)
            words.RemoveAt(words.Count - 1);
        if (words is ["group", "name" or "id"])
            return "group";
        string key = string.Concat(words.Where(word => !Fillers.Contains(word)));
        return key.Length > 0 ? key : string.Concat(words);
    }

    /// <summary>The header without what it has in brackets.</summary>
    public static string Bare(string header) => header.AsSpan().IndexOfAny('(', '[') is > 0 and int open ? header[..open].Trim() : header;

    public static string? UnitOf(string header) =>
        Units.Find(header.AsSpan(Bare(header).Length).Trim(" ()[]\r\n"))
        ?? (header.EndsWith('%') ? Units.Percent : null)
        ?? (Words(header) is [_, .., string last] && Bare(header) == header ? Units.Find(last) : null);

    public static List<string> Words(string text)
    {
        text = Accents.Compose(text);
        StringBuilder spaced = new();
        for (int place = 0; place < Math.Min(text.Length, 200); place++)
        {
            // A capital that starts a word of camelCase separates it from the one before.
            if (place > 1 && place + 1 < text.Length && char.IsUpper(text[place]) && char.IsLower(text[place - 1])
                && char.IsLower(text[place - 2]) && char.IsLower(text[place + 1]))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(text[place]) || text[place] is '²' or '³' ? char.ToLowerInvariant(text[place]) : ' ');
        }

        return [.. spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    private static Role? RoleOfKey(string key) => Meanings.TryGetValue(key, out (Role Role, bool) meaning) ? meaning.Role : null;
}
