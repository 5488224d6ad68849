namespace Satchel.Experiments;

/// <summary>A solver of the plan, with the settings that the report needs.</summary>
internal sealed record ReportedSolver(string Name, double? TimeLimit = null, SsitSchedule? Schedule = null, string Settings = "")
{
    /// <summary>The widest gap at which it may stop.</summary>
    public double Tolerance { get; init; }

    /// <summary>The name of the solver that it is set against, if there is one.</summary>
    public string? Baseline { get; init; }

    /// <summary>Whether it is an outside program.</summary>
    public bool IsProgram { get; init; }
}

/// <summary>A planned run, with its outcome if it has one.</summary>
internal sealed record ReportedRun(string Key, InstanceInfo Instance, ReportedSolver Solver, int Repetition, RunOutcome? Outcome)
{
    public decimal? KnownOptimum { get; init; }

    public int Seed { get; init; }
}

/// <summary>An experiment's runs, arranged for comparison.</summary>
internal sealed class Campaign
{
    public Campaign(string name, string? description, ReportSettings settings, IReadOnlyList<ReportedRun> runs)
    {
        Name = name;
        Description = description;
        Settings = settings;
        Runs = runs;
        Solvers = [.. runs.Select(run => run.Solver).DistinctBy(solver => solver.Name)];
        Dictionary<string, int> places = Solvers.Index().ToDictionary(pair => pair.Item.Name, pair => pair.Index);
        Target = settings.Target ?? Math.Min(0.99, Solvers.Select(solver => solver.Tolerance).DefaultIfEmpty().Max());
        Instances =
            [.. runs.GroupBy(run => (run.Instance.Name, run.Instance.Hash)).Select(same => new InstanceRuns([.. same], places, Target))];
        Missing = [.. runs.Where(run => run.Outcome is null)];
        Failures = [.. runs.Where(run => run.Outcome?.Status == RunOutcome.Failed)];
        IEnumerable<InstanceRuns> scored = Instances.Where(instance => instance.Scores.Count > 0);
        Comparisons = [.. scored.GroupBy(instance => instance.SolverSet).Select(Comparison)];
        Classes = [.. Comparisons.SelectMany(ClassesOf)];
        Families = [.. Comparisons.SelectMany(FamiliesOf)];

        InstanceGroup Comparison(IEnumerable<InstanceRuns> instances) => new("All instances", instances, this);
    }

    public string Name { get; }

    public string? Description { get; }

    public ReportSettings Settings { get; }

    /// <summary>The gap at which all solvers are timed: the one asked for, or else the widest at which any of them may stop.</summary>
    public double Target { get; }

    public IReadOnlyList<ReportedRun> Runs { get; }

    public IReadOnlyList<ReportedRun> Missing { get; }

    public IReadOnlyList<ReportedRun> Failures { get; }

    /// <summary>How many stored runs are not among the planned ones.</summary>
    public int Unplanned { get; init; }

    public IReadOnlyList<ReportedSolver> Solvers { get; }

    public IReadOnlyList<InstanceRuns> Instances { get; }

    /// <summary>The instances, grouped by the solvers that were planned for them. Solvers are compared only within a group.</summary>
    public IReadOnlyList<InstanceGroup> Comparisons { get; }

    public IReadOnlyList<InstanceGroup> Families { get; }

    public IReadOnlyList<InstanceGroup> Classes { get; }

    /// <summary>A comparison's classes, with a total after each problem family that has several. Families are not added up.</summary>
    public IEnumerable<InstanceGroup> ClassesAndTotals(InstanceGroup? comparison = null) =>
        from family in Families
        where comparison is null || family.SolverSet == comparison.SolverSet
        let classes = Classes.Where(part => part.SolverSet == family.SolverSet && part.Problem == family.Problem).ToList()
        from part in classes.Count > 1 ? classes.Append(family) : classes
        select part;

    private IEnumerable<InstanceGroup> FamiliesOf(InstanceGroup comparison) => comparison.Instances
        .GroupBy(instance => instance.Info.Problem)
        .Select(family => new InstanceGroup($"All {family.Key.Code()}", family, this) { IsTotal = true });

    private IEnumerable<InstanceGroup> ClassesOf(InstanceGroup comparison) =>
        from named in comparison.Instances.GroupBy(instance => instance.Info.Class)
        let families = named.GroupBy(instance => instance.Info.Problem).ToList()
        from family in families
        select new InstanceGroup(families.Count == 1 ? named.Key : $"{named.Key} ({family.Key.Code()})", family, this);
}
