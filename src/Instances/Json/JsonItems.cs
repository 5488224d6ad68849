using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads "items" into columns.</summary>
internal sealed class JsonItems
{
    private static readonly string[] Keys = ["name", "profit", "cost", "weight", "usage", "quantity", "group", "in"];

    private readonly ColumnBuilder profits = new();
    private readonly ColumnBuilder weights = new();
    private readonly JsonResources resources;
    private readonly PackingTerms terms;
    private readonly bool profitIsWeight;
    private readonly long usualQuantity;
    private List<string?>? names;
    private List<long>? quantities;

    /// <param name="resources">The resources, with all their names.</param>
    /// <param name="placements">Reads each item's "in".</param>
    /// <param name="terms">The goal, and whether all must be packed.</param>
    /// <param name="kinds">The kinds that the file and the caller name, which may say what an item leaves out.</param>
    public JsonItems(JsonResources resources, JsonPlacements placements, PackingTerms terms, params ProblemKind?[] kinds)
    {
        this.resources = resources;
        this.terms = terms;
        Placements = placements;
        profitIsWeight = kinds.Contains(ProblemKind.Ssp);
        usualQuantity = kinds.Contains(ProblemKind.Ukp) ? long.MaxValue : 1;
    }

    public JsonPlacements Placements { get; }

    /// <summary>Whether every copy must be taken.</summary>
    public bool AreAllPacked => terms.PacksAll;

    public ItemTable Table => field ??= ItemTable.Of(profits, weights, names?.ToArray());

    /// <summary>Null when no item has a quantity.</summary>
    public long[]? Quantities => quantities?.ToArray();

    /// <summary>For each resource after the first, what each item uses.</summary>
    public List<List<decimal>> Usage { get; } = [];

    /// <summary>The items of each group, and the place of its first mention.</summary>
    public OrderedDictionary<JsonLabel, (List<int> Items, int Place)> Groups { get; } = [];

    /// <summary>Has the resources learn their names from the first item that has a usage.</summary>
    public static void LearnResources(JsonCursor cursor, JsonResources resources)
    {
        cursor.Expect(JsonTokenType.StartArray, "a list for 'items'");
        bool isDone = false;
        while (!isDone && cursor.NextElement())
            isDone = cursor.Token != JsonTokenType.StartObject || LearnFromObject(ref cursor, resources);
    }

    public void Read(JsonCursor cursor)
    {
        cursor.Expect(JsonTokenType.StartArray, "a list for 'items'");
        while (cursor.NextElement())
            ReadOne(ref cursor);
    }

    /// <summary>Keeps no list until an item has a value for it.</summary>
    private static void Append<T>(ref List<T>? list, int before, T value, bool matters, T usual)
    {
        if (matters)
            list ??= [.. Enumerable.Repeat(usual, before)];
        list?.Add(value);
    }

    private static bool LearnFromObject(ref JsonCursor cursor, JsonResources resources)
    {
        bool hasUsage = false;
        for (; cursor.NextName() is { } key; cursor.Skip())
        {
            if (key is "weight" or "usage")
            {
                resources.Learn(cursor, key);
                hasUsage = true;
            }
            else if (key == "in" && cursor.Token == JsonTokenType.StartObject)
            {
                for (; cursor.NextName() is not null; cursor.Skip())
                    hasUsage |= cursor.Token == JsonTokenType.StartObject && LearnFromObject(ref cursor, resources);
            }
        }

        return hasUsage;
    }

    private void ReadOne(ref JsonCursor cursor)
    {
        cursor.Expect(JsonTokenType.StartObject, "an item such as { \"name\": \"tent\", \"profit\": 60, \"weight\": 5 }");
        int start = cursor.Place;
        int item = profits.Count;
        string? name = null;
        decimal? profit = null;
        long? quantity = null;
        decimal[]? usage = null;
        int? placements = null;
        for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key; cursor.Skip())
        {
            if (key == "name")
                name = cursor.Name();
            else if (key is "profit" or "cost")
                profit = cursor.Value(key, terms.Goal);
            else if (key == "in")
                placements = cursor.Place;
            else if (key == "quantity")
                quantity = cursor.Quantity();
            else if (key == "group")
                Join(cursor.Label(key), item, cursor.Place);
            else
                usage = usage is null ? resources.ReadUsage(ref cursor, key) : throw cursor.Error("Give 'weight' or 'usage', not both.");
        }

        bool hasPlacedValue = placements is { } place && Placements.Read(item, place, usage);
        if (!Placements.Close(item, usage is not null))
            throw cursor.Error($"Item {new JsonLabel(name, item)} has no 'weight'.", start);
        bool needsProfit = terms is { Goal: Goal.Maximize, PacksAll: false } && !hasPlacedValue && !profitIsWeight;
        if (profit is null && needsProfit)
            throw cursor.Error($"Item {new JsonLabel(name, item)} has no 'profit'.", start);
        usage ??= new decimal[resources.Names.Count];
        profits.Add(profit ?? (profitIsWeight ? usage[0] : 0));
        weights.Add(usage[0]);
        for (int resource = 1; resource < usage.Length; resource++)
        {
            if (item == 0)
                Usage.Add([]);
            Usage[resource - 1].Add(usage[resource]);
        }

        Append(ref names, item, name, name is not null, null);
        Append(ref quantities, item, quantity ?? usualQuantity, (quantity ?? usualQuantity) != 1, 1);
    }

    private void Join(JsonLabel group, int item, int place)
    {
        if (!Groups.TryGetValue(group, out (List<int> Items, int Place) known))
        {
            known = (Items: [], Place: place);
            Groups.Add(group, known);
        }

        known.Items.Add(item);
    }
}
