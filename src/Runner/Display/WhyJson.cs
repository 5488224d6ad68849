using System.Text.Json;

namespace Satchel.Runner;

/// <summary>The answer of <c>why</c> as one line of JSON, which holds both results as <c>solve</c> writes them.</summary>
internal static class WhyJson
{
    public static void Write(Stream stream, Alternative why, Answer best, Answer? other) => JsonLines.Write(stream, json =>
    {
        Problem problem = ((ProblemSubject)best.Subject).Problem;
        WriteItem(json, problem, why.Item);
        json.WriteBoolean("taken", why.IsTaken);
        json.WriteNumberOrNull("loss", why.Loss);
        json.WriteNumberOrNull("leastLoss", why.LeastLoss);
        json.WriteNumberOrNull("mostLoss", why.MostLoss);
        json.WriteStartArray("changes");
        Selection later = why.Other is { Objective: not null } plan ? plan.Selection : why.Best.Selection;
        foreach (Change change in Problem.ChangesBetween(why.Best.Selection, later))
        {
            json.WriteStartObject();
            WriteItem(json, problem, change.Item);
            json.WriteNumber("count", change.Count);
            json.WriteNumberOrNull("from", (decimal?)change.From?.Knapsack);
            json.WriteNumberOrNull("to", (decimal?)change.To?.Knapsack);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        WriteResult(json, "best", best);
        WriteResult(json, "other", other);
    });

    private static void WriteItem(Utf8JsonWriter json, Problem problem, int item)
    {
        json.WriteNumber("item", item);
        json.WriteString("name", problem.Items[item].Name);
    }

    private static void WriteResult(Utf8JsonWriter json, string name, Answer? answer)
    {
        json.WritePropertyName(name);
        using MemoryStream line = new();
        answer?.WriteJson(line);
        json.WriteRawValue(answer is null ? "null"u8 : line.ToArray().AsSpan().TrimEnd("\r\n"u8));
    }
}
