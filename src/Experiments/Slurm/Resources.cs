using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>What each task of a job asks for. Without <paramref name="Minutes"/>, the partition's default applies.</summary>
internal sealed record Resources(int Cpus, long Megabytes, long? Minutes)
{
    private const int MostDefaultShards = 100;
    private const double SecondsPerShard = 600;
    private const double SecondsToStart = 300;
    private const long MegabytesWithoutLimit = 4096;
    private const long MegabytesPerProcess = 768;

    // A task outlasts what the supervisor allows a run, so that a hang or an excess of memory is recorded and does not end the task.
    private const double TimeFactor = 1.1;
    private const double SecondsPerRun = 15;
    private const double MemoryFactor = 1.5;

    public static Resources OfReport { get; } = new(1, 2048, 15);

    /// <summary>The size of the array. It depends on the plan alone, so that every submission deals the same shares.</summary>
    public static int ShardsOf(Plan plan)
    {
        double seconds = plan.Runs.Sum(run => run.WorstCase?.TotalSeconds ?? SecondsPerShard);
        int wanted = plan.Profile.Slurm.Shards ?? (int)Math.Clamp(Math.Ceiling(seconds / SecondsPerShard), 1, MostDefaultShards);
        return Math.Min(wanted, plan.Runs.Count);
    }

    /// <summary>How many runs a task makes at once. The login node's cores say nothing about that.</summary>
    public static int WorkersOf(Plan plan) => plan.Profile.Workers ?? 1;

    /// <summary>Enough for the most demanding of the tasks, each given as the runs that it still has to make.</summary>
    public static Resources Of(Plan plan, IReadOnlyCollection<PlannedRun[]> tasks)
    {
        // CPUs and memory come from the whole plan, so that a run that is sent again meets the same conditions.
        int workers = WorkersOf(plan);
        int threads = plan.Runs.Max(run => run.Options.Threads ?? 1);
        double megabytes = plan.Runs.Max(run => run.Options.MemoryLimit / (double)(1 << 20) * MemoryFactor ?? MegabytesWithoutLimit);
        bool limited = tasks.All(runs => runs.All(run => run.WorstCase is not null));
        return new(
            (int)Math.Min((long)workers * threads, int.MaxValue),
            (long)Math.Ceiling(workers * (megabytes + MegabytesPerProcess)) + MegabytesPerProcess,
            limited ? (long)Math.Ceiling(tasks.Max(Seconds) / 60) : null);

        // A worker idles only once no run waits, so the last run starts no later than the others' total shared among all workers.
        double Seconds(PlannedRun[] runs)
        {
            double[] each = [.. runs.Select(run => (run.WorstCase!.Value.TotalSeconds * TimeFactor) + SecondsPerRun)];
            double warmUps = runs.DistinctBy(run => (run.Solver, run.Instance.Problem)).Count() * (double)plan.Profile.WarmUp;
            int atOnce = runs.All(run => run.Options.Threads is not null) ? workers : 1; // Without a number, a run takes every CPU.
            return SecondsToStart + (warmUps * Profile.WarmUpLimit.TotalSeconds) + ((each.Sum() - each.Max()) / atOnce) + each.Max();
        }
    }

    public IEnumerable<string> Options()
    {
        yield return "--nodes=1";
        yield return "--ntasks=1";
        yield return Invariant($"--cpus-per-task={Cpus}");
        yield return Invariant($"--mem={Megabytes}M");
        if (Minutes is { } minutes)
            yield return Invariant($"--time={minutes}");
    }
}
