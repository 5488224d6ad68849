using System.CommandLine;
using System.Globalization;

namespace Satchel.Runner;

/// <summary><c>satchel why</c>: says what taking an item, or leaving it, would cost and what would change.</summary>
internal sealed class WhyCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SolveFlags flags;
    private readonly Argument<string> item = new("ITEM") { Description = "The item's name, or #K for its position from 0." };

    public WhyCommand(Terminal terminal)
        : base(
            "why",
            "Say what it would cost to take an item that the best plan leaves, or to leave one that it takes.",
            "satchel why budget.xlsx \"Solar roof\"",
            "satchel why items.csv tent --capacity 250 --output other.xlsx",
            "satchel why trucks.xlsx SO-1017 --time-limit 10 --json")
    {
        this.terminal = terminal;
        flags = new(this, terminal, "one JSON object with both plans", "the other plan");
        Arguments.Add(item);
    }

    protected override int Execute(ParseResult parsed)
    {
        SolveOptions options = flags.Options(parsed);
        OutputFile? file = flags.Output(parsed);
        ProblemSubject subject = flags.ReadProblem(parsed);
        options = flags.Complete(parsed, options, [subject]);
        ItemKey key = Find(subject.Problem, parsed.GetRequiredValue(item));
        file?.Admit([subject], hasSeveralPlans: false);

        using SolveSession session = new(terminal);
        Alternative why = session.Watch(options, own => Solver.Why(subject.Problem, key, own, session.Cancellation));
        Answer best = new(subject, why.Best, why.Best.Elapsed) { Earlier = options.From };
        Answer? other = why.Other is { } result ? new(subject, result, result.Elapsed) { Earlier = why.Best.Selection } : null;
        if (flags.AsJson(parsed))
            WhyJson.Write(terminal.Output, why, best, other);
        else if (other is null)
            AnswerText.Write(terminal.Out, best);
        else
            WhyText.Write(terminal.Out, subject, why);
        terminal.Out.Flush();

        file?.Write([other is null ? best : ToHandOver(other, subject, why)], terminal);
        return why.Other?.Status == SolveStatus.Infeasible ? ExitCode.Success : ExitCode.Of((why.Other ?? why.Best).Status);
    }

    /// <summary>The other plan is one of the other problem, which may have excused the item.</summary>
    private static Answer ToHandOver(Answer other, ProblemSubject subject, Alternative why) => other with
    {
        Subject = new ProblemSubject(why.OtherProblem!) { Warnings = subject.Warnings },
        Notes = [WhyText.Verdict(subject.Wording, why)],
    };

    /// <summary>A name that nothing matches is left to the library, whose error gives the nearest.</summary>
    private static ItemKey Find(Problem problem, string name)
    {
        int[] exact = Named(StringComparison.Ordinal);
        int[] found = exact is [] ? Named(StringComparison.InvariantCultureIgnoreCase) : exact;
        if (found.Length > 1)
            throw new InvalidInputException($"Several items are called '{name}'. Give a position from 0: #{found[0]} or #{found[1]}.");
        if (found is [int only])
            return only;
        bool mayBePosition = name.StartsWith('#') || problem.Items.All(one => one.Name is null);
        return mayBePosition && int.TryParse(name.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            ? position
            : name;

        int[] Named(StringComparison comparison) =>
            [.. Enumerable.Range(0, problem.Items.Count).Where(at => name.Trim().Equals(problem.Items[at].Name?.Trim(), comparison))];
    }
}
