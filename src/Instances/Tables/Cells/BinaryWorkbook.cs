using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Satchel.Instances;

/// <summary>Reads an .xls workbook, the binary format of Excel up to 2003.</summary>
/// <remarks>Of a formula, the library gives only the saved result.</remarks>
internal static class BinaryWorkbook
{
    private const string HasPassword = "This workbook has a password. Save it without one.";

    public static Grid Read(Source source, SheetChoice choice) =>
        Read(source, (names, read) => choice.Read(names, PlanSheets.WithoutAdded(source.Name, names, read)));

    /// <summary>Lets a function choose from the names of the sheets, and read each up to a number of rows.</summary>
    public static T Read<T>(Source source, Func<string[], Func<int, int, Grid>, T> choose)
    {
        ArraySegment<byte> bytes = source.Text;
        if (HasStream("EncryptedPackage"))
            throw new InvalidInputException(source.Name, null, HasPassword);

        // The library looks up the workbook's code page by its number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using MemoryStream stream = new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
            using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(stream);
            List<string> names = [];
            for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
                names.Add(reader.Name);
            return choose([.. names], (sheet, mostRows) => ReadSheet(source.Name, reader, sheet, mostRows));
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            string cause = HasStream("WordDocument")
                ? "This is a Word document. Copy its table into a spreadsheet, and save that as .xlsx or CSV."
                : "This is not an .xls workbook, or it is damaged or cut short.";
            throw new InvalidInputException(source.Name, null, error is InvalidPasswordException ? HasPassword : cause, error);
        }

        bool HasStream(string name) => bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes(name + '\0')) >= 0;
    }

    private static Grid ReadSheet(string file, IExcelDataReader reader, int sheet, int mostRows)
    {
        reader.Reset();
        for (int passed = 0; passed < sheet; passed++)
            reader.NextResult();

        // Damage can announce a billion rows, which the library would walk through one by one.
        if (reader.RowCount > Grid.MaxRows)
            throw new InvalidDataException();
        Grid grid = new(file) { SheetName = reader.Name };
        grid.Merges.AddRange((reader.MergeCells ?? []).Select(merge => (merge.FromColumn, merge.FromRow + 1, merge.ToRow + 1)));
        Dictionary<string, CellStyle> styles = [];
        for (int line = 1; grid.Count < mostRows && reader.Read(); line++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                string code = reader.GetNumberFormatString(column) ?? "";
                if (!styles.TryGetValue(code, out CellStyle style))
                {
                    style = CellStyle.Of(code);
                    styles[code] = style;
                }

                grid.Add(column, Content(reader, column, style), style, line);
            }

            grid.EndRow(line, fields: 0, isHidden: reader.RowHeight == 0);
        }

        return grid;
    }

    private static string Spelled(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        CellError.NA => "#N/A",
        _ => $"#{error}!",
    };

    private static GridCell Content(IExcelDataReader reader, int column, CellStyle style) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? new(Spelled(error), CellKind.Error) : new("", CellKind.Text),
        string text => new(text, CellKind.Text),
        bool truth => new(truth ? "TRUE" : "FALSE", CellKind.Text),
        DateTime date => GridCell.Of(date),
        TimeSpan time => new(time.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
        object number => style.Show(Convert.ToString(number, CultureInfo.InvariantCulture)!),
    };
}
