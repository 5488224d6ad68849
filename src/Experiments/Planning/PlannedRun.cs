using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>One solve of an experiment.</summary>
/// <param name="Source">Where the instance comes from.</param>
/// <param name="Position">Which of the source's problems it is, from 0.</param>
/// <param name="Instance">The instance.</param>
/// <param name="Solver">The profile's name for the solver.</param>
/// <param name="Options">The solver and its settings.</param>
/// <param name="Repetition">Counted from 1, for each seed.</param>
internal sealed record PlannedRun(
    InstanceSource Source, int Position, InstanceInfo Instance, string Solver, SolveOptions Options, int Repetition)
{
    /// <summary>The instance's optimum, where the profile gives it. It is no part of the key.</summary>
    public decimal? KnownOptimum { get; init; }

    /// <summary>The longest that the solve may take, by its time limit and its schedule; null if neither ends it.</summary>
    public TimeSpan? WorstCase => Quantities.WorstCase(Options);

    /// <summary>The outside program that is the solver, if one is.</summary>
    public ExternalProgram? Program { get; init; }

    /// <summary>The user's assembly, if the solver has one.</summary>
    public OwnAssembly? Assembly { get; init; }

    /// <summary>
    /// The same for the same instance, settings and repetition, on any machine, under any solver name and whatever else the profile holds.
    /// </summary>
    public string Key
    {
        get
        {
            field ??= RunKey.Of(Instance.Hash, Instance.Name, Repetition, WriteSettings);
            return RunKey.OfTwin(field, Twin);
        }
    }

    /// <summary>How many earlier runs of the plan differ from this one only in the solver's name. Each is still solved.</summary>
    public int Twin { get; init; }

    public static IReadOnlyList<PlannedRun> NumberTwins(IEnumerable<PlannedRun> runs)
    {
        Dictionary<string, int> seen = [];
        return [.. runs.Select(run => Count(run.Key) is > 0 and int twin ? run with { Twin = twin } : run)];

        int Count(string key) => seen[key] = seen.GetValueOrDefault(key, -1) + 1;
    }

    /// <summary>The same run, now that its instance has been generated. Unlike a copy, it works out its key anew.</summary>
    public PlannedRun On(InstanceInfo instance) => new(Source, Position, instance, Solver, Options, Repetition)
    {
        KnownOptimum = KnownOptimum,
        Program = Program,
        Assembly = Assembly,
        Twin = Twin,
    };

    /// <summary>Writes the settings. Limits that are not set are left out, so that adding a setting changes no stored key.</summary>
    public void WriteSettings(Utf8JsonWriter json)
    {
        json.WriteStartObject("settings");
        json.WriteString("solver", Options.Solver);
        json.WriteString("warmStart", Options.WarmStart);
        json.WriteBoolean("reduce", Options.Reduce);
        json.WriteNumber("gap", Options.Gap);
        json.WriteNumber("seed", Options.Seed);
        if ((Assembly?.Formulation ?? Options.Formulation?.Code()) is { } formulation)
            json.WriteString("formulation", formulation);
        if (Options.Ssit is { } schedule)
            json.WriteString("ssit", schedule.ToString());
        if (Options.TimeLimit is { } limit)
            json.WriteNumber("timeLimit", limit.TotalSeconds);
        if (Options.Threads is { } threads)
            json.WriteNumber("threads", threads);
        if (Options.MemoryLimit is { } bytes)
            json.WriteNumber("memoryLimit", bytes);
        if (Program is not null)
            json.WriteStrings("command", Program.Command);
        if (Program?.Hash is { } hash)
            json.WriteString("programHash", hash);
        if (Assembly is not null)
            json.WriteString("assemblyHash", Assembly.Hash);
        if ((Program?.Version ?? Assembly?.Version) is { } version)
            json.WriteString("version", version);
        json.WriteStartObject("parameters");
        foreach ((string name, string value) in Options.Parameters.OrderBy(parameter => parameter.Key, StringComparer.Ordinal))
            json.WriteString(name, value);
        json.WriteEndObject();
        json.WriteEndObject();
    }
}
