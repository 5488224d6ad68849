using System.Text;

namespace Satchel.Instances;

/// <summary>
/// The files of He and others (2016), in English sentences. Each instance has a line "NAME:", a sentence with "d=3*GROUPS" that
/// ends in the capacity, a sentence about profits and their list, and one about weights and theirs. Lines of stars are decoration.
/// The published files misspell words and end lists with a comma or a stop at will, so neither carries meaning.
/// </summary>
internal sealed class DkpProseFormat() : FileFormat("dkp-prose", ProblemKind.Dkp)
{
    public override bool Matches(Outline outline)
    {
        var scanner = new Scanner(outline.Source, commasSeparate: true);
        for (int line = 0; line < 8 && scanner.NextLine(); line++)
        {
            if (!AfterDimension(scanner.LineText).IsEmpty)
                return true;
        }

        return false;
    }

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name, commasSeparate: true);
        Scanner scanner = rows.Scanner;
        bool more = scanner.NextLine();
        while (more && !reading.IsDone)
        {
            if (scanner.LineText[0] == '*')
            {
                more = scanner.NextLine();
                continue;
            }

            bool named = AfterDimension(scanner.LineText).IsEmpty;
            bool wanted = reading.Wants(named ? Scanner.Printable(scanner.LineText).TrimEnd(':', ' ') : reading.Source.Stem);
            more = !named || scanner.NextLine();
            (int groups, decimal capacity) = ReadSizes(rows);
            more = more && scanner.NextLine();
            ColumnBuilder? profits = ReadList(rows, "profit", 3 * groups, wanted, ref more);
            ColumnBuilder? weights = ReadList(rows, "weight", 3 * groups, wanted, ref more);
            if (wanted)
                reading.Add(new(ProblemKind.Dkp, ItemTable.Of(profits!, weights!), [new(capacity)]));
        }
    }

    /// <summary>What follows "=3*" in the line, with or without blanks; empty if that is not there.</summary>
    private static ReadOnlySpan<byte> AfterDimension(ReadOnlySpan<byte> line)
    {
        line = line[Math.Max(0, line.IndexOf((byte)'='))..];
        foreach (byte letter in "=3*"u8)
        {
            if (!line.StartsWith(letter))
                return [];
            line = line[1..].TrimStart(" \t"u8);
        }

        return line;
    }

    private static (int Groups, decimal Capacity) ReadSizes(RowReader rows)
    {
        ReadOnlySpan<byte> rest = AfterDimension(Encoding.UTF8.GetBytes(Scanner.Printable(rows.Scanner.LineText))).TrimEnd(" .,;"u8);
        int groupsEnd = rest.IndexOfAny(" ,;"u8);
        int capacityStart = rest.LastIndexOf((byte)' ') + 1;
        if (groupsEnd < 0 || capacityStart == 0 || rest[groupsEnd..capacityStart].ContainsAnyInRange((byte)'0', (byte)'9'))
            throw rows.Error($"Expected a sentence with 'd=3*GROUPS' that ends in the capacity, but found {rows.Scanner.QuoteLine()}");
        return (rows.ParseCount(rest[..groupsEnd], "the number of groups"), rows.Parse(rest[capacityStart..], "the capacity"));
    }

    private static bool StartsLikeNumber(ReadOnlySpan<byte> line) => NumberParser.IsDigit(line[0]) || "-+."u8.Contains(line[0]);

    /// <summary>Reads from the sentence that opens a list up to the first line that does not start like a number.</summary>
    private static ColumnBuilder? ReadList(RowReader rows, string word, int count, bool wanted, ref bool more)
    {
        Scanner scanner = rows.Scanner;
        if (!more)
            throw rows.Error($"The file ends where the list of {word}s should follow");
        if (!Scanner.Printable(scanner.LineText).Contains(word, StringComparison.OrdinalIgnoreCase))
            throw rows.Error($"Expected the sentence that opens the list of {word}s, but found {scanner.QuoteLine()}");
        ColumnBuilder? column = wanted ? rows.NewColumn(count) : null;
        string what = $"a {word}";
        int found = 0;
        int opening = scanner.Line;
        more = scanner.NextLine();
        while (more && StartsLikeNumber(scanner.LineText))
        {
            while (scanner.HasToken())
            {
                ReadOnlySpan<byte> token = scanner.Token().TrimEnd((byte)'.');
                if (token.IsEmpty)
                    continue;
                column?.Add(rows.Parse(token, what));
                found++;
            }

            more = scanner.NextLine();
        }

        return found == count ? column : throw rows.Error(
            $"The list of {word}s that opens on line {opening} has {found} numbers, but 3*{count / 3} were announced");
    }
}
