using Satchel.Instances;
using Satchel.Runner;

namespace Satchel.Tests;

public sealed class TerminalWordingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_answer_has_the_tables_headers_names_and_cents()
    {
        string text = Job.Budget.Solve().Out.ReplaceLineEndings("\n");
        Assert.Contains("\n  Project  NPV (€)  Spend  CPU\n  roof      800.25     60  2\n  lab       434.25     40  1.5\n", text);
        Assert.Contains("worth 1234.50.\nSpend 100 of 100; room left 0.\nCPU 3.5 of 4; room left 0.5.\n", text);
    }

    [Fact]
    public void A_check_has_them_too_and_its_json_keeps_the_problems_names()
    {
        string plan = scratch.Write("plan.txt", "roof\nlab\n");
        Assert.Matches(@"worth 1234\.50\s[\s\S]*CPU +3\.5 +4", Job.Budget.Check(plan).Out);
        Assert.Equal("cpu", (string)Job.Budget.Check(plan, "--json").Json[0]["loads"][1]["resource"]);
    }

    [Fact]
    public void Only_a_name_that_repeats_needs_its_position() => Assert.Matches(
        @"Item \(from 0\) +Name +Value +Weight\s+0 +a +5 +1\s+b +4 +1\s",
        new Job("Name,Value,Weight\na,5,1\nb,4,1\na,1,9\n", "--capacity", "2").Solve().Out);

    [Fact]
    public void Wide_letters_keep_the_columns_in_line() => Assert.Contains(
        "  倉庫      5       1\n  ab        4       1\n",
        new Job("Name,Value,Weight\n倉庫,5,1\nab,4,1\n", "--capacity", "2").Solve().Out.ReplaceLineEndings("\n"));

    [Fact]
    public void Headers_cannot_steer_the_terminal() => Assert.DoesNotContain(
        '\u001b', new Job("Name,Value (\u001b[2J),Weight (\u001b[2J)\na,5,1\n", "--capacity", "2").Solve().Out);

    [Fact]
    public void A_knapsack_may_have_no_limit_on_a_resource()
    {
        MultipleKnapsackProblem plain = new([new(5, 2, "a"), new(4, 3, "b")], [new Knapsack(2, "van"), new(3, "car")]);
        GeneralKnapsackProblem problem = plain.WithResources(new Resource("m3", [7, 1], Knapsack.NoLimit, 2));
        using StringWriter text = new();
        AnswerText.Write(text, Answer.Solve(new ProblemSubject(problem), new(), 1, default));
        Assert.Matches(@"van +5 +2 of 2 +7 +a\s+car +4 +3 of 3 +1 of 2 +b", text.ToString());
        Assert.Contains("m3 8.", text.ToString());
    }

    [Theory]
    [InlineData("1.25", 1234.5, "1234.50")]
    [InlineData("2.00", 7, "7.00")]
    [InlineData("1.25", 0.125, "0.125")]
    [InlineData("$1.5", -3, "-3.00")]
    [InlineData("1.5", 3, "3")]
    [InlineData("5%", 0.125, "12.5%")]
    public void An_amount_is_padded_to_cents_and_never_rounded(string typed, decimal amount, string expected)
    {
        string path = scratch.Write("items.csv", $"Name,Value,Weight\na,{typed},1\n");
        Problem problem = ProblemFile.Read(path, new() { Capacities = [new(1)] })[0];
        Assert.Equal(expected, ProblemHeadings.Of(problem).Value.Format(amount));
    }
}
