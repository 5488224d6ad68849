using System.Text.Json;
using System.Text.Unicode;

namespace Satchel.Instances;

/// <summary>Reads plans in JSON: results as Satchel writes them, or just their <c>selection</c> or <c>values</c>.</summary>
internal static class PlanJson
{
    /// <summary>Of results for several instances, only those of the named one are read.</summary>
    public static IReadOnlyList<StatedPlan<T>> Read<T>(Source source, string? instance, Func<JsonElement, T> read, int most = int.MaxValue)
    {
        if (!Utf8.IsValid(source.Text))
            throw new InvalidInputException("This JSON is not valid UTF-8.");
        List<JsonElement> plans = [];
        Utf8JsonReader reader = new(source.Text, new() { AllowMultipleValues = true });
        try
        {
            while (reader.Read())
                plans.Add(JsonElement.Parse(JsonElement.ParseValue(ref reader).GetRawText(), new() { AllowDuplicateProperties = false }));
            if (plans.DistinctBy(InstanceOf).Count() > 1)
            {
                plans.RemoveAll(plan => InstanceOf(plan) != instance);
                if (plans.Count == 0)
                    throw new InvalidInputException($"It holds plans for several instances, and none for '{instance}'.");
            }

            return [.. plans.Take(most).Select(plan => new StatedPlan<T>(read(plan), Claim(plan)))];
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidInputException("This JSON has a string that is not valid Unicode.", error);
        }
    }

    public static Selection ToSelection(JsonElement plan, Problem problem, PlanLayout layout, Action<string>? warn)
    {
        if (Field(plan, "selection") is null && Field(plan, "selectionBits") is { } bits)
            return FromBits(bits, problem);
        JsonElement list = Field(plan, "selection") ?? plan;
        if (list.ValueKind != JsonValueKind.Array)
            throw new InvalidInputException("A plan in JSON is a list of the items taken, or an object with that list as 'selection'.");
        JsonElement[] entries = [.. list.EnumerateArray()];
        if (entries.Length > 0 && entries.All(entry => entry.ValueKind == JsonValueKind.Number && entry.GetRawText() is "0" or "1"))
            return PlanList.FromZerosAndOnes(string.Concat(entries), problem, areNames: false)!;
        if (entries.All(entry => entry.ValueKind == JsonValueKind.String))
            return PlanList.OneCopyEach(entries.Select(entry => layout.Items.Find(entry.GetString()!)), problem);
        string[]? knapsacks = layout.IsEarlier ? EarlierKnapsacks(plan) : null;
        if (layout.IsEarlier && knapsacks is null && problem.Knapsacks is [{ Name: not null }, _, ..] && Array.Exists(entries, IsNumbered))
            warn?.Invoke("The plan gives its knapsacks by position, so they are taken to be in the same order now.");
        return new(entries.Select((entry, index) => PlanText.At($"selection[{index}]", () => ToPick(entry, problem, layout, knapsacks)))
            .Where(pick => pick.Count > 0));
    }

    public static decimal[] ToValues(JsonElement plan, IReadOnlyList<string> variables)
    {
        JsonElement values = Field(plan, "values") is { ValueKind: JsonValueKind.Object } inner ? inner : plan;
        if (values.ValueKind != JsonValueKind.Object)
            throw new InvalidInputException("A model's solution in JSON is an object of names and values, alone or as 'values'.");
        ModelValues found = new(variables);
        foreach (JsonProperty value in values.EnumerateObject())
            found.Set(value.Name, value.Value.GetRawText());
        return found.Values;
    }

    /// <summary>The form in which a run's record holds a long selection.</summary>
    private static Selection FromBits(JsonElement text, Problem problem)
    {
        int count = problem.Table.Count;
        if (text.ValueKind != JsonValueKind.String || !text.TryGetBytesFromBase64(out byte[]? bits)
            || bits.Length != (count + 7) / 8 || (count % 8 > 0 && bits[^1] >> (count % 8) > 0))
            throw new InvalidInputException($"'selectionBits' is not Base64 of a bit for each of the {count} items.");
        return new(Enumerable.Range(0, count).Where(item => ((bits[item / 8] >> (item % 8)) & 1) == 1).Select(item => new Pick(item)));
    }

    /// <summary>The names that the knapsacks had when the plan was written; null if it does not give them.</summary>
    private static string[]? EarlierKnapsacks(JsonElement plan) =>
        Field(plan, WholePlanJson.KnapsackNames) is { ValueKind: JsonValueKind.Array } names
            ? [.. names.EnumerateArray().Select(name => name.ToString())]
            : null;

    private static bool IsNumbered(JsonElement entry) => Field(entry, "knapsack") is { ValueKind: JsonValueKind.Number };

    private static int KnapsackOf(JsonElement entry, PlanLayout layout, string[]? earlierNames) =>
        earlierNames is not null && IsNumbered(entry) && WholeNumber(entry, "knapsack", least: 0) is { } at && at < earlierNames.Length
            ? layout.Knapsacks.Find(earlierNames[at])
            : Find(layout.Knapsacks, entry, "knapsack", null);

    private static Pick ToPick(JsonElement entry, Problem problem, PlanLayout layout, string[]? earlierKnapsacks)
    {
        if (entry.ValueKind != JsonValueKind.Object)
            throw new InvalidInputException(
                $"Expected an object such as {{\"item\": 0}} or {{\"name\": \"tent\"}}, not {entry.GetRawText()}.");
        foreach (JsonProperty field in entry.EnumerateObject())
        {
            if (Field(entry, "count") is null && field.Name is not ("item" or "name" or "knapsack" or "copy" or "repeat" or "columns"))
                throw new InvalidInputException($"'{field.Name}' may or may not say how many are taken. Add 'count'.");
        }

        long count = WholeNumber(entry, "count", least: 0) ?? 1;
        bool isPlaced = Field(entry, "knapsack") is not null;
        if (!isPlaced && count > 0 && problem.Knapsacks.Count > 1)
            throw new InvalidInputException($"It does not say which of the {problem.Knapsacks.Count} knapsacks the item enters.");
        Pick pick = new(Find(layout.Items, entry, "item", "name"), count, isPlaced ? KnapsackOf(entry, layout, earlierKnapsacks) : 0);
        return pick with { Copy = WholeNumber(entry, "copy", least: 0) ?? 0, Repeat = WholeNumber(entry, "repeat", least: 1) ?? 1 };
    }

    private static long? WholeNumber(JsonElement entry, string key, long least)
    {
        if (Field(entry, key) is not { } given)
            return null;
        return given.ValueKind == JsonValueKind.Number && given.TryGetDecimal(out decimal number)
            && decimal.IsInteger(number) && number >= least && number <= long.MaxValue
            ? (long)number
            : throw new InvalidInputException($"'{key}' is a whole number from {least}, not {given.GetRawText()}.");
    }

    /// <summary>A number is a position, and a string is a name.</summary>
    private static int Find(Labels labels, JsonElement entry, string key, string? nameKey)
    {
        string? name = nameKey is null ? null : Field(entry, nameKey)?.ToString();
        JsonElement? given = Field(entry, key);
        if (given is not { ValueKind: JsonValueKind.String } text)
            return labels.Find(given?.GetRawText(), name);
        int found = labels.Find(text.GetString()!);
        return found == Labels.Gone ? found : labels.Find($"{found}", name);
    }

    private static decimal? Claim(JsonElement plan)
    {
        if ((Field(plan, "selection") ?? Field(plan, "selectionBits") ?? Field(plan, "values")) is null)
            return null;
        if (Field(plan, "status")?.ToString() is ("infeasible" or "unbounded" or "unknown") and var status
            && Field(plan, "objective") is null)
            throw new InvalidInputException($"This result holds no plan: its status is {status}.");
        return Field(plan, "objective") is { } claim ? PlanText.At("objective", () => ModelValues.Parse(claim.GetRawText())) : null;
    }

    private static string? InstanceOf(JsonElement plan) => Field(plan, "instance")?.ToString();

    private static JsonElement? Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement value)
            && value.ValueKind != JsonValueKind.Null
            ? value
            : null;
}
