using System.CommandLine;

namespace Satchel.Runner;

/// <summary>
/// <c>satchel sweep</c>: solves a problem at a range of capacities. What a <c>--capacity</c> limits is the reader's affair, so where there
/// is any doubt the file is read at two amounts, and the limits that differ are those to vary.
/// </summary>
internal sealed class SweepCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SolveFlags flags;

    public SweepCommand(Terminal terminal)
        : base(
            "sweep",
            "Show what more capacity would buy: solve at each point of --capacity [RESOURCE=]FROM..TO:STEP.",
            "satchel sweep items.csv --capacity 100..300:10",
            "satchel sweep budget.xlsx --capacity \"Year 1=800000..1200000:50000\" --output sweep.html",
            "satchel sweep trucks.xlsx --capacity Pallets=8..12:1 --time-limit 30 --json")
    {
        this.terminal = terminal;
        flags = new(this, terminal, "one JSON object for each capacity", "the table, or the page with its chart,");
    }

    protected override int Execute(ParseResult parsed)
    {
        SolveOptions options = flags.Options(parsed);
        var range = new CapacityRange(flags.Input.Capacities(parsed));
        OutputFile? file = flags.Output(parsed);
        byte[]? piped = flags.Input.Path(parsed) == InputFlags.StandardInput ? ReadAll(terminal.Input) : null;
        ProblemSubject subject = Read(range.Last, terminal.Error);
        options = flags.Complete(parsed, options, [subject]);
        Problem problem = subject.Problem;
        bool isPlain = problem.Knapsacks.Count == 1 && ResourceUse.Names(problem).Length == 1 && !range.HasUnit;
        (string? resource, KnapsackKey[]? knapsacks, decimal scale) =
            isPlain ? (null, null, 1) : Compare(problem, Read(range.BeyondLast, TextWriter.Null).Problem, range.BeyondLast - range.Last);

        using SolveSession session = new(terminal);
        IEnumerable<decimal> capacities = range.Points.Select(point => Decimals.Trim(point * scale));
        Sweep sweep = session.Watch(options, own => Solver.Sweep(problem, capacities, resource, knapsacks, own, session.Cancellation));
        if (flags.AsJson(parsed))
            SweepJson.Write(sweep, subject.Warnings, terminal.Output);
        else
            Print(sweep, subject);
        file?.Write(sweep, subject);
        int[] codes = [.. sweep.Select(point => ExitCode.Of(point.Result.Status))];
        return codes.Contains(ExitCode.Success) ? ExitCode.Success : codes.Max();

        ProblemSubject Read(decimal amount, TextWriter warnings)
        {
            flags.Input.OtherCapacities = range.At(amount);
            Terminal reader = new(piped is null ? terminal.Input : new MemoryStream(piped), Stream.Null, warnings);
            return flags.ReadProblem(parsed, reader);
        }
    }

    private static byte[] ReadAll(Stream stream)
    {
        using MemoryStream copy = new();
        stream.CopyTo(copy);
        return copy.ToArray();
    }

    /// <summary>The limits in which two readings differ, and how many of the problem's units make one that was typed.</summary>
    private static (string?, KnapsackKey[]?, decimal) Compare(Problem problem, Problem larger, decimal step)
    {
        string[] names = ResourceUse.Names(problem);
        for (int resource = 0; resource < names.Length; resource++)
        {
            int[] knapsacks = [.. Enumerable.Range(0, problem.Knapsacks.Count).Where(knapsack => Rise(knapsack, resource) > 0)];
            if (knapsacks is [])
                continue;
            KnapsackKey[]? some = knapsacks.Length == problem.Knapsacks.Count ? null : Array.ConvertAll(knapsacks, one => (KnapsackKey)one);
            return (names[resource], some, Rise(knapsacks[0], resource)!.Value / step);
        }

        throw new InvalidInputException("The range of --capacity changes no capacity of this problem.");

        decimal? Rise(int knapsack, int resource) =>
            ResourceUse.CapacityOf(larger, knapsack, resource) - ResourceUse.CapacityOf(problem, knapsack, resource);
    }

    private void Print(Sweep sweep, Subject subject)
    {
        SweepText.Write(terminal.Out, sweep);
        if (sweep.LastOrDefault(point => point.Result.Status == SolveStatus.Infeasible) is { Result.Messages: [var cause, ..] } point)
            terminal.Out.WriteLine($"At {Words.Number(point.Capacity)}: {Words.Printable(cause)}");
        foreach (string doubt in subject.Doubts)
            terminal.Out.WriteLine($"Warning: {Words.Printable(doubt)}");
        terminal.Out.Flush();
    }
}
