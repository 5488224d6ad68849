using System.CommandLine;

namespace Satchel.Runner;

/// <summary><c>satchel solve</c>: solves each instance of a file and prints the answers.</summary>
internal sealed class SolveCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly InputFlags input;
    private readonly SolverFlags solver;
    private readonly Option<string> repeat, best, output;
    private readonly Option<bool> json, log;

    public SolveCommand(Terminal terminal)
        : base(
            "solve",
            "Solve the problem in a file. Ctrl-C stops with the best solution so far.",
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
        input = new(this);
        solver = new(this);
        repeat = this.Value("--repeat", "N", "Solve from scratch N times and report the median time.");
        best = this.Value("--best", "K", "List the K best plans, best first. In JSON, each is a line with its rank.");
        json = this.Switch("--json", "Print one JSON object for each instance, and nothing else.");
        log = this.Switch("--log", "Show the MIP solver's own log, on standard error.");
        output = this.Value("--output", "FILE", "Also write the plan to a .csv, .tsv, .xlsx or .json file.");
    }

    protected override int Execute(ParseResult parsed)
    {
        SolveOptions options = solver.Read(parsed) with { SolverLog = parsed.GetValue(log) ? terminal.Error : null };
        Solver.Validate(options, input.Kind(parsed));
        int repeats = parsed.Integer(repeat) ?? 1;
        if (repeats < 1)
            throw new InvalidInputException($"--repeat must be 1 or more, not {repeats}.");
        int? plans = parsed.Integer(best);
        if (plans < 1)
            throw new InvalidInputException($"--best must be 1 or more, not {plans}.");
        if (plans is not null && repeats > 1)
            throw new InvalidInputException("Give --best or --repeat, not both.");
        OutputFile? file = parsed.GetValue(output) is { } path ? new(path, input.Paths(parsed)) : null;
        IReadOnlyList<Subject> problems = input.Read(parsed, terminal, keepsColumns: file is not null);
        file?.Admit(problems, hasSeveralPlans: plans > 1);
        terminal.GuardOutput();

        // Until here there is nothing to save, so an interrupt ends the process. The source is not disposed: a signal may still reach it.
        CancellationTokenSource cancellation = new();
        using IDisposable? interrupts = terminal.OnInterrupt(cancellation.Cancel);
        List<Answer> answers = [];
        int code = ExitCode.Success;
        int solved = 0;
        do
        {
            Subject problem = problems[solved];
            solved++;
            Answer[] found = plans is { } count
                ? Answer.FindBest(problem, count, options, terminal.Tell, cancellation.Token)
                : [Solve(problem, options, repeats, cancellation.Token)];

            // Repeated solves are there to be timed, and a search for the cause would spoil their median.
            if (repeats == 1 && found is [Answer only])
                found = [only.Explain(options with { SolverLog = null }, cancellation.Token)];
            foreach (Answer answer in found)
            {
                Print(answer, parsed.GetValue(json), isFirst: answers.Count == 0);
                answers.Add(answer);
                code = Math.Max(code, ExitCode.Of(answer.Result.Status));
            }
        }
        while (solved < problems.Count && !cancellation.IsCancellationRequested);

        file?.Write(answers, terminal);
        if (solved == problems.Count)
            return code;
        terminal.Tell($"Interrupted after {solved} of {problems.Count} instances.");
        return ExitCode.Stopped;
    }

    private Answer Solve(Subject problem, SolveOptions options, int repeats, CancellationToken cancellation)
    {
        if (!terminal.ErrorIsScreen || repeats > 1 || options.SolverLog is not null)
            return Answer.Solve(problem, options, repeats, cancellation);
        LiveFigures figures = new();
        using StatusLine line = new(terminal, figures.Describe);
        return Answer.Solve(problem, options with { Progress = figures }, repeats, cancellation);
    }

    private void Print(Answer answer, bool asJson, bool isFirst)
    {
        foreach (string message in asJson || !AnswerText.ShowsMessages(answer.Result) ? answer.Messages : [])
            terminal.Tell(message);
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
