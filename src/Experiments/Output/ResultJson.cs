using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>A result as JSON: the same fields in the command's output and in a run's record.</summary>
internal static class ResultJson
{
    public const int FlushAtBytes = 1 << 16;

    public static void WriteFields(Utf8JsonWriter json, Subject subject, string? instance, Result result, TimeSpan elapsed) =>
        WriteFields(json, subject, instance, result, elapsed, () => subject.WriteSolution(json, result));

    public static void WriteFields(
        Utf8JsonWriter json, Subject subject, string? instance, Result result, TimeSpan elapsed, Action writeSolution)
    {
        json.WriteString("problem", subject.Kind.Code());
        json.WriteString("instance", instance);
        json.WriteString("solver", result.Solver);
        json.WriteString("status", result.Status.Code());
        json.WriteString("stoppedBy", result.StoppedBy.Code());
        WriteFigures(json, result.Objective, result.Bound, elapsed);
        json.WriteString("evidence", result.Evidence?.Code());
        writeSolution();
        json.WriteStartArray("phases");
        foreach (PhaseResult phase in result.Phases)
        {
            json.WriteStartObject();
            json.WriteNumber("tolerance", phase.Tolerance);
            WriteFigures(json, phase.Objective, phase.Bound, phase.Elapsed);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("messages", [.. subject.Warnings, .. result.Messages]);
        json.WriteStartObject("statistics");
        foreach ((string name, double value) in result.Statistics)
            json.WriteNumberOrNull(name, value);
        json.WriteEndObject();
    }

    public static void WriteHistory(Utf8JsonWriter json, Result result)
    {
        json.WriteStartArray("history");
        foreach (Improvement step in result.History)
        {
            json.WriteStartObject();
            WriteFigures(json, step.Objective, step.Bound, step.Elapsed);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteFigures(Utf8JsonWriter json, decimal? objective, decimal? bound, TimeSpan elapsed)
    {
        json.WriteNumberOrNull("objective", objective);
        json.WriteNumberOrNull("bound", bound);
        json.WriteNumberOrNull("gap", Gaps.Between(objective, bound));
        json.WriteNumber("seconds", elapsed.TotalSeconds);
    }

    public static void WriteSelection(Utf8JsonWriter json, Problem problem, Selection selection, Action<int>? writeMore = null)
    {
        json.WriteStartArray("selection");
        for (int index = 0; index < selection.Count; index++)
        {
            Pick pick = selection[index];
            json.WriteStartObject();
            json.WriteNumber("item"u8, pick.Item);
            json.WriteString("name"u8, problem.Table.NameOf(pick.Item));
            json.WriteNumber("count"u8, pick.Count);
            json.WriteNumber("knapsack"u8, pick.Knapsack);
            writeMore?.Invoke(pick.Item);
            json.WriteEndObject();
            if (json.BytesPending > FlushAtBytes)
                json.Flush();
        }

        json.WriteEndArray();
    }
}
