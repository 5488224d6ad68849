using Satchel.Instances;
using static Satchel.Tests.Samples;

namespace Satchel.Tests;

public sealed class NeighbouringFormatTests
{
    [Theory]
    [InlineData("bpp", "Bpp Minimize all kerf 0 | 10 for 1 x* | 1x 0/5 | 1x 0/4.5 | 1x 0/6")]
    [InlineData("csp", "Bpp Minimize all kerf 0 | 10 for 1 x* | 3x 0/5 | 7x 0/4")]
    [InlineData("vbp", "Bpp Minimize all kerf 0 | 10,11,12 for 1 x* | 3x 0/5,6,7 | 1x 0/4,2,1")]
    [InlineData("gap", "Gap Minimize all kerf 0 | 20 for 0 | 30 for 0 | 1x 1/7 4/10 | 1x 2/8 5/11 | 1x 3/9 6/12")]
    [InlineData("conflicts", "Kp Maximize kerf 0 | 10 for 0 | 1x 60/5 | 1x -50/4 | 1x 70.5/6 | "
        + "item 0 and item 2 exclude each other | item 1 and item 2 exclude each other")]
    [InlineData("mmkp", "Mdkp Maximize kerf 0 | 12,9 for 0 | 1x 5/6,1 | 1x 7/8,2 | 1x 9/3,4 | "
        + "exactly 1 of item 0 | exactly 1 of item 1 and item 2")]
    public void Is_read_by_name_or_by_kind_and_written_on_request(string format, string meaning)
    {
        string text = ByFormat[format].Text;
        Problem problem = Read(text, new() { Format = format })[0];
        Assert.Equal(meaning, Meaning(problem));
        Assert.Equal(meaning, Meaning(Read(text, new() { Problem = problem.Kind })[0]));
        Assert.Equal(meaning, Meaning(Read(Written(problem, null))[0]));
        Assert.StartsWith("{", Written(problem, null));

        using MemoryStream stream = new();
        ReadOptions needed = ProblemFile.Write(problem, stream, format);
        Assert.Equal(meaning, Meaning(Read(stream.ToArray(), needed)[0]));
    }

    [Theory]
    [InlineData("3\n10\n5\n4\n6\n", ProblemKind.Ssp)]
    [InlineData("2\n10\n5 3\n4 7\n", ProblemKind.Kp)]
    [InlineData("1\n2\n2\n5 3\n4 7\n", ProblemKind.Mksp)]
    [InlineData("1\n9\n2\n5 3\n4 7\n", ProblemKind.Bpp)]
    [InlineData("2 1\n1 2 3\n4 5 6\n", ProblemKind.Bkp)]
    [InlineData("2 1\n1\n5 6\n1\n7 8\n", ProblemKind.Mckp)]
    public void The_older_reading_stands_where_it_is_whole(string text, ProblemKind kind) => Assert.Equal(kind, Read(text)[0].Kind);

    [Theory]
    [InlineData("1 2\n9\n1 2\n3 4\n")]
    [InlineData("2 3\n1 2\n3 4\n5 6\n7 8\n1 2\n3 4\n5 6\n")]
    public void A_faulty_file_of_another_layout_is_not_taken_for_an_assignment(string text) =>
        Assert.Throws<InvalidInputException>(() => Read(text));

    [Theory]
    [InlineData("vbp", "4 2 1 1", "4 2 1", 5, "'weight weight weight demand'")]
    [InlineData("vbp", "7 3", "7 0.5", 4, "the demand, but '0.5' is not a whole number")]
    [InlineData("mmkp", "\n2\n", "\n3\n", 7, "ends after 2 of the 3 rows")]
    [InlineData("gap", "12", "x", 5, "weights, but 'x' is not a number")]
    [InlineData("conflicts", "1 2\n;", "1 2", 11, "The file ends")]
    [InlineData("conflicts", "1 2\n;", "1\n;", 12, "second id")]
    [InlineData("conflicts", "0 2\n", "0 7\n", 10, "No item has the id 7")]
    [InlineData("conflicts", "0 2\n", "2 2\n", 10, "with itself")]
    [InlineData("conflicts", "1 -50", "0 -50", 5, "Two items have the id 0")]
    [InlineData("conflicts", "n := 3", "n := 4", 7, "has 3 items")]
    [InlineData("conflicts", "70.5", "70,5", 6, "a weight")]
    public void A_fault_gets_its_line(string format, string right, string wrong, long line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(ByFormat[format].Text.Replace(right, wrong)));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Packing_all_of_what_may_be_cutting_stock_gets_a_warning()
    {
        List<string> warnings = [];
        Read(ByFormat["csp"].Text, new() { PackAll = true, OnWarning = warnings.Add });
        Assert.Contains("'weight demand'", Assert.Single(warnings));
    }

    [Fact]
    public void Conflicts_go_by_id_in_any_spelling() => Assert.Equal(
        "Kp Maximize kerf 0 | 9 for 0 | 1x 60/5 | 1x 50/4 | '7' and '3' exclude each other",
        Meaning(Read("data; param c:=9; param n:=2; param:V:w p:= 3 5 60 7 4 50; set E:=(7,3); end;")[0]));

    [Fact]
    public void Capacities_replace_the_numbers_and_keep_the_terms()
    {
        Assert.Contains("| 8 for 1 x* |", Meaning(Read(ByFormat["csp"].Text, new() { Format = "csp", Capacities = [new(8)] })[0]));
        Assert.Contains("| 10,5,12 for 1 x* |", Meaning(Read(ByFormat["vbp"].Text, new() { Capacities = [new(5, "r2")] })[0]));
        Assert.Equal(ProblemKind.Mksp, Read(ByFormat["conflicts"].Text, new() { Capacities = [new(5), new(6)] })[0].Kind);
        Assert.Contains("once for each", Refusal("gap", new() { Capacities = [new(1), new(2), new(3)] }));
        Assert.Contains("kind gap, but kp", Refusal("gap", new() { Problem = ProblemKind.Kp }));

        static string Refusal(string format, ReadOptions options) =>
            Assert.Throws<InvalidInputException>(() => Read(ByFormat[format].Text, options)).Message;
    }

    [Fact]
    public void No_format_writes_a_problem_that_it_would_change()
    {
        Item[] items = [new(0, 4), new(0, 5)];
        Knapsack bin = new(9) { Cost = 1, Quantity = long.MaxValue };
        Resource volume = new("volume", [1, 2], 3);
        Problem[] problems =
        [
            new GeneralKnapsackProblem(Goal.Maximize, items, [bin], packAll: true),
            new GeneralKnapsackProblem(Goal.Minimize, items, [bin with { Cost = 2 }], packAll: true),
            new GeneralKnapsackProblem(Goal.Minimize, items, [bin with { Quantity = 5 }], packAll: true),
            new GeneralKnapsackProblem(Goal.Minimize, [new(1, 4)], [bin], packAll: true),
            new GeneralKnapsackProblem(Goal.Minimize, items, [bin], packAll: true, placements: [new(0, 0) { Weight = 1 }]),
            new GeneralKnapsackProblem(Goal.Minimize, items, [new(4), new(5)]),
            new GeneralKnapsackProblem(Goal.Minimize, items, [new(4), new(5)], [1, 2], packAll: true),
            new GeneralKnapsackProblem(Goal.Minimize, items, [new(4), new(5)], packAll: true, kerf: 1),
            new GeneralKnapsackProblem(Goal.Maximize, items, [new(9)], kerf: 1),
            new GeneralKnapsackProblem(Goal.Maximize, items, [new(9) { Cost = 1 }], resources: [volume]),
            new GeneralKnapsackProblem(Goal.Maximize, items, [new(9) { Quantity = 2 }]),
            GeneralKnapsackProblem.BinPacking([4, 5], 9, kerf: 1),
            GeneralKnapsackProblem.BinPacking([4, 5], 9, [2, 3]),
            GeneralKnapsackProblem.BinPacking([4, 5], 9).WithResources(volume),
            GeneralKnapsackProblem.BinPacking([4, 5], 9).WithRules(Rule.Apart(0, 1)),
            new KnapsackProblem(items, 9).WithRules(Rule.Together(0, 1)),
            new KnapsackProblem(items, 9).WithResources(volume).WithRules(Rule.AtMost(1)),
        ];
        Assert.All(problems, problem => Assert.All(FormatCatalogue.All, format =>
        {
            string? text = null;
            if (Record.Exception(() => text = Written(problem, format.Name)) is { } refusal)
                Assert.True(refusal is InvalidInputException && format is not JsonFormat);
            else
                Assert.Equal(Meaning(problem), Meaning(Read(text!, new() { Format = format.Name })[0]));
        }));
    }
}
