using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads "capacity" or "knapsacks".</summary>
internal static class JsonKnapsacks
{
    private static readonly string[] Keys = ["name", "capacity"];

    public static List<KnapsackLimits> Read(JsonText text, Dictionary<string, int> places, JsonResources resources)
    {
        List<KnapsackLimits> inFile = [];
        if (places.TryGetValue("capacity", out int place))
        {
            var only = new JsonCursor(text, place);
            inFile.Add(new(null, [.. resources.Read(ref only, "capacity")]));
        }

        if (!places.TryGetValue("knapsacks", out place))
            return inFile;
        var cursor = new JsonCursor(text, place);
        if (inFile.Count > 0)
            throw cursor.Error("Give 'capacity' or 'knapsacks', not both.");
        cursor.Expect(JsonTokenType.StartArray, "a list for 'knapsacks'");
        while (cursor.NextElement())
            inFile.Add(ReadOne(ref cursor, resources));
        return inFile;
    }

    private static KnapsackLimits ReadOne(ref JsonCursor cursor, JsonResources resources)
    {
        cursor.Expect(JsonTokenType.StartObject, "a knapsack such as { \"name\": \"van\", \"capacity\": 50 }");
        int start = cursor.Place;
        string? name = null;
        decimal[]? capacities = null;
        for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key;)
        {
            if (key == "name")
                name = cursor.Name();
            else
                capacities = [.. resources.Read(ref cursor, key)];
        }

        return new(name, capacities ?? throw cursor.Error("This knapsack has no 'capacity'.", start));
    }
}
