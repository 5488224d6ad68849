using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

/// <summary>
/// gear.xls was written with xlwt. After a sheet of notes, it has three items with a merged group, percentages and dates. The last is
/// hidden, and below it is a row of sums with no name.
/// </summary>
public class BinaryWorkbookTests
{
    private static readonly byte[] Gear = Load();

    [Fact]
    public void An_xls_workbook_reads_like_an_xlsx()
    {
        var problem = (MultipleChoiceKnapsackProblem)Read(Gear, Ten with { KeepsColumns = true });
        Assert.Equal("Café:0.3/5 0042:50/4.25 Rope:15/2", Items(problem));
        Assert.Equal([2, 1], problem.Groups.Select(group => group.Items.Count));
        Assert.Equal([new("0.05", CellKind.Percentage), new("2024-01-02", CellKind.Date)], Sheet.Of(problem)!.Row(0)[4..]);
        Assert.Contains("only 'Gear'", Warnings(Gear), StringComparison.Ordinal);
        Assert.Contains("hidden or filtered rows (1)", Warnings(Gear), StringComparison.Ordinal);
    }

    /// <summary>Each replaces the 32 bytes of the records of B3 and C3 by an error in B3 and a record that readers skip.</summary>
    [Theory]
    [InlineData("05020800 020001001100 0701 FF0F1000 00000000000000000000000000000000", "#DIV/0!")]
    [InlineData("05020800 020001001100 2A01 FF0F1000 00000000000000000000000000000000", "#N/A")]
    [InlineData("06001800 020001001100 020017000000FFFF 0000 00000000 0200 1C17 FF0F0000", "#REF!")]
    public void An_error_is_not_an_empty_cell(string records, string error)
    {
        byte[] book = [.. Gear];
        int start = book.AsSpan().IndexOf(Convert.FromHexString("03020E00020001001100"));
        Convert.FromHexString(records.Replace(" ", "", StringComparison.Ordinal)).CopyTo(book, start);
        string message = Assert.Throws<InvalidInputException>(() => Read(book, Ten with { Blank = BlankNumbers.Zero })).Message;
        Assert.Contains("row 3, column B", message, StringComparison.Ordinal);
        Assert.Contains($"the error '{error}'", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Damage_gives_a_result_or_an_input_error()
    {
        Random random = new(8);
        for (int round = 0; round < 300; round++)
        {
            byte[] damaged = Gear[..(round % 5 == 0 ? random.Next(8, Gear.Length) : Gear.Length)];
            damaged[random.Next(damaged.Length)] ^= (byte)random.Next(1, 256);
            Exception? error = Record.Exception(() => Read(damaged));
            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }

    private static byte[] Load()
    {
        using MemoryStream bytes = new();
        using Stream resource = typeof(BinaryWorkbookTests).Assembly.GetManifestResourceStream("gear.xls")!;
        resource.CopyTo(bytes);
        return bytes.ToArray();
    }
}
