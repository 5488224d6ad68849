using System.Globalization;

namespace Satchel.Experiments;

/// <summary>The jobs of one results folder that are waiting, running or still ending. Slurm is the only record of them.</summary>
/// <param name="Jobs">The ids of the arrays and reports.</param>
/// <param name="Shards">The shards that have a task.</param>
/// <param name="HasLastReport">Whether a report was submitted after every array.</param>
internal sealed record SlurmQueue(IReadOnlyList<string> Jobs, IReadOnlySet<int> Shards, bool HasLastReport)
{
    public static SlurmQueue Empty { get; } = new([], new HashSet<int>(), false);

    /// <exception cref="InvalidInputException">squeue failed, or the queued tasks share out other runs than these jobs would.</exception>
    public static SlurmQueue Read(SlurmJobs jobs, SlurmCall call)
    {
        string listing = call(
            "squeue", ["--me", "--all", "--array", "--noheader", $"--name={jobs.Name}", "--format=%F|%K|%k", .. jobs.ClusterOptions], "");
        SortedDictionary<long, bool> isReport = [];
        HashSet<int> shards = [];
        foreach (string line in listing.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line.Split('|', 3) is not [string job, string task, string deal]
                || !long.TryParse(job, CultureInfo.InvariantCulture, out long id))
            {
                continue;
            }

            isReport[id] = !int.TryParse(task, CultureInfo.InvariantCulture, out int shard);
            if (isReport[id])
                continue;
            string[] comment = deal.Split('+');
            if (comment[0] != jobs.Deal)
            {
                throw new InvalidInputException(
                    $"Job {job} is still at work on '{jobs.Folder}' with other runs or another number of shards. "
                    + $"Wait for it, or end it with 'scancel --name={jobs.Name}', which loses no finished run.");
            }

            shards.Add(shard + (comment is [_, string offset] ? int.Parse(offset, CultureInfo.InvariantCulture) : 0));
        }

        return new([.. isReport.Keys.Select(id => id.ToString(CultureInfo.InvariantCulture))], shards, isReport.Values.LastOrDefault());
    }
}
