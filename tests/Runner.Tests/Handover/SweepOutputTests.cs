using System.Text.Json.Nodes;
using Satchel.Runner;

namespace Satchel.Tests;

public sealed class SweepOutputTests : IDisposable
{
    private static readonly KnapsackProblem Problem = new([new(10.25m, 4, "a"), new(7.25m, 5, "b"), new(2.5m, 6, "c")], 10);

    private static readonly Sweep Points = new(Problem, "weight", [0],
    [
        new(0, new("auto") { Status = SolveStatus.Infeasible, Evidence = Evidence.Exact }),
        new(5, Found(10.25m, 10.25m, 0)),
        new(8, new("auto") { Status = SolveStatus.Unknown, StoppedBy = StopReason.Time }),
        new(10, Found(17.5m, 17.5m, 0, 1)),
        new(15, Found(17.5m, 21, 0, 1)),
    ]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Csv_has_the_gain_since_the_last_point_with_a_plan()
    {
        string[] expected =
        [
            "capacity,objective,gain,gainPerUnit,items,status,bound,gap",
            "0,,,,,infeasible,,", "5,10.25,,,1,optimal,10.25,0", "8,,,,,unknown,,",
            "10,17.5,7.25,1.45,2,optimal,17.5,0", "15,17.5,0,0,2,feasible,21,0.2",
        ];
        Assert.Equal(expected, File.ReadAllLines(Written("sweep.csv")));
    }

    [Fact]
    public void A_lower_cost_is_a_gain()
    {
        GeneralKnapsackProblem costs = new(Goal.Minimize, Problem.Items, Problem.Knapsacks);
        Sweep sweep = new(costs, "weight", [0], [new(4, Found(10.25m, 10.25m, 0)), new(6, Found(2.5m, 2.5m, 2))]);
        Assert.Matches(@"Saving[\s\S]* 6 +2\.50 +7\.75 +3\.875 ", Describe(sweep));
    }

    [Fact]
    public void A_sweep_of_a_further_resource_has_the_tables_headers()
    {
        Instances.ReadOptions options = new() { Capacities = [new(100, "Spend"), new(4, "CPU")] };
        Problem budget = Instances.ProblemFile.Read(scratch.Write("items.csv", Job.Budget.Table), options)[0];
        string text = Describe(Solver.Sweep(budget, [2, 3.5m], "cpu"));
        Assert.Matches(@"Limit on CPU +NPV \(€\)[\s\S]* 3\.5 +1234\.50 +434\.25 +289\.5 ", text);
    }

    [Fact]
    public void Json_has_a_line_for_each_point() => Assert.Equal(
        [0, 5, 8, 10, 15], File.ReadAllLines(Written("sweep.jsonl")).Select(line => (int)JsonNode.Parse(line)["capacity"]));

    [Fact]
    public void The_workbook_has_the_table_and_the_notes()
    {
        using WrittenBook book = new(Written("sweep.xlsx"));
        Assert.Equal("Limit on Weight|Profit|Gain|Gain per unit|Items|Status|Bound|Gap", book.Rows("Sheet1")[0]);
        Assert.Equal("15|17.5|0|0|2|not proved|21|0.2", book.Rows("Sheet1")[5]);
        Assert.Contains("A note.", book.Rows("Summary"));
    }

    [Fact]
    public void The_chart_marks_what_is_not_proved()
    {
        string page = File.ReadAllText(Written("sweep.html"));
        Assert.Contains("""<circle class="sure" cx="33.333%" cy="98.333%" """, page);
        Assert.Contains("""<line class="range" x1="100%" y1="50%" x2="100%" y2="26.667%"/>""", page);
        Assert.Contains("×<title>0: infeasible", page);
        Assert.Contains("?<title>8: no plan found", page);
    }

    [Fact]
    public void A_single_point_can_be_drawn() =>
        Assert.Contains("""cx="50%" cy="50%" """, File.ReadAllText(Written("sweep.html", new(Problem, "weight", [0], [Points[1]]))));

    [Fact]
    public void The_terminal_has_a_bar_for_each_plan()
    {
        string text = Describe(Points);
        Assert.Matches(@"5 +10\.25 +1 +proved +#\s", text);
        Assert.Matches(@"15 +17\.50 +0\.00 +0 +2 +21\.00 +not proved +#{24}\s", text);
        Assert.Contains("5 points: 1 infeasible, 2 proved, 1 no plan found, 1 not proved.", text);
    }

    private static Result Found(decimal objective, decimal bound, params int[] items) => new("auto")
    {
        Status = objective == bound ? SolveStatus.Optimal : SolveStatus.Feasible,
        Objective = objective,
        Bound = bound,
        Selection = new(items.Select(item => new Pick(item))),
    };

    private static string Describe(Sweep sweep)
    {
        using StringWriter text = new();
        SweepText.Write(text, sweep);
        return text.ToString();
    }

    private string Written(string name, Sweep sweep = null)
    {
        new OutputFile(scratch[name], []).Write(sweep ?? Points, new ProblemSubject(Problem), ["A note."]);
        return scratch[name];
    }
}
