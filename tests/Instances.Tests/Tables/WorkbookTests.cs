using System.Buffers.Binary;
using System.IO.Compression;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class WorkbookTests
{
    private static readonly string Header = Text("Name") + Text("Value") + Text("Weight");

    private static readonly string Sample = Rows(
        Text("Packing list"),
        Header,
        "<c t='s'><v>0</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c>" + Number("1.25E-2"),
        "<c s='2'><v>42</v></c>" + Text("7,5 €") + Number("1.125"));

    [Fact]
    public void Cells_read_as_excel_shows_them() => Assert.Equal("Tent:0.3/0.0125 0042:7.5/1.125", Items(Read(Book(Sample))));

    [Theory]
    [InlineData("<c s='1'><v>45292</v></c>", "the date or time '2024-01-01'")]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "the error '#DIV/0!'")]
    [InlineData("<c><f>A1</f></c>", "the formula '=A1' with no saved result")]
    public void What_is_not_a_number_is_refused(string cell, string expected) => Assert.Contains(
        $"Sheet 'S1', row 2, column B ('Value'): Expected a number, but found {expected}",
        Refused(Book(Rows(Header, Text("a") + cell + Number("1")))),
        StringComparison.Ordinal);

    [Fact]
    public void A_sheet_is_never_chosen_in_silence()
    {
        byte[] two = Book(Sample, Rows(Header, Text("b") + Number("1") + Number("2")));
        Assert.Contains("ReadOptions.SheetName", Refused(two), StringComparison.Ordinal);
        Assert.Equal("b:1/2", Items(Read(two, Ten with { SheetName = "s2" })));

        List<string> warnings = [];
        Assert.Equal(2, Read(Book(Rows(Text("Notes")), Sample), Ten with { OnWarning = warnings.Add }).Items.Count);
        Assert.Contains("only 'S2'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_merged_cell_names_the_group_of_all_its_rows()
    {
        string item = Text("a") + Number("1") + Number("2");
        string sheet = Rows(Header + Text("Group"), item + Text("x"), item, item + Text("y"))
            + "<mergeCells><mergeCell ref='D2:D3'/></mergeCells>";
        Assert.Equal([2, 1], ((MultipleChoiceKnapsackProblem)Read(Book(sheet))).Groups.Select(group => group.Items.Count));
    }

    [Fact]
    public void A_merged_cell_names_and_requires_all_its_rows()
    {
        string numbers = Number("1") + Number("2");
        string sheet = Rows(Header + Text("Required"), Text("a") + numbers + Text("yes"), "<c/>" + numbers, Text("b") + numbers)
            + "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='D2:D3'/></mergeCells>";
        var problem = (GeneralKnapsackProblem)Read(Book(sheet));
        Assert.Equal("a:1/2 a:1/2 b:1/2", Items(problem));
        Assert.Equal([0, 1], problem.ResolvedRules.SelectMany(rule => rule.Items));
    }

    [Fact]
    public void A_zero_that_awaits_calculation_is_no_result()
    {
        string sheet = Rows(Header, Text("a") + "<c><f>30*2</f><v>0</v></c>" + Number("0"));
        Assert.Equal("a:0/0", Items(Read(Book(sheet))));
        Assert.Contains("'=30*2' with no saved result", Refused(Book([sheet], "<calcPr fullCalcOnLoad='1'/>")), StringComparison.Ordinal);
    }

    [Fact]
    public void Mixed_formats_and_lost_names_get_warnings()
    {
        const string Dollars = "<c s='3'><v>5</v></c>", Euros = "<c s='4'><v>7</v></c>";
        string first = Text("a") + Dollars + Number("1");
        Assert.Empty(Warnings(Book(Rows(Text("Budget") + Euros, Header, first, first))));
        string warnings = Warnings(Book(Rows(Header, first, "<c><f>A2</f></c>" + Euros + Number("2"))));
        Assert.Contains("'Value' show $ (row 2) and € (row 3)", warnings, StringComparison.Ordinal);
        Assert.Contains("row 3: The name '=A2'", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void An_open_document_is_not_called_damaged()
    {
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
        {
            archive.CreateEntry("mimetype");
            archive.CreateEntry("content.xml");
        }

        Assert.Contains(".ods. Save it as", Refused(bytes.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void Limits_are_checked_before_anything_is_kept()
    {
        byte[] huge = Book(Sample);
        BinaryPrimitives.WriteInt32LittleEndian(huge.AsSpan(huge.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 2_000_000_000);
        Assert.Contains("unpacks to more than", Refused(huge), StringComparison.Ordinal);
        string deep = string.Concat(Enumerable.Repeat("<c>", 100).Concat(Enumerable.Repeat("</c>", 100)));
        Assert.Contains("nested", Refused(Book(Rows(deep))), StringComparison.Ordinal);
    }

    [Fact]
    public void Damage_gives_a_result_or_an_input_error()
    {
        Random random = new(8);
        for (int round = 0; round < 300; round++)
        {
            char[] xml = [.. Sample];
            xml[random.Next(xml.Length)] = "09-.eEs<' "[random.Next(10)];
            byte[] damaged = Book(round % 2 == 0 ? new(xml) : Sample);
            if (round % 2 == 1)
                damaged[random.Next(damaged.Length)] ^= (byte)random.Next(1, 256);
            Exception? error = Record.Exception(() => Read(round % 10 == 1 ? damaged[..random.Next(damaged.Length)] : damaged));
            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }

    private static string Refused(byte[] book) => Assert.Throws<InvalidInputException>(() => Read(book)).Message;
}
