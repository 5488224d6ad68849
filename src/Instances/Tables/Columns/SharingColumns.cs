namespace Satchel.Instances;

/// <summary>Reads the columns that say which items must share a knapsack, and which may not.</summary>
internal static class SharingColumns
{
    /// <summary>A rule for each label that several items have.</summary>
    public static Rule[] ByLabel(Table table, int column, Func<IEnumerable<ItemKey>, Rule> rule)
    {
        (string Name, int[] Items)[] labels = Labelled(table, column);
        Rule[] rules = [.. labels.Where(label => label.Items.Length > 1).Select(label => rule(Keys(label.Items)))];
        if (rules.Length == 0 && labels.Length > 0)
        {
            table.Tell(table.HeaderRow, $"No two rows have the same label under {table.Name(column)}, so it has no effect. Give all the "
                + "items that a rule is for one label.", isDoubt: true);
        }

        return rules;
    }

    /// <summary>Each cell lists the classes, or else the items, with which its own item may not share a knapsack.</summary>
    public static Rule[] ApartFrom(Table table, int column, int? classes, int? name)
    {
        Dictionary<string, int[]> members = new(Accents.Comparer);
        foreach (int source in new[] { classes, name }.OfType<int>())
        {
            foreach ((string label, int[] items) in source == classes ? Labelled(table, source) : ItemColumns.Groups(table, source, false))
                members.TryAdd(label, items);
        }

        List<(int[] Others, int Item)> demands = [];
        foreach ((int item, string? cell) in table.ReadTexts(column).Index())
        {
            foreach (string part in Dependencies.Parts(cell, members.ContainsKey))
            {
                if (!members.TryGetValue(part, out int[]? others))
                    throw Error(item, Unknown(part, members.Keys, hasClasses: classes is not null));
                if (Array.BinarySearch(others, item) >= 0)
                    throw Error(item, $"The item is itself of '{part}'. To part such items from each other, label them under 'Apart'.");
                demands.Add((others, item));
            }
        }

        // Two classes often name each other, which is one rule.
        HashSet<int[]> seen = new(new ArrayComparer<int>());
        List<Rule> rules = [];
        foreach (IGrouping<int[], int> demand in demands.Distinct().GroupBy(demand => demand.Others, demand => demand.Item))
        {
            if (!seen.Contains([.. demand.Key, -1, .. demand]) && seen.Add([.. demand, -1, .. demand.Key]))
                rules.Add(Rule.ApartFrom(Keys(demand), Keys(demand.Key)));
        }

        return [.. rules];

        InvalidInputException Error(int item, HintedText cause) => table.Grid.Error(table.Rows[item], column, table.Header[column], cause);
    }

    /// <summary>A dash is no label. Nor is "no", in a column of yes and no.</summary>
    private static (string Name, int[] Items)[] Labelled(Table table, int column)
    {
        (string Name, int[] Items)[] labels = ItemColumns.Groups(table, column, needsAll: false);
        bool areMarks = labels.All(label => ItemColumns.YesOrNo(label.Name) is not null);
        return Array.FindAll(labels, label => areMarks ? ItemColumns.YesOrNo(label.Name) == true : !IsNothing(label.Name));
    }

    public static bool IsNothing(string label) => NumberText.IsDash(label) || label.ToLowerInvariant() is "none" or "no" or "n/a";

    private static IEnumerable<ItemKey> Keys(IEnumerable<int> items) => items.Select(item => (ItemKey)item);

    private static HintedText Unknown(string part, IEnumerable<string> known, bool hasClasses)
    {
        string guess = Spelling.Nearest(part, known.Take(10_000)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        if (hasClasses)
            return $"No row has the class or the name '{part}'.{guess}";
        return $"There is no item '{part}'.{guess} If it is a class, name the column of classes with {Hints.Column("class", "HEADER")}.";
    }
}
