using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Reads the "in" of items: their numbers in single knapsacks.</summary>
internal sealed class JsonPlacements(JsonText text, JsonResources resources, IReadOnlyList<KnapsackLimits> knapsacks, Goal goal)
{
    private const int Ambiguous = -1;

    private static readonly string[] Keys = ["profit", "cost", "weight", "usage"];

    private readonly Dictionary<string, int> positions = knapsacks.Index()
        .Where(one => one.Item.Name is not null)
        .GroupBy(one => Accents.Compose(one.Item.Name!), one => one.Index)
        .ToDictionary(namesakes => namesakes.Key, namesakes => namesakes.Count() == 1 ? namesakes.First() : Ambiguous);

    /// <summary>The knapsacks that limit nothing, and so take an item of no stated weight.</summary>
    private readonly int[] limitless =
        [.. Enumerable.Range(0, knapsacks.Count).Where(at => Array.TrueForAll(knapsacks[at].Capacities, room => room == Knapsack.NoLimit))];

    /// <summary>For an item with no usage of its own, the knapsacks and resources for which it needed none, and got 0.</summary>
    private readonly Dictionary<int, List<(int Knapsack, int Resource)>> unstated = [];
    private readonly HashSet<int> entered = [];

    public List<Placement> All { get; } = [];

    /// <summary>The rules that keep items out of the knapsacks for which they have no weight.</summary>
    public List<Rule> Bars { get; } = [];

    /// <summary>Reads the "in" of an item, and says whether it gave a profit or a cost.</summary>
    /// <param name="item">The item's position.</param>
    /// <param name="place">Where its "in" starts.</param>
    /// <param name="own">Its own usage; null if it has none.</param>
    public bool Read(int item, int place, decimal[]? own)
    {
        var cursor = new JsonCursor(text, place);
        cursor.Expect(JsonTokenType.StartObject, "an object such as { \"van\": { \"weight\": 3 } } for 'in'");
        bool hasValue = false;
        while (cursor.NextName() is { } name)
        {
            int knapsack = Find(name, cursor.Place);
            if (!entered.Add(knapsack))
                throw cursor.Error($"The key '{name}' is given twice.");
            All.Add(ReadOne(ref cursor, new(item, knapsack), own));
            hasValue |= All[^1].Profit is not null;
        }

        return hasValue;
    }

    /// <summary>Ends an item, with or without an "in". False if it has neither that nor a weight, and a knapsack needs one.</summary>
    public bool Close(int item, bool hasOwnUsage)
    {
        bool isKnown = hasOwnUsage || entered.Count > 0 || (limitless.Length > 0 && limitless.Length == knapsacks.Count);
        if (!hasOwnUsage)
        {
            foreach (int knapsack in limitless.Where(entered.Add))
                Complete(new(item, knapsack), null, null, 0);
            if (entered.Count < knapsacks.Count)
                Bars.Add(Rule.OnlyIn(item, entered.Order().Select(knapsack => (KnapsackKey)knapsack)));
        }

        entered.Clear();
        return isKnown;
    }

    /// <summary>Whether the file leaves out what an item uses of a resource, in a given knapsack or in any that it may enter.</summary>
    public bool Lacks(int item, int resource, int? knapsack) =>
        unstated.TryGetValue(item, out List<(int Knapsack, int Resource)>? pairs)
        && pairs.Exists(pair => pair.Resource == resource && pair.Knapsack == (knapsack ?? pair.Knapsack));

    private int Find(string name, int place)
    {
        if (positions.TryGetValue(Accents.Compose(name), out int position))
            return position != Ambiguous ? position : throw text.Error(place, $"Several knapsacks are named '{name}'.");
        throw text.Error(place, positions.Count == 0
            ? $"No knapsack is named '{name}'. To use 'in', list the 'knapsacks' and give each a 'name'."
            : Spelling.Unknown("knapsack", name, positions.Keys));
    }

    private Placement ReadOne(ref JsonCursor cursor, Placement placement, decimal[]? own)
    {
        cursor.Expect(JsonTokenType.StartObject, "an item's numbers in the knapsack, such as { \"weight\": 3 }");
        int start = cursor.Place;
        decimal?[]? given = null;
        for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key;)
        {
            if (key is "profit" or "cost")
                placement = placement with { Profit = cursor.Value(key, goal) };
            else
                given = given is null ? resources.ReadSome(ref cursor, key) : throw cursor.Error("Give 'weight' or 'usage', not both.");
        }

        decimal[] usage = Complete(placement, given, own, start);
        return given is null ? placement : placement with { Weight = usage[0], Usage = usage.Length > 1 ? usage[1..] : null };
    }

    /// <summary>The usage in a knapsack: what is given there, or else the item's own. One of them must have what it limits.</summary>
    private decimal[] Complete(Placement pair, decimal?[]? given, decimal[]? own, int place)
    {
        KnapsackLimits knapsack = knapsacks[pair.Knapsack];
        decimal[] usage = new decimal[knapsack.Capacities.Length];
        for (int resource = 0; resource < usage.Length; resource++)
        {
            if ((given?[resource] ?? own?[resource]) is { } amount)
            {
                usage[resource] = amount;
            }
            else if (knapsack.Capacities[resource] == Knapsack.NoLimit)
            {
                unstated.TryAdd(pair.Item, []);
                unstated[pair.Item].Add((pair.Knapsack, resource));
            }
            else
            {
                throw given is null
                    ? text.Error(place, $"The item has no 'weight' or 'usage' in '{knapsack.Name}', and none of its own.")
                    : resources.Lacking(resource, place);
            }
        }

        return usage;
    }
}
