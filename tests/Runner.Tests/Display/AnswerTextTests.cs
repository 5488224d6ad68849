using Satchel.Runner;

namespace Satchel.Tests;

public sealed class AnswerTextTests
{
    [Fact]
    public void A_large_solution_fits_on_a_screen()
    {
        string[] lines = Describe(new KnapsackProblem(Enumerable.Repeat(new Item(2, 1), 50_000), 50_000)).Split(Environment.NewLine);
        Assert.InRange(lines.Length, 20, 35);
        Assert.Contains(lines, line => line.Contains("and 49980 more"));
    }

    [Fact]
    public void Each_knapsack_has_its_room_and_names_cannot_steer_the_terminal()
    {
        string text = Describe(new MultipleKnapsackProblem([new(5, 2.5m, "te\u001bnt")], [new Knapsack(1, "bag"), new(4, "van")]));
        Assert.Matches(@"te nt +5 +2\.5 +van", text);
        Assert.Matches(@"van +2\.5 +4 +1\.5", text);
    }

    [Fact]
    public void A_proof_says_what_it_rests_on() =>
        Assert.Contains("The proof rests on exact arithmetic.", Describe(new KnapsackProblem([3, 4], [2, 3], 4)));

    [Fact]
    public void Copies_are_counted()
    {
        string bounded = Describe(new BoundedKnapsackProblem([new(9, 3), new(2, 1)], [2, 5], 9));
        Assert.Matches(@"Count +Available +Profit each +Weight each\s+0 +2 +2 +9 +3\s+1 +3 +5 +2 +1", bounded);
        Assert.Contains("Take 2 of 2 items, 5 copies in all, worth 24.", bounded);
        Assert.Contains("Take 1 of 2 items, 3 copies in all, worth 27.", Describe(new UnboundedKnapsackProblem([new(9, 3), new(2, 1)], 9)));
    }

    [Fact]
    public void An_item_in_several_knapsacks_counts_once() => Assert.Contains(
        "Take 1 of 2 items, 5 copies in all, worth 50.",
        Describe(new GeneralKnapsackProblem([new(10, 2), new(1, 9)], [new(5), new(6)], [5, 1])));

    [Fact]
    public void An_unproved_answer_says_how_far_off_it_can_be()
    {
        KnapsackProblem problem = new([new(10, 7), new(7, 5), new(6, 5)], 11);
        Result result = new("slow")
        {
            Status = SolveStatus.Feasible,
            StoppedBy = StopReason.Time,
            Objective = 10,
            Bound = 15,
            Selection = new([new Pick(0)]),
        };
        string text = Describe(new Answer(new ProblemSubject(problem), result, TimeSpan.Zero));
        Assert.Contains("Not proved best: time ran out.", text);
        Assert.Contains("The best is worth at most 15, which is 5 more (gap 50%).", text);
    }

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(1e-9, "<0.0001%")]
    [InlineData(0.00025, "0.025%")]
    [InlineData(0.125, "12.5%")]
    public void Only_a_closed_gap_reads_as_zero(double gap, string text) => Assert.Equal(text, Words.Percent(gap));

    [Fact]
    public void The_live_line_shows_the_latest_figures()
    {
        LiveFigures figures = new();
        figures.Report(new(TimeSpan.Zero, 200, 201));
        Assert.Equal("objective 200  bound 201  gap 0.5%", figures.Describe());
    }

    private static string Describe(Problem problem) => Describe(Answer.Solve(new ProblemSubject(problem), new(), 1, default));

    private static string Describe(Answer answer)
    {
        using StringWriter text = new();
        AnswerText.Write(text, answer);
        return text.ToString();
    }
}
