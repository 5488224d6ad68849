namespace Satchel.Experiments;

/// <summary>Instances with the same planned solvers: a class, a problem family or a whole comparison.</summary>
internal sealed class InstanceGroup
{
    private readonly ReportSettings settings;

    public InstanceGroup(string name, IEnumerable<InstanceRuns> instances, Campaign campaign)
    {
        Name = name;
        Instances = [.. instances];
        settings = campaign.Settings;
        HashSet<string> present = [.. Instances.SelectMany(instance => instance.Scores).Select(score => score.Solver.Name)];
        Solvers = [.. campaign.Solvers.Where(solver => present.Contains(solver.Name))];
        Shared = [.. Instances.Where(instance => instance.Scores.Count == Solvers.Count)];
    }

    public string Name { get; }

    public bool IsTotal { get; init; }

    public IReadOnlyList<InstanceRuns> Instances { get; }

    /// <summary>The solvers with a run in the group.</summary>
    public IReadOnlyList<ReportedSolver> Solvers { get; }

    /// <summary>The instances that all these solvers ran. Only they rank solvers.</summary>
    public IReadOnlyList<InstanceRuns> Shared { get; }

    public string SolverSet => Instances[0].SolverSet;

    public ProblemKind Problem => Instances[0].Info.Problem;

    /// <summary>Each solver's score over every run that it has.</summary>
    public IReadOnlyList<Score> Scores => field ??= ScoresOn(Instances);

    /// <summary>Null if the solvers share no instance.</summary>
    public Standings? Standings => field ??= Shared.Count == 0 ? null : new(SharedScores, settings);

    /// <summary>Each solver's score over the <see cref="Shared"/> instances, of which there must be some.</summary>
    public IReadOnlyList<Score> SharedScores => field ??= Shared.Count == Instances.Count ? Scores : ScoresOn(Shared);

    public bool IsWonBy(ReportedSolver solver) => Solvers.Count > 1 && Standings?.Winners.Any(won => won.Solver == solver) == true;

    private Score[] ScoresOn(IReadOnlyList<InstanceRuns> instances) =>
    [
        .. Solvers.Select(solver =>
            Score.OverInstances(solver, [.. instances.Select(instance => instance.ScoreOf(solver)).OfType<Score>()], settings.TimeShift)),
    ];
}
