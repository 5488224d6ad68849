using System.Text.Json;

namespace Satchel.Instances;

/// <summary>A selection as a file keeps it: with the items left out, and the columns of the table that each item came from.</summary>
internal static class WholePlanJson
{
    /// <summary>The field that names the knapsacks, by which a plan still fits after some are added or removed.</summary>
    public const string KnapsackNames = "knapsackNames";

    public static void Write(Utf8JsonWriter json, Problem problem, Selection selection)
    {
        InputColumns? input = Sheet.OfItems(problem) is { } sheet ? new(problem, sheet) : null;
        string[] keys = Keys(input?.Header ?? []);
        ResultJson.WriteSelection(json, problem, selection, pick => WriteColumns(pick.Item, pick.Knapsack));
        json.WriteStartArray("leftOut");
        foreach (int item in Enumerable.Range(0, problem.Table.Count).Where(item => !selection.Takes(item)))
        {
            json.WriteStartObject();
            json.WriteNumber("item"u8, item);
            json.WriteString("name"u8, problem.Table.NameOf(item));
            WriteColumns(item, null);
            json.WriteEndObject();
            if (json.BytesPending > ResultJson.FlushAtBytes)
                json.Flush();
        }

        json.WriteEndArray();
        if (problem.Knapsacks.Any(knapsack => knapsack.Name is not null))
            json.WriteStrings(KnapsackNames, Labels.OfKnapsacks(problem).All);

        void WriteColumns(int item, int? knapsack)
        {
            if (input is null)
                return;
            json.WriteStartObject("columns"u8);
            foreach ((string key, OutputCell cell) in keys.Zip(input.Row(item, knapsack)))
            {
                if (cell.Number is { } number)
                    json.WriteNumber(key, number);
                else
                    json.WriteString(key, cell.Text);
            }

            json.WriteEndObject();
        }
    }

    /// <summary>A column whose header is empty or was used before gets its letter.</summary>
    private static string[] Keys(IReadOnlyList<string> header)
    {
        HashSet<string> used = [""];
        string[] keys = [.. header.Select(name => name.Trim())];
        for (int column = 0; column < keys.Length; column++)
        {
            while (!used.Add(keys[column]))
                keys[column] = $"{keys[column]} ({Grid.Letter(column)})".TrimStart();
        }

        return keys;
    }
}
