namespace Satchel.Experiments;

/// <summary>What an experiment still needs from Slurm: the shards that are neither finished nor queued, and a report after them.</summary>
internal sealed class Submission
{
    private readonly Plan plan;
    private readonly SlurmJobs jobs;
    private readonly SlurmQueue queue;
    private readonly SortedDictionary<int, PlannedRun[]> tasks = [];
    private readonly bool retryFailed;

    /// <summary>Takes the queue as read before the records, so that a task that ends in between is seen in one of the two.</summary>
    public Submission(Plan plan, SlurmJobs jobs, SlurmQueue queue, bool retryFailed, Action<string> warn)
    {
        this.plan = plan;
        this.jobs = jobs;
        this.queue = queue;
        this.retryFailed = retryFailed;
        Dictionary<string, RunOutcome> stored = RunStore.Read(jobs.Folder, warn);
        foreach (int shard in Enumerable.Range(1, jobs.Shards).Except(queue.Shards))
        {
            if (plan.Share(shard, jobs.Shards).Where(IsOpen).ToArray() is [_, ..] runs)
                tasks[shard] = runs;
        }

        Resources = tasks.Count > 0 ? Resources.Of(plan, tasks.Values) : null;

        bool IsOpen(PlannedRun run) => !stored.TryGetValue(run.Key, out RunOutcome? outcome) || (retryFailed && outcome.IsFailed);
    }

    /// <summary>The shards to send, in order.</summary>
    public IReadOnlyCollection<int> Shards => tasks.Keys;

    /// <summary>How many runs those shards still have to make.</summary>
    public int Runs => tasks.Values.Sum(runs => runs.Length);

    /// <summary>Null when there is no shard to send.</summary>
    public Resources? Resources { get; }

    private BatchJob? Array => Resources is null ? null : jobs.Array(Shards, Resources, RunFlags);

    private string[] RunFlags => retryFailed ? ["--retry-failed"] : [];

    private bool NeedsReport => tasks.Count > 0 || (queue.Shards.Count > 0 && !queue.HasLastReport);

    /// <summary>The calls that <see cref="Send"/> would make, with ARRAY for the id that Slurm has yet to give.</summary>
    public IEnumerable<BatchJob> Preview()
    {
        if (Array is { } array)
            yield return array;
        if (NeedsReport)
            yield return Report(tasks.Count > 0 ? "ARRAY" : null);
    }

    /// <summary>Returns the ids of the jobs, null for one that was not needed.</summary>
    /// <exception cref="InvalidInputException">sbatch is missing or refuses.</exception>
    public (string? Array, string? Report) Send(SlurmCall call)
    {
        Directory.CreateDirectory(jobs.LogFolder);
        string? array = Array?.Submit(call);
        try
        {
            // Only now, so that a refusal leaves the folder's report as it was. Tasks do not need the stored plan.
            StoredPlan.Of(plan).Write(jobs.Folder);
            return (array, NeedsReport ? Report(array).Submit(call) : null);
        }
        catch (InvalidInputException fault) when (array is not null)
        {
            throw new InvalidInputException(
                $"The shards are queued as job {array}, but the report is not. Submit again to add it. {fault.Message}");
        }
    }

    // It waits for earlier reports too, so that the fullest one is written last.
    private BatchJob Report(string? array) => jobs.Report(array is null ? queue.Jobs : [.. queue.Jobs, array]);
}
