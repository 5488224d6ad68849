using System.Globalization;
using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>How many tasks one job array may have. Shards count from 1, and Slurm's highest index is one below its MaxArraySize.</summary>
internal static partial class ArrayLimit
{
    /// <summary>The limit of a Slurm that sets none.</summary>
    public const int Default = 1000;

    /// <summary>Asks the cluster. One that will not say has the default.</summary>
    /// <exception cref="InvalidInputException">The cluster allows no job arrays.</exception>
    public static int Read(SlurmJobs jobs, SlurmCall call)
    {
        string settings;
        try
        {
            settings = call("scontrol", [.. jobs.ClusterOptions, "show", "config"], "");
        }
        catch (InvalidInputException)
        {
            return Default;
        }

        int limit = Math.Min(Number(MaxArraySize()) - 1 ?? Default, Number(MaxArrayTasks()) ?? int.MaxValue);
        return limit >= 1 ? limit : throw new InvalidInputException("This cluster allows no job arrays. Start each --shard I/N yourself.");

        int? Number(Regex setting) =>
            int.TryParse(setting.Match(settings).Groups[1].Value, CultureInfo.InvariantCulture, out int number) ? number : null;
    }

    [GeneratedRegex(@"^MaxArraySize\s*=\s*(\d+)", RegexOptions.Multiline)]
    private static partial Regex MaxArraySize();

    /// <summary>One of the SchedulerParameters, by which a site allows high indices but fewer tasks.</summary>
    [GeneratedRegex(@"max_array_tasks=(\d+)", RegexOptions.IgnoreCase)]
    private static partial Regex MaxArrayTasks();
}
