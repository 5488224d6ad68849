namespace Satchel.Instances;

/// <summary>Doubts a limit whose header gives another unit or scale than its column of the items has, as "Limit (k€)" may.</summary>
internal static class LimitUnits
{
    private static readonly Dictionary<string, int> Powers = new (int Power, string Words)[]
    {
        (3, "k 000 000s 1000 1000s thousand thousands tsd teur"), (6, "mn mio mln mill million millions"), (9, "bn mrd billion billions"),
    }.SelectMany(entry => entry.Words.Split(' ').Select(word => KeyValuePair.Create(word, entry.Power))).ToDictionary();

    /// <param name="limits">The table of limits.</param>
    /// <param name="row">The row that the warning names.</param>
    /// <param name="titles">The texts that may give the limit's unit. The first that does counts.</param>
    /// <param name="items">The table of items.</param>
    /// <param name="limited">Its column.</param>
    public static void Doubt(Table limits, int row, string[] titles, Table items, int limited)
    {
        if (Array.Find(titles, one => PowerOf(one) != 0 || Headers.UnitOf(one) is not null) is not { } title)
            return;
        string header = items.Header[limited];

        // A unit in the first title is that of the limit's numbers, and CapacityUnits converts or refuses it.
        bool isOtherUnit = title != titles[0] && Headers.UnitOf(title) is { } unit && Headers.UnitOf(header) is { } own && unit != own;
        if (isOtherUnit || PowerOf(title) != PowerOf(header))
        {
            limits.Tell(row, $"{Grid.Quote(title)} gives a unit that {items.Name(limited)} of the items does not. Units are not converted, "
                + "so the limit is read as it stands. Write both in one unit, and give it in both headers or in neither.", isDoubt: true);
        }
    }

    /// <summary>The power of ten that a header's unit stands for: 3 for "(k€)" and "($000)", and 6 for "(€m)".</summary>
    private static int PowerOf(string header)
    {
        string bracket = header[Headers.Bare(header).Length..];
        string text = bracket.Length > 0 ? bracket : header;
        List<string> words = Headers.Words(text);
        bool isMoney = text.Any(sign => Units.Find([sign]) is { } unit && Units.IsCurrency(unit)) || words.Exists(IsCurrency);
        foreach (string word in words)
        {
            // "kEUR" and "MUSD" have the scale before the currency.
            bool isJoined = word is ['k' or 'm', _, _, _] && IsCurrency(word[1..]);
            string scale = isJoined ? word[..1] : word;
            if (scale == "m" && (isMoney || isJoined))
                return 6;
            if (Powers.TryGetValue(scale, out int power) && (bracket.Length > 0 || isMoney || isJoined || word.Length > 4))
                return power;
        }

        return 0;
    }

    private static bool IsCurrency(string word) => Units.Find(word) is { } unit && Units.IsCurrency(unit);
}
