using System.Globalization;
using System.Text;
using CsvHelper;

namespace Satchel.Experiments;

/// <summary><c>results.csv</c>: a row for each run.</summary>
internal static class ResultsCsv
{
    private static readonly (string Header, Func<ReportedRun, RunOutcome, object?> Cell)[] Columns =
    [
        ("instance", (run, _) => run.Instance.Name),
        ("class", (run, _) => run.Instance.Class),
        ("problem", (run, _) => run.Instance.Problem.Code()),
        ("items", (run, _) => run.Instance.Items),
        ("solver", (run, _) => run.Solver.Name),
        ("repetition", (run, _) => run.Repetition),
        ("status", (_, outcome) => outcome.Status),
        ("stoppedBy", (_, outcome) => outcome.StoppedBy),
        ("objective", (_, outcome) => outcome.Objective),
        ("bound", (_, outcome) => outcome.Bound),
        ("gap", (_, outcome) => outcome.Gap),
        ("seconds", (_, outcome) => outcome.Seconds),
        ("phase", (_, outcome) => outcome.Phase),
        ("error", (_, outcome) => outcome.Error),
        ("key", (run, _) => run.Key),
        ("seed", (run, _) => run.Seed),
    ];

    public static void Write(string path, IEnumerable<ReportedRun> runs) => AtomicFile.Write(path, stream =>
    {
        // Without the byte-order mark, Excel reads the file in the machine's own code page.
        using StreamWriter text = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        WriteRows(text, runs.Where(run => run.Outcome is not null).Select(Row).Prepend(Columns.Select(column => column.Header)));
    });

    public static void WriteRows(TextWriter text, IEnumerable<IEnumerable<string?>> rows)
    {
        using CsvWriter csv = new(text, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (IEnumerable<string?> row in rows)
        {
            foreach (string? field in row)
                csv.WriteField(field);
            csv.NextRecord();
        }
    }

    /// <summary>Keeps a spreadsheet from running a name as a formula. The library's own guard would also spoil negative numbers.</summary>
    public static string AsText(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;

    private static IEnumerable<string?> Row(ReportedRun run) => Columns.Select(column => column.Cell(run, run.Outcome!))
        .Select(cell => cell is string text ? AsText(text) : Convert.ToString(cell, CultureInfo.InvariantCulture));
}
