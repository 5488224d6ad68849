using System.Text;

namespace Satchel.Instances;

/// <summary>
/// The files of Pisinger (2005). Each instance has a name, the lines "n N", "c C", "z Z" and "time T", N rows
/// "index,profit,weight,x" and a line of dashes. The solution that they record is not used.
/// </summary>
internal sealed class PisingerFormat() : FileFormat("pisinger", ProblemKind.Kp)
{
    public override bool Matches(Outline outline)
    {
        var scanner = new Scanner(outline.Source, commasSeparate: true);
        return scanner.NextLine() && scanner.NextLine() && scanner.Token() is [(byte)'n' or (byte)'N'] && scanner.Width() == 2;
    }

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name, commasSeparate: true);
        Scanner scanner = rows.Scanner;
        while (!reading.IsDone && scanner.NextLine())
        {
            bool wanted = reading.Wants(Scanner.Printable(scanner.LineText).TrimEnd(',', ';', '"'));
            while (scanner.HasToken())
                scanner.Token();
            int count = rows.ParseCount(Labelled(rows, "n"), "the number of items");
            decimal capacity = rows.Parse(Labelled(rows, "c"), "the capacity");
            Labelled(rows, "z");
            Labelled(rows, "time");
            while (scanner.HasToken())
                scanner.Token();

            ColumnBuilder? profits = wanted ? rows.NewColumn(count) : null;
            ColumnBuilder? weights = wanted ? rows.NewColumn(count) : null;
            rows.Rows(count, Field.Index, new("profit", profits), new("weight", weights), new("x"));
            if (scanner.NextLine() && !scanner.LineText.StartsWith("--"u8))
                throw rows.Error($"Expected '-----' after the {count} rows announced, but found {scanner.QuoteLine()}");
            if (wanted)
                reading.Add(new(ProblemKind.Kp, ItemTable.Of(profits!, weights!), [new(capacity)]));
        }
    }

    private static ReadOnlySpan<byte> Labelled(RowReader rows, string label)
    {
        rows.StartLine($"the line '{label} ...'");
        return Ascii.EqualsIgnoreCase(rows.Scanner.Token(), label) && rows.Scanner.HasToken()
            ? rows.Scanner.Token()
            : throw rows.Error($"Expected '{label}' and a number, but found {rows.Scanner.QuoteLine()}");
    }
}
