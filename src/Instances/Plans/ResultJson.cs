using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Writes a result as one line of JSON, with the fields that the command prints and that a run's record holds.</summary>
public static class ResultJson
{
    internal const int FlushAtBytes = 1 << 16;

    /// <summary>Writes the result of a knapsack problem, and leaves the stream open.</summary>
    public static void Write(Problem problem, Result result, Stream stream, ResultJsonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        WriteLine(stream, problem.Kind, problem.Name, result, options, json =>
        {
            if (options is { ListsAllItems: true })
                WholePlanJson.Write(json, problem, result.Selection);
            else
                WriteSelection(json, problem, result.Selection);
        });
    }

    /// <summary>Writes the result of a model, and leaves the stream open.</summary>
    /// <param name="modelName">The model's name.</param>
    /// <param name="values">The solution, as <c>result.ValuesByName()</c> gives it.</param>
    /// <param name="result">The result.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="options">What to add or replace.</param>
    public static void Write(
        string? modelName, IReadOnlyDictionary<string, decimal> values, Result result, Stream stream, ResultJsonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        WriteLine(stream, ProblemKind.Mip, modelName, result, options, json => WriteValues(json, values));
    }

    /// <summary>Writes the fields into an object that is open, with the solution in the form that the caller chooses.</summary>
    internal static void WriteFields(
        Utf8JsonWriter json,
        ProblemKind kind,
        string? instance,
        Result result,
        ResultJsonOptions? options,
        Action<Utf8JsonWriter> writeSolution)
    {
        if (options?.Rank is { } rank)
            json.WriteNumber("rank", rank);
        if (options?.Capacity is { } capacity)
            json.WriteNumber("capacity", Decimals.Trim(capacity));
        json.WriteString("problem", kind.Code());
        json.WriteString("instance", instance);
        json.WriteString("solver", result.Solver);
        json.WriteString("status", result.Status.Code());
        json.WriteString("stoppedBy", result.StoppedBy.Code());
        WriteFigures(json, result.Objective, result.Bound, options?.Elapsed ?? result.Elapsed);
        json.WriteString("evidence", result.Evidence?.Code());
        WriteTieBreak(json, result);
        if (options?.Earlier is { } earlier)
            json.WriteNumberOrNull("changes", result.Objective is null ? null : Changes.Count(earlier, result.Selection));
        writeSolution(json);
        json.WriteStartArray("phases");
        foreach (PhaseResult phase in result.Phases)
        {
            json.WriteStartObject();
            json.WriteNumber("tolerance", phase.Tolerance);
            WriteFigures(json, phase.Objective, phase.Bound, phase.Elapsed);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("messages", options?.Messages ?? result.Messages);
        json.WriteStartObject("statistics");
        foreach ((string name, double value) in result.Statistics)
            json.WriteNumberOrNull(name, value);
        json.WriteEndObject();
    }

    internal static void WriteHistory(Utf8JsonWriter json, Result result)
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

    internal static void WriteSelection(Utf8JsonWriter json, Problem problem, Selection selection, Action<Pick>? writeMore = null)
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
            if (pick.Copy != 0 || problem.Knapsacks[pick.Knapsack].Quantity is not null)
                json.WriteNumber("copy"u8, pick.Copy);
            if (pick.Repeat != 1)
                json.WriteNumber("repeat"u8, pick.Repeat);
            writeMore?.Invoke(pick);
            json.WriteEndObject();
            if (json.BytesPending > FlushAtBytes)
                json.Flush();
        }

        json.WriteEndArray();
    }

    internal static void WriteValues(Utf8JsonWriter json, IReadOnlyDictionary<string, decimal> values)
    {
        json.WriteStartObject("values");
        foreach ((string name, decimal value) in values)
            json.WriteNumber(name, Decimals.Trim(value));
        json.WriteEndObject();
    }

    private static void WriteLine(
        Stream stream, ProblemKind kind, string? instance, Result result, ResultJsonOptions? options, Action<Utf8JsonWriter> writeSolution)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(result);
        JsonLines.Write(stream, json => WriteFields(json, kind, instance, result, options, writeSolution));
    }

    private static void WriteTieBreak(Utf8JsonWriter json, Result result)
    {
        if (result is not { TieBreak: { } goal, Objectives: [_, var reached, ..] })
            return;
        json.WriteStartObject("then");
        json.WriteString("goal", goal.Code());
        json.WriteNumberOrNull("value", reached.Value);
        json.WriteNumberOrNull("bound", reached.Bound);
        json.WriteEndObject();
    }

    private static void WriteFigures(Utf8JsonWriter json, decimal? objective, decimal? bound, TimeSpan elapsed)
    {
        json.WriteNumberOrNull("objective", objective);
        json.WriteNumberOrNull("bound", bound);
        json.WriteNumberOrNull("gap", Gaps.Between(objective, bound));
        json.WriteNumber("seconds", elapsed.TotalSeconds);
    }
}
