using System.CommandLine;
using System.Text.Json;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel tune</c>: finds an SSIT schedule from the histories in an experiment's folder.</summary>
internal sealed class TuneCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> directory = new("DIR") { Description = "A folder that 'satchel run' wrote." };
    private readonly Option<string> meanGap, meanTime, solver, instanceClass, phases, timeLimit;
    private readonly Option<bool> json;

    public TuneCommand(Terminal terminal)
        : base(
            "tune",
            "Replay an experiment's runs, and find the best SSIT schedule for an aim.",
            "satchel run tuning && satchel tune results/tuning",
            "satchel tune results/tuning --mean-gap 0.008",
            "satchel tune results/tuning --mean-time 0.2 --phases 3")
    {
        this.terminal = terminal;
        Arguments.Add(directory);
        meanGap = this.Value("--mean-gap", "GAP", "Aim for the least time within this mean gap. Default: the gap of ssit1, scaled.");
        meanTime = this.Value("--mean-time", "SECONDS", "Aim for the least gap within this mean time.");
        solver = this.Value("--solver", "NAME", "The profile's name for the solver to tune. Default: each in turn.");
        instanceClass = this.Value("--class", "NAME", "Tune on the instances of this class alone.");
        phases = this.Value("--phases", "N", "The most phases. Default: 4.");
        timeLimit = this.Value("--time-limit", "SECONDS", "The longest that the schedule may take. Default: the runs' own limit.");
        json = this.Switch("--json", "Print a line of JSON for each solver.");
    }

    protected override int Execute(ParseResult parsed)
    {
        TuningRequest request = RequestOf(parsed);
        string folder = parsed.GetRequiredValue(directory);
        Campaign campaign = StoredCampaign.Of([StoredFolder.Read(folder, terminal.Tell)], new());
        Tuned[] results = Tuner.Tune(campaign, request);
        foreach (Tuned tuned in results)
        {
            if (parsed.GetValue(json))
                JsonLines.Write(terminal.Output, fields => WriteJson(fields, tuned));
            else if (tuned.Refusal is null)
                WriteText(tuned, campaign.Settings.Confidence);
            else
                terminal.Tell(Words.Printable($"{tuned.Solver}: {string.Join(' ', tuned.Caveats.Prepend(tuned.Refusal))}"));
        }

        if (Array.TrueForAll(results, tuned => tuned.Refusal is not null))
            return ExitCode.Stopped;
        string page = TuningPage.Write(folder, campaign, results);
        if (!parsed.GetValue(json))
            terminal.Out.WriteLine($"Chart: {page}");
        return ExitCode.Success;
    }

    private static void WriteJson(Utf8JsonWriter json, Tuned tuned)
    {
        json.WriteString("solver", tuned.Solver);
        json.WriteNumber("instances", tuned.Instances);
        json.WriteNumber("runs", tuned.Runs);
        json.WriteString("ssit", tuned.Schedules is [var best, ..] ? best.Schedule.ToString() : null);
        json.WriteStartArray("schedules");
        foreach (Performance schedule in tuned.Schedules)
        {
            json.WriteStartObject();
            json.WriteString("name", schedule.Name);
            json.WriteString("ssit", schedule.Schedule.ToString());
            json.WriteNumber("seconds", schedule.Seconds.Estimate);
            json.WriteNumber("secondsMargin", schedule.Seconds.Margin ?? 0);
            json.WriteNumber("gap", schedule.Gap.Estimate);
            json.WriteNumber("gapMargin", schedule.Gap.Margin ?? 0);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("messages");
        foreach (string message in tuned.Caveats.Prepend(tuned.Refusal ?? tuned.Verdict))
            json.WriteStringValue(message);
        json.WriteEndArray();
    }

    private TuningRequest RequestOf(ParseResult parsed)
    {
        TuningRequest request = new()
        {
            Aim = (parsed.Number(meanGap), parsed.Number(meanTime)) switch
            {
                (null, null) => null,
                ({ } gap, null) => new(LimitsGap: true, gap),
                (null, { } seconds) => new(LimitsGap: false, seconds),
                _ => throw new InvalidInputException("--mean-gap and --mean-time are two aims. Give one of them."),
            },
            Solver = parsed.GetValue(solver),
            Class = parsed.GetValue(instanceClass),
            TimeLimit = parsed.Number(timeLimit),
        };
        return request with { Phases = parsed.Integer(phases) ?? request.Phases };
    }

    private void WriteText(Tuned tuned, double confidence)
    {
        ReportTable table = TuningPage.Table(tuned, "", confidence);
        Tables.WriteWrapped(terminal, $"{tuned.Solver}: for {tuned.Aim}, use");
        terminal.Out.WriteLine($"\n  --ssit {tuned.Schedules[0].Schedule}\n");
        Tables.Write(terminal, table, without: "Phases");
        foreach (string sentence in tuned.Caveats.Prepend(tuned.Verdict).Prepend($"{table.Title}. {table.Note}"))
            Tables.WriteWrapped(terminal, sentence);
    }
}
