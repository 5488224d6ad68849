using System.CommandLine;
using System.Text.Json.Nodes;
using Satchel.Experiments;
using Satchel.Instances;
using Satchel.Runner;
using static Satchel.Tests.Books;

namespace Satchel.Tests;

public sealed class WorkbookSheetTests : IDisposable
{
    private const string Items = "Orders: Name|Value|Weight|Volume|Team; a|10|5|1|x; b|9|4|8|x; c|4|3|1|y";
    private const string Limits = "Limits: Resource|Limit; Weight|9; Volume|9";
    private const string Trucks = "Trucks: Name|Weight|Volume|Quantity; van|4|8|2; bike|3|1|1";
    private const string Rules = "Rules: Rule|Note; at most 1 per Team|One of each";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(19, Items, Limits)]
    [InlineData(14, Rules, Limits, Items)]
    [InlineData(13, Trucks, Items)]
    [InlineData(13, Items, "Sheet2: Bag|Capacity; p|4; q|3")]
    [InlineData(10, Items, "Rules: exactly 1")]
    [InlineData(9, Items, Limits, "Rules: Our rules; ; #|Rule|On; 1|forbid a|; 2|forbid b|no; 3|# forbid b|yes; 4|at most 1|yes")]
    [InlineData(14, Items, "Settings: Setting|Value|Note; Capacity|8|kg; Gap||none")]
    [InlineData(14, Items, "Settings: Capacity Weight|12; Capacity|Volume=2")]
    [InlineData(14, Items, Limits, "Settings: Capacity (Volume)|2")]
    [InlineData(9, Items, "Settings: Capacity|9; Value column|Volume")]
    [InlineData(2, Items, "Settings: Goal|Minimise; Exactly Weight|7; Cost column|none")]
    [InlineData(3, "Cuts: Part|Length|Qty; a|5|3", "Stock: Name|Length|Cost|Quantity; bar|10|1|9", "Settings: Pack all|yes; Kerf|1")]
    [InlineData(19, Items, Trucks, "Caps: Resource|Limit; Weight|9", "Settings: Limits sheet|Caps")]
    [InlineData(3, "Budget: Project|NPV|Cost; a|3|2; b|2|2", "Limits: Resource|Limit; Cost|3")]
    [InlineData(9, Items, Trucks, "Rules: at most 1 in van; not in bike where Team = y")]
    public void A_workbook_needs_no_option(int best, params string[] sheets) => Assert.Equal(best, Best(Of(sheets)));

    [Theory]
    [InlineData("Sheet 'Rules', row 3: In \"apart by Tem\": There is no column 'Tem'. Did you mean 'Team'?", "Rules: Rule; ; apart by Tem")]
    [InlineData("No rule starts with 'be'", "Rules: be careful")]
    [InlineData("Write each rule in one cell", "Rules: at most 5|Weight")]
    [InlineData("Sheet 'Settings', row 1: Unknown setting 'Time limt'. Did you mean 'Time limit'?", "Settings: Time limt|5")]
    [InlineData("Did you mean 'balance'?", "Settings: Then|balanse")]
    [InlineData("'Goal' is set twice", "Settings: Goal|max; Goal|min")]
    [InlineData("such as 0.01 or 1%", "Settings: Gap|5")]
    [InlineData("is ambiguous", "Settings: Capacity|1,200")]
    [InlineData("Several sheets seem to hold", "Knapsacks: Name|Capacity; van|3", Rules)]
    public void An_error_gives_the_sheet_and_row(string expected, params string[] sheets) =>
        Assert.Contains(expected, Refusal(Of([Items, Limits, .. sheets])));

    [Theory]
    [InlineData("'Rules (old)' looks like rules", "Rules (old): at most 1")]
    [InlineData("'Sheet3' looks like rules", "Sheet3: forbid where Team = x")]
    [InlineData("'Trucks' looks like limits", Trucks)]
    [InlineData("'Limit' is ignored", "Rules: Rule|Limit; at most 2|1")]
    public void What_is_not_read_is_told(string expected, string sheet) => Assert.Contains(expected, Doubts(Of(Items, Limits, sheet)));

    [Fact]
    public void A_capacity_replaces_one_limit_and_keeps_the_others()
    {
        Assert.Equal(14, Best(Of(Items, Limits), new() { Capacities = [new(2, "volume")] }));
        Assert.Equal(19, Best(Of(Items, Limits, "Rules: at most 3"), new() { Capacities = [new(99)] }));
        Assert.Equal(23, Best(Of(Items, Trucks), new() { Capacities = [new(5, "bike")] }));
        Assert.Equal(4, Best(Of(Items, Trucks), new() { Capacities = [new(1, "Volume")] }));
        Assert.Equal(10, Best(Of(Items, "Settings: Capacity|9"), new() { Capacities = [new(5, "Weight")] }));
        Assert.Equal(19, Best(Of(Items, "Settings: Capacity|3"), new() { Capacities = [new(5), new(4)] }));
        Assert.Contains("needs a name", Refusal(Of(Items, Trucks, Rules), new() { Capacities = [new(5)] }));
        Assert.Contains("Did you mean 'Volume'?", Refusal(Of(Items, Limits, Rules), new() { Capacities = [new(5, "Volum")] }));
    }

    [Fact]
    public void A_bare_capacity_replaces_all_limits_where_there_are_no_rules_or_settings()
    {
        ReadOptions options = new() { Capacities = [new(99)] };
        Assert.Equal(23, Best(Of(Items, Limits), options));
        Assert.Contains("To replace one of them and keep the others, name it", Doubts(Of(Items, Limits), options));
    }

    [Fact]
    public void Options_override_settings_and_add_to_rules()
    {
        byte[] book = Of(Items, Rules, "Settings: Goal|minimize; At least Weight|8; Cost column|Volume");
        Assert.Equal(2, Best(book));
        Assert.Equal(1, Best(book, new() { AtLeast = [new(3)] }));
        Assert.Equal(14, Best(book, new() { Columns = new Dictionary<string, string> { ["value"] = "Value" } }));
        Assert.Null(Best(book, new() { Rules = ["forbid a"] }));
    }

    [Theory]
    [InlineData("Rules: Be kind to suppliers; Only approved vendors")]
    [InlineData("Settings: Discount rate|0.05; Owner|Finance")]
    [InlineData("Limits: Ask finance before June")]
    [InlineData("Trucks: Truck|Capacity; van|3; bike|1")]
    public void A_sheet_with_such_a_name_by_chance_leaves_the_options_in_charge(string sheet)
    {
        ReadOptions options = new() { Capacities = [new(9)] };
        Assert.Equal(19, Best(Of(Items, sheet), options));
        Assert.Contains("is not read", Doubts(Of(Items, sheet), options));
    }

    [Fact]
    public void Items_may_have_any_name_and_their_own_capacity()
    {
        Assert.Equal(3, Best(Of("Notes: Hello", "Rules: Name|Value|Weight; a|3|1"), new() { Capacities = [new(9)] }));
        Assert.Equal(3, Best(Of("Stock: Name|Value|Weight; a|3|1", "Old: Part|Length; x|2"), new() { Capacities = [new(9)] }));
        Assert.Equal(10, Best(Of($"{Items}; ; Capacity|5", Limits)));
    }

    [Fact]
    public void Other_items_are_never_taken_for_knapsacks()
    {
        ReadOptions first = new() { SheetName = "Orders" };
        Assert.Contains("needs a capacity", Refusal(Of(Items, "May: Name|Value|Weight; d|1|9; ; Capacity|5"), first));
        Assert.Contains("needs a capacity", Refusal(Of(Items, "Stock: Name|Value|Weight; d|1|9"), first));
        Assert.Equal(10, Best(Of(Items, Trucks), new() { Capacities = [new(5, "Weight"), new(9, "Volume")] }));
    }

    [Fact]
    public void The_further_sheets_of_a_plan_are_no_input()
    {
        byte[] plan = Of("Plan: Name|Value|Weight|taken; a|3|1|1", "Summary: Name|Value; Capacity|9", "Plan 2: Name|Value|Weight; a|5|1");
        List<string> warnings = [];
        Assert.Equal(3, Best(plan, new() { Capacities = [new(9)], OnWarning = warnings.Add }));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Settings_of_the_solve_fill_what_no_flag_gave()
    {
        File.WriteAllBytes(scratch["b.xlsx"], Of(Items, Limits, "Settings: Time limit|2 min; Gap (%)|1.5; Then|Fewest items"));
        Command command = new("solve");
        InputFlags input = new(command) { OtherCapacities = ["Volume=2"] };
        SolverFlags solver = new(command);
        Assert.Equal((TimeSpan.FromMinutes(2), 0.015, TieBreak.FewestItems), Settings());
        Assert.Equal((TimeSpan.FromSeconds(1), 0, TieBreak.FewestItems), Settings("--gap", "0", "--time-limit", "1"));

        (TimeSpan?, double, TieBreak?) Settings(params string[] flags)
        {
            ParseResult parsed = command.Parse([scratch["b.xlsx"], .. flags]);
            var subject = (ProblemSubject)input.ReadOne(parsed, new(Stream.Null, Stream.Null, TextWriter.Null));
            Assert.Equal(2, ((GeneralKnapsackProblem)subject.Problem).Resources[0].Capacities[0]);
            SolveOptions options = input.WithSettings(parsed, solver.Read(parsed));
            return (options.TimeLimit, options.Gap, options.Then);
        }
    }

    [Fact]
    public void Convert_keeps_the_rules_in_json_and_says_that_a_table_does_not()
    {
        File.WriteAllBytes(scratch["b.xlsx"], Of(Items, Limits, Rules));
        Assert.DoesNotContain("were not written", Invocation.Of(["convert", scratch["b.xlsx"], scratch["b.json"]]).Error);
        Assert.Equal(14, (int)Invocation.Of(["solve", scratch["b.json"], "--json"]).Json[0]["objective"]);
        Assert.Contains("without 'Rules', 'Limits'", Invocation.Of(["convert", scratch["b.xlsx"], scratch["b.csv"]]).Error);
    }

    [Fact]
    public void A_profile_runs_a_workbook_and_its_rules_count_in_the_hash()
    {
        byte[][] books = [Of(Items, Limits), Of(Items, Limits, Rules), Of(Items, Limits.Replace("|9", "|8"), Rules)];
        Assert.Distinct(books.Select(book => InstanceInfo.HashOf(Read(book).Problems[0])));

        File.WriteAllBytes(scratch["b.xlsx"], books[1]);
        string profile = scratch.Write("p.json", """
            { "instances": [{ "files": "b.xlsx" }, { "files": "b.xlsx", "rules": ["forbid a"] }], "solvers": [{ "name": "auto" }] }
            """);
        Invocation run = Invocation.Of(["run", profile, "--out", scratch["out"]]);
        Assert.True(run.Code == 0, run.Error);
        IEnumerable<string> records = Directory.GetFiles(scratch["out/runs"]).SelectMany(File.ReadAllLines);
        Assert.Equal([13, 14], records.Select(line => (int)JsonNode.Parse(line)["result"]["objective"]).Order());
    }

    [Fact]
    public void A_template_never_replaces_a_file()
    {
        string path = scratch.Write("mine.xlsx", "work");
        Assert.Contains("The file exists", Invocation.Of(["template", "budget", path]).Error);
        Assert.Equal("work", File.ReadAllText(path));
        Assert.Contains("Did you mean 'trucks'?", Invocation.Of(["template", "truks", scratch["t.xlsx"]]).Error);
        Assert.Contains("must end in .xlsx", Invocation.Of(["template", "trucks", scratch["t.csv"]]).Error);
    }
}
