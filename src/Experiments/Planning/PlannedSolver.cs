namespace Satchel.Experiments;

/// <summary>A profile's solver, ready to run.</summary>
internal sealed class PlannedSolver
{
    private readonly SolverEntry entry;
    private readonly ExternalProgram? program;
    private readonly OwnAssembly? assembly;
    private readonly int repetitions;

    /// <summary>Its options with each of its seeds.</summary>
    private readonly SolveOptions[] seeded;
    private readonly HashSet<ProblemKind?> validated = [];

    /// <exception cref="InvalidInputException">Its program or assembly is missing, or lacks what the entry names.</exception>
    public PlannedSolver(SolverEntry entry, Profile profile, string folder)
    {
        this.entry = entry;
        repetitions = profile.Repetitions;
        program = entry.Command is null ? null : ExternalProgram.Find(entry.Command, folder) with { Version = entry.Version };
        assembly = entry.Assembly is null ? null : OwnAssembly.Find(entry, folder);
        SolveOptions options = entry.ToOptions(profile, hasOwnFormulation: assembly?.Formulation is not null);
        Options = assembly?.Register(options) ?? options;
        seeded = [.. entry.AllSeeds(profile).Select(seed => Options with { Seed = seed })];
        Validate(null);
    }

    public string Label => entry.Label;

    public SolveOptions Options { get; }

    /// <summary>How often it solves an instance: each repetition with each seed.</summary>
    public long RunsEach => (long)seeded.Length * repetitions;

    public bool Gets(InstanceEntry instances) => instances.IsFor(entry);

    /// <exception cref="InvalidInputException">It does not suit that kind of problem; for null, any kind.</exception>
    public void Validate(ProblemKind? problem)
    {
        if (program is not null || !validated.Add(problem))
            return;
        if (assembly?.Formulation is null)
            Solver.Validate(Options, problem);
        else
            OwnModel.Validate(Options, problem);
    }

    public IEnumerable<PlannedRun> RunsOn(InstanceSource source, int position, InstanceInfo instance, decimal? optimum) =>
        from options in seeded
        from repetition in Enumerable.Range(1, repetitions)
        select new PlannedRun(source, position, instance, Label, options, repetition)
        {
            KnownOptimum = optimum,
            Program = program,
            Assembly = assembly,
        };
}
