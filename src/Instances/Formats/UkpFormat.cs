using System.Text;
using static System.FormattableString;

namespace Satchel.Instances;

/// <summary>
/// The files of PYAsUKP (Poirriez, Yanev and Andonov 2009): "n:" or "m:" with the number of items, "c:" with the capacity,
/// "begin data", n rows "weight profit" and "end data". The free text that may follow is skipped.
/// </summary>
internal sealed class UkpFormat() : FileFormat("ukp", ProblemKind.Ukp), IWritableFormat
{
    public override bool Matches(Outline outline)
    {
        var scanner = new Scanner(outline.Source);
        return scanner.NextLine() && Key(scanner, out _) is 'n' or 'm' or 'c';
    }

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        (int count, decimal capacity) = ReadHeader(rows);
        Expect(rows, "begin", "after the number of items and the capacity");
        ColumnBuilder profits = rows.NewColumn(count);
        ColumnBuilder weights = rows.NewColumn(count);
        rows.Rows(count, new("weight", weights), new("profit", profits));
        Expect(rows, "end", $"after the {count} rows announced");
        while (rows.Scanner.NextLine())
        {
            if (IsMark(rows.Scanner, "begin"))
                throw rows.Error("A second 'begin data' follows, but a file holds one instance");
        }

        reading.AddOnly(new(ProblemKind.Ukp, ItemTable.Of(profits, weights), [new(capacity)]));
    }

    public void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Line(Invariant($"n: {problem.Table.Count}"));
        rows.Line(Invariant($"c: {problem.Knapsacks[0].Capacity}"));
        rows.Line("begin data");
        rows.Pairs(problem.Table.Weights, problem.Table.Profits, 0, problem.Table.Count);
        rows.Line("end data");
    }

    private static (int Count, decimal Capacity) ReadHeader(RowReader rows)
    {
        int? count = null;
        decimal? capacity = null;
        while (count is null || capacity is null)
        {
            string what = count is null ? "'n:' and the number of items" : "'c:' and the capacity";
            if (rows.Scanner.IsStarted)
                rows.StartLine(what);
            else if (!rows.Scanner.NextLine())
                throw rows.Scanner.Error("The file is empty.");
            char key = Key(rows.Scanner, out ReadOnlySpan<byte> value);
            if (key is 'n' or 'm' && count is null)
                count = rows.ParseCount(value, "the number of items");
            else if (key is 'c' && capacity is null)
                capacity = rows.Parse(value, "the capacity");
            else
                throw rows.Error($"Expected {what}, but found {rows.Scanner.QuoteLine()}");
        }

        return (count.Value, capacity.Value);
    }

    /// <summary>The lower-case letter of a line such as "n: 5", "N:5" or "n : 5"; a blank for any other line.</summary>
    private static char Key(Scanner scanner, out ReadOnlySpan<byte> value)
    {
        ReadOnlySpan<byte> first = scanner.Token();
        value = first.Length == 1 ? scanner.Token() : first[1..];
        if (value is not [(byte)':', ..])
            return ' ';
        value = value.Length == 1 ? scanner.Token() : value[1..];
        return char.ToLowerInvariant((char)first[0]);
    }

    private static void Expect(RowReader rows, string word, string where)
    {
        rows.StartLine($"'{word} data'");
        if (!IsMark(rows.Scanner, word))
            throw rows.Error($"Expected '{word} data' {where}, but found {rows.Scanner.QuoteLine()}");
    }

    private static bool IsMark(Scanner scanner, string word) =>
        Ascii.EqualsIgnoreCase(scanner.Token(), word) && Ascii.EqualsIgnoreCase(scanner.Token(), "data");
}
