using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>Writes the jobs of one experiment: arrays with a task for each shard, and the report.</summary>
internal sealed class SlurmJobs
{
    /// <summary>Options of sbatch by which jobs are found again, or which would keep them from being queued as written.</summary>
    private static readonly string[] Reserved = ["--array", "--job-name", "--comment", "--wrap", "--wait", "--test-only", "--quiet"];

    private readonly Plan plan;
    private readonly IReadOnlyList<string> satchel;

    /// <param name="plan">The experiment.</param>
    /// <param name="folder">Its results folder.</param>
    /// <param name="satchel">The words that start this program on a compute node.</param>
    public SlurmJobs(Plan plan, string folder, IReadOnlyList<string> satchel)
    {
        this.plan = plan;
        this.satchel = satchel;
        Folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        Shards = Resources.ShardsOf(plan);
        if (Settings.Options.Select(NameOf).FirstOrDefault(Reserved.Contains) is { } option)
            throw new InvalidInputException($"slurm.options cannot hold {option}: Satchel needs to queue its jobs and find them again.");
        if (!OperatingSystem.IsWindows() && Folder.Contains('\\'))
            throw new InvalidInputException($"Slurm cannot write logs to '{Folder}', which has a backslash. Choose another --out.");

        string real = Disk.RealPath(Folder);
        string label = string.Concat(Path.GetFileName(real).Take(24).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        Name = $"{label}-{Digest(real)}";
        Deal = Invariant($"{Shards}-shards-{Digest(string.Concat(plan.Runs.Select(run => run.Key)))}");
    }

    public string Folder { get; }

    public string LogFolder => Path.Combine(Folder, "slurm");

    public int Shards { get; }

    /// <summary>The name of every job that writes to the folder, and of no other.</summary>
    public string Name { get; }

    /// <summary>An array's comment, before any offset. It is the same exactly when each task has the same runs.</summary>
    public string Deal { get; }

    /// <summary>The user's choice among several clusters, which squeue and scontrol need too.</summary>
    public IEnumerable<string> ClusterOptions => Settings.Options.Where(option => NameOf(option) is "--clusters" or "--cluster");

    private SlurmSettings Settings => plan.Profile.Slurm;

    /// <summary>Ascending numbers as sbatch takes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(
        ',',
        numbers.Index().GroupBy(number => number.Item - number.Index, number => number.Item)
            .Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}-{run.Last()}")));

    /// <summary>One array.</summary>
    /// <param name="shards">Its shards.</param>
    /// <param name="resources">What each task asks for.</param>
    /// <param name="flags">Further flags of the command.</param>
    /// <param name="offset">What is added to a task's index to give its shard, so that the index stays within the cluster's limit.</param>
    /// <param name="previous">The array before it, for which it waits if parallel tasks are limited.</param>
    public BatchJob Array(IEnumerable<int> shards, Resources resources, IEnumerable<string> flags, int offset = 0, string? previous = null)
    {
        string throttle = Settings.MaxParallel is { } most ? Invariant($"%{most}") : "";
        string[] wait = previous is null || throttle == "" ? [] : [$"--dependency=afterany:{previous}"];
        IEnumerable<string> overrides = plan.Overrides.Append(Invariant($"workers={Resources.WorkersOf(plan)}"));
        string run = Command(["run", plan.Location, "--out", Folder, .. overrides.SelectMany(value => new[] { "--set", value }), .. flags]);
        string added = offset == 0 ? "" : Invariant($"+{offset}");
        string shard = offset == 0 ? "$SLURM_ARRAY_TASK_ID" : $"$((SLURM_ARRAY_TASK_ID{added}))";
        return new(
            [
                $"--array={Ranges(shards.Select(number => number - offset))}{throttle}", $"--comment={Deal}{added}",
                .. Options(resources, $"shard-%a{added}-%A.log"), .. wait,
            ],
            Script(Invariant($"{run} --shard \"{shard}/{Shards}\"")));
    }

    /// <summary>With afterany it starts once the other jobs have ended in any way, so that it can say what is missing.</summary>
    public BatchJob Report(IReadOnlyCollection<string> after) => new(
        [.. Options(Resources.OfReport, "report-%j.log"), $"--dependency=afterany:{string.Join(':', after)}"],
        Script(Command(["report", Folder])));

    private static string NameOf(string option) => option.Split('=')[0];

    private static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 6);

    // Where Slurm does not confine a task to its CPUs, .NET would otherwise count all those of the node.
    private static string Script(string command) =>
        "#!/bin/sh\n"
        + $"cd {BatchJob.Quote(Environment.CurrentDirectory)} || exit\n"
        + "export DOTNET_PROCESSOR_COUNT=\"$SLURM_CPUS_PER_TASK\"\n"
        + $"exec {command}\n";

    private string Command(IEnumerable<string> arguments) => string.Join(' ', satchel.Concat(arguments).Select(BatchJob.Quote));

    private IEnumerable<string> Options(Resources resources, string log)
    {
        (string Name, string? Value)[] place = [("partition", Settings.Partition), ("account", Settings.Account), ("qos", Settings.Qos)];
        string[] derived =
        [
            $"--job-name={Name}",
            .. resources.Options(),
            .. place.Where(option => option.Value is not null).Select(option => $"--{option.Name}={option.Value}"),
            $"--output={LogFolder.Replace("%", "%%", StringComparison.Ordinal)}/{log}",
            "--open-mode=append",
            "--export=ALL",
        ];

        // The user's options replace the derived ones. Slurm refuses --mem beside either of its variants.
        HashSet<string> given =
            [.. Settings.Options.Select(NameOf).Select(name => name is "--mem-per-cpu" or "--mem-per-gpu" ? "--mem" : name)];
        return derived.Where(option => !given.Contains(NameOf(option))).Concat(Settings.Options);
    }
}
