using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads "capacity" or "knapsacks". The capacities' numbers come last, once the items have named their resources too.</summary>
internal sealed class JsonKnapsacks(JsonText text, JsonResources resources)
{
    private static readonly string[] Keys = ["name", "capacity", "cost", "quantity"];

    /// <summary>Each knapsack without its capacities, where it starts, and where those start.</summary>
    private readonly List<(KnapsackLimits Knapsack, int Start, int? Capacity)> found = [];

    public void Find(Dictionary<string, int> places)
    {
        if (places.TryGetValue("capacity", out int place))
        {
            resources.Learn(new(text, place), "capacity");
            found.Add((new(null, []), place, place));
        }

        if (!places.TryGetValue("knapsacks", out place))
            return;
        var cursor = new JsonCursor(text, place);
        if (found.Count > 0)
            throw cursor.Error("Give 'capacity' or 'knapsacks', not both.");
        cursor.Expect(JsonTokenType.StartArray, "a list for 'knapsacks'");
        while (cursor.NextElement())
            FindOne(ref cursor);
    }

    public List<KnapsackLimits> WithCapacities()
    {
        if (found.Exists(one => one.Capacity is not null) && found.FindIndex(one => one.Capacity is null) is >= 0 and int open)
            text.Warn(found[open].Start, "This knapsack has no 'capacity', so it holds anything. If that is meant, add \"capacity\": {}.");
        return found.ConvertAll(one => one.Knapsack with { Capacities = resources.ReadCapacity(one.Capacity) });
    }

    private void FindOne(ref JsonCursor cursor)
    {
        cursor.Expect(JsonTokenType.StartObject, "a knapsack such as { \"name\": \"van\", \"capacity\": 50 }");
        int start = cursor.Place;
        int? capacity = null;
        KnapsackLimits knapsack = new(null, []);
        for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key; cursor.Skip())
        {
            if (key == "name")
                knapsack = knapsack with { Name = cursor.Name() };
            else if (key == "cost")
                knapsack = knapsack with { Cost = cursor.NotNegative(key) };
            else if (key == "quantity")
                knapsack = knapsack with { Quantity = cursor.Quantity() };
            else
                capacity = cursor.Place;
        }

        if (capacity is { } place)
            resources.Learn(new(text, place), "capacity");
        found.Add((knapsack, start, capacity));
    }
}
