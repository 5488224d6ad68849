using System.CommandLine;

namespace Satchel.Runner;

/// <summary><c>satchel solve</c>: solves each instance of a file and prints the answers.</summary>
internal sealed class SolveCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SolveFlags flags;
    private readonly Option<string> repeat, best, differ;

    public SolveCommand(Terminal terminal)
        : base(
            "solve",
            "Solve the problem in a file. Ctrl-C stops with the best solution so far.",
            "satchel solve trucks.xlsx --output plan.html",
            "satchel solve trucks.xlsx --from plan.xlsx --max-changes 5",
            "satchel solve players.xlsx --best 5 --differ 4",
            "satchel solve items.csv --capacity 250",
            "satchel solve items.xlsx --capacity weight=50 --capacity volume=30",
            "satchel solve cuts.csv --pack-all --capacity 6000 --kerf 3",
            "satchel solve orders.csv --pack-all --knapsacks fleet.csv",
            "satchel solve lots.csv --minimize --at-least Tonnes=500",
            "satchel solve invoices.csv --exactly 8784.77",
            "satchel solve items.txt",
            "satchel solve trucks.txt --time-limit 10 --gap 0.001 --output plan.json",
            "satchel solve trucks.txt --solver scip --ssit 0.001:2,0.01:8 --warm-start none",
            "satchel solve model.mps --ssit ssit1",
            "cat items.txt | satchel solve - --capacity 250 --json")
    {
        this.terminal = terminal;
        flags = new(this, terminal, "one JSON object for each instance", "the plan");
        repeat = this.Value("--repeat", "N", "Solve from scratch N times and report the median time.");
        best = this.Value("--best", "K", "List the K best plans, best first. In JSON, each is a line with its rank.");
        differ = this.Value("--differ", "D", "Any two plans of --best differ in at least D items. One in the place of another makes 2.");
    }

    protected override int Execute(ParseResult parsed)
    {
        SolveOptions options = flags.Options(parsed);
        int repeats = Positive(parsed, repeat) ?? 1;
        (int Count, int Differ)? plans = ReadPlans(parsed, repeats);
        OutputFile? file = flags.Output(parsed);
        IReadOnlyList<Subject> problems = flags.Input.Read(parsed, terminal, flags.KeepsColumns(parsed));
        options = plans is null ? flags.Complete(parsed, options, problems) : ForRanking(flags.Input.WithSettings(parsed, options));
        file?.Admit(problems, hasSeveralPlans: plans?.Count > 1);

        using SolveSession session = new(terminal);
        List<Answer> answers = [];
        int code = ExitCode.Success;
        int solved = 0;
        do
        {
            Subject problem = problems[solved];
            solved++;
            Answer[] found = plans is var (count, distance)
                ? session.Watch(options, own => Answer.FindBest(problem, count, distance, own, session.Cancellation))
                : [Solve(problem, options, repeats, session)];

            // Repeated solves are there to be timed, and a search for the cause would spoil their median.
            if (repeats == 1 && found is [Answer only])
                found = [only.Explain(options with { SolverLog = null }, session.Cancellation)];
            foreach (Answer answer in found)
            {
                Print(answer, flags.AsJson(parsed), isFirst: answers.Count == 0);
                answers.Add(answer);
                code = Math.Max(code, ExitCode.Of(answer.Result.Status));
            }
        }
        while (solved < problems.Count && !session.Cancellation.IsCancellationRequested);

        file?.Write(answers, terminal);
        if (solved == problems.Count)
            return code;
        terminal.Tell($"Interrupted after {solved} of {problems.Count} instances.");
        return ExitCode.Stopped;
    }

    private static int? Positive(ParseResult parsed, Option<string> option) => parsed.Integer(option) switch
    {
        < 1 and int number => throw new InvalidInputException($"{option.Name} must be 1 or more, not {number}."),
        var number => number,
    };

    private static Answer Solve(Subject problem, SolveOptions options, int repeats, SolveSession session)
    {
        if (repeats > 1)
            return Answer.Solve(problem, options, repeats, session.Cancellation);
        bool isOneSolve = options is { Then: null, From: null };
        Answer answer = session.Watch(options, own => Answer.Solve(problem, own, repeats, session.Cancellation), isOneSolve);
        return ExactMatch.IsIn(answer) ? session.Watch(options, own => ExactMatch.WithRival(answer, own, session.Cancellation)) : answer;
    }

    private SolveOptions ForRanking(SolveOptions options)
    {
        if (options.Then is not null)
            terminal.Tell("--best ranks by the objective alone, so the setting Then plays no part.");
        return options with { Then = null };
    }

    /// <summary>How many plans to list, and in how many items they differ; null for the best one alone.</summary>
    private (int Count, int Differ)? ReadPlans(ParseResult parsed, int repeats)
    {
        int? distance = Positive(parsed, differ);
        if (Positive(parsed, best) is not { } count)
            return distance is null ? null : throw new InvalidInputException("--differ sets the plans of a list apart. Give --best K too.");
        if ((repeats > 1 ? repeat.Name : flags.SecondGoal(parsed)) is { } other)
            throw new InvalidInputException($"Give --best or {other}, not both.");
        return (count, distance ?? 1);
    }

    private void Print(Answer answer, bool asJson, bool isFirst)
    {
        foreach (string message in asJson || !AnswerText.ShowsMessages(answer.Result) ? answer.Messages : [])
            terminal.Tell(message);
        foreach (string caveat in answer.Caveats)
            terminal.Tell(caveat);
        if (asJson)
        {
            answer.WriteJson(terminal.Output);
            return;
        }

        if (!isFirst)
            terminal.Out.WriteLine();
        AnswerText.Write(terminal.Out, answer);
        terminal.Out.Flush();
    }
}
