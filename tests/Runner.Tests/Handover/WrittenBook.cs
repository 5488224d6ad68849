using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Tests;

/// <summary>A workbook as another program finds it, read without the product's own reader.</summary>
internal sealed class WrittenBook(Stream stream) : IDisposable
{
    private readonly SpreadsheetDocument document = SpreadsheetDocument.Open(stream, isEditable: false);

    public WrittenBook(string path)
        : this(new MemoryStream(File.ReadAllBytes(path)))
    {
    }

    public string[] Names => [.. Sheets.Select(sheet => sheet.Name.Value)];

    public IEnumerable<string> SchemaErrors => new OpenXmlValidator().Validate(document).Select(error => error.Description);

    private IEnumerable<X.Sheet> Sheets => document.WorkbookPart.Workbook.Sheets.Elements<X.Sheet>();

    public void Dispose() => document.Dispose();

    public X.Worksheet Sheet(string name) =>
        ((WorksheetPart)document.WorkbookPart.GetPartById(Sheets.Single(sheet => sheet.Name == name).Id)).Worksheet;

    /// <summary>Each row's stored values, with bars between them.</summary>
    public string[] Rows(string sheet) =>
        [.. Sheet(sheet).Descendants<X.Row>().Select(row => string.Join('|', row.Elements<X.Cell>().Select(cell => cell.InnerText)))];

    /// <summary>The number formats of a row's cells. A built-in one is its number.</summary>
    public string[] Formats(string sheet, int row)
    {
        X.Stylesheet styles = document.WorkbookPart.WorkbookStylesPart.Stylesheet;
        return
        [
            .. from cell in Sheet(sheet).Descendants<X.Row>().ElementAt(row).Elements<X.Cell>()
               let id = styles.CellFormats.Elements<X.CellFormat>().ElementAt((int)(cell.StyleIndex?.Value ?? 0)).NumberFormatId?.Value ?? 0
               let custom = styles.Descendants<X.NumberingFormat>().FirstOrDefault(format => format.NumberFormatId == id)
               select custom?.FormatCode.Value ?? $"{id}",
        ];
    }
}
