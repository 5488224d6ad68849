using System.Text.Json.Nodes;
using Satchel.Runner;

namespace Satchel.Tests;

public sealed class ChangesOutputTests : IDisposable
{
    private static readonly MultipleKnapsackProblem Problem =
        new([new(10, 5, "a"), new(20, 6, "b"), new(30, 7, "c"), new(1, 9, "d")], [new Knapsack(5, "van"), new(13, "truck")]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_terminal_lists_the_changes_and_tells_which_objective_is_proved()
    {
        string text = Describe(AnswerWith(bound: 2));
        Assert.Matches(@"drop +d +truck\s+move +a +a knapsack that is gone +van\s+add +c +truck", text);
        Assert.Contains("Since the earlier plan: 3 changes (drop 1, move 1, add 1).", text);
        Assert.Contains("The first objective is proved best, but the tie-break is not: time ran out.", text);
        Assert.Contains("Tie-break: 3 changes; no plan as good can beat 2 changes.", text);
        Assert.DoesNotContain("Not proved best", text);
        Assert.Contains("Tie-break: 3 changes, which no plan as good can beat.", Describe(AnswerWith(bound: 3)));
    }

    [Fact]
    public void Json_has_the_tie_break_and_the_number_of_changes()
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(Written("plan.json")));
        Assert.Equal("""{"goal":"fewest-changes","value":3,"bound":2}""", json["then"].ToJsonString());
        Assert.Equal(3, (int)json["changes"]);
        Assert.DoesNotContain(Job.Trucks.Solve("--json").Json[0].AsObject(), field => field.Key is "then" or "changes" or "capacity");
    }

    [Fact]
    public void The_workbook_has_a_sheet_of_changes()
    {
        using WrittenBook book = new(Written("plan.xlsx"));
        Assert.Equal(["Change|Name|From|To", "drop|d|truck|", "move|a|a knapsack that is gone|van", "add|c||truck"], book.Rows("Changes"));
        string[] expected = ["Changes|3", "A note.", "Tie-break: 3 changes; no plan as good can beat 2 changes."];
        Assert.Empty(expected.Except(book.Rows("Summary")));
    }

    [Fact]
    public void The_page_lists_the_changes()
    {
        string text = Job.TextOf(File.ReadAllText(Written("plan.html")));
        Assert.All(["but the tie-break is not", "Notes|A note.", "drop|d|truck|move|a|"], part => Assert.Contains(part, text));
    }

    private static Answer AnswerWith(decimal bound)
    {
        Result result = new("auto")
        {
            Status = bound == 3 ? SolveStatus.Optimal : SolveStatus.Feasible,
            StoppedBy = bound == 3 ? StopReason.Proof : StopReason.Time,
            Objective = 60,
            Bound = 60,
            Selection = new([new(0, 1, 0), new(1, 1, 1), new(2, 1, 1)]),
            TieBreak = TieBreak.FewestChanges,
            Objectives = [new(60, 60), new(3, bound)],
        };
        Selection earlier = new([new(0, 1, -1), new(1, 1, 1), new(3, 1, 1)]);
        return new(new ProblemSubject(Problem), result, TimeSpan.Zero) { Earlier = earlier, Notes = ["A note."] };
    }

    private static string Describe(Answer answer)
    {
        using StringWriter text = new();
        AnswerText.Write(text, answer);
        return text.ToString();
    }

    private string Written(string name)
    {
        new OutputFile(scratch[name], []).Write([AnswerWith(bound: 2)], new(Stream.Null, Stream.Null, TextWriter.Null));
        return scratch[name];
    }
}
