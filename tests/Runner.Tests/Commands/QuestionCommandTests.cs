using System.Text.Json.Nodes;

namespace Satchel.Tests;

public sealed class QuestionCommandTests : IDisposable
{
    private const string Items = "Name,Value,Weight,Volume\ntent,60,5,3\nstove,50,4,1\nwater,70,6,2\nrope,10,1,1\n";
    private const string Invoices = "Invoice,Amount\nA,10.50\nB,20.00\nC,30.50\nD,7.25\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Why_gives_the_cost_and_the_changes_of_taking_an_item()
    {
        Invocation why = Run("why - TENT --capacity 9.5", Items.Replace("tent,60", "tent,25"));

        Assert.Equal(0, why.Code);
        Assert.Contains("The best plan leaves out tent. Value: 80.", why.Out);
        Assert.Contains("Taking tent costs 5: Value would be 75.", why.Out);
        Assert.Contains("That takes 4 changes (drop 2, add 2).\nBoth plans are proved best.", why.Out.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Why_in_JSON_holds_both_results_and_writes_the_other_plan()
    {
        JsonNode why = Run("why - #2 --capacity 11 --json --output other.csv").Json.Single();

        Assert.Equal(("water", true, 10m, 10m), ((string)why["name"], (bool)why["taken"], (decimal)why["loss"], (decimal)why["mostLoss"]));
        Assert.Equal((130m, 120m), ((decimal)why["best"]["objective"], (decimal)why["other"]["objective"]));
        Assert.Equal((int)why["other"]["changes"], why["changes"].AsArray().Count);
        Assert.Contains("water,70,6,2,0", File.ReadAllText(scratch["other.csv"]));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_cut_list_is_written_without_a_part_and_kept_from_its_own_plan(string format)
    {
        const string Cuts = "Part,Length (mm),Qty,Note\nleg,720,8,oak\nrail,1130,4,ash\n";
        const string Flags = "--pack-all --capacity 3000";

        Assert.Equal(0, Run($"why - leg {Flags} --output less.csv", Cuts).Code);
        Assert.Equal(0, Run($"solve - {Flags} --output plan.{format}", Cuts).Code);

        Assert.Contains("leg,720,8,oak,0", File.ReadAllText(scratch["less.csv"]));
        Assert.Equal(0, (int)Run($"solve - {Flags} --from plan.{format} --json", Cuts).Json.Single()["changes"]);
    }

    [Fact]
    public void The_page_states_a_sentence_once_however_many_rules_it_makes()
    {
        string[] args = ["solve", "-", "--capacity", "11", "--rule", "require where Volume = 1", "--output", scratch["plan.html"]];

        Assert.Equal(0, Invocation.Of(args, Items).Code);
        Assert.Equal(2, File.ReadAllText(scratch["plan.html"]).Split("require where Volume = 1").Length);
    }

    [Fact]
    public void Why_quotes_the_rule_that_keeps_an_item_out()
    {
        Invocation why = Invocation.Of(["why", "-", "rope", "--capacity", "11", "--rule", "forbid where Weight < 2"], Items);

        Assert.Equal(0, why.Code);
        Assert.Contains("No plan takes rope.", why.Out);
        Assert.Contains("forbid where Weight < 2", why.Out);
    }

    [Theory]
    [InlineData("--capacity 3..12:4", new[] { 3, 7, 11 }, new[] { 10, 80, 130 })]
    [InlineData("--capacity Weight=11 --capacity Volume=1..3:1", new[] { 1, 2, 3 }, new[] { 50, 70, 120 })]
    [InlineData("--capacity van=4 --capacity car=0..6:3", new[] { 0, 3, 6 }, new[] { 50, 60, 120 })]
    public void Sweep_varies_the_capacity_that_is_a_range(string flags, int[] capacities, int[] objectives)
    {
        JsonNode[] points = Run($"sweep - {flags} --json").Json;

        Assert.Equal(capacities, points.Select(point => (int)point["capacity"]));
        Assert.Equal(objectives, points.Select(point => (int)point["objective"]));
        Assert.All(points, point => Assert.Equal("optimal", (string)point["status"]));
    }

    [Fact]
    public void Sweep_takes_percentages_in_the_unit_of_the_column()
    {
        JsonNode[] points = Run("sweep - --capacity 10%..30%:10% --json", "Name,Value,Weight (%)\na,1,10\nb,3,20\n").Json;

        Assert.Equal([(10, 1), (20, 3), (30, 4)], points.Select(point => ((int)point["capacity"], (int)point["objective"])));
    }

    [Fact]
    public void Then_chooses_among_equally_good_plans()
    {
        JsonNode even = Run("solve - --capacity 16 --capacity 16 --then balance --json").Json.Single();
        JsonNode few = Run("solve - --capacity 11 --then fewest-items --gap 0.9 --json").Json.Single();

        Assert.Equal((190, """{"goal":"balance","value":9,"bound":9}"""), ((int)even["objective"], even["then"].ToJsonString()));
        Assert.Equal((70, 130, 1), ((int)few["objective"], (int)few["bound"], few["selection"].AsArray().Count));
    }

    [Fact]
    public void From_keeps_a_plan_whose_rows_have_moved_and_limits_its_changes()
    {
        Assert.Equal(0, Run("solve - --capacity van=10 --capacity car=6 --output plan.xlsx").Code);
        const string Later = "Name,Value,Weight\ngold,500,9\nrope,10,1\nwater,70,6\nstove,50,4\ntent,60,5\n";
        string from = "solve - --capacity van=10 --capacity car=6 --from plan.xlsx --json";

        JsonNode kept = Run($"{from} --max-changes 0", Later).Json.Single();
        JsonNode free = Run(from, Later).Json.Single();

        Assert.Equal((190, 0, "optimal"), ((int)kept["objective"], (int)kept["changes"], (string)kept["status"]));
        Assert.Equal((580, (int)free["then"]["bound"]), ((int)free["objective"], (int)free["changes"]));
    }

    [Fact]
    public void Best_plans_differ_and_a_short_list_says_why()
    {
        Invocation list = Run("solve - --capacity 11 --best 5 --differ 3");

        Assert.Contains("Proved best of the plans that differ from each one before it in 3 or more.", list.Out);
        Assert.Contains("Found 2 of the 5 plans asked for: no other differs from each in 3 or more.", list.Out);
        Assert.Equal([130, 130], Run("solve - --capacity 11 --best 5 --differ 3 --json").Json.Select(plan => (int)plan["objective"]));
    }

    [Theory]
    [InlineData("--exactly 30.50")]
    [InlineData("--problem ssp --capacity 30.50 --column weight=Amount")]
    public void An_exact_match_that_is_not_unique_says_so(string flags)
    {
        Assert.Contains("This match is not unique.", Run($"solve - {flags}", Invoices).Out);
        Assert.Contains("not unique", Run($"solve - {flags} --json", Invoices).Json.Single()["messages"].ToJsonString());
        Assert.Contains("No other plan has this sum.", Run($"solve - {flags.Replace("30.50", "27.25")}", Invoices).Out);
    }

    [Theory]
    [InlineData("why - tnet --capacity 9", "Did you mean 'tent'?")]
    [InlineData("sweep - --capacity 9", "A sweep needs one --capacity")]
    [InlineData("sweep - --capacity 1..9", "FROM..TO:STEP")]
    [InlineData("sweep - --capacity 9..1:1", "TO must not be below FROM")]
    [InlineData("sweep - --capacity 0..1e9:1", "more than 10000 points")]
    [InlineData("solve - --capacity 9 --then fewest-itmes", "Did you mean 'fewest-items'?")]
    [InlineData("solve - --capacity 9 --then fewest-changes", "--from PLAN")]
    [InlineData("solve - --capacity 9 --max-changes 2", "--from PLAN")]
    [InlineData("solve - --capacity 9 --differ 2", "Give --best K too")]
    [InlineData("solve - --capacity 9 --best 2 --then balance", "Give --best or --then, not both")]
    public void A_question_that_cannot_be_asked_names_the_cause(string command, string cause)
    {
        Invocation refused = Run(command);

        Assert.Equal(2, refused.Code);
        Assert.Contains(cause, refused.Error);
    }

    /// <summary>The word after --output or --from is a file in the scratch folder.</summary>
    private Invocation Run(string command, string input = Items)
    {
        string[] words = command.Split(' ');
        string[] args = [.. words.Select((word, at) => at > 0 && words[at - 1] is "--output" or "--from" ? scratch[word] : word)];
        return Invocation.Of(args, input);
    }
}
