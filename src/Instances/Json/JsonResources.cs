using System.Text.Json;

namespace Satchel.Instances;

/// <summary>
/// Reads capacities and usage. The resources are those of "resources", of the capacities and of the first item, in that order. A capacity
/// may leave some out. An item may not, so that a name which is misspelt in either place is found.
/// </summary>
internal sealed class JsonResources(JsonText text)
{
    private const string Weight = "weight";

    private readonly Dictionary<string, int> indexOf = [];
    private readonly List<string> names = [];

    /// <summary>The resources that only items have named, with the place where the first did.</summary>
    private readonly OrderedDictionary<string, int> unlimited = [];
    private decimal?[] amounts = [];

    public IReadOnlyList<string> Names => names.Count == 0 ? [Weight] : names;

    /// <summary>Takes the list of "resources".</summary>
    public void Declare(int place)
    {
        var cursor = new JsonCursor(text, place);
        cursor.Expect(JsonTokenType.StartArray, "a list of names for 'resources'");
        while (cursor.NextElement())
        {
            string name = cursor.Text("resources");
            if (!Add(name))
                throw cursor.Error($"The resource '{name}' is given twice.");
        }
    }

    /// <summary>Takes the names of the amount that the cursor stands on. This comes before any amount is read.</summary>
    public void Learn(JsonCursor ahead, string key)
    {
        if (!IsObject(ahead, key))
        {
            if (names.Count == 0)
                Add(Weight);
            return;
        }

        for (; ahead.NextName() is { } name; ahead.Skip())
        {
            if (Add(name) && key != "capacity")
                unlimited[name] = ahead.Place;
        }
    }

    /// <summary>A capacity for each resource. A bare number among several resources limits the one named "weight".</summary>
    public decimal[] ReadCapacity(int? place)
    {
        decimal[] capacities = [.. Names.Select(_ => Knapsack.NoLimit)];
        if (place is null)
            return capacities;
        var cursor = new JsonCursor(text, place.Value);
        if (cursor.Token == JsonTokenType.Number && indexOf.TryGetValue(Weight, out int weight))
        {
            capacities[weight] = cursor.Number("capacity");
            return capacities;
        }

        return [.. ReadSome(ref cursor, "capacity").Select(amount => amount ?? Knapsack.NoLimit)];
    }

    /// <summary>What an item uses of every resource.</summary>
    public decimal[] ReadUsage(ref JsonCursor cursor, string key)
    {
        int start = cursor.Place;
        decimal?[] given = ReadSome(ref cursor, key);
        decimal[] usage = new decimal[given.Length];
        for (int resource = 0; resource < usage.Length; resource++)
            usage[resource] = given[resource] ?? throw Lacking(resource, start);
        return usage;
    }

    /// <summary>A number, or an object with one for some resources. The array is used again by the next call.</summary>
    public decimal?[] ReadSome(ref JsonCursor cursor, string key)
    {
        if (names.Count == 0)
            Add(Weight);
        Array.Clear(amounts);
        if (!IsObject(cursor, key))
        {
            amounts[0] = cursor.Number(key);
            if (names.Count == 1)
                return amounts;
            string objectKey = key == Weight ? "usage" : key;
            string example = string.Join(", ", names.Take(4).Select(name => $"\"{name}\": ..."));
            throw cursor.Error($"There are several resources, so write \"{objectKey}\": {{ {example} }}.");
        }

        while (cursor.NextName() is { } name)
        {
            if (!indexOf.TryGetValue(name, out int resource))
                throw cursor.Error($"{Spelling.Unknown("resource", name, names)} Every item must give the same resources.");
            if (amounts[resource] is not null)
                throw cursor.Error($"The key '{name}' is given twice.");
            amounts[resource] = cursor.Number(name);
        }

        return amounts;
    }

    /// <summary>The error for a usage that leaves a resource out.</summary>
    public InvalidInputException Lacking(int resource, int place)
    {
        string name = names[resource];
        string hint = !unlimited.ContainsKey(name) && Spelling.Nearest(name, unlimited.Keys) is { } nearest
            ? $" No capacity limits '{nearest}', so one of the two may be misspelt."
            : "";
        return text.Error(place, $"This 'usage' lacks '{name}'. Give every resource, with 0 for none.{hint}");
    }

    /// <summary>A resource that nothing limits is likely to be a capacity that was forgotten.</summary>
    public void WarnOfIdle(IReadOnlyList<KnapsackLimits> knapsacks, IEnumerable<Rule> rules)
    {
        HashSet<string> summed = [.. rules.OfType<SumRule>().Select(rule => rule.Resource)];
        foreach ((string name, int place) in unlimited)
        {
            if (!summed.Contains(name) && knapsacks.All(knapsack => knapsack.Capacities[indexOf[name]] == Knapsack.NoLimit))
                text.Warn(place, $"No capacity and no rule limits '{name}'.");
        }
    }

    private static bool IsObject(JsonCursor cursor, string key) => cursor.Token == JsonTokenType.StartObject && key != Weight;

    private bool Add(string name)
    {
        if (!indexOf.TryAdd(name, names.Count))
            return false;
        names.Add(name);
        amounts = new decimal?[names.Count];
        return true;
    }
}
