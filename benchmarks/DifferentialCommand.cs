using System.CommandLine;
using Satchel.Modeling;

namespace Satchel.Benchmarks;

/// <summary>
/// Holds <c>auto</c> and each open back end against exact oracles, on the kinds of model on which floating point gives false proofs.
/// A case's number decides its family and is its seed, so any case can be run again alone.
/// </summary>
internal static class DifferentialCommand
{
    private static readonly (string Name, Func<Random, KnownCase> Draw)[] Families =
    [
        ("near-ties", IntegerCases.NearTies),
        ("large-numbers", IntegerCases.LargeNumbers),
        ("heavy-items", IntegerCases.HeavyItems),
        ("big-m", BigMCases.BigM),
        ("scaled-rows", BigMCases.ScaledRows),
        ("other-forms", BigMCases.OtherForms),
    ];

    /// <summary>These are drawn only by name, and then every number is one of their cases.</summary>
    private static readonly (string Name, Func<Random, KnownCase> Draw)[] FurtherFamilies =
    [
        ("constructs", ConstructCases.Nested),
        ("mixed-constructs", ConstructCases.Mixed),
        ("lazy", RowCases.Lazy),
        ("doubles", RowCases.Computed),
    ];

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static int Run(string[] flags)
    {
        Option<int> first = new("--first") { Description = "The number of the first case." };
        Option<int> cases = new("--cases") { Description = "How many cases to draw.", DefaultValueFactory = _ => 1000 };
        Option<string> family = new("--family") { Description = "Run only the cases of this family." };
        family.AcceptOnlyFromAmong([.. Families.Concat(FurtherFamilies).Select(entry => entry.Name)]);
        Option<string[]> solvers = new("--solver")
        {
            Description = "A solver to check; repeatable.",
            DefaultValueFactory = _ => ["auto", "scip", "highs", "cp-sat"],
        };
        Option<string> write = new("--write") { Description = "Write the first case to this LP or MPS file, and solve nothing." };
        Option<int> threads = new("--threads") { Description = "With 2 or more, auto races.", DefaultValueFactory = _ => 1 };
        RootCommand command = new("Holds solvers against exact oracles.") { first, cases, family, solvers, write, threads };
        command.SetAction(given => given.GetValue(write) is { } file
            ? Write(given.GetValue(first), given.GetValue(family), file)
            : Run(
                Enumerable.Range(given.GetValue(first), given.GetValue(cases)),
                given.GetValue(family),
                given.GetRequiredValue(solvers),
                given.GetValue(threads)));
        return command.Parse(flags).Invoke();
    }

    private static (string Name, Func<Random, KnownCase> Draw) FamilyOf(int number, string? named) =>
        FurtherFamilies.FirstOrDefault(further => further.Name == named, Families[number % Families.Length]);

    private static int Write(int number, string? family, string file)
    {
        ModelFile.Write(FamilyOf(number, family).Draw(new Random(number)).Model, file);
        return 0;
    }

    private static int Run(IEnumerable<int> numbers, string? onlyFamily, string[] solvers, int threads)
    {
        OrderedDictionary<(string Family, string Solver), Tally> tallies = [];
        foreach (int number in numbers)
        {
            (string family, Func<Random, KnownCase> draw) = FamilyOf(number, onlyFamily);
            if (onlyFamily is not null && family != onlyFamily)
                continue;
            KnownCase drawn = draw(new Random(number));
            foreach (string solver in solvers.Where(solver => solver != "cp-sat" || Lowering.FirstContinuous(new(drawn.Model)) is null))
            {
                tallies.TryAdd((family, solver), new());
                Check(number, drawn, solver, threads, tallies[(family, solver)]);
            }
        }

        Console.WriteLine("| Family | Solver | Cases | Proved | Of those, exactly | Refused | Wrong | Seconds |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|");
        foreach (((string family, string solver), Tally tally) in tallies)
        {
            Console.WriteLine($"| {family} | `{solver}` | {tally.Cases} | {tally.Proved} | {tally.Exact} | {tally.Refused} | "
                + $"{tally.Wrong} | {tally.Seconds:F0} |");
        }

        return tallies.Values.Any(tally => tally.Wrong > 0) ? 1 : 0;
    }

    private static void Check(int number, KnownCase drawn, string solver, int threads, Tally tally)
    {
        tally.Cases++;
        Result result;
        try
        {
            SolveOptions options = new() { Solver = solver, Threads = threads, TimeLimit = Patience };
            result = drawn.Problem is { } problem ? Solver.Solve(problem, options) : Solver.Solve(drawn.Model, options);
        }
        catch (InvalidInputException refusal)
        {
            tally.Refused++;
            Console.WriteLine($"Case {number}: {solver} refused it. {refusal.Message}");
            return;
        }

        tally.Seconds += result.Elapsed.TotalSeconds;
        string account = $"{Trial.Describe(result)}; the optimum is {(object?)drawn.Optimum ?? "none"}.";

        // A false claim that a later solution happened to refute counts too.
        if (drawn.Refutes(result) || result.Messages.Contains(Incumbent.RefutedClaim)
            || result.Statistics.GetValueOrDefault("disagreements") > 0)
        {
            tally.Wrong++;
            Console.WriteLine($"Case {number}: {solver} is wrong with {account}");
        }
        else if (result.StoppedBy == StopReason.Proof)
        {
            tally.Proved++;
            tally.Exact += result.Evidence == Evidence.Exact ? 1 : 0;
        }
        else
        {
            Console.WriteLine($"Case {number}: {solver} left it as {account} {string.Join(' ', result.Messages)}");
        }
    }

    private sealed class Tally
    {
        public int Cases { get; set; }

        public int Proved { get; set; }

        public int Exact { get; set; }

        public int Refused { get; set; }

        public int Wrong { get; set; }

        public double Seconds { get; set; }
    }
}
