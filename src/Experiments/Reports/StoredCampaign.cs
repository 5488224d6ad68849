using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>Joins a folder's plan with its records. Records of runs that are no longer planned are left out.</summary>
internal static class StoredCampaign
{
    public static Campaign Read(string folder, StoredPlan plan, Action<string>? warn, double? timeShift = null, double? confidence = null)
    {
        ReportSettings settings = plan.Report;
        settings.TimeShift = timeShift ?? settings.TimeShift;
        settings.Confidence = confidence ?? settings.Confidence;
        if (settings.Faults().FirstOrDefault() is { } fault)
            throw new InvalidInputException(fault);
        Dictionary<string, RunOutcome> outcomes = RunStore.Read(folder, warn);
        ReportedSolver[] solvers = [.. plan.Solvers.Select(SolverOf)];
        InstanceInfo[] instances = [.. plan.Instances.Select(InstanceOf)];
        return new(plan.Name, plan.Description, settings, [.. plan.Runs.Select(Join)])
        {
            Unplanned = outcomes.Keys.Except(plan.Runs.Select(run => run.Key)).Count(),
        };

        ReportedRun Join(StoredRun run) =>
            new(run.Key, instances[run.Instance], solvers[run.Solver], run.Repetition, outcomes.GetValueOrDefault(run.Key))
            {
                KnownOptimum = plan.Instances[run.Instance].KnownOptimum,
            };
    }

    private static InstanceInfo InstanceOf(StoredInstance it) =>
        new(it.Name, it.Class, it.Hash, Codes.Parse<ProblemKind>(it.Problem, "problem"), it.Items, it.Knapsacks)
        {
            Maximises = it.Maximises,
            Variables = it.Variables,
            Constraints = it.Constraints,
        };

    private static ReportedSolver SolverOf(StoredSolver solver)
    {
        SsitSchedule? schedule = solver.Settings.TryGetProperty("ssit", out JsonElement ssit) ? SsitSchedule.Parse(ssit.ToString()) : null;
        double?[] limits =
        [
            solver.Settings.TryGetProperty("timeLimit", out JsonElement limit) ? limit.GetDouble() : null,
            schedule?.Phases.Sum(phase => phase.Duration.TotalSeconds),
        ];
        IEnumerable<string> settings = solver.Settings.EnumerateObject()
            .Where(setting => setting.Value.ToString() != "{}")
            .Select(setting => $"{setting.Name} {setting.Value.GetRawText().Trim('"')}");
        return new(solver.Name, limits.Min(), schedule, string.Join(", ", settings));
    }
}
