using System.CommandLine;
using System.Globalization;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel report</c>: merges the records in an experiment's folder into its report.</summary>
internal sealed class ReportCommand : Subcommand
{
    private const int MostListed = 10;

    private readonly Terminal terminal;
    private readonly Argument<string> directory = new("DIR") { Description = "A folder that 'satchel run' wrote." };
    private readonly Option<string> timeShift, confidence;

    public ReportCommand(Terminal terminal)
        : base(
            "report",
            "Merge an experiment's records into a report, and say what is missing.",
            "satchel report results/quickstart",
            "satchel report results/quickstart --confidence 0.99 --time-shift 10")
    {
        this.terminal = terminal;
        Arguments.Add(directory);
        timeShift = this.Value("--time-shift", "SECONDS", "The shift of the geometric mean of time. Default: the profile's.");
        confidence = this.Value("--confidence", "LEVEL", "The confidence of the statistical tests, such as 0.99. Default: the profile's.");
    }

    /// <summary>Prints the short form of a report. Returns the exit code: a fault if runs contradict each other.</summary>
    public static int Show(Terminal terminal, string folder, ReportContent report)
    {
        List(terminal, report.Contradictions, text => $"Contradiction on {text}", "contradictions");
        if (report.Campaign.Classes.Count > 0)
            Tables.WriteComparison(terminal, report.Campaign);
        foreach (string sentence in report.Answer.Concat(report.Caveats))
            Tables.WriteWrapped(terminal, sentence);
        terminal.Out.WriteLine($"Report:  {Path.Combine(folder, Report.Page)}");
        terminal.Out.WriteLine($"Results: {Path.Combine(folder, Report.Results)}");
        terminal.Out.WriteLine($"Records: {Path.Combine(folder, "runs")}");
        terminal.Out.Flush();
        return report.Contradictions.Count > 0 ? ExitCode.Fault : ExitCode.Success;
    }

    protected override int Execute(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(directory);
        ReportContent report = Report.Write(folder, terminal.Tell, Number(parsed, timeShift), Number(parsed, confidence));
        int code = Show(terminal, folder, report);
        FailureText.Tell(terminal, report.Campaign.Failures.Select(run => (run.Solver.Name, run.Instance.Name, run.Outcome!)));
        List(terminal, report.Campaign.Missing, Absence, "missing");
        return code;
    }

    private static string Absence(ReportedRun run) =>
        $"Missing: '{run.Solver.Name}' on '{run.Instance.Name}', repetition {run.Repetition}.";

    private static void List<T>(Terminal terminal, IReadOnlyList<T> entries, Func<T, string> describe, string table)
    {
        foreach (T entry in entries.Take(MostListed))
            terminal.Tell(Words.Printable(describe(entry)));
        if (entries.Count > MostListed)
            terminal.Tell($"... and {entries.Count - MostListed} more, in {Report.Tables}/{table}.csv.");
    }

    private static double? Number(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        string text => throw new InvalidInputException($"{option.Name} needs a number, not '{text}'."),
    };
}
