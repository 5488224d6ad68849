using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>The figures at one moment of a stored run: an improvement, or the end of an SSIT phase.</summary>
internal readonly record struct RunPoint(double Seconds, double? Objective, double? Bound)
{
    /// <summary>As the solve worked it out, from digits that a double may lack.</summary>
    public double? Gap { get; init; } =
        Objective is { } value and not 0 && Bound is { } bound ? Math.Abs((bound - value) / value) : null;
}

/// <summary>What reports need of a stored run: all but its solution. Names and settings are in the <see cref="StoredPlan"/>.</summary>
internal sealed record RunOutcome(string Key, DateTimeOffset Started, string Status, double Seconds)
{
    /// <summary>The status of a run that has no result.</summary>
    public const string Failed = "failed";

    public string? StoppedBy { get; init; }

    public decimal? Objective { get; init; }

    public decimal? Bound { get; init; }

    public double? Gap { get; init; }

    /// <summary>The SSIT phase in which it ended, from 1; null without a schedule.</summary>
    public int? Phase { get; init; }

    /// <summary>Each SSIT phase that ran: its own length, and the figures at its end.</summary>
    public RunPoint[] Phases { get; init; } = [];

    public RunPoint[] History { get; init; } = [];

    /// <summary>Why it failed: <c>error</c>, <c>crash</c>, <c>hang</c> or <c>memory</c>.</summary>
    public string? Failure { get; init; }

    public string? Error { get; init; }

    /// <summary>The record's <c>versions</c> in a line, such as "satchel 0.1.0, dotnet 10.0.0, scip 10.0.0".</summary>
    public string Versions { get; init; } = "";

    /// <summary>The record's <c>machine</c> in a line, without its name.</summary>
    public string Machine { get; init; } = "";

    public bool IsProved => StoppedBy == "proof";

    public bool IsFailed => Status == Failed;

    /// <summary>Of two records of a run, the first result stands, so that figures stay put; among failures, the last.</summary>
    public bool Replaces(RunOutcome other) => other.IsFailed ? !IsFailed || Started >= other.Started : !IsFailed && Started < other.Started;

    public static RunOutcome From(JsonElement record)
    {
        string key = record.GetProperty("key").ToString();
        DateTimeOffset started = record.GetProperty("started").GetDateTimeOffset();
        string versions = string.Intern(
            string.Join(", ", record.GetProperty("versions").EnumerateObject().Select(part => $"{part.Name} {part.Value}")));
        string machine = string.Intern(Describe(record.GetProperty("machine")));
        if (record.TryGetProperty("failure", out JsonElement failure))
        {
            return new(key, started, Failed, failure.GetProperty("seconds").GetDouble())
            {
                Failure = failure.GetProperty("reason").GetString(),
                Error = failure.GetProperty("message").GetString(),
                Versions = versions,
                Machine = machine,
            };
        }

        JsonElement result = record.GetProperty("result");
        RunPoint[] phases = Points(result.GetProperty("phases"));
        return new(key, started, string.Intern(result.GetProperty("status").ToString()), result.GetProperty("seconds").GetDouble())
        {
            StoppedBy = string.Intern(result.GetProperty("stoppedBy").ToString()),
            Objective = Optional(result, "objective")?.GetDecimal(),
            Bound = Optional(result, "bound")?.GetDecimal(),
            Gap = Optional(result, "gap")?.GetDouble(),
            Phase = phases.Length > 0 ? phases.Length : null,
            Phases = phases,
            History = Points(result.GetProperty("history")),
            Versions = versions,
            Machine = machine,
        };
    }

    private static string Describe(JsonElement machine) =>
        $"{Optional(machine, "processor") ?? machine.GetProperty("architecture")}, {machine.GetProperty("cores")} cores, "
        + $"{(machine.GetProperty("memory").GetInt64() + (1L << 29)) >> 30} GB, {machine.GetProperty("os")}, "
        + Figures.Count(machine.GetProperty("workers").GetInt32(), "worker");

    private static RunPoint[] Points(JsonElement list) => [.. list.EnumerateArray().Select(Point)];

    private static RunPoint Point(JsonElement stored)
    {
        RunPoint point = new(
            stored.GetProperty("seconds").GetDouble(), Optional(stored, "objective")?.GetDouble(), Optional(stored, "bound")?.GetDouble());
        return Optional(stored, "gap") is { } gap ? point with { Gap = gap.GetDouble() } : point;
    }

    private static JsonElement? Optional(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;
}
