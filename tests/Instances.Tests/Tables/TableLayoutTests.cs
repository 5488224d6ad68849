using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TableLayoutTests
{
    private const string Projects = "Name,NPV,Cost,FTE\na,100,50,5\nb,90,40,5";

    [Theory]
    [InlineData("name,value,weight\nCamping\na,1,2\n\nPhase 2,,\nb,3,5")]
    [InlineData("value,weight,name\nCamping\n1,2,a\n3,5,b\nPrices as of March")]
    [InlineData("name,value,weight\na,1*,2\nb,3,5 [1]\n* estimated, not measured, in May")]
    [InlineData("name,value,weight\na,1,2\nb,3,5\n\nChecked by,the warehouse")]
    [InlineData("name,value,weight\na,1,2\n\nTools\nName,Value,Weight\nb,3,5")]
    [InlineData("id,name,value,weight\n1,Camp,,\n1.1,a,1,2\n2.,Tools,,\n2.1,b,3,5")]
    [InlineData("|name|value|weight|\n|---|---:|---:|\n|a|1|2|\n|b|3|5|")]
    [InlineData("name,value,weight\nNom,Valeur,Poids\na,1,2\nb,3,5")]
    [InlineData("name,value,weight\na,1,2\nb,3,5\nCapacity (kg),,10")]
    [InlineData("name,value,weight\nMax weight,10,\na,1,2\nb,3,5")]
    [InlineData("name,value,weight\na,1,2\nb,3,5\n\nOur van,,10\nRemaining,0,3")]
    [InlineData("name,value,weight\na,1,2\nb,3,5\nCapacity: 10")]
    public void Headings_notes_and_limits_are_skipped_with_a_word(string text)
    {
        Assert.Equal("a:1/2 b:3/5", Items(Read(text)));
        Assert.Contains("Skipped", Warnings(text), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("name,value,weight\nINV-1,1,2\nINV-2,,\nINV-3,3,5", "ReadOptions.Blank")]
    [InlineData("name,value,weight\na,1,2\nb,3,5\nBudget hotel,,4", "BlankNumbers.Zero")]
    [InlineData("name,value,weight,note\na,1,2,\nb,,,new\nc,3,5,", "BlankNumbers.Skip")]
    [InlineData("name,value,weight\na,TBD,TBD\nb,3,5", "found 'TBD'")]
    public void An_item_with_no_numbers_is_not_a_heading(string text, string expected) =>
        Assert.Contains(expected, Refusal(text), StringComparison.Ordinal);

    [Fact]
    public void Empty_numbers_are_zero_or_skipped_on_request()
    {
        const string Gaps = "name,value,weight\na,1,\nb,,5\nc,4,4";
        Assert.Equal("a:1/0 b:0/5 c:4/4", Items(Read(Gaps, Ten with { Blank = BlankNumbers.Zero })));
        Assert.Equal("c:4/4", Items(Read(Gaps, Ten with { Blank = BlankNumbers.Skip })));
        string warnings = Warnings(Gaps, Ten with { Blank = BlankNumbers.Skip });
        Assert.Contains("Row 3: Skipped 'b', whose 'value' is empty", warnings, StringComparison.Ordinal);
        Assert.Contains("Blank goes with a table", Refusal("1 5\n1 2", new() { Blank = BlankNumbers.Zero }), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Projects + "\n\nBudget,,70,", "weight=70")]
    [InlineData("Capacity,70\n\n" + Projects, "weight=70")]
    [InlineData(Projects + "\nLimit,,70,8", "cost=70 fte=8")]
    [InlineData(Projects + "\nMax cost,70\nLimit,,,8", "cost=70 fte=8")]
    public void A_capacity_in_the_table_counts_unless_one_is_given(string text, string expected)
    {
        Assert.Equal(expected, Limits(Read(text, new())));
        Assert.Equal(("a b", "weight=10"), (Names(Read(text)), Limits(Read(text))));
    }

    [Theory]
    [InlineData("70\n" + Projects, "Row 1 has '70'")]
    [InlineData(Projects + "\nCapacity,,70\nCapacity,,80", "needs a capacity")]
    [InlineData(Projects + "\nBudget,3,70,1", "needs a capacity")]
    public void An_unclear_capacity_is_not_guessed(string text, string expected) =>
        Assert.Contains(expected, Refusal(text, new()), StringComparison.Ordinal);

    [Theory]
    [InlineData("Project,NPV,Cost,\n,,Year 1,Year 2", "Year 1", "Cost Year 2")]
    [InlineData("Project,NPV,Cost\n,,2027,2028", "2027", "2028")]
    [InlineData("Project,NPV,Cost,Cost\nName,(est.),Q1,Q2", "Q1", "Q2")]
    [InlineData(",,Cost,Hours\nProject,NPV,2027,2027", "Cost 2027", "Hours 2027")]
    [InlineData("Project,NPV,Needs,\n,,Weight (kg),Volume", "weight", "volume")]
    [InlineData(",NPV,Weight,Volume\nProject,(est.),(kg),(m3)", "weight", "volume")]
    [InlineData("Project,,Needs,\n,NPV,Weight,Volume", "weight", "volume")]
    public void A_header_may_take_two_rows(string header, string first, string second)
    {
        var problem = (GeneralKnapsackProblem)Read(header + "\na,60,5,1\nb,50,4,7", new() { Capacities = [new(9, first), new(6, second)] });
        Assert.Equal("a:60/5 b:50/4", Items(problem));
        Assert.Equal([1m, 7m], problem.Resources.Single().Usage);
    }

    [Theory]
    [InlineData("Resource,Limit\nCost,100\nFTE,10", "cost=100 fte=10")]
    [InlineData("Cost,100\nFTE,10", "cost=100 fte=10")]
    [InlineData("Limits for 2027\n\nName;Used;Available;Note\nBudget;3;1.000,5;firm\nMax FTE;1;10;", "cost=1000.5 fte=10")]
    [InlineData("Resource,Limit\nFTE,10", "weight=10")]
    [InlineData(",North,South\nCost,100,60\nFTE,10,4", "cost=100/60 fte=10/4")]
    [InlineData("Truck,Resource,Limit\nvan,Cost,100\ncar,FTE,4\ncar,Cost,60\nvan,FTE,10", "cost=100/60 fte=10/4")]
    [InlineData("Name,Cost,FTE\nNorth,100,10\nSouth,60,4", "cost=100/60 fte=10/4")]
    [InlineData("Name,Capacity\nBudget,100\nPremium,60", "weight=100/60")]
    [InlineData("Tier,Capacity\nBudget,100\nPremium,60", "weight=100/60")]
    [InlineData("Resource,Limit\nCost,100\nFET,10", "no column 'FET'")]
    [InlineData("Resource,Limit\nCost,100\nCost,90", "needs one limit for 'Cost'")]
    [InlineData("Resource,Limit\nCost,100\nFTE,", "the cell is empty")]
    public void A_table_of_limits_may_be_tall_or_wide(string limits, string expected)
    {
        string path = Path.GetTempFileName(), found = "";
        try
        {
            File.WriteAllText(path, limits);
            Exception? error = Record.Exception(() => found = Limits(Read(Projects, new() { KnapsacksFile = path })));
            Assert.Contains(expected, (error as InvalidInputException)?.Message ?? found, StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void The_sheet_of_knapsacks_does_not_pass_for_that_of_items()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, Book(
                Rows(Text("Part") + Text("Length") + Text("Qty"), Text("a") + Number("15") + Number("4")),
                Rows(Text("Bar") + Text("Length") + Text("Count") + Text("Price"), Text("b") + Number("60") + Number("3") + Number("9"))));
            Exception error = Assert.Throws<InvalidInputException>(() => ProblemFile.Read(path, new() { KnapsacksFile = path }));
            Assert.Contains("ReadOptions.SheetName", error.Message, StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_plan_of_such_a_table_reads_back(string format)
    {
        const string Sheet = "Project,NPV,Cost,\n,,Y1,Y2\nCamp\na,60,5%,-\nb,50,4%,1\nSubtotal,110,9%,1\nc,,1%,1\ncafe\u0301,9,2%,3\n";
        Problem problem = Read(Sheet + "\nLimit,,8%,4", new() { Blank = BlankNumbers.Skip, KeepsColumns = true });
        Assert.Equal("y1=0.08 y2=4", Limits(problem));
        Selection plan = new([new Pick(0), new Pick(2)]);
        using MemoryStream written = new();
        new PlanLayout(problem).ToTable(plan).Write(written, format);
        Assert.Equal(plan, PlanFile.Read(new MemoryStream(written.ToArray()), "plan", problem, Assert.Fail).Single().Solution);
        Assert.Equal(plan, PlanFile.Read(new MemoryStream("a\ncafé"u8.ToArray()), "plan", problem, Assert.Fail).Single().Solution);
    }
}
