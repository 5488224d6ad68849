using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads "items" into columns.</summary>
internal sealed class JsonItems
{
    private static readonly string[] Keys = ["name", "profit", "weight", "usage", "quantity", "group"];

    private readonly ColumnBuilder profits = new();
    private readonly ColumnBuilder weights = new();
    private readonly JsonResources resources;
    private readonly bool profitIsWeight;
    private readonly long usualQuantity;
    private List<string?>? names;
    private List<long>? quantities;

    private JsonItems(JsonResources resources, bool profitIsWeight, long usualQuantity)
    {
        this.resources = resources;
        this.profitIsWeight = profitIsWeight;
        this.usualQuantity = usualQuantity;
    }

    public ItemTable Table => field ??= ItemTable.Of(profits, weights, names?.ToArray());

    /// <summary>Null when no item has a quantity.</summary>
    public long[]? Quantities => quantities?.ToArray();

    /// <summary>For each resource after the first, what each item uses.</summary>
    public List<List<decimal>> Usage { get; } = [];

    /// <summary>The items of each group, and the place of its first mention.</summary>
    public OrderedDictionary<JsonLabel, (List<int> Items, int Place)> Groups { get; } = [];

    public static JsonItems Read(JsonText text, int place, JsonResources resources, ProblemKind? stated, ProblemKind? asked)
    {
        bool Is(ProblemKind kind) => stated == kind || asked == kind;
        var items = new JsonItems(resources, Is(ProblemKind.Ssp), Is(ProblemKind.Ukp) ? long.MaxValue : 1);
        var cursor = new JsonCursor(text, place);
        cursor.Expect(JsonTokenType.StartArray, "a list for 'items'");
        while (cursor.NextElement())
            items.ReadOne(ref cursor);
        return items;
    }

    /// <summary>Keeps no list until an item has a value for it.</summary>
    private static void Append<T>(ref List<T>? list, int before, T value, bool matters, T usual)
    {
        if (matters)
            list ??= [.. Enumerable.Repeat(usual, before)];
        list?.Add(value);
    }

    private static long Quantity(ref JsonCursor cursor) => cursor.Token switch
    {
        JsonTokenType.Number => cursor.Whole("quantity"),
        JsonTokenType.String when cursor.Text("quantity") == "unlimited" => long.MaxValue,
        _ => throw cursor.Expected("a whole number or \"unlimited\" for 'quantity'"),
    };

    private void ReadOne(ref JsonCursor cursor)
    {
        cursor.Expect(JsonTokenType.StartObject, "an item such as { \"name\": \"tent\", \"profit\": 60, \"weight\": 5 }");
        int start = cursor.Place;
        int item = profits.Count;
        string? name = null;
        decimal? profit = null;
        long? quantity = null;
        decimal[]? usage = null;
        for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key;)
        {
            if (key == "name")
                name = cursor.Name();
            else if (key == "profit")
                profit = cursor.Number(key);
            else if (key == "quantity")
                quantity = Quantity(ref cursor);
            else if (key == "group")
                Join(cursor.Label(key), item, cursor.Place);
            else
                usage = usage is null ? resources.Read(ref cursor, key) : throw cursor.Error("Give 'weight' or 'usage', not both.");
        }

        if (usage is null || (profit is null && !profitIsWeight))
            throw cursor.Error($"Item {new JsonLabel(name, item)} has no '{(usage is null ? "weight" : "profit")}'.", start);
        profits.Add(profit ?? usage[0]);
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
