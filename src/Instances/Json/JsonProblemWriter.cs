using System.Diagnostics;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Writes a problem as a person would: one knapsack, item or rule to a line, and names wherever they are unique.</summary>
internal sealed class JsonProblemWriter
{
    private readonly Problem problem;
    private readonly GeneralKnapsackProblem? general;
    private readonly string[] resourceKeys;
    private readonly HashSet<string?> unclearItems, unclearKnapsacks;
    private readonly string?[] knapsackNames;
    private readonly ILookup<int, Placement> placements;

    private JsonProblemWriter(Problem problem)
    {
        this.problem = problem;
        general = problem as GeneralKnapsackProblem;
        string[] resources = [general?.WeightName ?? "weight", .. general?.Resources.Select(resource => resource.Name) ?? []];
        if (Repeated(resources).FirstOrDefault() is { } twice)
            throw new InvalidInputException($"Two resources are named '{twice}'. Give each a name of its own.");
        resourceKeys = Array.ConvertAll(resources, Text);
        unclearItems = Repeated(general is null ? [] : problem.Items.Select(item => item.Name));
        placements = (general?.Placements ?? []).ToLookup(placement => placement.Item);
        knapsackNames = [.. problem.Knapsacks.Select(knapsack => knapsack.Name)];
        if (placements.Count > 0)
            MakeDistinct(knapsackNames);
        unclearKnapsacks = Repeated(knapsackNames);
    }

    private bool NamesResources => resourceKeys is not ["\"weight\""];

    /// <summary>Whether the first capacity names every resource, and so gives their order.</summary>
    private bool LimitsEveryResource => problem.Knapsacks.Count == 0 || !CapacitiesOf(0).Contains(Satchel.Knapsack.NoLimit);

    public static void Write(Problem problem, Stream stream)
    {
        var writer = new JsonProblemWriter(problem);
        using var output = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        output.Write($"{{\n  \"formatVersion\": {JsonFormat.Version},\n");
        if (problem.Name is not null)
            output.Write($"  \"name\": {Text(problem.Name)},\n");
        output.Write($"  \"problem\": \"{problem.Kind.Code()}\"");
        foreach (string term in writer.Terms())
            output.Write($",\n  {term}");
        if (writer.knapsackNames is [null] && problem.Knapsacks is [{ Cost: 0, Quantity: null }])
            output.Write($",\n  \"capacity\": {writer.Capacity(0)}");
        else
            WriteList(output, "knapsacks", problem.Knapsacks.Select(writer.Knapsack));
        WriteList(output, "items", writer.Items());
        if (writer.Rules().Any())
            WriteList(output, "rules", writer.Rules());
        output.Write("\n}\n");
    }

    private static void WriteList(StreamWriter output, string key, IEnumerable<string> objects)
    {
        output.Write($",\n  \"{key}\": [");
        string separator = "";
        foreach (string fields in objects)
        {
            output.Write($"{separator}\n    {{ {fields} }}");
            separator = ",";
        }

        output.Write(separator == "" ? "]" : "\n  ]");
    }

    private static HashSet<string?> Repeated(IEnumerable<string?> names)
    {
        HashSet<string?> seen = [];
        return [.. names.Where(name => !seen.Add(name))];
    }

    /// <summary>The keys of "in" are names, so a knapsack with none, or with another's, is named after its position.</summary>
    private static void MakeDistinct(string?[] names)
    {
        HashSet<string> given = [.. names.OfType<string>().Select(Accents.Compose)];
        HashSet<string> kept = [];
        for (int position = 0; position < names.Length; position++)
        {
            if (names[position] is { } own && kept.Add(Accents.Compose(own)))
                continue;
            string name = $"{names[position] ?? "knapsack"} {position}";
            while (!given.Add(Accents.Compose(name)))
                name += "'";
            names[position] = name;
        }
    }

    /// <summary>The trip through UTF-8 replaces half a surrogate pair, which JSON cannot hold.</summary>
    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(System.Text.Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Number(decimal value) => Decimals.Trim(value).ToString(CultureInfo.InvariantCulture);

    private static string Named(string? name) => name is null ? "" : $"\"name\": {Text(name)}, ";

    private static string List(IEnumerable<string> values) => $"[{string.Join(", ", values)}]";

    private static string Positions(int first, int end) => List(Enumerable.Range(first, end - first).Select(item => Number(item)));

    private static string Limit(decimal? least, decimal? most)
    {
        if (most is not { } highest)
            return $"\"atLeast\": {Number(least ?? 0)}";
        if (least is not { } lowest)
            return $"\"atMost\": {Number(highest)}";
        return lowest == highest ? $"\"exactly\": {Number(highest)}" : $"\"atLeast\": {Number(lowest)}, \"atMost\": {Number(highest)}";
    }

    private static string CountLimit(long least, long? most) => Limit(least == 0 && most != 0 ? null : least, most);

    private static string Quantity(long copies) => copies == long.MaxValue ? "\"unlimited\"" : Number(copies);

    private static string Braced(IEnumerable<string> fields) => string.Join(", ", fields) is [_, ..] text ? $"{{ {text} }}" : "{}";

    private IEnumerable<string> Terms()
    {
        if (!problem.Maximizes)
            yield return "\"goal\": \"minimize\"";
        if (general is { PacksAll: true })
            yield return "\"packAll\": true";
        if (general is { Kerf: not 0 })
            yield return $"\"kerf\": {Number(general.Kerf)}";
        if (NamesResources && !LimitsEveryResource)
            yield return $"\"resources\": {List(resourceKeys)}";
    }

    private IEnumerable<decimal> CapacitiesOf(int knapsack) =>
        [problem.Knapsacks[knapsack].Capacity, .. general?.Resources.Select(resource => resource.Capacities[knapsack]) ?? []];

    private string Capacity(int knapsack)
    {
        decimal weight = problem.Knapsacks[knapsack].Capacity;
        if (!NamesResources && weight != Satchel.Knapsack.NoLimit)
            return Number(weight);
        return Braced(CapacitiesOf(knapsack).Index()
            .Where(limit => limit.Item != Satchel.Knapsack.NoLimit)
            .Select(limit => $"{resourceKeys[limit.Index]}: {Number(limit.Item)}"));
    }

    private string Knapsack(Knapsack knapsack, int index) => $"{Named(knapsackNames[index])}\"capacity\": {Capacity(index)}"
        + (knapsack.Cost == 0 ? "" : $", \"cost\": {Number(knapsack.Cost)}")
        + (knapsack.Quantity is { } quantity ? $", \"quantity\": {Quantity(quantity)}" : "");

    private string Value(decimal value) => $"\"{(problem.Maximizes ? "profit" : "cost")}\": {Number(value)}";

    /// <summary>The weight, or the usage of every resource by its position.</summary>
    private string Usage(decimal weight, Func<int, decimal> ofResource) => NamesResources
        ? $"\"usage\": {Braced(resourceKeys.Select((key, resource) => $"{key}: {Number(ofResource(resource))}"))}"
        : $"\"weight\": {Number(weight)}";

    private string Placed(Placement placement)
    {
        (int item, int knapsack) = placement;
        List<string> fields = [];
        if (placement.Profit is { } value)
            fields.Add(Value(value));
        if (placement.Weight is not null || placement.Usage is not null)
            fields.Add(Usage(general!.UsageIn(item, knapsack), resource => general.UsageIn(item, knapsack, resource)));
        return $"{Text(knapsackNames[knapsack]!)}: {Braced(fields)}";
    }

    private IEnumerable<string> Items()
    {
        GroupTable? groups = LabelledGroups();
        int group = 0;
        for (int index = 0; index < problem.Items.Count; index++)
        {
            Item item = problem.Items[index];
            long copies = problem.Available(index);
            if (index == groups?.Starts[group + 1])
                group++;
            yield return Named(item.Name)
                + (problem is SubsetSumProblem || (!problem.Maximizes && item.Profit == 0) ? "" : $"{Value(item.Profit)}, ")
                + Usage(item.Weight, resource => general!.OwnUsage(index, resource))
                + (copies == 1 ? "" : $", \"quantity\": {Quantity(copies)}")
                + (groups is null ? "" : $", \"group\": {GroupLabel(groups, group)}")
                + (placements.Contains(index) ? $", \"in\": {Braced(placements[index].Select(Placed))}" : "");
        }
    }

    private static string GroupLabel(GroupTable groups, int group) => groups.Names?[group] is { } name ? Text(name) : Number(group);

    /// <summary>The groups, if items can carry them as labels: none is empty, and no two have the same name.</summary>
    private GroupTable? LabelledGroups() =>
        problem.Grouping is { Count: > 0 } groups && groups.Starts.Distinct().Count() == groups.Starts.Length
        && Repeated(groups.Names?.OfType<string>() ?? []).Count == 0
            ? groups
            : null;

    private IEnumerable<string> Rules()
    {
        if (problem.Grouping is not { } groups)
            return general?.ResolvedRules.Select(Rule) ?? [];
        bool isLabelled = LabelledGroups() is not null;
        if (isLabelled && groups.Required.Distinct().Count() == 1)
            return [$"{CountLimit(groups.Required[0] ? 1 : 0, 1)}, \"eachGroup\": true"];
        return groups.Required.Select((required, group) => CountLimit(required ? 1 : 0, 1)
            + (isLabelled || groups.Names?[group] is not null ? $", \"group\": {GroupLabel(groups, group)}" : "")
            + (isLabelled ? "" : ", \"items\": " + Positions(groups.Starts[group], groups.Starts[group + 1])));
    }

    private string Rule(ResolvedRule rule)
    {
        if (rule.Source is CountRule count)
            return CountLimit(count.Least, count.Most) + Narrowing(rule, count.Group, count.IsPerKnapsack);
        if (rule.Source is SumRule sum)
            return $"\"sum\": {Text(sum.Resource)}, {Limit(sum.Least, sum.Most)}{Narrowing(rule, sum.Group, sum.IsPerKnapsack)}";
        if (rule.Source is ApartFromRule { FirstClassCount: int first })
            return $"\"apart\": {List(rule.Items[..first].Select(ItemLabel))}, \"from\": {List(rule.Items[first..].Select(ItemLabel))}";
        var form = JsonRuleForm.Of(rule.Source);
        string value = form.Shape switch
        {
            JsonRuleShape.Items => List(rule.Items.Select(ItemLabel)),
            JsonRuleShape.EachItem or JsonRuleShape.ItemAndEachItem => ItemLabel(rule.Items[^1]),
            JsonRuleShape.ItemAndKnapsacks => List(rule.Knapsacks.Select(KnapsackLabel)),
            _ => throw new UnreachableException(),
        };
        return (form.NamesItem ? $"\"item\": {ItemLabel(rule.Items[0])}, " : "") + $"\"{form.Key}\": {value}";
    }

    private string Narrowing(ResolvedRule rule, string? group, bool isPerKnapsack) =>
        (group is null ? "" : $", \"group\": {Text(group)}")
        + (rule.Source.Items is null ? "" : $", \"items\": {List(rule.Items.Select(ItemLabel))}")
        + (isPerKnapsack ? ", \"eachKnapsack\": true" : "")
        + (rule.Knapsacks is [int only] ? $", \"knapsack\": {KnapsackLabel(only)}" : "");

    private string ItemLabel(int item) =>
        problem.Table.NameOf(item) is { } name && !unclearItems.Contains(name) ? Text(name) : Number(item);

    private string KnapsackLabel(int knapsack) =>
        knapsackNames[knapsack] is { } name && !unclearKnapsacks.Contains(name) ? Text(name) : Number(knapsack);
}
