using System.CommandLine;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel report</c>: merges the records of one experiment's folder, or of several, into a report.</summary>
internal sealed class ReportCommand : Subcommand
{
    private const int MostListed = 10;

    /// <summary>Where in the last of several folders their report goes, so that its own stays.</summary>
    private const string ComparisonFolder = "comparison";

    private readonly Terminal terminal;
    private readonly Argument<string[]> directories = new("DIR")
    {
        Description = "A folder that 'satchel run' wrote. Several are compared, with the first as the baseline.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> target, baseline, by, timeShift, confidence, output;

    public ReportCommand(Terminal terminal)
        : base(
            "report",
            "Merge an experiment's records into a report, and say what is missing.",
            "satchel report results/quickstart",
            "satchel report results/quickstart --target 0.001 --baseline ssit --by problem",
            "satchel report results/monday results/friday")
    {
        this.terminal = terminal;
        Arguments.Add(directories);
        target = this.Value("--target", "GAP", "Rank solvers by their time to this gap, such as 0.001 for 0.1%.");
        baseline = this.Value("--baseline", "SOLVER", "Set the others against this solver, or folder, and show regressions first.");
        by = this.Value("--by", "KEY", "Group by problem, items, knapsacks, correlation, folder or a generator's parameter.");
        output = this.Value("--out", "DIR", $"Where the report goes. Default: the folder; for several, '{ComparisonFolder}' in the last.");
        timeShift = this.Value("--time-shift", "SECONDS", "The shift of the geometric mean of time. Default: the profile's.");
        confidence = this.Value("--confidence", "LEVEL", "The level of the intervals and tests, such as 0.99. Default: the profile's.");
    }

    /// <summary>Prints the short form of a report. Returns the exit code: a fault if runs contradict each other.</summary>
    public static int Show(Terminal terminal, string folder, ReportContent report, string[]? sources = null)
    {
        List(terminal, report.Contradictions, text => $"Contradiction on {text}", "contradictions");
        foreach (string sentence in report.Baseline.Sentences)
            Tables.WriteWrapped(terminal, sentence);
        if (report.Campaign.Classes.Count > 0)
            Tables.WriteComparison(terminal, report.Campaign);
        foreach (string sentence in report.Answer.Concat(report.Caveats))
            Tables.WriteWrapped(terminal, sentence);
        terminal.Out.WriteLine($"Report:  {Path.Combine(folder, Report.Page)}");
        terminal.Out.WriteLine($"Results: {Path.Combine(folder, Report.Results)}");
        foreach (string source in sources ?? [folder])
            terminal.Out.WriteLine($"Records: {Path.Combine(source, "runs")}");
        terminal.Out.Flush();
        return report.Contradictions.Count > 0 ? ExitCode.Fault : ExitCode.Success;
    }

    protected override int Execute(ParseResult parsed)
    {
        string[] sources = parsed.GetRequiredValue(directories);
        string folder = parsed.GetValue(output) ?? (sources is [string only] ? only : Path.Combine(sources[^1], ComparisonFolder));
        if (folder.Length == 0 || File.Exists(folder))
            throw new InvalidInputException($"A report needs a folder, and '{folder}' is not one.");
        ReportRequest request = new()
        {
            Target = parsed.Number(target),
            Baseline = parsed.GetValue(baseline),
            By = parsed.GetValue(by),
            TimeShift = parsed.Number(timeShift),
            Confidence = parsed.Number(confidence),
        };
        ReportContent report = Report.Write(sources, folder, request, terminal.Tell);
        int code = Show(terminal, folder, report, sources);
        FailureText.Tell(terminal, report.Campaign.Failures.Select(run => (run.Solver.Name, run.Instance.Name, run.Outcome!)));
        List(terminal, report.Campaign.Missing, Absence, "missing");
        return code;
    }

    private static string Absence(ReportedRun run) =>
        $"Missing: '{run.Solver.Name}' on '{run.Instance.Name}', repetition {run.Repetition}, seed {run.Seed}.";

    private static void List<T>(Terminal terminal, IReadOnlyList<T> entries, Func<T, string> describe, string table)
    {
        foreach (T entry in entries.Take(MostListed))
            terminal.Tell(Words.Printable(describe(entry)));
        if (entries.Count > MostListed)
            terminal.Tell($"... and {entries.Count - MostListed} more, in {Report.Tables}/{table}.csv.");
    }
}
