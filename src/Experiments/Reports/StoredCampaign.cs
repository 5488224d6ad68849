namespace Satchel.Experiments;

/// <summary>
/// Makes one campaign of one folder or several. A solver's name that stands for different runs in two folders, with other settings or on
/// the same instance, gets the folder's after it. Each such solver is set against its namesake in the baseline's folder.
/// </summary>
internal sealed class StoredCampaign
{
    private readonly IReadOnlyList<StoredFolder> folders;
    private readonly string[] labels;
    private readonly string[] keys;

    /// <summary>The names that need their folder's.</summary>
    private readonly HashSet<string> ambiguous;

    /// <summary>An instance is known by its numbers, since a file may have moved between two studies.</summary>
    private readonly Dictionary<string, InstanceInfo> firstByHash;
    private readonly Dictionary<(string Name, string Hash), InstanceInfo> instances = [];

    private StoredCampaign(IReadOnlyList<StoredFolder> folders, ReportSettings settings)
    {
        this.folders = folders;
        labels = LabelsOf(folders);
        keys = Grouping.KeysOf(settings.By);
        if (settings.By is not null)
            Grouping.Require(keys, folders.SelectMany(folder => folder.Instances));
        firstByHash = folders[0].Instances.GroupBy(instance => instance.Hash).Where(same => same.Key != "" && same.Count() == 1)
            .ToDictionary(same => same.Key, same => same.First());
        bool sharesInstances = folders.Count > 1 && !keys.Contains(Grouping.Folder);
        ambiguous = [.. WithOtherSettings(folders), .. sharesInstances ? OnOneInstance(folders) : []];
    }

    /// <summary>The settings and the name are the last folder's.</summary>
    /// <exception cref="InvalidInputException">The request names a baseline or a key that the folders lack.</exception>
    public static Campaign Of(IReadOnlyList<StoredFolder> folders, ReportRequest request)
    {
        StoredPlan last = folders[^1].Plan;
        ReportSettings settings = request.Over(folders.Count == 1 ? last.Report : last.Report with { Baseline = null });
        StoredCampaign merger = new(folders, settings);
        string name = folders.Count == 1 ? last.Name : string.Join(", ", merger.labels);
        int unplanned = folders.Sum(folder => folder.Unplanned);
        return new(name, last.Description, settings, merger.Runs(settings.Baseline)) { Unplanned = unplanned };
    }

    /// <summary>The folders' own names, or their paths where those do not tell them apart.</summary>
    private static string[] LabelsOf(IReadOnlyList<StoredFolder> folders)
    {
        string[] paths = [.. folders.Select(folder => FullPath(folder.Path))];
        if (paths.CountBy(path => path).FirstOrDefault(path => path.Value > 1).Key is { } twice)
            throw new InvalidInputException(twice, null, "The folder is given twice.");
        string[] names = Array.ConvertAll(paths, path => Path.GetFileName(path));
        return names.Distinct().Count() == names.Length ? names : [.. folders.Select(folder => folder.Path)];
    }

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private static IEnumerable<string> WithOtherSettings(IReadOnlyList<StoredFolder> folders) =>
        folders.SelectMany(folder => folder.Solvers).GroupBy(solver => solver.Name)
            .Where(namesakes => namesakes.DistinctBy(solver => solver.Settings).Count() > 1).Select(namesakes => namesakes.Key);

    private static IEnumerable<string> OnOneInstance(IReadOnlyList<StoredFolder> folders) =>
        folders.SelectMany(folder => folder.Runs.Select(run => (run.Solver.Name, run.Instance.Hash)).Distinct())
            .CountBy(pair => pair).Where(pair => pair.Value > 1 && pair.Key.Hash != "").Select(pair => pair.Key.Name);

    private string NameOf(string solver, int folder) => ambiguous.Contains(solver) ? $"{solver} @ {labels[folder]}" : solver;

    private List<ReportedRun> Runs(string? baseline)
    {
        Func<string, string?> baselineOf = Baselines(baseline);
        Dictionary<string, ReportedSolver> solvers = [];
        List<ReportedRun> runs = [];
        foreach ((int place, StoredFolder folder) in folders.Index())
        {
            foreach (ReportedSolver solver in folder.Solvers)
            {
                string name = NameOf(solver.Name, place);
                solvers.TryAdd(name, solver with { Name = name, Baseline = baselineOf(solver.Name) is { } it && it != name ? it : null });
            }

            Dictionary<InstanceInfo, InstanceInfo> merged = folder.Instances.Distinct().ToDictionary(it => it, it => Merged(it, place));
            foreach (ReportedRun run in folder.Runs)
                runs.Add(run with { Instance = merged[run.Instance], Solver = solvers[NameOf(run.Solver.Name, place)] });
        }

        return runs;
    }

    /// <summary>From a solver's name in its own folder, the name of its baseline. Several folders have the first as theirs.</summary>
    private Func<string, string?> Baselines(string? baseline)
    {
        (string Plain, string Full)[] known =
            [.. folders.SelectMany((folder, place) => folder.Solvers.Select(solver => (solver.Name, NameOf(solver.Name, place))))];
        if (Array.Find(known, solver => solver.Plain == baseline || solver.Full == baseline).Full is { } named)
            return _ => named;
        int home = Enumerable.Range(0, folders.Count).FirstOrDefault(IsMeant, -1);
        if (baseline is not null && (home < 0 || folders.Count == 1))
        {
            IEnumerable<string> choices = known.Select(solver => solver.Full).Concat(folders.Count > 1 ? labels : []);
            throw new InvalidInputException(Spelling.Unknown("baseline", baseline, choices.Distinct()));
        }

        return solver => folders[home].Solvers.Any(namesake => namesake.Name == solver) ? NameOf(solver, home) : null;

        bool IsMeant(int place) =>
            baseline is null || baseline == labels[place] || (baseline != "" && FullPath(baseline) == FullPath(folders[place].Path));
    }

    private InstanceInfo Merged(InstanceInfo instance, int folder)
    {
        if (keys.Contains(Grouping.Folder) && folders.Count > 1)
            return instance with { Name = $"{instance.Name} @ {labels[folder]}", Class = Grouping.ClassOf(instance, labels[folder], keys) };
        if (!instances.ContainsKey((instance.Name, instance.Hash)))
            instance = firstByHash.GetValueOrDefault(instance.Hash, instance);
        instances.TryAdd((instance.Name, instance.Hash), instance with { Class = Grouping.ClassOf(instance, labels[folder], keys) });
        return instances[(instance.Name, instance.Hash)];
    }
}
