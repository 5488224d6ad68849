using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>A folder's plan, joined with its records. Records of runs that are no longer planned are left out.</summary>
internal sealed class StoredFolder
{
    public StoredFolder(string path, StoredPlan plan, Action<string>? warn)
    {
        Path = path;
        Plan = plan;
        Dictionary<string, RunOutcome> outcomes = RunStore.Read(path, warn);
        ILookup<int, int> otherSeeds = plan.Runs.Where(run => run.Seed is not null).ToLookup(run => run.Solver, run => run.Seed!.Value);
        int[] seeds = [.. plan.Solvers.Select(solver => (int)(Number(solver, "seed") ?? 0))];
        Solvers = [.. plan.Solvers.Select((solver, place) => SolverOf(solver, otherSeeds[place].Distinct()))];
        Instances = [.. plan.Instances.Select(InstanceOf)];
        Runs = [.. plan.Runs.Select(Join)];
        Unplanned = outcomes.Keys.Except(plan.Runs.Select(run => run.Key)).Count();

        ReportedRun Join(StoredRun run) =>
            new(run.Key, Instances[run.Instance], Solvers[run.Solver], run.Repetition, outcomes.GetValueOrDefault(run.Key))
            {
                KnownOptimum = plan.Instances[run.Instance].KnownOptimum,
                Seed = run.Seed ?? seeds[run.Solver],
            };
    }

    public string Path { get; }

    public StoredPlan Plan { get; }

    public IReadOnlyList<ReportedSolver> Solvers { get; }

    public IReadOnlyList<InstanceInfo> Instances { get; }

    public IReadOnlyList<ReportedRun> Runs { get; }

    /// <summary>How many stored runs are not among the planned ones.</summary>
    public int Unplanned { get; }

    /// <summary>Reads a folder, with all that the records can tell of a plan that shards wrote.</summary>
    /// <exception cref="InvalidInputException">The folder holds no experiment.</exception>
    public static StoredFolder Read(string path, Action<string>? warn) => new(path, Drafts.Resolve(StoredPlan.Read(path), path), warn);

    private static InstanceInfo InstanceOf(StoredInstance it) =>
        new(it.Name, it.Class, it.Hash, Codes.Parse<ProblemKind>(it.Problem, "problem"), it.Items, it.Knapsacks)
        {
            Maximises = it.Maximises,
            Variables = it.Variables,
            Constraints = it.Constraints,
        };

    private static double? Number(StoredSolver solver, string setting) =>
        solver.Settings.TryGetProperty(setting, out JsonElement value) ? value.GetDouble() : null;

    private static ReportedSolver SolverOf(StoredSolver solver, IEnumerable<int> otherSeeds)
    {
        SsitSchedule? schedule = solver.Settings.TryGetProperty("ssit", out JsonElement ssit) ? SsitSchedule.Parse(ssit.ToString()) : null;
        double?[] limits = [Number(solver, "timeLimit"), schedule?.Phases.Sum(phase => phase.Duration.TotalSeconds)];
        IEnumerable<string> settings = solver.Settings.EnumerateObject()
            .Where(setting => setting.Value.ToString() != "{}")
            .Select(setting => $"{setting.Name} {setting.Value.GetRawText().Trim('"')}"
                + (setting.Name == "seed" ? string.Concat(otherSeeds.Select(seed => $" {seed}")) : ""));
        return new(solver.Name, limits.Min(), schedule, string.Join(", ", settings))
        {
            Tolerance = Math.Max(Number(solver, "gap") ?? 0, schedule?.Phases.Max(phase => phase.Tolerance) ?? 0),
            IsProgram = solver.Settings.TryGetProperty("command", out _),
        };
    }
}
