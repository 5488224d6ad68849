using System.Text;
using Satchel.Instances;

namespace Satchel.Tests;

public sealed class SentenceTests : IDisposable
{
    private const string Players = """
        Player,Points,Salary,Team,Position,Share,Due,Order #
        a,10,5000,Bears,QB,5%,2026-01-10,1
        b,9,4000,Bears,RB/FLEX,10%,2026-02-10,1
        c,8,3000,Lions,RB,20%,,2
        d,-1,1000,,WR,40%,2026-03-10,2
        """;

    private const string Json = """
        { "capacity": 10, "items": [
          { "name": "a", "profit": 9, "weight": 5, "group": "x" }, { "name": "b", "profit": 8, "weight": 5, "group": "x" },
          { "name": "c", "profit": 3, "weight": 4, "group": "y" } ] }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("at most 8,000 Salary", 18)]
    [InlineData("No more than $8k salary.", 18)]
    [InlineData("at most 8 000 of Salary  # the cap", 18)]
    [InlineData("at most 0.008 million “Salary”", 18)]
    [InlineData("take at most two players", 19)]
    [InlineData("at most 17 Points", 17)]
    [InlineData("at most 25% Share", 19)]
    [InlineData("at most 1 for each Team", 18)]
    [InlineData("at most 1 per Order # where Salary > 0", 18)]
    [InlineData("at most 1 where Position contains RB", 19)]
    [InlineData("at most 0 where Position = QB, RB", 9)]
    [InlineData("at most 0 where Due < 2026-02-11", 8)]
    [InlineData("at most 0 where Share >= 10%", 10)]
    [InlineData("at most 1 of a, b or c", 10)]
    [InlineData("at most 9\na needs d", 26)]
    [InlineData("at most 9\nforbid a, b", 8)]
    [InlineData("at most 9\nrequire Team is empty", 26)]
    public void A_sentence_alone_makes_a_problem(string rule, int best) => Assert.Equal(best, Objective(Players, "--rule", rule));

    [Theory]
    [InlineData("at mots 3", "No rule starts with 'at mots'. Did you mean 'at most'?")]
    [InlineData("at most 3 per Tem", "There is no column 'Tem'. Did you mean 'Team'?")]
    [InlineData("at most 3 per Team wher Salary > 1", "found 'wher'. Did you mean 'where'?")]
    [InlineData("at most many", "Expected a number, but found 'many'.")]
    [InlineData("at most 2.5", "counts items")]
    [InlineData("at most 1.200 Salary", "could be 1.2 or 1200")]
    [InlineData("at most 1.2m Salary", "metres or millions")]
    [InlineData("at most 25 Share", "needs a unit")]
    [InlineData("at most 25% Salary", "plain numbers")]
    [InlineData("between 3 and 2", "is above the second")]
    [InlineData("forbid where Team = Beers or Salary > 0", "No row has 'Beers' under 'Team'. Did you mean 'Bears'?")]
    [InlineData("forbid where Team != Beers", "Did you mean 'Bears'?")]
    [InlineData("forbid where Salary > 9000", "matches no row")]
    [InlineData("forbid where Team > 3", "Row 2, column D ('Team'): Expected a number")]
    [InlineData("require a or b", "at least 1 of")]
    [InlineData("together", "'by' and a column")]
    [InlineData("only in vann where Team = Bears", "There is no knapsack 'vann'. Did you mean 'van'?")]
    public void An_error_names_the_word(string rule, string expected)
    {
        Invocation run = Run(Players, "--capacity", "van=9000", "--rule", rule);
        Assert.Equal(2, run.Code);
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public void A_file_of_rules_gives_the_line_of_an_error()
    {
        string rules = scratch.Write("rules.txt", "# The cap\r\nat most 8000 Salary\r\n\r\nforbid a\r\n");
        Assert.Equal(9, Objective(Players, "--rules", rules, "--rule", "at most 1"));
        File.AppendAllText(rules, "apart by Teem");
        Assert.Contains("rules.txt, line 5: In \"apart by Teem\": There is no column 'Teem'.", Run(Players, "--rules", rules).Error);
    }

    [Theory]
    [InlineData(12, "--rule", "at most 1 per group")]
    [InlineData(12, "--rule", "at most 16 profit")]
    [InlineData(11, "--rule", "forbid where name = a")]
    [InlineData(12, "--rule", "require where weight < 5")]
    [InlineData(12, "--require", "C")]
    [InlineData(11, "--forbid", "#0")]
    public void Json_has_columns_too(int best, string flag, string value) => Assert.Equal(best, Objective(Json, flag, value));

    [Fact]
    public void Unnamed_items_go_by_position_and_stay_unlimited()
    {
        Assert.Equal(10, Objective(Scratch.SmallKp, "--require", "0"));
        Assert.Equal(12, Objective(Scratch.SmallKp, "--problem", "ukp", "--forbid", "1"));
        Assert.Contains("--require: There is no item 'aa'. Did you mean 'a'?", Run(Json, "--require", "aa").Error);
        Assert.Contains("There is no item '0'", Run(Json, "--require", "0").Error);
        Assert.Contains("no items for --forbid", Run("Maximize\n x\nSubject To\n c: x <= 1\nEnd", "--forbid", "x").Error);
    }

    [Fact]
    public void A_sentence_may_have_another_decimal_mark_than_its_table()
    {
        const string Commas = "Name;Value;Salary;Tonnes\na;1,5;900;1,25\nb;2;900;0,5";
        Assert.Contains("could be 1500 or 1.5", Run(Commas, "--rule", "at most 1,500 Salary").Error);
        Assert.Equal(2, Objective(Commas, "--rule", "at most 1.500 Salary"));
        Assert.Equal(2, Objective(Commas, "--rule", "at most 1,500 Tonnes"));
    }

    [Fact]
    public void A_lost_capacity_is_told()
    {
        Assert.Contains("no rule limits how much", Run(Json.Replace("\"capacity\": 10,", ""), "--rule", "forbid a").Error);
        Assert.Contains("'Weight' limits nothing", Run("Name,Value,Weight\na,1,1", "--rule", "at most 1").Error);
    }

    [Fact]
    public void A_sum_of_costs_goes_by_the_knapsack()
    {
        const string Jobs = """
            { "knapsacks": [{ "name": "p", "capacity": 9 }, { "name": "q", "capacity": 9 }],
              "items": [{ "profit": 5, "weight": 9, "in": { "q": { "profit": 7 } } }, { "profit": 4, "weight": 9 }] }
            """;
        Assert.Equal(9, Objective(Jobs, "--rule", "at most 10 profit"));
        Assert.Contains("depends on its knapsack", Run(Jobs, "--rule", "forbid where profit > 4").Error);
        const string Pairs = "Job,Worker,Cost,Hours,Site\nwire,Ann,9,6,x\nwire,Bob,7,8,x\ntile,Bob,8,5,y\ntile,Ann,20,5,y";
        Assert.Equal(17, Objective(Pairs, "--pack-all", "--capacity", "Ann=20", "--capacity", "Bob=20", "--rule", "at most 1 per Worker"));
    }

    [Fact]
    public void A_rule_changes_neither_the_value_nor_the_costs()
    {
        Assert.Equal(5, Objective("Name,Profit,Revenue,Weight\na,5,1,1\nb,4,9,1", "--capacity", "1", "--rule", "at least 1 Profit"));
        Assert.Equal(1, Objective("Name,Cost\na,5\nb,4\nc,9", "--minimize", "--rule", "exactly 9 Cost"));
        Assert.Equal(9, Objective("Name,Cost\na,5\nb,4\nc,12", "--minimize", "--rule", "at least 6 Cost"));
        Assert.Contains("add --minimize", Run("Name,Price,Protein\na,5,1", "--rule", "at least 1 Protein").Error);
    }

    [Fact]
    public void A_group_that_a_rule_counts_is_no_longer_a_choice_of_one()
    {
        const string Grouped = "Name,Value,Weight,Group\na,1,1,x\nb,2,1,x\nc,4,1,x";
        Assert.Equal(6, Objective(Grouped, "--capacity", "9", "--rule", "at most 2 per Group"));
        Assert.Equal(4, Objective(Grouped, "--capacity", "9", "--rule", "require where Value > 3"));
    }

    [Fact]
    public void A_conflict_and_a_check_quote_each_sentence_once()
    {
        string answer = Run(Players, "--rule", "at most 1", "--rule", "at least 1 per Team").Out;
        Assert.Contains("\"at most 1\"; \"at least 1 per Team\" (for Team = Bears, Team = Lions).", answer);
        answer = Run(Players, "--capacity", "8000", "--rule", "require where Team = Bears").Out;
        Assert.Contains("\"require where Team = Bears\" (for 'a', 'b')", answer);

        string[] check =
            ["check", scratch.Write("p.csv", Players), "-", "--column", "value=Points", "--rule", "at most 0 per Team", "--json"];
        Assert.Equal(
            "The selection breaks a rule: \"at most 0 per Team\" (for Team = Bears, Team = Lions).",
            (string)Assert.Single(Invocation.Of(check, "a\nc").Json[0]["violations"].AsArray()));
    }

    [Fact]
    public void A_rule_keeps_its_sentence_when_it_is_narrowed()
    {
        ReadOptions options = new() { Rules = ["at most 1 # one is enough", "at most 9 weight"] };
        var problem = (GeneralKnapsackProblem)ProblemFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Json)), "p", options)[0];
        Assert.Equal("at most 1", ((CountRule)problem.Rules[0]).Of("a").InEachKnapsack().WithItemsAt([1]).Sentence);
        Assert.Equal("at most 9 weight", ((SumRule)problem.Rules[1]).OfGroup("g", ["a"]).In(0).Sentence);
    }

    [Fact]
    public void A_column_that_a_rule_reads_is_not_called_ignored()
    {
        Invocation run = Run("Name,Value,Weight,Exclude,Note\na,1,1,yes,x\nb,1,1,,y", "--capacity", "2", "--rule", "forbid where Exclude");
        Assert.Contains("Ignored: 'Note'.", run.Error);
        Assert.DoesNotContain("looks like a rule", run.Error);
    }

    private static Invocation Run(string input, params string[] flags) => Invocation.Of(
        ["solve", "-", "--threads", "1", .. input == Players ? ["--column", "value=Points"] : Array.Empty<string>(), .. flags], input);

    private static int Objective(string input, params string[] flags)
    {
        Invocation run = Run(input, [.. flags, "--json"]);
        Assert.True(run.Code == 0, run.Error);
        return (int)run.Json[0]["objective"];
    }
}
