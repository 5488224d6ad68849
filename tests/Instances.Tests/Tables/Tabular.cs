using System.IO.Compression;
using System.Text;
using Satchel.Instances;

namespace Satchel.Tests;

/// <summary>Reads tables for the tests, and builds workbooks from the XML of their cells.</summary>
internal static class Tabular
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static ReadOptions Ten { get; } = new() { Capacities = [new(10)] };

    public static Problem Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Problem Read(byte[] bytes, ReadOptions? options = null) =>
        ProblemFile.Read(new MemoryStream(bytes), "stdin", options ?? Ten).Single();

    public static string Refusal(string text, ReadOptions? options = null) =>
        Assert.Throws<InvalidInputException>(() => Read(text, options)).Message;

    public static string Warnings(string text, ReadOptions? options = null) => Warnings(Encoding.UTF8.GetBytes(text), options);

    public static string Warnings(byte[] bytes, ReadOptions? options = null)
    {
        List<string> warnings = [];
        Read(bytes, (options ?? Ten) with { OnWarning = warnings.Add });
        return string.Join('\n', warnings);
    }

    /// <summary>The options for capacities as they are typed after --capacity.</summary>
    public static ReadOptions Typed(string capacity)
    {
        (decimal amount, string? unit) = CapacityText.Parse(capacity)!.Value;
        return new() { Capacities = [new(amount)], CapacityUnits = [unit] };
    }

    public static string Names(Problem problem) => string.Join(' ', problem.Items.Select(item => item.Name));

    /// <summary>Each resource with its capacities, as in "weight=5/9 volume=3/4".</summary>
    public static string Limits(Problem problem)
    {
        var general = problem as GeneralKnapsackProblem;
        IEnumerable<string> further = (general?.Resources ?? []).Select(resource => Limit(resource.Name, resource.Capacities));
        return string.Join(' ', further.Prepend(Limit(general?.WeightName ?? "weight", problem.Knapsacks.Select(one => one.Capacity))));

        static string Limit(string name, IEnumerable<decimal> amounts) =>
            $"{name}={string.Join('/', amounts.Select(amount => FormattableString.Invariant($"{amount:0.##########}")))}";
    }

    public static string Items(Problem problem) => string.Join(' ', problem.Items.Select(item =>
        FormattableString.Invariant($"{item.Name}:{item.Profit:0.####################}/{item.Weight:0.####################}")));

    public static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    public static string Number(string digits) => $"<c><v>{digits}</v></c>";

    public static string Formula(string formula, int result) => $"<c><f>{formula}</f><v>{result}</v></c>";

    public static string Rows(params string[] rows) => $"<sheetData>{string.Concat(rows.Select(row => $"<row>{row}</row>"))}</sheetData>";

    public static byte[] Book(params string[] sheets) => Book(sheets, "");

    /// <summary>
    /// Sheets S1, S2 and so on. Style 1 is a date, 2 pads to four digits, 3 shows dollars, 4 euros and 5 a percentage.
    /// Shared string 0 is "Tent". The first sheet may have a table, given as the attributes and the content of its element.
    /// </summary>
    public static byte[] Book(string[] sheets, string settings, string? table = null)
    {
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        (string Kind, string File, string Xml)[] parts =
        [
            .. numbers.Select(number => ("worksheet", $"s{number}", $"<worksheet xmlns='{Main}'>{sheets[number - 1]}</worksheet>")),
            ("sharedStrings", "strings", $"<sst xmlns='{Main}'><si><r><t>Te</t></r><r><t>nt</t></r></si></sst>"),
            ("styles", "styles", $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='0000'/>"
                + """<numFmt numFmtId='165' formatCode='_("$"* #,##0.00_);@'/><numFmt numFmtId='166' formatCode='0.0\ [$€-407]'/>"""
                + "</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/>"
                + "<xf numFmtId='9'/></cellXfs></styleSheet>"),
        ];
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
        {
            Add("[Content_Types].xml", "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + Type("book", "sheet.main") + string.Concat(parts.Select(part => Type(part.File, part.Kind)))
                + Type("table", "table") + "</Types>");
            Add("_rels/.rels", Relationships([("officeDocument", "book")]));
            Add("xl/_rels/book.xml.rels", Relationships(parts.Select(part => (part.Kind, part.File))));
            Add("xl/book.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
                + string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='s{n}'/>"))
                + $"</sheets>{settings}</workbook>");
            Array.ForEach(parts, part => Add($"xl/{part.File}.xml", part.Xml));
            if (table is not null)
            {
                Add("xl/_rels/s1.xml.rels", Relationships([("table", "table")]));
                Add("xl/table.xml", $"<table xmlns='{Main}' id='1' {table}</table>");
            }

            void Add(string name, string xml)
            {
                using StreamWriter writer = new(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string Type(string file, string kind) =>
        $"<Override PartName='/xl/{file}.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml'/>";

    private static string Relationships(IEnumerable<(string Kind, string File)> parts) =>
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + string.Concat(parts.Select(part => $"<Relationship Id='{part.File}' Type='{Links}/{part.Kind}' Target='/xl/{part.File}.xml'/>"))
        + "</Relationships>";
}
