using System.Globalization;
using Satchel.Instances;
using SpreadCheetah;

namespace Satchel.Tests;

/// <summary>Builds and reads workbooks for the tests.</summary>
internal static class Books
{
    /// <summary>Each sheet is its name, a colon, and rows that end at a semicolon. Bars part the cells.</summary>
    public static byte[] Of(params string[] sheets) => Task.Run(() => WriteAsync(sheets)).GetAwaiter().GetResult();

    public static InputFile Read(byte[] bytes, ReadOptions options = null) => InputFile.Read(new MemoryStream(bytes), "book.xlsx", options);

    public static decimal? Best(byte[] bytes, ReadOptions options = null) =>
        Solver.Solve(Read(bytes, options).Problems[0], new() { Threads = 1 }).Objective;

    public static string Refusal(byte[] bytes, ReadOptions options = null) =>
        Assert.Throws<InvalidInputException>(() => Read(bytes, options)).Message;

    public static string Doubts(byte[] bytes, ReadOptions options = null)
    {
        List<string> doubts = [];
        Read(bytes, (options ?? new()) with { OnDoubt = doubts.Add });
        return string.Join('\n', doubts);
    }

    private static async Task<byte[]> WriteAsync(string[] sheets)
    {
        using MemoryStream stream = new();
        await using (Spreadsheet book = await Spreadsheet.CreateNewAsync(stream))
        {
            foreach (string[] sheet in sheets.Select(text => text.Split(':', 2)))
            {
                await book.StartWorksheetAsync(sheet[0]);
                foreach (string row in sheet[1].Split(';'))
                    await book.AddRowAsync(Array.ConvertAll(row.Split('|', StringSplitOptions.TrimEntries), CellOf));
            }

            await book.FinishAsync();
        }

        return stream.ToArray();
    }

    private static DataCell CellOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? new(number) : new(text);
}
