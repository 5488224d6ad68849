using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Satchel.Experiments;

/// <summary>A solver of a stored plan: the profile's name for it, and its <c>settings</c> as a record has them.</summary>
internal sealed record StoredSolver(string Name, JsonElement Settings);

/// <summary>A planned run. <paramref name="Instance"/> and <paramref name="Solver"/> are places in the plan's lists, from 0.</summary>
internal sealed record StoredRun(string Key, int Instance, int Solver, int Repetition)
{
    /// <summary>Null where it is the seed of the solver's settings.</summary>
    public int? Seed { get; init; }
}

/// <summary>An instance of a stored plan. A model has variables and constraints in place of items and knapsacks.</summary>
internal sealed record StoredInstance(
    string Name, string Class, string Hash, string Problem, bool Maximises, int Items, int Knapsacks, int Variables, int Constraints)
{
    public decimal? KnownOptimum { get; init; }

    /// <summary>The same with those parts replaced that only generating it tells.</summary>
    public StoredInstance With(string hash, int items, int knapsacks) => this with { Hash = hash, Items = items, Knapsacks = knapsacks };
}

/// <summary><c>plan.json</c>: the profile as resolved, so that a report needs neither the profile nor the instances.</summary>
internal sealed record StoredPlan(
    int FormatVersion,
    string Name,
    ReportSettings Report,
    IReadOnlyList<StoredSolver> Solvers,
    IReadOnlyList<StoredInstance> Instances,
    IReadOnlyList<StoredRun> Runs)
{
    private const string FileName = "plan.json";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public string? Description { get; init; }

    public int WarmUp { get; init; }

    /// <summary>A digest of all in the plan that is known without generating an instance. Every shard of a profile has the same.</summary>
    public string? Outline { get; init; }

    /// <summary>Whether some runs have only a <see cref="RunKey"/>'s draft, as in the plan of a shard.</summary>
    [JsonIgnore]
    public bool HasDrafts => Runs.Any(run => RunKey.IsDraft(run.Key));

    public static StoredPlan Of(Plan plan)
    {
        PlannedRun[] solvers = [.. plan.Runs.DistinctBy(run => run.Solver)];
        PlannedRun[] instances = [.. plan.Runs.DistinctBy(run => run.Instance)];
        var solverAt = solvers.Index().ToDictionary(run => run.Item.Solver, run => run.Index);
        var instanceAt = instances.Index().ToDictionary(run => run.Item.Instance, run => run.Index);
        StoredPlan stored = new(
            RunRecord.FormatVersion,
            plan.Name,
            plan.Profile.Report,
            [.. solvers.Select(SolverOf)],
            [.. instances.Select(InstanceOf)],
            [.. plan.Runs.Select(RunOf)])
        {
            Description = plan.Profile.Description,
            WarmUp = plan.Profile.WarmUp,
        };
        StoredPlan outline = stored with
        {
            Instances = [.. stored.Instances.Select((it, at) => instances[at].Source.IsGenerated ? it.With("", 0, 0) : it)],
            Runs = [.. stored.Runs.Select(run => run with { Key = "" })],
        };
        byte[] digest = SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(outline, Json));
        return stored with { Outline = Convert.ToHexStringLower(digest, 0, 16) };

        StoredRun RunOf(PlannedRun run) => new(run.Key, instanceAt[run.Instance], solverAt[run.Solver], run.Repetition)
        {
            Seed = run.Options.Seed == solvers[solverAt[run.Solver]].Options.Seed ? null : run.Options.Seed,
        };
    }

    /// <exception cref="InvalidInputException">The folder has no plan, or a damaged one, or one of a newer format.</exception>
    public static StoredPlan Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            throw new InvalidInputException(folder, null, $"This is not a folder that 'satchel run' wrote: it has no {FileName}.");
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllBytes(path));
            RecordFile.CheckVersion(document.RootElement, path, null);
            return document.Deserialize<StoredPlan>(Json) is { } plan && plan.IsWhole() ? plan : throw new JsonException();
        }
        catch (Exception fault) when (RecordFile.IsDamage(fault))
        {
            throw new InvalidInputException(path, null, "The plan is damaged. Running the profile again rewrites it.", fault);
        }
    }

    /// <summary>
    /// Replaces the folder's plan in one step. The same plan is left as it is, also where this one has drafts for what that one may know.
    /// One of a newer format is refused.
    /// </summary>
    public void Write(string folder)
    {
        string path = Path.Combine(Directory.CreateDirectory(folder).FullName, FileName);
        byte[] text = JsonSerializer.SerializeToUtf8Bytes(this, Json);
        if (!File.Exists(path) || !Holds(path, text, HasDrafts ? Outline : null))
            AtomicFile.Write(path, stream => stream.Write(text));
    }

    /// <summary>Stores what <see cref="Drafts"/> has found, unless the folder's plan is whole, or by now another.</summary>
    public void Complete(string folder)
    {
        if (Outline is not null && Read(folder) is { HasDrafts: true } stored && stored.Outline == Outline)
            AtomicFile.Write(Path.Combine(folder, FileName), stream => JsonSerializer.Serialize(stream, this, Json));
    }

    private static bool Holds(string path, byte[] text, string? outline)
    {
        try
        {
            byte[] old = File.ReadAllBytes(path);
            using var document = JsonDocument.Parse(old);
            RecordFile.CheckVersion(document.RootElement, path, null);
            return old.AsSpan().SequenceEqual(text)
                || (document.RootElement.TryGetProperty("outline", out JsonElement stored) && stored.ToString() == outline);
        }
        catch (Exception fault) when (fault is IOException || RecordFile.IsDamage(fault))
        {
            return false;
        }
    }

    private static StoredSolver SolverOf(PlannedRun run)
    {
        using MemoryStream text = new();
        JsonLines.Write(text, run.WriteSettings);
        return new(run.Solver, JsonSerializer.Deserialize<JsonElement>(text.ToArray()).GetProperty("settings"));
    }

    private static StoredInstance InstanceOf(PlannedRun run)
    {
        InstanceInfo it = run.Instance;
        return new(it.Name, it.Class, it.Hash, it.Problem.Code(), it.Maximises, it.Items, it.Knapsacks, it.Variables, it.Constraints)
        {
            KnownOptimum = run.KnownOptimum,
        };
    }

    private bool IsWhole() => !Solvers.Contains(null) && !Instances.Contains(null)
        && Runs.All(run => run is not null && (uint)run.Instance < Instances.Count && (uint)run.Solver < Solvers.Count);
}
