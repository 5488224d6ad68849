using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Satchel's own format, which holds every problem whole. docs/formats.md defines it.</summary>
internal sealed class JsonFormat() : FileFormat("json", Kinds), IWritableFormat
{
    public const int Version = 1;

    private static readonly string[] Keys =
        ["formatVersion", "name", "problem", "goal", "packAll", "kerf", "resources", "capacity", "knapsacks", "items", "rules"];

    private static ProblemKind[] Kinds => [.. ProblemFamily.All.Select(family => family.Kind).Order()];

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
        PackingTerms terms = TermsOf(text, places);
        if (!places.ContainsKey("goal") && IsMeantForLeastCost(text, reading.Options))
            terms = terms with { Goal = Goal.Minimize };

        var resources = new JsonResources(text);
        if (places.TryGetValue("resources", out place))
            resources.Declare(place);
        var listed = new JsonKnapsacks(text, resources);
        listed.Find(places);
        JsonItems.LearnResources(new(text, places["items"]), resources);
        List<KnapsackLimits> inFile = listed.WithCapacities();
        IReadOnlyList<KnapsackLimits> used = KnapsackLimits.Replace(inFile, resources.Names, reading.Options.Capacities);
        bool lacksCapacity = used.Count == 0 && !places.ContainsKey("knapsacks");
        if (lacksCapacity)
            used = [new(null, resources.ReadCapacity(null))];

        var items = new JsonItems(resources, new(text, resources, used, terms.Goal), terms, stated, reading.Options.Problem);
        items.Read(new(text, places["items"]));
        Knapsack[] knapsacks = KnapsackLimits.Knapsacks(used);
        var rules = new JsonRules(text, items, knapsacks, resources.Names);
        if (places.TryGetValue("rules", out place))
            rules.Read(place);
        bool hasSums = rules.All.Exists(rule => rule is SumRule) || reading.Options.Targets.Any() || reading.Options.HasSentences;
        if (lacksCapacity && terms.Goal == Goal.Maximize && !hasSums)
            QuestionLackOfCapacity(text, places);

        // A sentence may be what uses a group or a resource.
        if (!reading.Options.HasSentences)
        {
            rules.WarnOfIdleGroups();
            resources.WarnOfIdle(used, rules.All);
        }

        ProblemBuilder parts = new(null, items.Table, knapsacks)
        {
            Quantities = items.Quantities,
            WeightName = resources.Names[0],
            Resources = KnapsackLimits.Resources(used, resources.Names, items.Usage),
            Rules = [.. rules.All, .. items.Placements.Bars],
            Terms = terms with { Placements = [.. items.Placements.All] },
        };

        // The caller's knapsacks may make it another kind than the file states.
        bool isStatedKindKept = inFile.Count == used.Count || used.Count == 1;
        ProblemKind? wanted = reading.Options.Problem ?? (isStatedKindKept ? stated : null);
        reading.AddAsGiven(parts.WithLeadingRulesAsGroups().As(wanted), reading.Options.HasSentences ? GroupLabels(items) : null);
    }

    public string? WouldLose(Problem problem) => null;

    public void Write(Problem problem, Stream stream) => JsonProblemWriter.Write(problem, stream);

    private static string?[]? GroupLabels(JsonItems items)
    {
        string?[] labels = new string?[items.Table.Count];
        foreach ((JsonLabel group, (List<int> members, _)) in items.Groups)
            members.ForEach(item => labels[item] = group.Name ?? group.ToString());
        return items.Groups.Count > 0 ? labels : null;
    }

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

    private static PackingTerms TermsOf(JsonText text, Dictionary<string, int> places)
    {
        PackingTerms terms = PackingTerms.None;
        if (places.TryGetValue("goal", out int place))
            terms = terms with { Goal = GoalOf(new(text, place)) };
        if (places.TryGetValue("packAll", out place))
            terms = terms with { PacksAll = new JsonCursor(text, place).Flag("packAll") };
        if (places.TryGetValue("kerf", out place))
            terms = terms with { Kerf = new JsonCursor(text, place).NotNegative("kerf") };
        return terms;
    }

    /// <summary>Whether the caller supplies the goal that a file without profits leaves out.</summary>
    private static bool IsMeantForLeastCost(JsonText text, ReadOptions options)
    {
        if (options.Goal == Goal.Maximize || !options.StatesGoal || text.Bytes.IndexOf("\"profit\""u8) >= 0)
            return false;
        return options.PackAll || (options.Goal == Goal.Minimize && text.Bytes.IndexOf("\"cost\""u8) >= 0);
    }

    private static Goal GoalOf(JsonCursor cursor) => cursor.Text("goal") switch
    {
        "maximize" => Goal.Maximize,
        "minimize" => Goal.Minimize,
        string other => throw cursor.Error(Spelling.Unknown("goal", other, ["maximize", "minimize"])),
    };

    /// <summary>A file that seeks the most profit and limits no sum has most likely lost its capacity.</summary>
    private static void QuestionLackOfCapacity(JsonText text, Dictionary<string, int> places)
    {
        if (!places.ContainsKey("rules") && !places.ContainsKey("goal") && !places.ContainsKey("packAll"))
        {
            throw InvalidInputException.Hinting(
                $"There is no capacity. Give \"capacity\" or \"knapsacks\" in the file, or {Hints.Capacities}.");
        }

        text.Warn(places["items"], "There is no capacity, so the weights limit nothing. If that is meant, add \"capacity\": {}.");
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
