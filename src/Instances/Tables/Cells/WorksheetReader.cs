using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Instances;

/// <summary>Streams a workbook's sheets into grids. A formula gives the result that was saved with it (ECMA-376, part 1, 18.3).</summary>
internal sealed partial class WorksheetReader(string file, WorkbookPart book)
{
    private readonly List<string> strings = SharedStrings(book);
    private readonly CellStyle[] styles = CellStyle.AllOf(book);

    /// <summary>A program that cannot calculate, such as XlsxWriter, saves 0 for each formula and asks for a calculation.</summary>
    private readonly bool awaitsCalculation = book.Workbook?.CalculationProperties?.FullCalculationOnLoad?.Value == true;

    public Grid Read(WorksheetPart part, string name, int mostRows)
    {
        Grid grid = new(file) { SheetName = name };
        TotalFormulas totals = new(part);
        grid.TotalsLines.UnionWith(totals.TotalsLines);
        int line = 0;
        using var reader = OpenXmlReader.Create(part);
        while (grid.Count < mostRows && reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(X.Row) && reader.LoadCurrentElement() is X.Row row)
            {
                line = checked((int?)row.RowIndex?.Value) ?? (line + 1);
                AddCells(grid, row, line, totals);
                grid.EndRow(line, fields: 0, isHidden: row.Hidden?.Value == true);
            }
            else if (reader.IsStartElement && reader.ElementType == typeof(X.MergeCell)
                && (reader.LoadCurrentElement() as X.MergeCell)?.Reference?.Value?.Split(':') is [string from, string to])
            {
                grid.Merges.Add((ColumnOf(from), LineOf(from), LineOf(to)));
            }
        }

        return grid;
    }

    private void AddCells(Grid grid, X.Row row, int line, TotalFormulas totals)
    {
        int column = -1;
        foreach (X.Cell cell in row.Elements<X.Cell>())
        {
            int next = cell.CellReference?.Value is { } reference ? ColumnOf(reference) : column + 1;
            column = next > column ? next : throw new InvalidDataException();
            grid.Add(column, Content(cell), StyleOf(cell), line);
            if (cell.CellFormula is { } formula && totals.FirstLineOf(formula, column) is { } first)
                grid.Aggregates[(line, column)] = first;
        }
    }

    private CellStyle StyleOf(X.Cell cell) => styles.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0));

    private GridCell Content(X.Cell cell) => (cell.DataType?.InnerText, cell.CellValue?.Text) switch
    {
        ("inlineStr", _) when cell.InlineString is { } inline => new(TextOf(inline), CellKind.Text),
        ("str", { } text) => new(text, CellKind.Text),
        (_, null or "") => cell.CellFormula is { } formula ? new("=" + formula.Text, CellKind.Formula) : new("", CellKind.Text),
        (null or "n", "0") when awaitsCalculation && cell.CellFormula is { } formula => new("=" + formula.Text, CellKind.Formula),
        ("s", { } index) => new(strings[int.Parse(index, CultureInfo.InvariantCulture)], CellKind.Text),
        ("b", { } truth) => new(truth is "0" or "false" ? "FALSE" : "TRUE", CellKind.Text),
        ("e", { } error) => new(error, CellKind.Error),
        ("d", { } date) => new(date, CellKind.Date),
        (null or "n", { } number) => Numeric(number, StyleOf(cell)),
        _ => throw new InvalidDataException(),
    };

    private GridCell Numeric(string stored, CellStyle style)
    {
        double number = double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture);
        if (!style.IsDate || number is not (>= 0 and < 2_900_000))
            return style.Show(stored);
        bool startsIn1904 = number >= 1 && book.Workbook?.WorkbookProperties?.Date1904?.Value == true;
        return GridCell.Of(DateTime.FromOADate(number + (startsIn1904 ? 1462 : 0)));
    }

    private static List<string> SharedStrings(WorkbookPart book)
    {
        List<string> strings = [];
        using OpenXmlReader? reader = book.SharedStringTablePart is { } part ? OpenXmlReader.Create(part) : null;
        while (reader?.Read() == true)
        {
            if (reader.IsStartElement && reader.ElementType == typeof(X.SharedStringItem))
                strings.Add(TextOf((X.SharedStringItem)reader.LoadCurrentElement()!));
        }

        return strings;
    }

    private static string TextOf(X.RstType rich) => Escape().Replace(
        rich.Text?.Text ?? string.Concat(rich.Elements<X.Run>().Select(run => run.Text?.Text)), match =>
            XmlConvert.DecodeName(match.Value));

    public static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, letter) => checked((sum * 26) + (letter & 31))) - 1;

    public static int LineOf(string reference) =>
        int.Parse(reference.AsSpan(reference.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture);

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
