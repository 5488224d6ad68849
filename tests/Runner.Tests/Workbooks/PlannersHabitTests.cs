using Satchel.Instances;
using static Satchel.Tests.Books;

namespace Satchel.Tests;

/// <summary>Workbooks as people write them: each is read rightly, or gets the warning or the advice that mends it.</summary>
public sealed class PlannersHabitTests
{
    private const string Items = "Items: Name|Value|Weight (kg)|Pallets|Team; a|10|5|1|x; b|9|4|8|x; c|4|3|1|y";
    private const string Limits = "Limits: Resource|Limit; Weight|9";
    private const string Trucks = "Trucks: Name|Weight|Quantity; van|4|2; big|9|1";
    private const string Projects = "Items: Project|NPV|Capex 2027|Capex 2028; a|5|3|1; b|4|1|3; c|2|1|1";

    [Theory]
    [InlineData("'Floor spaces' holds numbers, but is ignored", Items, "Trucks: Name|Weight|Floor spaces; van|9|2")]
    [InlineData("that it limits ('Value', 'Pallets')", Items, "Trucks: Name|Weight|Cores; van|9|2")]
    [InlineData("head it 'Fixed cost'", Items, "Trucks: Name|Weight|€/month; van|9|2")]
    [InlineData("'Stretch' holds numbers", Items, "Limits: Resource|Limit|Stretch; Weight|9|12")]
    [InlineData("'Limit (k€)' gives a unit", Projects, "Limits: Resource|Limit (k€); Capex 2027|4")]
    [InlineData("'Capex 2027 ($000)' gives a unit", Projects, "Limits: Name|Capex 2027 ($000); all|4")]
    [InlineData("'Limit (t)' gives a unit", Items, "Limits: Resource|Limit (t); Weight|9")]
    [InlineData("Skipped 'Keep x in the van' as a title", Items, Limits, "Rules: Keep x in the van; Rule; at most 1")]
    [InlineData("Skipped 'Be careful' as a title", Items, Limits, "Rules: Be careful; at most 1")]
    public void What_may_be_misread_is_doubted(string expected, params string[] sheets) => Assert.Contains(expected, Doubts(Of(sheets)));

    [Theory]
    [InlineData(19, Items, "Trucks: Name|Weight|Truck no|Note on age; van|9|17|2019")]
    [InlineData(19, Items, "Limits: Resource|Limit (kg)|Used; Weight|9|0")]
    [InlineData(3, "Items: Name|Value|Cost (k€); a|3|2", "Limits: Resource|Limit (k€); Cost|2")]
    [InlineData(10, Items, Limits, "Rules: Rules agreed 3 May; ; at most 1")]
    [InlineData(14, Items, Limits, "Rules: b needs c; at most 2")]
    [InlineData(10, Items, "Settings: Van settings; Capacity|5")]
    [InlineData(7, Projects, "Limits: Year|Budget; 2027|4; 2028|3")]
    [InlineData(10, Items, "Trucks: Name|Weight|Available; van|5|yes; big|9|no")]
    [InlineData(4, Items, "Trucks: Name|Weight|Available; van|5|yes; big|9|no", "Rules: only in big where Team = x")]
    [InlineData(7, "Items: Player|Salary|Points; a|5|7; b|5|6", "Rules: at most 9 Salary")]
    [InlineData(7, "Items: Player|Salary|Proj Pts; a|5|7; b|5|6", "Rules: at most 9 Salary")]
    [InlineData(2, "Items: Player|Salary|Points|Margin; a|5|7|1; b|5|6|2", "Rules: at most 9 Salary")]
    public void An_ordinary_workbook_is_read_without_doubt(int best, params string[] sheets)
    {
        Assert.Equal(best, Best(Of(sheets)));
        Assert.Empty(Doubts(Of(sheets)));
    }

    [Theory]
    [InlineData("Start a title or a note with #", Items, Limits, "Rules: at most 1; Agreed in May")]
    [InlineData("Did you mean 'forbid'?", Items, Limits, "Rules: forbd a; at most 1")]
    [InlineData("Unknown setting 'Kerf 3'", Items, Limits, "Settings: Kerf 3; Goal|max")]
    [InlineData("write 'unlimited'", Items, "Trucks: Name|Weight|In stock; van|4|; big|9|1")]
    [InlineData("\"Value column | HEADER\"", "Items: Player|Salary|Rating; a|5|7", "Rules: at most 9 Salary")]
    [InlineData("\"Exactly | X\"", "Items: Invoice|Amount due; a|5")]
    [InlineData("The items have no column '2030' to limit", Projects, "Limits: Year|Budget; 2030|4")]
    [InlineData("not knapsacks such as 'big'. To limit how many are used", Items, Trucks, "Rules: at most 1 big")]
    [InlineData("\"Then | fewest-knapsacks\"", Items, Trucks, "Rules: at most 3 hosts")]
    [InlineData("\"at most 2 Team per truck\": 'Team' holds no numbers", Items, Trucks, "Rules: at most 2 Team per truck")]
    public void A_refusal_gives_the_remedy(string expected, params string[] sheets) => Assert.Contains(expected, Refusal(Of(sheets)));

    [Fact]
    public void A_title_gets_a_warning()
    {
        List<string> warnings = [];
        Read(Of(Items, "Rules: Our rules; at most 1", "Settings: Van settings; Capacity|5"), new() { OnWarning = warnings.Add });
        Assert.Equal(2, warnings.Count(warning => warning.Contains("as a title", StringComparison.Ordinal)));
    }

    [Fact]
    public void Stock_keeps_names_that_look_like_lengths()
    {
        byte[] book = Of("Cuts: Part|Length; a|5", "Stock: Bar|Length|Price; 6 m|6000|3; 4 m|4000|2", "Settings: Pack all|yes");
        Assert.Equal(["6 m", "4 m"], Read(book).Problems[0].Knapsacks.Select(knapsack => knapsack.Name));
    }

    [Fact]
    public void A_sentence_that_makes_the_callers_capacity_idle_is_quoted()
    {
        const string Cap = "Rules: at most 7 Weight";
        const string Expected = "\"at most 7 Weight\": This rule still limits 'Weight (kg)' to 7, below the 8 of";
        Assert.Contains(Expected, Doubts(Of(Items, Cap), new() { Capacities = [new(8)] }));
        Assert.Contains(Expected, Doubts(Of(Items, Limits, Cap), new() { Capacities = [new(8, "Weight")] }));
        Assert.Empty(Doubts(Of(Items, Cap), new() { Capacities = [new(7)] }));
        Assert.Empty(Doubts(Of(Items, Limits, Cap), new() { Capacities = [new(9, "Pallets")] }));
        Assert.Empty(Doubts(Of(Items, Trucks, Cap), new() { Capacities = [new(5, "van")] }));
    }

    [Theory]
    [InlineData("$900.00", 1)]
    [InlineData("$1,200", 2)]
    [InlineData("Amount=1.2k", 2)]
    public void A_sum_is_typed_as_in_a_sentence(string sum, int invoices)
    {
        Invocation run = Invocation.Of(["solve", "-", "--exactly", sum, "--json"], "Invoice,Amount\na,900\nb,300\nc,1.2");
        Assert.Equal(invoices, (int)run.Json[0]["objective"]);
    }

    [Fact]
    public void A_sum_in_another_currency_is_refused() => Assert.Contains(
        "is in $, but 'Amount (€)' is in €", Refusal(Of("Items: Invoice|Amount (€); a|9"), new() { Exactly = [SumTarget.Parse("$9")] }));
}
