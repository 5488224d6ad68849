namespace Satchel.Experiments;

/// <summary>A profile's solver, ready to run.</summary>
internal sealed record PlannedSolver(string Label, SolveOptions Options, ExternalProgram? Program);

/// <summary>Expands a profile into runs, and checks on the way what needs the disk: instances, programs and optima.</summary>
internal sealed class Planner
{
    private const int MostRuns = 10_000_000;

    private readonly string path, folder;
    private readonly Action<string> warn;
    private readonly KnownOptima optima;
    private readonly HashSet<string> warnings = [];
    private readonly HashSet<(string Name, string Hash)> seen = [];

    public Planner(string path, Action<string> warn, IReadOnlyList<string>? overrides)
    {
        Profile = ProfileFile.Load(path, overrides);
        this.path = path;
        this.warn = warn;
        folder = ProfileFile.FolderOf(path);
        Solvers = [.. Profile.Solvers.Select((entry, index) => At($"solvers[{index}]: ", () => Prepare(entry)))];
        optima = At("", () => KnownOptima.Load(Profile.Optima, folder));
    }

    public Profile Profile { get; }

    public IReadOnlyList<PlannedSolver> Solvers { get; }

    public List<PlannedRun> Runs()
    {
        List<PlannedRun> runs = [];
        ForEachSource((_, _, source) =>
        {
            foreach ((int position, (InstanceInfo instance, decimal? optimum)) in Load(source).Index())
            {
                if (runs.Count + ((long)Solvers.Count * Profile.Repetitions) > MostRuns)
                    throw new InvalidInputException($"The profile has more than {MostRuns} runs. Split it into several.");
                runs.AddRange(
                    from solver in Solvers
                    from repetition in Enumerable.Range(1, Profile.Repetitions)
                    select new PlannedRun(source, position, instance, solver.Label, solver.Options, repetition)
                    {
                        KnownOptimum = optimum,
                        Program = solver.Program,
                    });
            }
        });
        foreach (string warning in optima.Unused(runs.Select(run => run.Instance.Name)))
            warn(warning);
        return runs;
    }

    /// <summary>Reads every file, and generates the first instance of each entry.</summary>
    public long CountInstances()
    {
        long count = 0;
        HashSet<string> generated = [];
        ForEachSource((entry, index, source) =>
        {
            bool isFile = !string.IsNullOrWhiteSpace(entry.Files);
            if (!isFile && !generated.Add(source.Name))
                throw ListedTwice(source.Name);
            count += isFile || index == 0 ? Load(source).Count : 1;
        });
        return count;
    }

    private static InvalidInputException ListedTwice(string name) =>
        new($"'{name}' is listed twice. To solve it more than once, set 'repetitions'.");

    private PlannedSolver Prepare(SolverEntry entry) => new(
        entry.Label,
        entry.ToOptions(Profile),
        entry.Command is null ? null : ExternalProgram.Find(entry.Command, folder) with { Version = entry.Version });

    private void ForEachSource(Action<InstanceEntry, int, InstanceSource> visit)
    {
        foreach ((int place, InstanceEntry entry) in Profile.Instances.Index())
        {
            At($"instances[{place}]: ", () =>
            {
                foreach ((int index, InstanceSource source) in InstanceSource.Expand(entry, folder, WarnOnce).Index())
                    visit(entry, index, source);
                return true;
            });
        }
    }

    private List<(InstanceInfo Instance, decimal? Optimum)> Load(InstanceSource source)
    {
        IReadOnlyList<LoadedInstance> problems = source.Load();
        List<(InstanceInfo, decimal?)> instances = [];
        foreach ((int position, LoadedInstance problem) in problems.Index())
        {
            InstanceInfo instance = problem.Describe(problems.Count == 1 ? source.Name : $"{source.Name}#{position + 1}", source.Class);
            if (!seen.Add((instance.Name, instance.Hash)))
                throw ListedTwice(instance.Name);
            foreach (PlannedSolver solver in Solvers.Where(solver => solver.Program is null))
                Solver.Validate(solver.Options, problem.Kind);
            instances.Add((instance, optima.Of(instance, problem.Name)));
        }

        return instances;
    }

    private T At<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException fault) when (fault.File is null)
        {
            throw new InvalidInputException(path, null, place + fault.Message, fault);
        }
    }

    private void WarnOnce(string warning)
    {
        if (warnings.Add(warning))
            warn(warning);
    }
}
