using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Satchel.Instances;
using static Satchel.Tests.Samples;

namespace Satchel.Tests;

public sealed class FormatTests
{
    public static TheoryData<string> Formats => [.. ProblemFile.Formats.Except([.. TableFile.Formats, "json"])];

    /// <summary>The other two have the very shape of plain files, and <see cref="NeighbouringFormatTests"/> has them.</summary>
    public static TheoryData<string> Detected => [.. ProblemFile.Formats.Except([.. TableFile.Formats, "json", "bpp", "csp"])];

    [Theory]
    [MemberData(nameof(Detected))]
    public void Is_detected_however_it_was_saved(string format)
    {
        (string text, string content) = ByFormat[format];
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(content, Describe(Read(text, new() { Format = format })));
        foreach (string ending in new[] { "\n", "\r\n", "\r", " \t\n\n", "\n# a note, 1 2\n" })
            Assert.Equal(content, Describe(Read(text.Replace("\n", ending))));
        Assert.Equal(content, Describe(Read(text.Replace(' ', '\t').TrimEnd())));
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            Assert.Equal(content, Describe(Read(encoding.GetBytes(text))));
            Assert.Equal(content, Describe(Read(encoding.GetBytes('\uFEFF' + text))));
        }

        Assert.Equal(content, Describe(Read(Gzip(text))));
    }

    [Theory]
    [InlineData("\n2\n9\n\n1 2\n3 4", "Kp 9 | 1/2 3/4")]
    [InlineData("2,9\n1, 2\n3,4\n", "Kp 9 | 1/2 3/4")]
    [InlineData("2;9\n1;2;\n3;4 # last\n", "Kp 9 | 1/2 3/4")]
    [InlineData("2\u00A09\n\u22121 2\n3 4\n\u001A", "Kp 9 | -1/2 3/4")]
    [InlineData("3 9\n1 2\n3 4\n5 6\n0 1 1\n", "Kp 9 | 1/2 3/4 5/6")]
    [InlineData("\"1\",\"9\"\n\"1.200\",\"2\"\n", "Kp 9 | 1.2/2")]
    [InlineData("A:\nd=3*1,\u00A0room\u00A05.\nprofits\n1,2,3.\nweights\n4,5,6.\n", "Dkp 5 | 1/4 2/5 3/6")]
    [InlineData("2 10\n1 2 3\n4 5 9e18\n", "Bkp 10 | 1/2 4/5 | 3 9000000000000000000")]
    [InlineData("3\n10\n1 2 3\n4 5 0\n6 7 1\n", "Bkp 10 | 1/2 4/5 6/7 | 3 0 1")]
    [InlineData("3 10\n4\n5.5\n6\n1 1 0\n", "Ssp 10 | 4/4 5.5/5.5 6/6")]
    [InlineData("2\n10\n4\n5\n", "Ssp 10 | 4/4 5/5")]
    [InlineData("2\n0\n4\n5\n", "Mksp 4 5 | ")]
    [InlineData("C:9\nN : 1\nBegin Data\n2 3\nEnd Data", "Ukp 9 | 3/2")]
    [InlineData("0 9\n", "Kp 9 | ")]
    [InlineData("3\n1\n7 8 9\n1 2\n", "Mksp 7 8 9 | 2/1")]
    [InlineData("1 9\n1 2 3\n4 5 6\n", "Dkp 9 | 1/4 2/5 3/6")]
    public void Other_ways_to_lay_numbers_out_are_read(string text, string content) => Assert.Equal(content, Describe(Read(text)));

    [Theory]
    [InlineData("3 10\n1 2\n3 4\n\n", 3, "ends after 2 of the 3 rows")]
    [InlineData("1 10\r\n1 2\r\n3 4\r\n", 3, "goes on with '3 4'")]
    [InlineData("3 10\n1 2\n3\n4 5 6\n", 3, "'3' has 1 value")]
    [InlineData("2 10\n1 2\n4 5 6\n", 3, "has 3 values")]
    [InlineData("2 10\n1 2 3\n4 5 1.5\n", 3, "the count, but '1.5' is not a whole number")]
    [InlineData("2 10\n1 2 3\n4 5 6\n7 8 9\n", 4, "goes on with '7 8 9'")]
    [InlineData("n: 1\nc: 9\nbegin data\n2 3\n", 4, "ends where 'end data'")]
    [InlineData("n: 1\nc: 9\nbegin data\n2 3\n4 5\nend data\n", 5, "Expected 'end data'")]
    [InlineData("n: 1\nbegin data\n2 3\nend data\n", 2, "'c:' and the capacity")]
    [InlineData("n: 0\nc: 9\nbegin data\nend data\nn: 0\nc: 9\nbegin data\n", 7, "one instance")]
    [InlineData("2 10\r1 2\r3 four\r", 3, "the weight, but 'four' is not a number")]
    [InlineData("2 10\n1 2\n1,200\n", 3, "has a comma")]
    [InlineData("2,10\n\"1,200\",3\n\"2,500\",4\n", 3, "comma in quotes")]
    [InlineData("1,10\n3,\"1,5\"\n", 2, "comma in quotes")]
    [InlineData("1 10\n1,5 2\n", 2, "has a comma")]
    [InlineData("2;10\n0.125;1.25\n1.200;2\n", 3, "may mark thousands")]
    [InlineData("1 10 3\n1 2\n", 1, "end of the line")]
    [InlineData("2.5 10\n1 2\n", 1, "not a whole number")]
    [InlineData("2000000000 10\n1 2\n", 1, "too large")]
    [InlineData("1\n2000000000 5 0\n1 2\n", 2, "too large for the number of items")]
    [InlineData("profit weight\n1 2\n", 1, "No known format")]
    [InlineData("3\n0 1 2\n2 3 4\n3 4 5\n9\n", 3, "Expected the index 1")]
    [InlineData("1\n0 1 2\n1 3 4\n9\n", 3, "capacity alone")]
    [InlineData("3\n1\n7\n8 9\n1 2\n", 4, "capacity 2 of 3")]
    [InlineData("1\n9\n1 2 3\n4 5 6\n7 8\n", 5, "goes on with")]
    [InlineData("2 9\n1\n1 2\n3 4\n1\n5 6\n", 4, "size of group 2")]
    [InlineData("a\nn 1\nc 5\nz 1\ntime 0\n1,2,3,0\n2,3,4,0\n-----\n", 7, "Expected '-----'")]
    [InlineData("A:\nd=3*1, room 5.\nprofits\n1,2.\nweights\n1,2,3.\n", 5, "has 2 numbers")]
    [InlineData("A:\nd=3*1, room 5.\nweights\n1,2,3.\nprofits\n1,2,3.\n", 3, "list of profits")]
    [InlineData(" \n", null, "empty")]
    [InlineData("2 9\n4e18 1\n4e18 1\n", null, "2^62")]
    public void A_fault_gets_file_line_and_cause(string text, int? line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(("items.txt", (long?)line), (error.File, error.Line));
    }

    [Fact]
    public void Profits_that_look_like_an_index_get_a_warning()
    {
        List<string> warnings = [];
        Read("3 9\n1 7 2\n2 8 3\n4 9 4\n", new() { OnWarning = warnings.Add });
        Read("3 9\n1 7 2\n2 8 3\n3 9 4\n", new() { OnWarning = warnings.Add });
        Assert.Contains("index", Assert.Single(warnings));
    }

    [Fact]
    public void A_row_that_could_be_a_solution_or_an_item_gets_a_warning()
    {
        List<string> warnings = [];
        Assert.Equal("Kp 9 | 1/2 3/4", Describe(Read("2 9\n1 2\n3 4\n1 0\n", new() { OnWarning = warnings.Add })));
        Assert.Contains("line 4", Assert.Single(warnings));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_false_count_allocates_nothing_large(string format)
    {
        string text = format switch
        {
            "pisinger" => ByFormat[format].Text.Replace("n 3", "n 99000000"),
            "ukp" => ByFormat[format].Text.Replace("m: 2", "m: 99000000"),
            "dkp-prose" => ByFormat[format].Text.Replace("3*2", "3*99000000"),
            "conflicts" => ByFormat[format].Text.Replace("n := 3", "n := 99000000"),
            _ => "99000000" + ByFormat[format].Text[1..],
        };
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<InvalidInputException>(() => Read(text));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_file_gives_a_result_or_an_input_error(string format) => Expect.ForSeeds(1500, seed =>
    {
        var random = new Random(seed);
        List<byte> bytes = [.. seed % 10 == 0 ? Gzip(ByFormat[format].Text) : Encoding.UTF8.GetBytes(ByFormat[format].Text)];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, random.Next(12) == 0 ? bytes.Count - at : random.Next(2));
            for (int added = random.Next(3); added > 0; added--)
                bytes.Insert(at, random.Next(5) == 0 ? (byte)random.Next(256) : random.GetItems("0199 \n\n-.,e#*="u8, 1)[0]);
        }

        ReadOptions options = new() { Format = seed % 3 == 0 ? format : null, Problem = seed % 7 == 0 ? ProblemKind.Mksp : null };
        if (Record.Exception(() => Assert.NotEmpty(Read([.. bytes], options))) is { } error)
            Assert.Equal("items.txt", Assert.IsType<InvalidInputException>(error).File);
    });

    [Theory]
    [InlineData("plain")]
    [InlineData("jooken")]
    [InlineData("mksp")]
    [InlineData("mckp")]
    [InlineData("vbp")]
    [InlineData("gap")]
    [InlineData("mmkp")]
    public void A_lost_or_doubled_number_or_line_is_never_read(string format)
    {
        string text = ByFormat[format].Text;
        foreach (Match piece in new[] { @"\S+ ?", @".+\n" }
            .SelectMany(pattern => Regex.Matches(text, pattern)))
        {
            Assert.Throws<InvalidInputException>(() => Read(text.Remove(piece.Index, piece.Length)));
            Assert.Throws<InvalidInputException>(() => Read(text.Insert(piece.Index, piece.Value + " ")));
        }
    }

    [Fact]
    public void Gzip_that_is_cut_short_is_refused()
    {
        byte[] packed = Gzip("1 10\n5 123456\n");
        for (int length = 2; length < packed.Length; length++)
            Assert.Contains("gzip", Assert.Throws<InvalidInputException>(() => Read(packed[..length])).Message);
        Assert.Equal("Kp 9 | 1/2", Describe(Read([.. Gzip("1 9\n"), .. Gzip("1 2\n")])));
    }

    private static byte[] Gzip(string text)
    {
        var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
            stream.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
