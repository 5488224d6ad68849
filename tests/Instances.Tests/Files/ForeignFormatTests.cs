using System.IO.Compression;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class ForeignFormatTests
{
    [Theory]
    [InlineData("data;\nparam c := 10;\nparam : I : p w :=\n1 60 5;", "MathProg or AMPL")]
    [InlineData("# knapsack\nset ITEMS;\nparam value {ITEMS};", "MathProg or AMPL")]
    [InlineData("capacity = 10;\nprofit = [60, 50];\nsize = [5, 4];", "MiniZinc or OPL")]
    [InlineData("Set i 'items' / a, b /;", "GAMS")]
    [InlineData("capacity: 10\nitems:\n  - name: tent\n    weight: 5", "YAML")]
    [InlineData("Here it is:\n```json\n{ \"items\": [] }\n```", "code fence")]
    [InlineData("{ \"values\": [60, 50], \"weights\": [5, 4] }", "JSON is not recognised")]
    [InlineData("{ \"items\": [{ \"value\": 60, \"weight\": 5 }] }", "JSON is not recognised")]
    [InlineData("[{ \"profit\": 60, \"weight\": 5 }]", "JSON is not recognised")]
    [InlineData("[[60, 5], [50, 4]]", "JSON is not recognised")]
    [InlineData("<meta charset=utf-8><table><tr><td>Name</td><td>1,5</td></tr></table>", "HTML")]
    [InlineData("<?xml version=\"1.0\"?>\n<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"/>", "XML Spreadsheet 2003")]
    [InlineData("<knapsack capacity=\"10\"/>", "This is XML")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("60,5\n50,4\n70,6", "no header row")]
    [InlineData("60 5 2\n50 4 1\n70 6 3", "no header row")]
    [InlineData("2,1\n3,4\n2,3", "no header row")]
    [InlineData("10 2\n60 5\n50 4", "capacity first")]
    [InlineData("10\n3\n60 5\n50 4\n70 6", "capacity first")]
    [InlineData("1 3\n6 1\n5 1\n7 1", "capacity first")]
    [InlineData("10\n60 5\n50 4", "capacity first")]
    [InlineData("2\n60 5\n50 4\n10", "come last")]
    public void The_cause_is_named(string text, string expected) => Assert.Contains(expected, Refusal(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("Index/Document.iwa", "Apple Numbers")]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("word/document.xml", "Word")]
    [InlineData("items.csv", "zip archive")]
    public void An_archive_is_named_by_its_entries(string entry, string expected)
    {
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
            archive.CreateEntry(entry);
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Read(bytes.ToArray())).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_plain_layout_is_read_where_it_is_named_or_clear()
    {
        Assert.Equal(":3/4 :2/3", Items(Read("2,1\n3,4\n2,3", Ten with { Format = "plain" })));
        Assert.Empty(Warnings("2,9\n3,4\n2,3"));
        Assert.Contains("no header row", Warnings("2 1\n3 4\n2 3"), StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_in_a_fenced_table_keeps_its_place() =>
        Assert.Contains("Row 3", Refusal("```\nvalue,weight\n1,x\n```"), StringComparison.Ordinal);
}
