using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel run --slurm</c>: hands a plan to a cluster, and says what was sent.</summary>
internal static class SlurmRun
{
    public static int Execute(Terminal terminal, Plan plan, string folder, bool dryRun, bool retryFailed)
    {
        SlurmJobs jobs = new(plan, folder, WorkerCommand.Launch()[..^1]);
        SlurmQueue queue = dryRun ? SlurmQueue.Empty : SlurmQueue.Read(jobs, SlurmCommands.Call);
        Submission submission = new(plan, jobs, queue, retryFailed, terminal.Tell);
        if (submission.Resources is { Minutes: null } && !plan.Profile.Slurm.Options.Any(option => option.Split('=')[0] == "--time"))
            terminal.Tell("Some runs have no time limit, so the tasks get the partition's default time. Set timeLimit to derive one.");

        string work = $"{Shards(submission.Shards)} of {jobs.Shards}, with {Words.Count(submission.Runs, "run")} to make";
        if (dryRun)
        {
            terminal.Out.WriteLine(submission.Runs > 0 ? $"# Would submit {work}, less any still queued." : "# Every run is stored.");
            foreach (BatchJob job in submission.Preview())
                terminal.Out.WriteLine($"\n{job}");
            terminal.Out.Flush();
            BackendProbe.Require(plan.Location, plan.Runs.DistinctBy(run => run.Solver).Select(run => (run.Solver, run.Options)));
            return ExitCode.Success;
        }

        (string? array, string? report) = submission.Send(SlurmCommands.Call);
        terminal.Out.WriteLine(array is null ? "No shard to submit." : $"Submitted job{(array.Contains(',') ? "s" : "")} {array}: {work}.");
        if (queue.Shards.Count > 0)
            terminal.Out.WriteLine($"Still queued or running: {Shards(queue.Shards)}.");
        if (report is not null)
            terminal.Out.WriteLine($"Submitted job {report}: the report, once all shards have ended.");
        if (array is null && queue.Jobs.Count == 0)
        {
            terminal.Out.WriteLine($"Every run is stored. For the report: satchel report {Words.Printable(BatchJob.Quote(folder))}");
            return ExitCode.Success;
        }

        terminal.Out.WriteLine($"Watch:  squeue --name={jobs.Name}");
        terminal.Out.WriteLine($"Logs:   {Words.Printable(jobs.LogFolder)}");
        terminal.Out.WriteLine($"Report: {Words.Printable(Path.Combine(jobs.Folder, "report.html"))}");
        return ExitCode.Success;
    }

    private static string Shards(IReadOnlyCollection<int> shards) =>
        $"{(shards.Count == 1 ? "shard" : "shards")} {SlurmJobs.Ranges(shards.Order())}";
}
