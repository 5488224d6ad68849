using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Instances;

/// <summary>Opens an xlsx file within the limits.</summary>
internal static class Workbook
{
    private const int MaxDepth = 64;

    public static Grid Read(Source source, SheetChoice choice) =>
        Read(source, (names, read) => choice.Read(names, PlanSheets.WithoutAdded(source.Name, names, read)));

    /// <summary>Lets a function choose from the names of the sheets, and read each up to a number of rows.</summary>
    public static T Read<T>(Source source, Func<string[], Func<int, int, Grid>, T> choose)
    {
        ArraySegment<byte> bytes = source.Text;
        try
        {
            CheckLimits(source, Open());
            using var document = SpreadsheetDocument.Open(Open(), isEditable: false);
            WorkbookPart book = document.WorkbookPart ?? throw new InvalidDataException();
            (string Name, WorksheetPart Part)[] sheets =
            [
                .. from entry in book.Workbook?.Sheets?.Elements<X.Sheet>() ?? []
                   let part = book.GetPartById(entry.Id?.Value ?? "") as WorksheetPart
                   where part is not null
                   select (entry.Name?.Value ?? "", part),
            ];
            WorksheetReader reader = new(source.Name, book);
            string[] names = [.. sheets.Select(entry => entry.Name)];
            return choose(names, (sheet, mostRows) => reader.Read(sheets[sheet].Part, names[sheet], mostRows));
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // The zip, XML and package layers each refuse damage with exceptions of their own.
            throw new InvalidInputException(source.Name, null, "This is not an xlsx workbook, or it is damaged or cut short.", error);
        }

        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
    }

    /// <summary>An entry never unpacks to more than its stated length. Nothing is kept, so a refusal needs no memory.</summary>
    private static void CheckLimits(Source source, Stream stream)
    {
        using ZipArchive archive = new(stream);
        if (ForeignFormats.DescribeArchive([.. archive.Entries.Select(entry => entry.FullName)]) is { } format)
            throw Error(source, format);
        if (archive.Entries.Sum(entry => (double)entry.Length) > Source.MaxBytes)
            throw Error(source, "The workbook unpacks to more than 1 GiB, the most that can be read. Save the sheet as CSV.");
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using Stream content = entry.Open();
            using var xml = XmlReader.Create(content);
            while (entry.Length > 0 && xml.Read())
            {
                if (xml.Depth > MaxDepth)
                    throw Error(source, $"The workbook's XML is nested more than {MaxDepth} deep, the most that can be read.");
            }
        }
    }

    private static InvalidInputException Error(Source source, string cause) => new(source.Name, null, cause);
}
