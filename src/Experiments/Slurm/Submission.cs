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
        IReadOnlyList<PlannedRun>[] shares = plan.Shares(jobs.Shards);
        foreach (int shard in Enumerable.Range(1, jobs.Shards).Except(queue.Shards))
        {
            if (shares[shard - 1].Where(run => RunStore.IsDue(run, stored, retryFailed)).ToArray() is [_, ..] runs)
                tasks[shard] = runs;
        }

        Resources = tasks.Count > 0 ? Resources.Of(plan, tasks.Values) : null;
    }

    /// <summary>The shards to send, in order.</summary>
    public IReadOnlyCollection<int> Shards => tasks.Keys;

    /// <summary>How many runs those shards still have to make.</summary>
    public int Runs => tasks.Values.Sum(runs => runs.Length);

    /// <summary>Null when there is no shard to send.</summary>
    public Resources? Resources { get; }

    private string[] RunFlags => retryFailed ? ["--retry-failed"] : [];

    private bool NeedsReport => tasks.Count > 0 || (queue.Shards.Count > 0 && !queue.HasLastReport);

    /// <summary>
    /// The calls that <see cref="Send"/> would make on a cluster with the default limit, with ARRAY for each id that Slurm has yet to give.
    /// </summary>
    public List<BatchJob> Preview()
    {
        List<BatchJob> calls = [];
        List<string> arrays = [];
        SendArrays(ArrayLimit.Default, arrays, job =>
        {
            calls.Add(job);
            return arrays.Count == 0 ? "ARRAY" : $"ARRAY{arrays.Count + 1}";
        });
        return NeedsReport ? [.. calls, Report(arrays)] : calls;
    }

    /// <summary>Returns the ids of the jobs, those of several arrays with commas between them; null for what was not needed.</summary>
    /// <exception cref="InvalidInputException">sbatch is missing or refuses.</exception>
    public (string? Arrays, string? Report) Send(SlurmCall call)
    {
        Directory.CreateDirectory(jobs.LogFolder);
        List<string> arrays = [];
        try
        {
            if (tasks.Count > 0)
                SendArrays(ArrayLimit.Read(jobs, call), arrays, job => job.Submit(call));

            // Only now, so that a refusal leaves the folder's report as it was. Tasks do not need the stored plan.
            StoredPlan.Of(plan).Write(jobs.Folder);
            return (arrays is [] ? null : string.Join(", ", arrays), NeedsReport ? Report(arrays).Submit(call) : null);
        }
        catch (InvalidInputException fault) when (arrays.Count > 0)
        {
            throw new InvalidInputException(
                $"Shards are queued as job {string.Join(", ", arrays)}, but not all that should follow them is. Submit again to add it. "
                + fault.Message);
        }
    }

    /// <summary>Sends the shards in arrays that keep to the limit, and notes the id of each.</summary>
    private void SendArrays(int limit, List<string> ids, Func<BatchJob, string> submit)
    {
        foreach (IGrouping<int, int> block in Shards.GroupBy(shard => (shard - 1) / limit * limit))
            ids.Add(submit(jobs.Array(block, Resources!, RunFlags, offset: block.Key, ids.LastOrDefault())));
    }

    // It waits for earlier reports too, so that the fullest one is written last.
    private BatchJob Report(List<string> arrays) => jobs.Report([.. queue.Jobs, .. arrays]);
}
