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

    private JsonProblemWriter(Problem problem)
    {
        this.problem = problem;
        general = problem as GeneralKnapsackProblem;
        string[] resources = [general?.WeightName ?? "weight", .. general?.Resources.Select(resource => resource.Name) ?? []];
        if (Repeated(resources).FirstOrDefault() is { } twice)
            throw new InvalidInputException($"Two resources are named '{twice}'. Give each a name of its own.");
        resourceKeys = Array.ConvertAll(resources, Text);
        unclearItems = Repeated(general is null ? [] : problem.Items.Select(item => item.Name));
        unclearKnapsacks = Repeated(problem.Knapsacks.Select(knapsack => knapsack.Name));
    }

    private bool NamesResources => resourceKeys is not ["\"weight\""];

    public static void Write(Problem problem, Stream stream)
    {
        var writer = new JsonProblemWriter(problem);
        using var output = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        output.Write($"{{\n  \"formatVersion\": {JsonFormat.Version},\n");
        if (problem.Name is not null)
            output.Write($"  \"name\": {Text(problem.Name)},\n");
        output.Write($"  \"problem\": \"{problem.Kind.Code()}\"");
        if (problem.Knapsacks is [{ Name: null }])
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

    /// <summary>The trip through UTF-8 replaces half a surrogate pair, which JSON cannot hold.</summary>
    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(System.Text.Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Number(decimal value) => Decimals.Trim(value).ToString(CultureInfo.InvariantCulture);

    private static string Named(string? name) => name is null ? "" : $"\"name\": {Text(name)}, ";

    private static string List(IEnumerable<string> values) => $"[{string.Join(", ", values)}]";

    private static string Positions(int first, int end) => List(Enumerable.Range(first, end - first).Select(item => Number(item)));

    private static string Limit(long least, long? most)
    {
        if (most is null)
            return $"\"atLeast\": {least}";
        if (least == most)
            return $"\"exactly\": {most}";
        return least == 0 ? $"\"atMost\": {most}" : $"\"atLeast\": {least}, \"atMost\": {most}";
    }

    private static string Quantity(long copies) => copies == long.MaxValue ? "\"unlimited\"" : Number(copies);

    private string Amounts(decimal first, Func<Resource, decimal> further) => !NamesResources
        ? Number(first)
        : "{ " + string.Join(", ", general!.Resources.Select(further).Prepend(first)
            .Select((amount, resource) => $"{resourceKeys[resource]}: {Number(amount)}")) + " }";

    private string Capacity(int knapsack) => Amounts(problem.Knapsacks[knapsack].Capacity, resource => resource.Capacities[knapsack]);

    private string Knapsack(Knapsack knapsack, int index) => $"{Named(knapsack.Name)}\"capacity\": {Capacity(index)}";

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
                + (problem is SubsetSumProblem ? "" : $"\"profit\": {Number(item.Profit)}, ")
                + $"\"{(NamesResources ? "usage" : "weight")}\": {Amounts(item.Weight, resource => resource.Usage[index])}"
                + (copies == 1 ? "" : $", \"quantity\": {Quantity(copies)}")
                + (groups is null ? "" : $", \"group\": {GroupLabel(groups, group)}");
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
            return [$"{Limit(groups.Required[0] ? 1 : 0, 1)}, \"eachGroup\": true"];
        return groups.Required.Select((required, group) => Limit(required ? 1 : 0, 1)
            + (isLabelled || groups.Names?[group] is not null ? $", \"group\": {GroupLabel(groups, group)}" : "")
            + (isLabelled ? "" : ", \"items\": " + Positions(groups.Starts[group], groups.Starts[group + 1])));
    }

    private string Rule(ResolvedRule rule)
    {
        if (rule.Source is CountRule count)
            return Count(count, rule);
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

    private string Count(CountRule count, ResolvedRule rule) => Limit(count.Least, count.Most)
        + (count.Group is null ? "" : $", \"group\": {Text(count.Group)}")
        + (count.Items is null ? "" : $", \"items\": {List(rule.Items.Select(ItemLabel))}")
        + (count.IsPerKnapsack ? ", \"eachKnapsack\": true" : "")
        + (rule.Knapsacks is [int only] ? $", \"knapsack\": {KnapsackLabel(only)}" : "");

    private string ItemLabel(int item) =>
        problem.Table.NameOf(item) is { } name && !unclearItems.Contains(name) ? Text(name) : Number(item);

    private string KnapsackLabel(int knapsack) =>
        problem.Knapsacks[knapsack].Name is { } name && !unclearKnapsacks.Contains(name) ? Text(name) : Number(knapsack);
}
