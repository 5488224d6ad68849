using Satchel.Instances;
using static Satchel.Tests.Samples;

namespace Satchel.Tests;

public sealed class JsonGoalTests
{
    private const string Whole = """
        { "goal": "minimize", "packAll": true, "kerf": 0.5,
          "knapsacks": [{ "name": "van", "capacity": { "kg": 9 }, "cost": 3, "quantity": "unlimited" },
            { "name": "lorry", "capacity": { "volume": 4, "kg": 20 }, "cost": 7.5, "quantity": 2 }],
          "items": [
            { "name": "a", "cost": 1, "usage": { "risk": 2, "kg": 5, "volume": 1 }, "group": "g", "quantity": 3,
              "in": { "lorry": { "cost": 9, "usage": { "kg": 6 } } } },
            { "name": "b", "in": { "van": { "usage": { "kg": 2, "volume": 8, "risk": 1 } } } }],
          "rules": [{ "sum": "risk", "atLeast": -1, "atMost": 6.5, "eachKnapsack": true },
            { "sum": "kg", "exactly": 5, "eachGroup": true, "knapsack": "van" }, { "sum": "volume", "atMost": 8, "items": ["b"] },
            { "together": ["a", "b"] }, { "apart": ["a"], "from": "b" }] }
        """;

    [Theory]
    [InlineData(Whole, "Bpp Minimize all kerf 0.5 | 9,*,* for 3 x* | 20,4,* for 7.5 x2 | 3x 1/5,1,2 9/6,1,2 | 1x 0/2,8,1 0/0,0,0 | "
        + "at least -1 risk of the items in each knapsack | at most 6.5 risk of the items in each knapsack | "
        + "exactly 5 kg of group 'g' in 'van' | at most 8 volume of 'b' | 'a' and 'b' go together | "
        + "'a' may not share a knapsack with 'b' | 'b' may enter only 'van'")]
    [InlineData(
        """{ "goal": "minimize", "items": [{ "cost": 2, "weight": 3 }], "rules": [{ "sum": "weight", "atLeast": 1 }] }""",
        "Minkp Minimize kerf 0 | * for 0 | 1x 2/3 | at least 1 weight of the items")]
    [InlineData(
        """{ "goal": "minimize", "items": [{ "cost": 2 }], "rules": [{ "atLeast": 1 }] }""",
        "Minkp Minimize kerf 0 | * for 0 | 1x 2/0 | at least 1 of the items")]
    [InlineData(
        """{ "capacity": 5, "items": [{ "profit": 1, "usage": { "fat": 2, "weight": 3 } }], "rules": [{ "sum": "fat", "atMost": 1 }] }""",
        "Mdkp Maximize kerf 0 | 5,* for 0 | 1x 1/3,2 | at most 1 fat of the items")]
    [InlineData(
        """{ "knapsacks": [{ "capacity": 5, "cost": 2 }], "kerf": 1, "items": [{ "profit": 1, "weight": 3 }] }""",
        "Kp Maximize kerf 1 | 5 for 2 | 1x 1/3")]
    [InlineData(
        """{ "knapsacks": [{ "capacity": 5, "quantity": 1 }], "items": [{ "profit": 1, "weight": 3 }] }""",
        "Mksp Maximize kerf 0 | 5 for 0 x1 | 1x 1/3")]
    [InlineData(
        """
        { "knapsacks": [{ "name": "own", "capacity": 5 }, { "name": "hired", "capacity": {} }],
          "items": [{ "in": { "own": { "profit": 4, "weight": 3 }, "hired": { "profit": 1 } } }] }
        """,
        "Gap Maximize kerf 0 | 5 for 0 | * for 0 | 1x 4/3 1/0")]
    public void Is_read_without_a_warning_and_written_back(string text, string meaning)
    {
        ReadOptions strict = new() { OnWarning = Assert.Fail };
        Problem problem = Read(text, strict)[0];
        Assert.Equal(meaning, Meaning(problem));
        Assert.Equal(meaning, Meaning(Read(Written(problem), strict)[0]));
        Assert.Equal(meaning, Meaning(ProblemBuilder.Of(problem).Build("copy")));
    }

    [Fact]
    public void Resources_keep_their_order_and_knapsacks_get_the_names_that_pairs_need()
    {
        Problem problem = new GeneralKnapsackProblem(
            Goal.Maximize, [new(1, 2)], [new(Knapsack.NoLimit), new(5, "knapsack 0"), new(6, "knapsack 0")],
            resources: [new("volume", [3], 7, 8, Knapsack.NoLimit)], kerf: 1,
            placements: [new(0, 0) { Usage = [4] }, new(0, 2) { Weight = 1 }]);
        Assert.Equal(Meaning(problem), Meaning(Read(Written(problem))[0]));
    }

    [Theory]
    [InlineData("\"cost\": 1", "\"profit\": 1", 5, "has a 'cost' and no 'profit'")]
    [InlineData("\"cost\": 9", "\"profit\": 9", 6, "has a 'cost' and no 'profit'")]
    [InlineData("minimize", "maximize", 5, "add \"goal\": \"minimize\"")]
    [InlineData("minimize", "minimise", 1, "Did you mean 'minimize'?")]
    [InlineData("{ \"lorry\"", "{ \"lory\"", 6, "Did you mean 'lorry'?")]
    [InlineData("{ \"lorry\"", "{ \"lorry\": {}, \"lorry\"", 6, "twice")]
    [InlineData("\"volume\": 4", "\"volum\": 4", 5, "lacks 'volum'. Give every resource, with 0 for none. No capacity limits 'volume'")]
    [InlineData("\"kg\": 2, ", "", 7, "lacks 'kg'")]
    [InlineData(", \"risk\": 1", "", 8, "'b' has no 'risk' to add up")]
    [InlineData("\"usage\": { \"kg\": 2, \"volume\": 8, \"risk\": 1 }", "\"cost\": 1", 7, "no 'weight' or 'usage' in 'van'")]
    [InlineData("\"sum\": \"risk\"", "\"sum\": \"rsk\"", 8, "Did you mean 'risk'?")]
    [InlineData("\"exactly\": 5, ", "", 9, "needs 'atLeast', 'atMost' or 'exactly'")]
    [InlineData("\"apart\"", "\"together\"", 10, "'from' cannot be in the same rule")]
    [InlineData("\"cost\": 3", "\"cost\": -3", 2, "0 or more")]
    [InlineData("\"quantity\": 2", "\"quantity\": 2.5", 3, "a whole number")]
    [InlineData("0.5", "-1", 1, "0 or more")]
    public void A_slip_gets_its_line(string right, string wrong, long line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(Whole.Replace(right, wrong)));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Theory]
    [InlineData("""{ "capacity": 5, "items": [{ "profit": 1, "usage": { "weight": 2, "volume": 3 } }] }""", "limits 'volume'")]
    [InlineData("""{ "knapsacks": [{ "capacity": 5 }, {}], "items": [{ "profit": 1, "weight": 2 }] }""", "holds anything")]
    [InlineData("""{ "items": [{ "profit": 1, "weight": 2 }], "rules": [{ "atMost": 1 }] }""", "weights limit nothing")]
    public void A_limit_that_may_be_forgotten_gets_a_warning(string text, string expected)
    {
        List<string> warnings = [];
        Read(text, new() { OnWarning = warnings.Add });
        Assert.Contains(expected, Assert.Single(warnings));
    }

    [Fact]
    public void Another_kind_is_refused_and_other_capacities_keep_the_supplies()
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(Whole, new() { Problem = ProblemKind.Kp }));
        Assert.Contains("kind bpp, but kp", error.Message);
        Problem smaller = Read(Whole, new() { Capacities = [new(1, "kg"), new(2, "kg")] })[0];
        Assert.Contains("| 1,*,* for 3 x* | 2,4,* for 7.5 x2 |", Meaning(smaller));
    }

    [Fact]
    public void The_caller_may_give_the_goal_of_a_file_without_profits()
    {
        Problem bins = Read("""{ "capacity": 9, "items": [{ "weight": 2 }] }""", new() { PackAll = true })[0];
        Assert.Equal("Bpp Minimize all kerf 0 | 9 for 1 x* | 1x 0/2", Meaning(bins));
        Problem cover = Read("""{ "items": [{ "cost": 3, "weight": 2 }] }""", new() { Goal = Goal.Minimize, AtLeast = [new(1)] })[0];
        Assert.Equal("Minkp Minimize kerf 0 | * for 0 | 1x 3/2 | at least 1 weight of the items", Meaning(cover));
    }

    [Fact]
    public void A_damaged_file_gives_a_result_or_an_input_error() => Expect.ForSeeds(600, seed =>
    {
        var random = new Random(seed);
        string[] words = Whole.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        words[random.Next(words.Length)] = random.GetItems([.. words, "{}", "[],", "null,", "{},", ""], 1)[0];
        if (Record.Exception(() => Assert.NotEmpty(Read(string.Join(' ', words)))) is { } error)
            Assert.Equal("items.txt", Assert.IsType<InvalidInputException>(error).File);
    });
}
