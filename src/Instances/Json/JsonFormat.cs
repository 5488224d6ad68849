using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Satchel's own format, which holds every problem whole. docs/formats.md defines it.</summary>
internal sealed class JsonFormat() : FileFormat("json", Kinds), IWritableFormat
{
    public const int Version = 1;

    private static readonly string[] Keys = ["formatVersion", "name", "problem", "capacity", "knapsacks", "items", "rules"];

    private static ProblemKind[] Kinds => [.. ProblemFamily.All.Select(family => family.Kind).Order()];

    public static bool IsPath(string? path) =>
        path is not null && (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".json.gz", StringComparison.OrdinalIgnoreCase));

    public override bool Matches(Outline outline) => Opens(outline.Source);

    public static bool Opens(Source source)
    {
        ReadOnlySpan<byte> text = source.Text.AsSpan().TrimStart(" \t\r\n["u8);
        return text.StartsWith("{"u8) || text.StartsWith("//"u8) || text.StartsWith("/*"u8);
    }

    public override void Read(Reading reading)
    {
        var text = new JsonText(reading);
        Dictionary<string, int> places = FindParts(text);
        string name = (places.TryGetValue("name", out int place) ? new JsonCursor(text, place).Name() : null) ?? reading.Source.Stem;
        if (!reading.Wants(name) && reading.Options.Instance != name)
            return;
        ProblemKind? stated = places.TryGetValue("problem", out place) ? KindOf(new(text, place)) : null;

        var resources = new JsonResources();
        List<KnapsackLimits> inFile = JsonKnapsacks.Read(text, places, resources);
        var items = JsonItems.Read(text, places["items"], resources, stated, reading.Options.Problem);
        IReadOnlyList<KnapsackLimits> used = KnapsackLimits.Replace(inFile, resources.Names, reading.Options.Capacities);
        if (used.Count == 0 && !places.ContainsKey("knapsacks"))
        {
            throw InvalidInputException.Hinting(
                $"There is no capacity. Give \"capacity\" or \"knapsacks\" in the file, or {Hints.Capacities}.");
        }

        Knapsack[] knapsacks = KnapsackLimits.Knapsacks(used);
        var rules = new JsonRules(text, items, knapsacks);
        if (places.TryGetValue("rules", out place))
            rules.Read(place);
        rules.WarnOfIdleGroups();
        ProblemBuilder parts = new(null, items.Table, knapsacks)
        {
            Quantities = items.Quantities,
            WeightName = resources.Names[0],
            Resources = KnapsackLimits.Resources(used, resources.Names, items.Usage),
            Rules = [.. rules.All],
        };

        // The caller's knapsacks may make it another kind than the file states.
        bool isStatedKindKept = inFile.Count == used.Count || used.Count == 1;
        ProblemKind? wanted = reading.Options.Problem ?? (isStatedKindKept ? stated : null);
        reading.AddAsGiven(parts.WithLeadingRulesAsGroups().As(wanted));
    }

    public string? WouldLose(Problem problem) => null;

    public void Write(Problem problem, Stream stream) => JsonProblemWriter.Write(problem, stream);

    /// <summary>Checks the syntax of the whole file, and finds where each part starts, since they may come in any order.</summary>
    private static Dictionary<string, int> FindParts(JsonText text)
    {
        Dictionary<string, int> places = [];
        try
        {
            var cursor = new JsonCursor(text, 0);
            cursor.Expect(JsonTokenType.StartObject, "an object such as { \"capacity\": 10, \"items\": [...] }");
            for (int seen = 0; cursor.NextKey(Keys, ref seen) is { } key; cursor.Skip())
            {
                places[key] = cursor.Place;
                if (key == "formatVersion" && cursor.Number(key) != Version)
                    throw cursor.Error($"The file has format version {cursor.Number(key)}, and this Satchel reads version {Version}.");
            }

            cursor.End();
        }
        catch (JsonException error)
        {
            throw text.Malformed(error);
        }

        return places.ContainsKey("items") ? places : throw new InvalidInputException("The key 'items' is missing.");
    }

    private static ProblemKind KindOf(JsonCursor cursor)
    {
        string code = cursor.Text("problem");
        ProblemKind[] kinds = Kinds;
        return Array.FindIndex(kinds, kind => kind.Code() == code) is >= 0 and int found
            ? kinds[found]
            : throw cursor.Error(Spelling.Unknown("problem", code, kinds.Select(Codes.Code)));
    }
}
