using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads "rules", and turns every name into a position while its line is still known.</summary>
internal sealed class JsonRules(JsonText text, JsonItems items, Knapsack[] knapsacks, IReadOnlyList<string> resources)
{
    private const int MostMentions = ProblemBuilder.MaxCount;

    /// <summary>The keys that say what a rule is, and those that may go with each.</summary>
    private static readonly Dictionary<string, string[]> Companions = new(
    [
        new("atLeast", ["atMost", "sum", "items", "group", "eachGroup", "knapsack", "eachKnapsack"]),
        new("atMost", ["atLeast", "sum", "items", "group", "eachGroup", "knapsack", "eachKnapsack"]),
        new("exactly", ["sum", "items", "group", "eachGroup", "knapsack", "eachKnapsack"]),
        .. JsonRuleForm.All.Select(form => KeyValuePair.Create(form.Key, CompanionsOf(form))),
    ]);

    private static readonly string[] Keys = [.. Companions.Keys.Union(Companions.Values.SelectMany(keys => keys))];

    /// <summary>The keys whose values name knapsacks.</summary>
    private static readonly string[] KnapsackKeys =
        ["knapsack", .. JsonRuleForm.All.Where(form => form.Shape == JsonRuleShape.ItemAndKnapsacks).Select(form => form.Key)];

    private readonly HashSet<JsonLabel> limitedGroups = [];

    /// <summary>Where each value of the current rule starts.</summary>
    private readonly OrderedDictionary<string, int> places = [];
    private long mentions;
    private bool hasWarnedOfCopies;

    public List<Rule> All { get; } = [];

    private long[]? Quantities => field ??= items.Quantities;

    /// <summary>The items' names as typed, by their form with composed accents.</summary>
    private ILookup<string, string> Spellings =>
        field ??= Enumerable.Range(0, items.Table.Count).Select(items.Table.NameOf).OfType<string>().Distinct().ToLookup(Accents.Compose);

    private Finder Finder =>
        field ??= new(new MultipleKnapsackProblem(items.Table, [.. knapsacks.Select(one => new Knapsack(one.Capacity, one.Name))]));

    public void Read(int place)
    {
        var cursor = new JsonCursor(text, place);
        cursor.Expect(JsonTokenType.StartArray, "a list for 'rules'");
        while (cursor.NextElement())
        {
            cursor.Expect(JsonTokenType.StartObject, "a rule such as { \"atMost\": 3 }");
            int start = cursor.Place;
            places.Clear();
            for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key; cursor.Skip())
                places[key] = cursor.Place;
            foreach (Rule rule in RulesOf(KindOfRule(start)))
            {
                mentions += rule.Items?.Length ?? items.Table.Count;
                if (mentions > MostMentions)
                    throw text.Error(start, $"The rules cover more than {MostMentions} items in all, the most that can be read.");
                All.Add(rule);
            }
        }
    }

    /// <summary>A group means nothing without a rule, and may be a slip for one that has a rule.</summary>
    public void WarnOfIdleGroups()
    {
        foreach ((JsonLabel group, (_, int place)) in items.Groups.Where(group => !limitedGroups.Contains(group.Key)).Take(1))
        {
            int others = items.Groups.Count - limitedGroups.Count - 1;
            string more = others == 0 ? "" : $" or {others} more";
            string advice = limitedGroups.Count == 0
                ? " To take one item of each, add the rule { \"exactly\": 1, \"eachGroup\": true }."
                : Hint(group, limitedGroups);
            text.Warn(place, $"No rule limits group {group}{more}.{advice}");
        }
    }

    private static string[] CompanionsOf(JsonRuleForm form)
    {
        if (form.Type == typeof(ApartRule))
            return ["from"];
        return form.NamesItem ? ["item"] : [];
    }

    private static string Hint(JsonLabel group, IEnumerable<JsonLabel> known) =>
        group.Name is { } name && Spelling.Nearest(name, known.Select(label => label.Name).OfType<string>()) is { } nearest
            ? $" Did you mean '{nearest}'?"
            : "";

    private string KindOfRule(int start)
    {
        string? kind = places.Keys.FirstOrDefault(Companions.ContainsKey);
        if (kind is null && places.ContainsKey("sum"))
            throw text.Error(start, "A rule with 'sum' needs 'atLeast', 'atMost' or 'exactly'.");
        if (kind is null)
            throw text.Error(start, $"A rule needs one of these keys: {string.Join(", ", Companions.Keys)}.");
        if (places.Keys.FirstOrDefault(key => key != kind && !Companions[kind].Contains(key)) is { } stray)
        {
            throw text.Error(places[stray], $"'{stray}' cannot be in the same rule as '{kind}', which "
                + (Companions[kind] is [] ? "stands alone." : $"goes with: {string.Join(", ", Companions[kind])}."));
        }

        return Companions[kind] is ["item"] && !places.ContainsKey("item")
            ? throw text.Error(start, $"A rule with '{kind}' must name its 'item'.")
            : kind;
    }

    private IEnumerable<Rule> RulesOf(string key)
    {
        if (JsonRuleForm.All.FirstOrDefault(form => form.Key == key) is not { } form)
            return places.ContainsKey("sum") ? Sums() : Counts();
        if (places.ContainsKey("from"))
            return [Rule.ApartFrom(Items(key), Items("from"))];
        ItemKey[] item = form.NamesItem ? [Find(At("item"), "item")] : [];
        if (form.Type == typeof(RequiredRule) && !items.AreAllPacked)
            WarnOfSingleCopy(key);
        return form.Shape switch
        {
            JsonRuleShape.Items => [form.Create(ListedItems(key), [])],
            JsonRuleShape.EachItem or JsonRuleShape.ItemAndEachItem => Items(key).Select(each => form.Create([.. item, each], [])),
            JsonRuleShape.ItemAndKnapsacks => [form.Create(item, [.. Positions(key).Select(knapsack => (KnapsackKey)knapsack)])],
            _ => throw new UnreachableException(),
        };
    }

    private void WarnOfSingleCopy(string key)
    {
        List<int> required = Positions(key);
        foreach (int item in required.Where(item => Quantities?[item] is > 1 and < long.MaxValue).Take(hasWarnedOfCopies ? 0 : 1))
        {
            hasWarnedOfCopies = true;
            text.Warn(places[key], $"Item {new JsonLabel(items.Table.NameOf(item), item)} has a quantity of {Quantities![item]}, but "
                + $"'required' asks for one copy only. For all, write {{ \"atLeast\": {Quantities[item]}, \"items\": [{item}] }}.");
        }
    }

    private IEnumerable<Rule> Counts()
    {
        bool eachKnapsack = Flag("eachKnapsack", "knapsack");
        KnapsackKey? knapsack = places.ContainsKey("knapsack") ? Find(At("knapsack"), "knapsack") : (KnapsackKey?)null;
        long? least = Whole("atLeast");
        long? most = Whole("atMost");
        long? exactly = Whole("exactly");
        foreach ((ItemKey[]? members, string? group) in Counted())
        {
            if ((exactly ?? least) is { } fewest)
                yield return new CountRule(fewest, exactly, members, knapsack, eachKnapsack, group);
            if (most is not null)
                yield return new CountRule(0, most, members, knapsack, eachKnapsack, group);
        }
    }

    private IEnumerable<Rule> Sums()
    {
        string resource = At("sum").Text("sum");
        int position = resources.ToList().IndexOf(resource);
        if (position < 0)
            throw text.Error(places["sum"], Spelling.Unknown("resource", resource, resources));
        bool eachKnapsack = Flag("eachKnapsack", "knapsack");
        int? only = places.ContainsKey("knapsack") ? Find(At("knapsack"), "knapsack") : null;
        KnapsackKey? knapsack = only is { } at ? at : (KnapsackKey?)null;
        decimal? least = Number("atLeast");
        decimal? most = Number("atMost");
        decimal? exactly = Number("exactly");
        foreach ((ItemKey[]? members, string? group) in Counted())
        {
            foreach (int item in members?.Select(member => member.Position) ?? Enumerable.Range(0, items.Table.Count))
            {
                if (items.Placements.Lacks(item, position, only))
                    throw text.Error(places["sum"], $"Item {new JsonLabel(items.Table.NameOf(item), item)} has no '{resource}' to add up.");
            }

            if ((exactly ?? least) is { } lowest)
                yield return new SumRule(resource, lowest, exactly, members, knapsack, eachKnapsack, group);
            if (most is not null)
                yield return new SumRule(resource, null, most, members, knapsack, eachKnapsack, group);
        }
    }

    /// <summary>The sets of items that a count or a sum applies to; null for all items.</summary>
    private IEnumerable<(ItemKey[]? Items, string? Group)> Counted()
    {
        if (Flag("eachGroup", "group", "items"))
        {
            return items.Groups.Count > 0
                ? items.Groups.Keys.Select(Members)
                : throw text.Error(places["eachGroup"], "No item has a 'group'.");
        }

        JsonLabel? label = places.ContainsKey("group") ? At("group").Label("group") : null;
        if (places.ContainsKey("items"))
            return [(Items("items"), label?.Name)];
        if (label is not { } group)
            return [(null, null)];
        return items.Groups.ContainsKey(group)
            ? [Members(group)]
            : throw text.Error(places["group"], $"No item is in group {group}.{Hint(group, items.Groups.Keys)}");
    }

    private (ItemKey[]? Items, string? Group) Members(JsonLabel group)
    {
        limitedGroups.Add(group);
        return ([.. items.Groups[group].Items.Select(item => (ItemKey)item)], group.Name);
    }

    private JsonCursor At(string key) => new(text, places[key]);

    private decimal? Number(string key) => places.ContainsKey(key) ? At(key).Number(key) : null;

    private long? Whole(string key) => places.ContainsKey(key) ? At(key).Whole(key) : null;

    /// <summary>Whether the key is given as true, in which case none of the conflicting keys may be given.</summary>
    private bool Flag(string key, params string[] conflicting)
    {
        if (!places.TryGetValue(key, out int place) || !At(key).Flag(key))
            return false;
        if (Array.Find(conflicting, places.ContainsKey) is { } other)
            throw text.Error(place, $"Give '{key}' or '{other}', not both.");
        return true;
    }

    private ItemKey[] ListedItems(string key)
    {
        At(key).Expect(JsonTokenType.StartArray, $"a list of items for '{key}'");
        return Items(key);
    }

    private ItemKey[] Items(string key) => [.. Positions(key).Select(item => (ItemKey)item)];

    /// <summary>Those of a list, or of a single name or position.</summary>
    private List<int> Positions(string key)
    {
        JsonCursor cursor = At(key);
        if (cursor.Token != JsonTokenType.StartArray)
            return [Find(cursor, key)];
        List<int> positions = [];
        while (cursor.NextElement())
            positions.Add(Find(cursor, key));
        return positions;
    }

    private int Find(JsonCursor cursor, string key)
    {
        (string? name, int position) = cursor.Label(key);
        Finder finder = Finder;
        bool isKnapsack = KnapsackKeys.Contains(key);
        if (name is not null && !isKnapsack && !Ascii.IsValid(name))
            name = Spellings[Accents.Compose(name)].ToArray() is [string typed] ? typed : name;
        try
        {
            if (isKnapsack)
                return finder.Find(name is null ? position : (KnapsackKey)name);
            return finder.Find(name is null ? position : (ItemKey)name);
        }
        catch (InvalidInputException error)
        {
            throw cursor.Error(error.Message);
        }
    }
}
