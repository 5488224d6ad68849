using System.CommandLine;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel run</c>: carries out a profile and compares its solvers.</summary>
internal sealed class RunCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> profile = new("PROFILE") { Description = "A JSON file, or a name from 'satchel profiles'." };
    private readonly ProfileFlags flags;
    private readonly Option<string> output;
    private readonly Option<string> shard;
    private readonly Option<bool> retryFailed, slurm;

    public RunCommand(Terminal terminal)
        : base(
            "run",
            "Solve a profile's instances with each of its solvers, and compare them.",
            "satchel run quickstart",
            "satchel run trucks.json --set timeLimit=60 --dry-run",
            "satchel run trucks.json --out results/monday")
    {
        this.terminal = terminal;
        Arguments.Add(profile);
        output = this.Value("--out", "DIR", "The folder for the records and the report. Default: results/NAME.");
        shard = this.Value("--shard", "I/N", "Do only share I of N, counted from 1, and write no report.");
        slurm = this.Switch("--slurm", "Submit the unfinished shards and the report to Slurm. With --dry-run, show the jobs.");
        flags = new(this, terminal);
        retryFailed = this.Switch("--retry-failed", "Solve again the runs that are stored as failed.");
    }

    protected override int Execute(ParseResult parsed)
    {
        (int Shard, int Shards) share = Shards.Parse(parsed.GetValue(shard) ?? "1/1");
        if (parsed.GetValue(slurm) && parsed.GetValue(shard) is not null)
            throw new InvalidInputException("--slurm submits every shard and takes no --shard. For their number: --set slurm.shards=N.");
        if (flags.Load(parsed.GetRequiredValue(profile), parsed, parsed.GetValue(slurm), share) is not { } plan)
            return ExitCode.Success;
        string folder = parsed.GetValue(output) ?? Path.Combine("results", plan.Name);
        if (folder.Length == 0 || File.Exists(folder))
            throw new InvalidInputException($"--out needs a folder, and '{folder}' is not one.");
        if (parsed.GetValue(slurm))
            return SlurmRun.Execute(terminal, plan, folder, flags.IsDryRun(parsed), parsed.GetValue(retryFailed));
        var session = RunSession.Run(terminal, plan, plan.Share(share.Shard, share.Shards), folder, parsed.GetValue(retryFailed));
        bool agree = parsed.GetValue(shard) is not null
            || ReportCommand.Show(terminal, folder, Report.Write(folder, plan)) == ExitCode.Success;
        int code = session.Conclude();
        return agree ? code : ExitCode.Fault;
    }
}
