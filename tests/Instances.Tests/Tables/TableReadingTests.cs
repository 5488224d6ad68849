using System.Globalization;
using System.Text;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TableReadingTests
{
    private const string Clean = "Café:1200.5/3 0042:7/2.25";

    [Theory]
    [InlineData("name,value,weight\nCafé,1200.5,3\n0042,7,2.25")]
    [InlineData("WEIGHT (kg)\tItem\tProfit\r\n3\tCafé\t1200.5\r\n2.25\t0042\t7\r\n")]
    [InlineData("sep=;\nItem name;Unit value [€];weight_kg\nCafé;1.200,50 €;3\n0042;7 €;2,25")]
    [InlineData("2026 plan, draft\n\n,name,,value,cost,\n,Café,,\"$1,200.50\",3,\n,,,,,\n,\"0042\",, $7 ,2.25,\n,Total:,,1207.5,5.25,")]
    [InlineData("name;value;size\rCafé;1 200,5;3 kg\r=\"0042\";7;2,25kg\r;1207,5;5,25 kg\r")]
    [InlineData("#,name,value,weight\n1,Café,1'200.5,3\n2,0042,7e0,2.250\nSum,,,\nPrinted in May")]
    [InlineData("```csv\nname,value,weight\n,EUR,[kg]\nCafé,1200.5,３\n0042,7,2.25\n```")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string text) => Assert.Equal(Clean, Items(Read(text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    [InlineData(1252, false)]
    public void Encodings_and_the_locale_make_no_difference(int page, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        var local = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (local.NumberFormat.NumberDecimalSeparator, local.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = local;
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("name;value;weight\nCafé;€1200.5;3\n0042;7;2.25")];
        Assert.Equal(Clean, Items(Read(bytes)));
    }

    [Theory]
    [InlineData("1,200", "2,5", null, "1.2")]
    [InlineData("1,200", "2.5", null, "1200")]
    [InlineData("1.200", "2,5", null, "1200")]
    [InlineData("1,200", "2", ',', "1.2")]
    [InlineData("1,200", "2", '.', "1200")]
    [InlineData("0,200", "2", null, "0.2")]
    [InlineData("12,34,567", "2", null, "1234567")]
    [InlineData("($5.50)", "2", null, "-5.5")]
    [InlineData("−5,- €", "2", null, "-5")]
    [InlineData("$ -", "2", null, "0")]
    [InlineData("12 m3", "2", null, "12")]
    public void A_number_is_settled_by_evidence_or_the_option(string value, string weight, char? mark, string expected) => Assert.Equal(
        decimal.Parse(expected, CultureInfo.InvariantCulture),
        Read($"value;weight\n{value};{weight}", Ten with { DecimalSeparator = mark }).Items[0].Profit);

    [Theory]
    [InlineData("a;1,200;2", "Row 2, column B ('value'): '1,200' is ambiguous. Add ReadOptions.DecimalSeparator = '.' to read it as 1200")]
    [InlineData("a;1.200;2", "ReadOptions.DecimalSeparator = ',' to read it as 1200")]
    [InlineData("a;1,5;2\nb;2.5;2", "'2.5' needs a decimal point, but row 2 has '1,5'")]
    [InlineData("\n\na;1;heavy", "Row 4, column C ('weight'): Expected a number, but found 'heavy'")]
    [InlineData("a;;2", "Row 2, column B ('value'): Expected a number, but the cell is empty")]
    [InlineData("a;5k;2", "found '5k'")]
    [InlineData("a;1.2.2024;2", "found '1.2.2024'")]
    [InlineData("a;3-4;2", "found '3-4'")]
    [InlineData("a;1e-40;2", "outside the range")]
    [InlineData("a;1;5 kg\nb;1;300 g", "'300 g' is in g, but row 2 has '5 kg'")]
    [InlineData("a;1;300 g\nb;1;5", "'5' has no unit")]
    [InlineData("a;$1;3\nb;€1;5", "is in €")]
    [InlineData("a;b;1;2", "The row has 4 cells")]
    [InlineData("\"a;1;2\nb;3;4\n", "is not closed")]
    [InlineData("", "no rows of data")]
    public void A_doubtful_cell_is_refused_by_its_place(string rows, string expected) =>
        Assert.Contains(expected, Refusal("name;value;weight\n" + rows), StringComparison.Ordinal);

    [Theory]
    [InlineData("name,value,weight,note\na,1,5,2,\nb,3,4,", "The row has 5 cells")]
    [InlineData("name,value,weight (kg)\na,1,300 g", "the header says kg")]
    [InlineData("name,Price (€/kg),weight\na,1,2", "'Price (€/kg)' looks like a rate")]
    [InlineData("name,value,weight\na,2.500 €,2", "is ambiguous")]
    [InlineData("name,rating,weight\na,1,2", "ReadOptions.Columns[\"value\"] = \"HEADER\"")]
    [InlineData("name,value,weight,cost\na,1,2,3", "ReadOptions.Columns[\"weight\"] = \"weight\"")]
    [InlineData("value,weight,quantity\n1,2,1.5", "Expected a whole number")]
    [InlineData("value,weight,required\n1,2,maybe", "Expected yes or no, but found 'maybe'")]
    public void A_doubtful_column_is_refused(string text, string expected) =>
        Assert.Contains(expected, Refusal(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("a,1,2\nb,3,4\nTOTAL,9,9", "ab", "Skipped")]
    [InlineData("a,1,2\nb,3,4\n,4,6", "ab", "Skipped")]
    [InlineData("a,1,2\nb,3,4\nTotal of both,4,6", "ab", "Skipped")]
    [InlineData("a,1,2\nSubtotal,1,2\nb,3,4\nc,1,1\nFruit total,4,5\nGrand total,5,7", "abc", "Skipped")]
    [InlineData("Total,4,6\na,1,2\nb,3,4", "ab", "Skipped")]
    [InlineData("a,1,2\nb,3,4\nc,4,6", "abc", "Kept")]
    [InlineData("a,1,2\nSum,3,4\nb,9,6", "aSumb", "Kept")]
    [InlineData("a,1,2\nb,3,4\nTotal Recall,5,3", "abTotal Recall", null)]
    [InlineData("a,1,2\nb,3,4\nOverall,2,6", "abOverall", null)]
    [InlineData("a,1,2\nb,3,4\nTotal of both,5,6", "abTotal of both", "Kept")]
    [InlineData("a,1,2\nb,3,4\n,5,6", "ab", "no name and the largest numbers")]
    [InlineData("a,1,2\nb,3,4\nTotal,4,6\nAVERAGE,2,3\nMax:,3,4", "ab", "Skipped")]
    [InlineData("a,1,2\nb,3,4\nAvg.,2,3", "ab", "a row of averages")]
    [InlineData("a,1,2\nb,3,4\nMax,3,4", "abMax", "named like a summary")]
    [InlineData("a,1,2\nSubtotal,1,2\nb,3,4\nSubtotal,3,4", "ab", "Skipped")]
    public void Totals_are_skipped_and_items_are_not(string rows, string names, string? warning)
    {
        List<string> warnings = [];
        Problem problem = Read("name,value,weight\n" + rows, Ten with { OnWarning = warnings.Add });
        Assert.Equal(names, string.Concat(problem.Items.Select(item => item.Name)));
        Assert.Equal(warning is null, warnings.Count == 0);
        Assert.All(warnings, text => Assert.Contains(warning!, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("name,value,weight\na,1,2\nb,3,4\nTotal,4,6\nTarget,9,9", "Row 5: Kept 'Target' and any rows after it")]
    [InlineData("name,qty,price,value,weight\na,2,1.5,3,2\nb,0,4,0,1\nc,1,7,7,1", "equals 'price' times 'qty'")]
    public void What_may_be_meant_otherwise_gets_a_warning(string text, string expected) =>
        Assert.Contains(expected, Warnings(Encoding.UTF8.GetBytes(text)), StringComparison.Ordinal);

    [Theory]
    [InlineData("name,price,weight,Value/kg")]
    [InlineData("name,value,weight,value_per_kg")]
    [InlineData("name,Value/EUR,Weight/kg,Cost (€/h)")]
    [InlineData("name,Value per piece,Weight (kg/unit),Weight (kg/m)")]
    [InlineData("product,value,weight,SKU")]
    [InlineData("sku,value,weight,description")]
    [InlineData("name,value,weight,item")]
    public void Rates_and_second_names_are_passed_over(string header) => Assert.Equal("a:10/5", Items(Read(header + "\na,10,5,2")));

    [Fact]
    public void A_row_past_the_limit_is_refused() =>
        Assert.Contains("16,384 columns", Refusal("value,weight\n1,2" + new string(',', 20_000)), StringComparison.Ordinal);

    [Fact]
    public void Damage_gives_a_result_or_an_input_error()
    {
        byte[] whole = Encoding.UTF8.GetBytes(
            "Plan\nname;value;weight (kg);qty;group;required\n\"a;b\";$1.200,5;3 kg;2;g;no\n"
            + "c;(7);2,25;unlimited;g;yes\nd;4;1;1;;\nTotal;;9\n");
        Assert.Equal(3, Read(whole).Items.Count);
        ReadOnlySpan<byte> likely = "\";,.\n\t -(e09"u8;
        Random random = new(8);
        for (int round = 0; round < 2000; round++)
        {
            byte[] damaged = whole[..(round % 4 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (int hits = random.Next(1, 5); hits > 0; hits--)
                damaged[random.Next(damaged.Length)] = round % 3 == 0 ? (byte)random.Next(256) : likely[random.Next(likely.Length)];
            Exception? error = Record.Exception(() => Read(damaged));
            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }
}
