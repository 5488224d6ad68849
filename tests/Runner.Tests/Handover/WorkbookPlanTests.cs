using DocumentFormat.OpenXml.Packaging;
using Satchel.Instances;
using SpreadCheetah;
using SpreadCheetah.Styling;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Tests;

public sealed class WorkbookPlanTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Plan => scratch["plan.xlsx"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_first_sheet_is_the_table_with_formats_a_filter_and_a_frozen_header()
    {
        using WrittenBook book = new(Job.Budget.Write(Plan));
        Assert.Equal(["Sheet1", "Summary", "Loads"], book.Names);
        Assert.Equal(
            ["Project|NPV (€)|Spend|CPU|Fee|taken", "roof|800.25|60|2|1.25|1", "lab|434.25|40|1.5|2.5|1", "van|300|30|1|3|0"],
            book.Rows("Sheet1"));
        Assert.Equal(["@", "#,##0.00", "\"$\"#,##0", "#,##0.0", "0.00", "0"], book.Formats("Sheet1", 3).Select(Spelled));
        Assert.Equal("A1:F4", book.Sheet("Sheet1").GetFirstChild<X.AutoFilter>().Reference);
        Assert.Equal(1, book.Sheet("Sheet1").Descendants<X.Pane>().Single().VerticalSplit.Value);
        Assert.All(book.Names, name => Assert.True(book.Sheet(name).Descendants<X.PageSetupProperties>().Single().FitToPage));
        Assert.Empty(book.SchemaErrors);
    }

    [Fact]
    public async Task A_workbooks_cells_keep_their_own_formats()
    {
        string[] codes = ["#,##0.00\\ [$€-407]", "0.0%", "d mmm yyyy", "00000"];
        await using (FileStream file = File.Create(scratch["items.xlsx"]))
        await using (Spreadsheet input = await Spreadsheet.CreateNewAsync(file))
        {
            StyleId[] styles = [.. codes.Select(code => input.AddStyle(new() { Format = NumberFormat.Custom(code) }))];
            await input.StartWorksheetAsync("Items");
            await input.AddHeaderRowAsync(["Name", "Value", "Weight", "Due", "Code"]);
            DateTime due = new(2027, 1, 2);
            Cell[] first = [new("a"), new(12.5, styles[0]), new(0.25, styles[1]), new(due, styles[2]), new(42, styles[3])];
            await input.AddRowAsync(first);
            await input.AddRowAsync(new Cell[] { new("b"), new(3), new(0.5, styles[1]), new("soon"), new(7, styles[0]) });
            await input.FinishAsync();
        }

        var run = Invocation.Of(["solve", scratch["items.xlsx"], "--capacity", "0.6", "--output", Plan]);
        Assert.Contains("worth 12.50.", run.Out);
        Assert.Contains("Weight 25% of 60%; room left 35%.", run.Out);
        using WrittenBook book = new(Plan);
        Assert.Equal(codes, book.Formats("Sheet1", 1)[1..5]);
        Assert.Equal(["0", codes[1], "@", codes[0]], book.Formats("Sheet1", 2)[1..5].Select(Spelled));
        Assert.Equal(codes[0], book.Formats("Summary", Array.IndexOf(book.Rows("Summary"), "Value|12.5"))[1]);
    }

    [Fact]
    public void The_summary_holds_the_totals_against_the_limits()
    {
        using WrittenBook book = new(Job.Budget.Write(Plan));
        string[] expected =
        [
            "Proved best.", "Status|optimal", "NPV (€)|1234.5", "Bound|1234.5", "Gap|0", "Evidence|exact",
            "Spend|100|100|0|1", "CPU|3.5|4|0.5|0.875",
        ];
        Assert.Empty(expected.Except(book.Rows("Summary")));
    }

    [Fact]
    public void The_summary_holds_rules_notes_and_warnings_and_a_resource_may_have_no_limit()
    {
        GeneralKnapsackProblem problem = new KnapsackProblem([new(5, 2, "tent"), new(4, 2, "pegs"), new(8, 3, "stove")], 4)
            .WithResources(new Resource("litres", [1, 2.5m, 4], Knapsack.NoLimit))
            .WithRules(Rule.Needs("tent", "pegs"), Rule.SumAtLeast("litres", 3), Rule.AtMost(2));
        using MemoryStream file = new();
        PlanFile.WriteResults(problem, [Solver.Solve(problem)], file, "xlsx", new() { Notes = ["=note"], Warnings = ["a warning"] });
        using WrittenBook book = new(file);
        string[] expected =
        [
            "=note", "a warning", "Litres|3.5|no limit||", problem.Describe(problem.Rules[0]),
            $"{problem.Describe(problem.Rules[1])}: this plan has 3.5", $"{problem.Describe(problem.Rules[2])}: this plan has 2",
        ];
        Assert.Empty(expected.Except(book.Rows("Summary")));
        Assert.Equal("knapsack|2|9|4|4|0|1|3.5|tent, pegs", book.Rows("Loads")[1]);
    }

    [Fact]
    public void The_loads_have_a_row_for_each_knapsack()
    {
        using WrittenBook book = new(Job.Trucks.Write(Plan));
        Assert.Equal(["van|1|10|5|5|0|1|a", "truck|2|50|13|13|0|1|b, c", "bike|0|0|0|1|1|0|"], book.Rows("Loads")[1..]);
    }

    [Fact]
    public void A_cut_list_has_patterns_with_kerf_and_offcut()
    {
        using WrittenBook book = new(Job.Cuts.Write(Plan));
        Assert.Equal(["1|1000|2|rail|400|2|4|6", "1|1000|2|leg|190|1|2|"], book.Rows("Patterns")[1..]);
        Assert.Equal("knapsack no. 1 to 2|0|2|3|990|1000|4|6|0.99|2 x rail, leg", book.Rows("Loads")[1]);
        Assert.Contains("Length (mm)|1980|2000|20|0.99", book.Rows("Summary"));
        Assert.Equal(0, Job.Cuts.Check(Plan).Code);
    }

    [Fact]
    public void The_best_plans_share_a_workbook_and_each_is_checked()
    {
        using WrittenBook book = new(Job.Budget.Write(Plan, "--best", "3"));
        Assert.Equal(["Sheet1", "Summary", "Loads", "Plan 2", "Plan 3"], book.Names);
        Assert.Contains("Plan 2|1100.25|134.25|proved|2|90|3", book.Rows("Summary"));
        Assert.Contains("Plan 2: drop lab; add van.", book.Rows("Summary"));
        Assert.Equal([1234.5m, 1100.25m, 800.25m], Job.Budget.Check(Plan, "--json").Json.Select(plan => (decimal)plan["objective"]));
    }

    [Fact]
    public void A_plan_is_checked_after_its_sheet_is_renamed_and_its_summary_removed()
    {
        using (var document = SpreadsheetDocument.Open(Job.Trucks.Write(Plan), isEditable: true))
        {
            X.Sheet[] sheets = [.. document.WorkbookPart.Workbook.Sheets.Elements<X.Sheet>()];
            sheets[0].Name = "Monday";
            sheets[1].Remove();
        }

        Assert.Equal(60, (decimal)Job.Trucks.Check(Plan, "--json").Json.Single()["objective"]);
    }

    [Fact]
    public void A_plan_still_serves_as_a_table_of_items()
    {
        var run = Invocation.Of(["solve", Job.Cuts.Write(Plan), .. Job.Cuts.Flags, "--json"]);
        Assert.True(run.Code == 0, run.Error);
        Assert.Equal(2, (decimal)run.Json[0]["objective"]);
    }

    [Fact]
    public void Names_stay_text_on_every_sheet_and_are_read_back()
    {
        using WrittenBook book = new(Job.Odd.Write(Plan, "--best", "2"));
        Assert.Empty(book.SchemaErrors);
        Assert.All(book.Names, sheet => Assert.Empty(book.Sheet(sheet).Descendants<X.CellFormula>()));
        Assert.Equal(Job.OddNames, book.Rows("Sheet1")[1..].Select(row => System.Xml.XmlConvert.DecodeName(row.Split('|')[0])));
        Assert.Equal(0, Job.Odd.Check(Plan).Code);
    }

    [Fact]
    public void Added_rules_keep_the_columns_of_the_table()
    {
        ReadOptions options = new() { Capacities = [new(100, "Spend")], KeepsColumns = true };
        Problem problem = ProblemFile.Read(scratch.Write("items.csv", Job.Budget.Table), options)[0].WithRules(Rule.Forbidden("lab"));
        using MemoryStream file = new();
        PlanFile.WriteResults(problem, [Solver.Solve(problem)], file, "xlsx");
        using WrittenBook book = new(file);
        Assert.Equal("van|300|30|1|3|1", book.Rows("Sheet1")[3]);
    }

    [Fact]
    public void What_cannot_be_written_is_refused_with_its_cause()
    {
        KnapsackProblem problem = new([3, 4], [2, 3], 4);
        Result result = Solver.Solve(problem);
        Result none = Solver.Solve(problem.WithRules(Rule.AtLeast(2)));
        Assert.Contains("no result", Refusal(problem, [], "xlsx"));
        Assert.Contains("status is infeasible", Refusal(problem, [none], "html"));
        Assert.Contains("holds one plan", Refusal(problem, [result, result], "csv"));
        Assert.Contains("no solution of the problem", Refusal(new KnapsackProblem([3, 9], [2, 3], 4), [result], "xlsx"));
        Assert.Contains("html", Refusal(problem, [result], "htm"));
        Assert.Contains("xlsx, html or JSON", Job.Budget.Solve("--best", "2", "--output", scratch["plan.csv"]).Error);
        Assert.Contains("this is a model", new Job("max\n x\nst\n c: x <= 2\nend").Solve("--output", scratch["model.html"]).Error);

        static string Refusal(Problem problem, Result[] results, string format) =>
            Assert.Throws<InvalidInputException>(() => PlanFile.WriteResults(problem, results, Stream.Null, format)).Message;
    }

    /// <summary>The library may store a usual format by its number.</summary>
    private static string Spelled(string format) => format switch
    {
        "2" => "0.00",
        "4" => "#,##0.00",
        "49" => "@",
        _ => format,
    };
}
