namespace Satchel.Modeling;

/// <summary>The keys of a family, and the names of its members.</summary>
internal static class FamilyKeys
{
    public static IEnumerable<(TRow, TColumn)> Pairs<TRow, TColumn>(IEnumerable<TRow> rows, IEnumerable<TColumn> columns)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(columns);
        TColumn[] all = [.. columns];
        return rows.SelectMany(_ => all, (row, column) => (row, column));
    }

    public static IEnumerable<(T1, T2, T3)> Triples<T1, T2, T3>(IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third) =>
        Pairs(Pairs(first, second), third).Select(key => (key.Item1.Item1, key.Item1.Item2, key.Item2));

    /// <summary>The name of each key's member, in the keys' order.</summary>
    /// <exception cref="InvalidInputException">The family has no name, or a key is null or repeated.</exception>
    public static OrderedDictionary<TKey, string> Name<TKey>(IEnumerable<TKey> keys, string family, string members)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(keys);
        if (string.IsNullOrWhiteSpace(family))
            throw new InvalidInputException($"A family of {members} needs a name.");
        OrderedDictionary<TKey, string> names = [];
        HashSet<string> taken = [];
        foreach (TKey key in keys)
        {
            if (key is null)
                throw new InvalidInputException($"Family '{family}' has a null key.");

            // Keys that differ may print alike, as objects without a ToString do.
            string name = $"{family}[{KeyText.Of(key)}]";
            if (!names.TryAdd(key, taken.Add(name) ? name : $"{name}#{names.Count}"))
                throw new InvalidInputException($"Family '{family}' has the key [{KeyText.Of(key)}] twice.");
        }

        return names;
    }

    public static InvalidInputException Missing(string family, object? key) => new($"Family '{family}' has no key [{KeyText.Of(key)}].");
}
