using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TotalRowTests
{
    private const string Header = "name,value,weight\n";

    private static readonly string Heads = Text("Name") + Text("Value") + Text("Weight");
    private static readonly string A = Text("a") + Number("60") + Number("5"), B = Text("b") + Number("50") + Number("4");

    [Theory]
    [InlineData("a,60,5\nb,50,4\nSous-total,111,9\nc,70,6\nd,15,2")]
    [InlineData("a,60,5\nb,50,4\n食品合計,110,9\nc,70,6\nd,15,2")]
    [InlineData("a,60,5\nb,50,4\n,110,9\nc,70,6\nd,15,2\n,85,8\n,195,17")]
    [InlineData(",110,9\na,60,5\nb,50,4\n,85,8\nc,70,6\nd,15,2")]
    [InlineData("a,60,5\nb,50,4\nc,70,6\n,180,15\nd,15,2\n,15,2")]
    [InlineData("a,60,5\nb,50,4\nCyfanswm,110,9\nc,70,6\nd,15,2\nCyfanswm,85,8")]
    [InlineData("a,60,5\nb,50,4\nCamp,110,9\nc,70,6\nd,15,2\nMisc,85,8\nSamtals,195,17")]
    [InlineData("Camp,110,9\na,60,5\nb,50,4\nMisc,85,8\nc,70,6\nd,15,2")]
    [InlineData("Camp,110,9\na,60,5\nb,50,4\nMisc,85,8\nc,70,6\nd,15,2\nSamtals,195,17")]
    [InlineData("Gear,195,17\nCamp,180,15\na,60,5\nb,50,4\nc,70,6\nMisc,15,2\nd,15,2")]
    [InlineData("a,60,5\nb,50,4\nc,70,6\nd,15,2\n\nAll gear,195,4.25")]
    [InlineData("a,60,5\nb,50,4\nc,70,6\nd,15,2\nYhteensä,195,17")]
    [InlineData("a,60,5\nb,50,4\nc,70,6\nd,15,2\nSamtals,195,17")]
    public void Subtotals_are_skipped_in_any_language(string rows)
    {
        Assert.Equal("a:60/5 b:50/4 c:70/6 d:15/2", Items(Read(Header + rows)));
        Assert.Contains("Skipped", Warnings(Header + rows), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a,60,5\nb,50,4\nKit,110,9\nc,70,6\nd,15,2", "above")]
    [InlineData("Kit,110,9\na,60,5\nb,50,4", "below")]
    [InlineData("a,1,7\nTools\nb,50,4\nc,70,6\nKit,120,10\nd,15,2", "above")]
    [InlineData("a,1,7\nb,9,9\n\nKit,120,10\nc,50,4\nd,70,6\n\ne,15,2\nf,3,3", "below")]
    [InlineData("a,10.4,2\nb,5.4,3\nc,12.4,5\nKit,28,10", "above")]
    public void An_item_that_equals_a_sum_is_kept_with_a_warning(string rows, string side)
    {
        Assert.Contains("Kit", Names(Read(Header + rows)), StringComparison.Ordinal);
        string expected = $"Kept 'Kit' as an ordinary row, although its numbers are the sums of the rows {side}";
        Assert.Contains(expected, Warnings(Header + rows), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a,120.50\nb,80\nNorth,200.50\nc,40\nd,10\nSouth,50", "a b c d")]
    [InlineData("a,1200\nb,800\nc,2000\nd,500\ne,500", "a b c d e")]
    public void One_column_of_sums_needs_more_evidence(string rows, string names) =>
        Assert.Equal(names, Names(Read("name,amount\n" + rows, Ten with { Problem = ProblemKind.Ssp })));

    [Fact]
    public void Bundles_with_codes_of_their_own_are_items()
    {
        const string Rows = "sku,name,value,weight\nA1,a,6,5\nA2,b,5,4\nK1,ab,11,9\nA3,c,7,6\nA4,d,1,2\nK2,cd,8,8";
        Assert.Equal("a b ab c d cd", Names(Read(Rows)));
        Assert.Contains("Kept 'cd'", Warnings(Rows), StringComparison.Ordinal);
    }

    [Fact]
    public void Items_of_small_numbers_are_never_lost_in_silence_and_seldom_at_all()
    {
        Random random = new(3);
        int lost = 0;
        for (int round = 0; round < 300; round++)
        {
            int count = random.Next(3, 12);
            string text = Header
                + string.Join('\n', Enumerable.Range(0, count).Select(item => $"i{item},{random.Next(1, 10)},{random.Next(1, 10)}"));
            int missing = count - Read(text).Items.Count;
            Assert.Equal(missing, Warnings(text).Split("Skipped").Length - 1);
            lost += missing;
        }

        Assert.InRange(lost, 0, 2);
    }

    [Fact]
    public void The_sums_of_the_rows_that_a_column_picks_are_no_item() =>
        Assert.Equal("a b c", Names(Read("name,value,weight,pick\na,60,5,0\nb,50,4,1\nc,70,6,1\nChosen,120,10,")));

    [Fact]
    public void Many_subtotals_are_told_together()
    {
        string text = Header
            + string.Concat(Enumerable.Range(1, 50).Select(block => $"a,{block},5\nb,50,4\nSubtotal,{block + 50},9\n")) + "c,1,1";
        Assert.Equal(101, Read(text).Items.Count);
        Assert.Contains("and others, 40 in all", Warnings(text), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SUM(B2:B3)", "SUM($C$2:$C$3)", true)]
    [InlineData("SUMPRODUCT(B2:B3,D2:D3)", "SUMIF(D2:D3,\"x\",C2:C3)", true)]
    [InlineData("B2+B3", "ROUND(AVERAGE(C2:C3),0)", true)]
    [InlineData("SUBTOTAL(9,B3)", "SUM(C3)", true)]
    [InlineData("B3*2", "C3", false)]
    [InlineData("SUM(E4:G4)", "SUM(B4:D4)", false)]
    [InlineData("SUM(Other!B2:B3)", "SUMIF('My sheet'!A2:A3,A4,'My sheet'!C2:C3)", false)]
    [InlineData("MAX(B3,7)", "VLOOKUP(A4,H2:J9,2)", false)]
    public void A_formula_over_its_own_column_makes_a_total(string value, string weight, bool isTotal)
    {
        byte[] book = Book(Rows(Heads, A, B, Text("x") + Formula(value, 7) + Formula(weight, 3), A));
        Assert.Equal(isTotal ? "a b a" : "a b x a", Names(Read(book)));
        Assert.Equal(isTotal, Warnings(book).Contains("Skipped 'x'", StringComparison.Ordinal));
    }

    [Fact]
    public void Shared_and_uncalculated_formulas_count_too()
    {
        const string Shared = "<c><f t='shared' ref='B4:C4' si='0'>SUM(B2:B3)</f></c><c><f t='shared' si='0'/></c>";
        Assert.Equal("a b a", Names(Read(Book(Rows(Heads, A, B, Text("x") + Shared, A)))));
    }

    [Fact]
    public void A_row_with_one_summing_formula_is_kept_with_a_warning() => Assert.Contains(
        "Kept 'x'", Warnings(Book(Rows(Heads, A, B, Text("x") + Number("99") + Formula("SUM(C2:C3)", 9)))), StringComparison.Ordinal);

    [Theory]
    [InlineData("ref='A1:C4' totalsRowCount='1'", "7")]
    [InlineData("ref='A1:C3'", "SUM(Gear[Value])")]
    public void The_totals_of_a_declared_table_are_skipped(string attributes, string formula)
    {
        string table = $"displayName='Gear' {attributes}><tableColumns><tableColumn id='1' name='Name'/><tableColumn id='2' name='Value'/>"
            + "<tableColumn id='3' name='Weight'/></tableColumns>";
        string sheet = Rows(Heads, A, B, Text("x") + Formula(formula, 7) + Formula(formula.Replace("Value", "Weight"), 3));
        Assert.Equal("a b", Names(Read(Book([sheet], "", table))));
    }

    [Fact]
    public void A_total_is_skipped_before_empty_numbers_are_read_as_zero() =>
        Assert.Equal("a:1/0 b:3/4", Items(Read(Header + "a,1,\nb,3,4\n,4,", Ten with { Blank = BlankNumbers.Zero })));
}
