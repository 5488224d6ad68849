using System.Text.Json;
using System.Text.Json.Serialization;

namespace Satchel.Experiments;

/// <summary>A solver of a stored plan: the profile's name for it, and its <c>settings</c> as a record has them.</summary>
internal sealed record StoredSolver(string Name, JsonElement Settings);

/// <summary>A planned run. <paramref name="Instance"/> and <paramref name="Solver"/> are places in the plan's lists, from 0.</summary>
internal sealed record StoredRun(string Key, int Instance, int Solver, int Repetition);

/// <summary>An instance of a stored plan. A model has variables and constraints in place of items and knapsacks.</summary>
internal sealed record StoredInstance(
    string Name, string Class, string Hash, string Problem, bool Maximises, int Items, int Knapsacks, int Variables, int Constraints)
{
    public decimal? KnownOptimum { get; init; }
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

    public static StoredPlan Of(Plan plan)
    {
        PlannedRun[] solvers = [.. plan.Runs.DistinctBy(run => run.Solver)];
        PlannedRun[] instances = [.. plan.Runs.DistinctBy(run => run.Instance)];
        var solverAt = solvers.Index().ToDictionary(run => run.Item.Solver, run => run.Index);
        var instanceAt = instances.Index().ToDictionary(run => run.Item.Instance, run => run.Index);
        return new(
            RunRecord.FormatVersion,
            plan.Name,
            plan.Profile.Report,
            [.. solvers.Select(SolverOf)],
            [.. instances.Select(InstanceOf)],
            [.. plan.Runs.Select(run => new StoredRun(run.Key, instanceAt[run.Instance], solverAt[run.Solver], run.Repetition))])
        {
            Description = plan.Profile.Description,
            WarmUp = plan.Profile.WarmUp,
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

    /// <summary>Replaces the folder's plan in one step. The same plan is left as it is, and one of a newer format is refused.</summary>
    public void Write(string folder)
    {
        string path = Path.Combine(Directory.CreateDirectory(folder).FullName, FileName);
        byte[] text = JsonSerializer.SerializeToUtf8Bytes(this, Json);
        if (!File.Exists(path) || !Holds(path, text))
            AtomicFile.Write(path, stream => stream.Write(text));
    }

    private static bool Holds(string path, byte[] text)
    {
        try
        {
            byte[] old = File.ReadAllBytes(path);
            using var document = JsonDocument.Parse(old);
            RecordFile.CheckVersion(document.RootElement, path, null);
            return old.AsSpan().SequenceEqual(text);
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
