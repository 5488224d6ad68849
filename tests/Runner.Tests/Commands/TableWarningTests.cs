using System.Text.Json.Nodes;

namespace Satchel.Tests;

public sealed class TableWarningTests : IDisposable
{
    private const string Stock = "Name,Value,Weight,Units on hand\nTent,60,5%,3\nStove,50,4%,2\nRope,,1%,1\nTotal,110,10%,6\n";

    private static readonly string[] Flags = ["--capacity", "8%", "--blank", "skip"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Only_a_doubt_is_repeated_under_the_answer()
    {
        string answer = Invocation.Of(["solve", "-", .. Flags], Stock).Out;
        Assert.Contains("Warning: stdin: Row 1: 'Units on hand' looks like a quantity", answer);
        Assert.DoesNotContain("Skipped", answer);
    }

    [Fact]
    public void Json_has_every_warning_and_its_plan_passes_the_check()
    {
        JsonNode result = Invocation.Of(["solve", "-", "--json", "--output", scratch["plan.json"], .. Flags], Stock).Json.Single();
        Assert.Equal((60, 3), ((int)result["objective"], result["messages"].AsArray().Count));
        Assert.Contains("looks like a quantity", File.ReadAllText(scratch["plan.json"]));
        Assert.Equal(0, Invocation.Of(["check", "-", scratch["plan.json"], .. Flags], Stock).Code);
    }

    [Fact]
    public void A_dependency_and_all_copies_are_kept()
    {
        const string Projects = "Project ID,NPV,Cost,Qty,Required,Depends on\nP1,1,4,1,,\nP2,90,3,1,,P1\nP3,2,1,3,all,\nP4,30,5,1,,\n";
        Assert.Equal(36, (int)Invocation.Of(["solve", "-", "--json", "--capacity", "9"], Projects).Json.Single()["objective"]);
    }
}
