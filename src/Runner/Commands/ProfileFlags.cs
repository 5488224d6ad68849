using System.CommandLine;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary>The options of <c>run</c> that change a profile, or size it without running it.</summary>
internal sealed class ProfileFlags(Command command, Terminal terminal)
{
    private readonly Option<string[]> set =
        command.Values("--set", "KEY=VALUE", "Replace a key of the profile, such as timeLimit=5 or slurm.partition=long.");

    private readonly Option<bool> dryRun = command.Switch("--dry-run", "Check the profile, and print its runs and worst-case time.");

    public bool IsDryRun(ParseResult parsed) => parsed.GetValue(dryRun);

    /// <summary>The plan to carry out; null after a dry run, unless that of a submission, which needs the plan.</summary>
    public Plan? Load(string profile, ParseResult parsed, bool submits, (int Shard, int Shards) share)
    {
        string[] overrides = [.. Overrides.In(Environment.GetEnvironmentVariables()), .. parsed.GetValue(set) ?? []];
        if (overrides.Length > 0)
            terminal.Error.WriteLine(Words.Printable($"Overrides: {string.Join(", ", overrides)}"));
        if (submits || !IsDryRun(parsed))
        {
            using IDisposable notice = ProgressText.ShowIfSlow(terminal, "Loading the instances, to check them and to find their runs.");
            return Plan.Load(profile, terminal.Tell, overrides, share.Shard, share.Shards);
        }

        EstimateText.Write(terminal.Out, Estimate.Load(profile, terminal.Tell, overrides));
        return null;
    }
}
