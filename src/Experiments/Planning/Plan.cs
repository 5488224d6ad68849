namespace Satchel.Experiments;

/// <summary>Every run of a profile, in order. Making it loads its instances once, so a faulty one is found before any solve.</summary>
internal sealed record Plan(string Name, IReadOnlyList<PlannedRun> Runs)
{
    public IReadOnlyList<PlannedRun> Runs { get; init; } = PlannedRun.NumberTwins(Runs);

    /// <summary>The profile, with its overrides applied.</summary>
    public Profile Profile { get; init; } = new();

    /// <summary>What <see cref="Load"/> needs to make this plan again from any folder: a full path, or a shipped profile's name.</summary>
    public string Location { get; init; } = "";

    /// <summary>The KEY=VALUE overrides that were applied, in order, as <c>--set</c> takes them.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>Makes the plan. For one shard of several, it generates only the instances of that shard's runs.</summary>
    /// <exception cref="InvalidInputException">The profile or an instance is faulty, or a solver does not suit an instance.</exception>
    public static Plan Load(string path, Action<string> warn, IReadOnlyList<string>? overrides = null, int shard = 1, int shards = 1)
    {
        Planner planner = new(path, warn, overrides);
        Plan plan = new(planner.Profile.Name, planner.Runs(generates: shards == 1))
        {
            Profile = planner.Profile,
            Location = ShippedProfiles.IsMeant(path) ? path : Path.GetFullPath(path),
            Overrides = overrides ?? [],
        };
        return shards == 1 ? plan : plan.Generating(plan.Share(shard, shards));
    }

    private Plan Generating(IEnumerable<PlannedRun> runs)
    {
        Dictionary<InstanceInfo, InstanceInfo> drawn = runs.Where(run => run.Source.IsGenerated).DistinctBy(run => run.Instance)
            .ToDictionary(run => run.Instance, run => run.Source.Load()[0].Describe(run.Instance.Name, run.Instance.Class));
        return this with { Runs = [.. Runs.Select(run => drawn.TryGetValue(run.Instance, out InstanceInfo? full) ? run.On(full) : run)] };
    }
}
