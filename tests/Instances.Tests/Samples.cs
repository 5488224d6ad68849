using System.Text;
using Satchel.Instances;

namespace Satchel.Tests;

/// <summary>A small file of each format, and what it holds.</summary>
internal static class Samples
{
    private const string Kp = "Kp 10 | 60/5 -50/4 70.5/6";
    private const string Dkp = "Dkp 15 | 1/2 2/3 3/4 4/5 5/6 9/8";

    public static readonly Dictionary<string, (string Text, string Content)> ByFormat = new()
    {
        ["plain"] = ("3 10\n60 5\n-50 4\n70.5 6\n", Kp),
        ["pisinger"] = (
            "first\nn 3\nc 10\nz 70\ntime 0.00\n1,60,5,0\n2,-50,4,0\n3,70.5,6,1\n-----\n\n"
                + "second\nn 1\nc 7\nz 2\ntime 0.00\n1,2,3,1\n-----\n",
            Kp + "; Kp 7 | 2/3"),
        ["jooken"] = ("3\n0 60 5\n1 -50 4\n2 70.5 6\n10\n", Kp),
        ["orlib"] = ("2\n2 2 0\n60 50.5 5\n4 1 2\n10 3\n1 1 7\n7 8 9\n", "Mdkp 10 | 60/5 50.5/4; Kp 9 | 7/8"),
        ["ukp"] = ("## a note\nm: 2\n\nc: 10\nbegin data\n5 60\n4 50.5\nend data\nTotal time : 0.1\n7 8\n", "Ukp 10 | 60/5 50.5/4"),
        ["mksp"] = ("2\n3\n10\n7\n5 60\n4 50\n6 70\n", "Mksp 10 7 | 60/5 50/4 70/6"),
        ["dkp"] = ("2\n15\n1 2 3\n4 5 9\n\n2 3 4\n5 6 8\n\n0.01 0.47\n", Dkp),
        ["dkp-prose"] = (
            "*** 2 instances ***\nA1:\nIts sise is d=3*2,  its room is 15.\nProfits:\n1,2,3,\n4,5,9,\nWeights:\n2,3,4,5,6,8.\n"
                + "A2:\nIts size is d=3*1, its room is 4\nProfits:\n1,2,3.\nWeights:\n2,3,4.\n*** end ***\n",
            Dkp + "; Dkp 4 | 1/2 2/3 3/4"),
        ["mckp"] = ("2 12\n1\n5 6\n2\n7 8\n9 3\n", "Mckp 12 | 5/6 7/8 9/3 | 1 2"),
        ["bpp"] = ("3\n10\n5\n4.5\n6\n", "Bpp 10 | 0/5 0/4.5 0/6"),
        ["csp"] = ("2\n10\n5 3\n4 7\n", "Bpp 10 | 0/5 0/4"),
        ["vbp"] = ("3\n10 11 12\n2\n5 6 7 3\n4 2 1 1\n", "Bpp 10 | 0/5 0/4"),
        ["gap"] = ("2 3\n1 2 3 4\n5 6\n7 8 9 10 11\n12\n20 30\n", "Gap 20 30 | 0/0 0/0 0/0"),
        ["conflicts"] = (
            "param n := 3;\nparam c := 10;\nparam : V : p w :=\n0 60 5\n1 -50 4\n2 70.5 6\n;\n\nset E :=\n0 2\n1 2\n;\n", Kp),
        ["mmkp"] = ("2 2\n12 9\n1\n5 6 1\n2\n7 8 2\n9 3 4\n", "Mdkp 12 | 5/6 7/8 9/3"),
    };

    public static IReadOnlyList<Problem> Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static IReadOnlyList<Problem> Read(byte[] bytes, ReadOptions? options = null) =>
        ProblemFile.Read(new MemoryStream(bytes), "items.txt", options);

    public static string Describe(IEnumerable<Problem> problems) => string.Join("; ", problems.Select(Describe));

    public static string Describe(Problem problem) =>
        $"{problem.Kind} {string.Join(' ', problem.Knapsacks.Select(knapsack => Spell(knapsack.Capacity)))} | "
        + string.Join(' ', problem.Items.Select(item => $"{Spell(item.Profit)}/{Spell(item.Weight)}"))
        + (problem is BoundedKnapsackProblem bounded ? " | " + string.Join(' ', bounded.Quantities) : "")
        + (problem is MultipleChoiceKnapsackProblem choice ? " | " + string.Join(' ', choice.Groups.Select(one => one.Items.Count)) : "");

    public static string Written(Problem problem, string? format = "json")
    {
        using var stream = new MemoryStream();
        ProblemFile.Write(problem, stream, format);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>All that a problem means, with the numbers of every pair of item and knapsack. It does not use any writer.</summary>
    public static string Meaning(Problem problem)
    {
        GeneralKnapsackProblem general = problem.WithRules();
        int[] resources = [.. Enumerable.Range(0, general.ResourceCount)];
        int[] knapsacks = [.. Enumerable.Range(0, general.Knapsacks.Count)];
        string terms = $"{general.Kind} {general.Terms.Goal}{(general.PacksAll ? " all" : "")} kerf {Spell(general.Kerf)}";
        IEnumerable<string> items = general.Quantities.Select((copies, item) => $"{Many(copies)}x {Pairs(item)}");
        IEnumerable<string> rules = general.ResolvedRules.Select(rule => rule.Describe());
        return string.Join(" | ", [terms, .. knapsacks.Select(Limits), .. items, .. rules]);

        string Limits(int at) => string.Join(',', resources.Select(resource => Room(general.CapacityOf(at, resource))))
            + $" for {Spell(general.Knapsacks[at].Cost)}" + (general.Knapsacks[at].Quantity is { } supply ? $" x{Many(supply)}" : "");
        string Pairs(int item) => string.Join(' ', knapsacks.Select(at => $"{Spell(general.ProfitIn(item, at))}/{Usage(item, at)}"));
        string Usage(int item, int at) => string.Join(',', resources.Select(resource => Spell(general.UsageIn(item, at, resource))));
        static string Room(decimal capacity) => capacity == Knapsack.NoLimit ? "*" : Spell(capacity);
        static string Many(long copies) => copies == long.MaxValue ? "*" : Spell(copies);
    }

    private static string Spell(decimal value) => FormattableString.Invariant($"{value:0.############################}");
}
