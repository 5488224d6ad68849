using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads capacities and usage. The first amount that it meets names the resources, and all others must give the same.</summary>
internal sealed class JsonResources
{
    private readonly Dictionary<string, int> indexOf = [];
    private readonly List<string> names = [];
    private decimal[] amounts = [];
    private bool[] given = [];

    public IReadOnlyList<string> Names => names.Count == 0 ? ["weight"] : names;

    /// <summary>A number, or an object with one for each resource. The array is used again by the next call.</summary>
    public decimal[] Read(ref JsonCursor cursor, string key)
    {
        bool isObject = cursor.Token == JsonTokenType.StartObject && key != "weight";
        if (names.Count == 0)
            Define(cursor, isObject);
        if (!isObject)
        {
            amounts[0] = cursor.Number(key);
            if (names.Count == 1)
                return amounts;
            string objectKey = key == "weight" ? "usage" : key;
            string example = string.Join(", ", names.Take(4).Select(name => $"\"{name}\": ..."));
            throw cursor.Error($"There are several resources, so write \"{objectKey}\": {{ {example} }}.");
        }

        int start = cursor.Place;
        Array.Clear(given);
        while (cursor.NextName() is { } name)
        {
            if (!indexOf.TryGetValue(name, out int resource))
                throw cursor.Error($"{Spelling.Unknown("resource", name, names)} Each resource needs a capacity.");
            if (given[resource])
                throw cursor.Error($"The key '{name}' is given twice.");
            amounts[resource] = cursor.Number(name);
            given[resource] = true;
        }

        return Array.IndexOf(given, false) is >= 0 and int missing
            ? throw cursor.Error($"This '{key}' lacks '{names[missing]}'. Give every resource, with 0 for none.", start)
            : amounts;
    }

    private void Define(JsonCursor ahead, bool isObject)
    {
        for (; isObject && ahead.NextName() is { } name; ahead.Skip())
        {
            if (indexOf.TryAdd(name, names.Count))
                names.Add(name);
        }

        if (names.Count == 0)
        {
            names.Add("weight");
            indexOf["weight"] = 0;
        }

        amounts = new decimal[names.Count];
        given = new bool[names.Count];
    }
}
