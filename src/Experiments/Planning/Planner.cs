using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>Expands a profile into runs, and checks on the way what needs the disk: instances, programs and optima.</summary>
internal sealed class Planner
{
    private const int MostRuns = 10_000_000;

    private readonly string path, folder;
    private readonly Action<string> warn;
    private readonly KnownOptima optima;
    private readonly HashSet<string> warnings = [];
    private readonly HashSet<(string Name, string Hash)> seen = [];
    private readonly List<InstanceInfo> described = [];

    public Planner(string path, Action<string> warn, IReadOnlyList<string>? overrides)
    {
        Profile = ProfileFile.Load(path, overrides);
        this.path = path;
        this.warn = warn;
        folder = ProfileFile.FolderOf(path);
        Solvers = [.. Profile.Solvers.Select(entry => At($"{entry.Place}: ", () => new PlannedSolver(entry, Profile, folder)))];
        optima = At("", () => KnownOptima.Load(Profile.Optima, folder));
    }

    public Profile Profile { get; }

    public IReadOnlyList<PlannedSolver> Solvers { get; }

    /// <param name="generates">False to leave generated instances undrawn, with an empty hash.</param>
    public List<PlannedRun> Runs(bool generates)
    {
        List<PlannedRun> runs = [];
        ForEachSource((solvers, _, source) =>
        {
            foreach ((int position, (InstanceInfo instance, decimal? optimum)) in Describe(source, solvers, generates).Index())
            {
                if (runs.Count + solvers.Sum(solver => solver.RunsEach) > MostRuns)
                    throw new InvalidInputException($"The profile has more than {MostRuns} runs. Split it into several.");
                runs.AddRange(solvers.SelectMany(solver => solver.RunsOn(source, position, instance, optimum)));
            }
        });
        foreach (string warning in optima.Unused(runs.Select(run => run.Instance.Name)))
            warn(warning);
        return runs;
    }

    /// <summary>The instances in all, and those of each solver. It reads every file, and generates the first of each entry.</summary>
    public (long All, Dictionary<PlannedSolver, long> BySolver) CountInstances()
    {
        long all = 0;
        Dictionary<PlannedSolver, long> bySolver = Solvers.ToDictionary(solver => solver, _ => 0L);
        ForEachSource((solvers, index, source) =>
        {
            int count = Describe(source, solvers, generates: index == 0).Count;
            all += count;
            foreach (PlannedSolver solver in solvers)
                bySolver[solver] += count;
        });
        return (all, bySolver);
    }

    private static InvalidInputException ListedTwice(string name) =>
        new($"'{name}' is listed twice. To solve it more than once, set 'repetitions'.");

    /// <summary>Each instance of a source, with the name that it gives itself.</summary>
    private static (InstanceInfo Instance, string? OwnName)[] Contents(InstanceSource source, bool generates)
    {
        if (!generates && source.Origin is InstanceOrigin.FromGenerator generator)
        {
            (string name, ProblemKind kind) = Generator.Foresee(generator.Name, generator.Parameters, generator.Seed);
            return [(new(source.Name, source.Class, "", kind, 0, 0), name)];
        }

        IReadOnlyList<LoadedInstance> problems = source.Load();
        return [.. problems.Select((problem, position) =>
            (problem.Describe(problems.Count == 1 ? source.Name : $"{source.Name}#{position + 1}", source.Class), problem.Name))];
    }

    /// <summary>Visits each source with the solvers that get it, and its place among those of its entry.</summary>
    private void ForEachSource(Action<PlannedSolver[], int, InstanceSource> visit)
    {
        foreach ((int place, InstanceEntry entry) in Profile.Instances.Index())
        {
            PlannedSolver[] solvers = [.. Solvers.Where(solver => solver.Gets(entry))];
            At($"instances[{place}]: ", () =>
            {
                foreach ((int index, InstanceSource source) in InstanceSource.Expand(entry, folder, WarnOnce).Index())
                    visit(solvers, index, source);
                return true;
            });
        }

        // Otherwise the report would be the first to see it, after all the solving.
        At("report.by: ", () =>
        {
            if (Profile.Report.By is { } by)
                Grouping.Require(Grouping.KeysOf(by), described);
            return true;
        });
    }

    private List<(InstanceInfo Instance, decimal? Optimum)> Describe(InstanceSource source, PlannedSolver[] solvers, bool generates)
    {
        List<(InstanceInfo, decimal?)> instances = [];
        foreach ((InstanceInfo instance, string? ownName) in Contents(source, generates))
        {
            // The name of a generated instance says all about it.
            if (!seen.Add((instance.Name, source.IsGenerated ? "" : instance.Hash)))
                throw ListedTwice(instance.Name);
            foreach (PlannedSolver solver in solvers)
                solver.Validate(instance.Problem);
            described.Add(instance);
            instances.Add((instance, optima.Of(instance, ownName)));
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
