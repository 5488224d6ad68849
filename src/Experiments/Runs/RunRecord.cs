using System.Text.Json;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>Why a run gave no result.</summary>
internal enum FailureReason
{
    /// <summary>The solver reported a fault.</summary>
    Error,

    /// <summary>Its process ended.</summary>
    Crash,

    /// <summary>It went on well past its time limit.</summary>
    Hang,

    /// <summary>It took far more memory than its limit, or was refused some.</summary>
    Memory,
}

/// <summary>A finished run, as one line of the store. It has a result or a failure.</summary>
internal sealed record RunRecord(RunOrder Order, DateTimeOffset Started)
{
    public const int FormatVersion = 1;

    /// <summary>The version of the MIP solver that was used, under its name.</summary>
    public (string Name, string Version)? Backend { get; init; }

    public byte[] Solved(LoadedInstance instance, Result result) => Line(json =>
    {
        json.WriteStartObject("result");
        string name = Order.Run.Instance.Name;
        ResultJson.WriteFields(
            json, instance.Kind, name, result, options: null, fields => RecordedSolution.Write(fields, instance, result));
        ResultJson.WriteHistory(json, result);
        json.WriteEndObject();
    });

    public byte[] Failed(FailureReason reason, string message, TimeSpan elapsed) => Line(json =>
    {
        json.WriteStartObject("failure");
        json.WriteString("reason", reason.Code());
        json.WriteString("message", message);
        json.WriteNumber("seconds", elapsed.TotalSeconds);
        json.WriteEndObject();
    });

    private byte[] Line(Action<Utf8JsonWriter> writeEnd)
    {
        PlannedRun run = Order.Run;
        using MemoryStream line = new();
        JsonLines.Write(line, json =>
        {
            json.WriteNumber("formatVersion", FormatVersion);
            json.WriteString("key", run.Key);
            json.WriteString("profile", Order.Profile);
            json.WriteString("solver", run.Solver);
            json.WriteNumber("repetition", run.Repetition);
            json.WriteString("started", Started.UtcDateTime);
            WriteInstance(json, run.Instance);
            run.WriteSettings(json);
            Machine.WriteVersions(json, Backend);
            Machine.Write(json, Order.Workers);
            writeEnd(json);
        });
        return line.ToArray();
    }

    private static void WriteInstance(Utf8JsonWriter json, InstanceInfo instance)
    {
        json.WriteStartObject("instance");
        json.WriteString("name", instance.Name);
        json.WriteString("class", instance.Class);
        json.WriteString("hash", instance.Hash);
        json.WriteString("problem", instance.Problem.Code());
        json.WriteBoolean("maximises", instance.Maximises);
        json.WriteNumber("items", instance.Items);
        json.WriteNumber("knapsacks", instance.Knapsacks);
        if (instance.Problem == ProblemKind.Mip)
        {
            json.WriteNumber("variables", instance.Variables);
            json.WriteNumber("constraints", instance.Constraints);
        }

        json.WriteEndObject();
    }
}
