using Satchel.Experiments;

namespace Satchel.Tests;

/// <summary>Runs the JSON examples of docs/rules.md.</summary>
public sealed class RulesManualTests
{
    private static readonly string Manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "rules.md"));
    private static readonly string[] Files = [.. Manual.Split("```json").Skip(1).Select(rest => rest.Split("```")[0])];

    [Fact]
    public void The_trip_has_the_best_plans_that_the_page_gives()
    {
        Invocation run = Invocation.Of(["solve", "-", "--best", "3", "--json"], Files[0]);
        Assert.Equal(["1:165", "2:135", "3:115"], run.Json.Select(line => $"{line["rank"]}:{line["objective"]}"));
    }

    [Fact]
    public void The_answer_shows_every_resource()
    {
        string answer = Invocation.Of(["solve", "-"], Files[1]).Out;
        Assert.Contains("worth 150", answer);
        Assert.Matches(@"truck +Volume +8 +9 +1", answer);
    }

    [Fact]
    public void A_conflict_is_part_of_the_answer()
    {
        string file = Files[0].Replace("\"rules\": [", "\"rules\": [{ \"required\": [\"tent\", \"stove\", \"camera\"] },");
        Assert.Contains("'camera' is required; 'stove' needs 'fuel'.", Invocation.Of(["solve", "-", "--best", "2"], file).Out);
    }

    [Fact]
    public void Rules_resources_and_quantities_each_change_the_hash()
    {
        Problem plain = new MultipleKnapsackProblem([new(1, 2)], [3m, 4m]);
        Problem[] problems =
        [
            plain, plain.WithRules(Rule.AtMost(1)), plain.WithRules(Rule.AtMost(2)), plain.WithRules(Rule.AtMost(1).InEachKnapsack()),
            plain.WithResources(new Resource("v", [1], 1, 1)), plain.WithResources(new Resource("v", [2], 1, 1)),
            new GeneralKnapsackProblem(plain.Items, plain.Knapsacks, [2]),
        ];
        Assert.Distinct(problems.Select(InstanceInfo.HashOf));
    }
}
