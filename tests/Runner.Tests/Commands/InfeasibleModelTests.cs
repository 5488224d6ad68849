using System.Text.Json.Nodes;
using Satchel.Modeling;
using Satchel.Runner;

namespace Satchel.Tests;

public sealed class InfeasibleModelTests
{
    private const string Clash = "max\n x + y\nst\n low: x + 2 y >= 5\n spare: x <= 9\n x + 2 y <= 3\ngenerals\n x y\nend";
    private const string Cause = "cannot all hold: 'low' (1 x + 2 y >= 5); number 3 (1 x + 2 y <= 3). Without any one of them";

    [Theory]
    [InlineData("auto")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void The_conflict_is_named_in_words_and_in_json(string solver)
    {
        var words = Invocation.Of(["solve", "-", "--solver", solver], Clash);
        Assert.Equal(3, words.Code);
        Assert.Contains(Cause, words.Out);

        JsonNode result = Assert.Single(Invocation.Of(["solve", "-", "--solver", solver, "--json"], Clash).Json);
        Assert.Equal("infeasible", (string)result["status"]);
        Assert.Contains(Cause, (string)result["messages"].AsArray()[^1]);
    }

    [Fact]
    public void A_constraint_may_conflict_with_the_bounds_alone() => Assert.Contains(
        "this constraint cannot hold: 'c' (2 x = 1).",
        Invocation.Of(["solve", "-", "--best", "2"], "max\n x\nst\n d: x <= 4\n c: 2 x = 1\nbinaries\n x\nend").Out);

    [Fact]
    public void A_long_conflict_is_listed_by_name()
    {
        IEnumerable<string> ring = Enumerable.Range(0, 12).Select(step => $" c{step}: x{(step + 1) % 12} - x{step} >= 1\n");
        string output = Invocation.Of(["solve", "-"], $"min\n x0\nst\n spare: x0 <= 50\n{string.Concat(ring)}end").Out;
        Assert.Contains("these 12 constraints cannot all hold: 'c0', 'c1', ", output);
        Assert.DoesNotContain("spare", output);
    }

    [Fact]
    public void A_search_that_is_cancelled_or_has_no_time_keeps_the_verdict()
    {
        using MemoryStream file = new(System.Text.Encoding.UTF8.GetBytes(Clash));
        ModelSubject subject = new(ModelFile.Read(file, "clash"));
        var solved = Answer.Solve(subject, new(), 1, default);

        Answer cancelled = solved.Explain(new(), new(canceled: true));
        Answer late = solved.Explain(new() { TimeLimit = solved.Result.Elapsed }, default);
        Assert.All([cancelled, late], answer => Assert.Equal(SolveStatus.Infeasible, answer.Result.Status));
        Assert.All([cancelled, late], answer => Assert.Contains("ended before it found them", answer.Messages[^1]));
    }
}
