namespace Satchel.Instances;

/// <summary>
/// Reads the headers and rows of numbers that the benchmark layouts are made of. A row must fill its line exactly, so that a
/// lost or extra number is reported where it is and cannot shift those after it.
/// </summary>
internal sealed class RowReader(Source source, string format, bool? commasSeparate = null)
{
    private bool? hasSemicolons;

    public Scanner Scanner { get; } = new(source, commasSeparate);

    /// <summary>A header value, on the current line or the next.</summary>
    public decimal Value(string what) => Parse(HeaderToken(what), what);

    /// <summary>A header value that says how many of something follow.</summary>
    public int Count(string what) => ParseCount(HeaderToken(what), what);

    /// <summary>So many values, on lines that may break anywhere.</summary>
    public List<decimal> Values(long count, string what)
    {
        List<decimal> values = [];
        while (values.Count < count)
            values.Add(Value(what));
        return values;
    }

    /// <summary>A capacity for each resource, which together fill the next line.</summary>
    public List<decimal> Capacities(int resources)
    {
        if (resources == 0)
            throw Error("There must be at least one resource");
        StartLine("the capacities");
        if (Scanner.Width() != resources)
            throw Error($"Expected a capacity for each of the {resources} resources, but found {Scanner.QuoteLine()}");
        return Values(resources, "a capacity");
    }

    public decimal Parse(ReadOnlySpan<byte> token, string what)
    {
        if (NumberParser.TryParseDigits(token, out long whole))
            return whole;
        if (NumberParser.Parse(token, out decimal value) is { } fault)
            throw Error($"Expected {what}, but {Scanner.Quote(token)} {fault}");
        if (!NumberParser.MayGroupThousands(token))
            return value;
        hasSemicolons ??= HasSemicolons();
        if (hasSemicolons.Value)
        {
            throw Error($"In a file with semicolons, the point of {Scanner.Quote(token)} may mark thousands or decimals. "
                + "Remove it if it marks thousands; otherwise separate the numbers with spaces");
        }

        return value;
    }

    public int ParseCount(ReadOnlySpan<byte> token, string what) => (int)ParseWhole(token, what, ProblemBuilder.MaxCount);

    /// <summary>A column with room for the values announced, but for no more than the rest of the file can hold.</summary>
    public ColumnBuilder NewColumn(long count) => new((int)Math.Min(count, (Scanner.BytesLeft / 4) + 1));

    /// <summary>Goes to the start of the next line, which must exist, once the current one is used up.</summary>
    public void StartLine(string what)
    {
        EndLine();
        if (!Scanner.NextLine())
            throw Error($"The file ends where {what} should follow");
    }

    public void EndLine()
    {
        if (Scanner.HasToken())
            throw Error($"Expected the end of the line, but found {Scanner.Quote(Scanner.Token())}");
    }

    /// <summary>Reads rows with one number for each of the fields.</summary>
    public void Rows(int count, params ReadOnlySpan<Field> fields)
    {
        EndLine();
        decimal? previous = null;
        for (int row = 0; row < count; row++)
        {
            if (!Scanner.NextLine())
                throw Error($"The file ends after {row} of the {count} rows of '{Describe(fields)}' that it announces");
            foreach (Field field in fields)
            {
                ReadOnlySpan<byte> token = Scanner.Token();
                if (token.IsEmpty)
                    throw WrongWidth(row, count, fields);
                if (field.Column is not null && NumberParser.TryParseDigits(token, out long whole))
                    field.Column.Add(whole);
                else if (field.Column is not null)
                    field.Column.Add(Parse(token, field.What));
                else if (field.Quantities is not null)
                    field.Quantities.Add(ParseWhole(token, field.What, long.MaxValue));
                else if (field.IsIndex)
                    previous = NextIndex(token, previous);
                else
                    Parse(token, field.What);
            }

            if (Scanner.HasToken())
                throw WrongWidth(row, count, fields);
        }
    }

    /// <summary>Reads the groups that end the file, each a size and that many rows. The first field has a column.</summary>
    public GroupTable Groups(int count, Field[] fields)
    {
        List<int> starts = [0];
        while (starts.Count <= count)
        {
            string what = $"the size of group {starts.Count} of {count}";
            StartLine(what);
            if (Scanner.Width() != 1)
                throw Error($"Expected {what} on a line of its own, but found {Scanner.QuoteLine()}");
            Rows(Count(what), fields);
            starts.Add(fields[0].Column!.Count);
        }

        End($"the {count} groups that it announces");
        return ProblemBuilder.RequiredGroups([.. starts]);
    }

    /// <summary>Refuses whatever follows the current line.</summary>
    public void End(string after)
    {
        EndLine();
        if (Scanner.NextLine())
            throw Surplus(after);
    }

    /// <summary>The error for a current line that should not be there.</summary>
    public InvalidInputException Surplus(string after) =>
        Error($"The file should end after {after}, but goes on with {Scanner.QuoteLine()}");

    public InvalidInputException Error(string cause) => Scanner.Error($"{cause} (read as the {format} format).");

    private static string Describe(ReadOnlySpan<Field> fields) => string.Join(' ', fields.ToArray().Select(field => field.Name));

    private long ParseWhole(ReadOnlySpan<byte> token, string what, long most)
    {
        decimal count = Parse(token, what);
        if (count < 0 || count != decimal.Truncate(count))
            throw Error($"Expected {what}, but {Scanner.Quote(token)} is not a whole number of 0 or more");
        return count <= most ? (long)count : throw Error($"{Scanner.Quote(token)} is too large for {what}; the limit is {most}");
    }

    /// <summary>Semicolons are what spreadsheets write in the countries that group thousands by points.</summary>
    private bool HasSemicolons()
    {
        var opening = new Scanner(source, commasSeparate);
        for (int line = 0; line < 8 && opening.NextLine(); line++)
        {
            if (opening.LineText.IndexOfAny(";#"u8) is >= 0 and int at && opening.LineText[at] == ';')
                return true;
        }

        return false;
    }

    private ReadOnlySpan<byte> HeaderToken(string what)
    {
        if (!Scanner.IsStarted && !Scanner.NextLine())
            throw Scanner.Error("The file is empty.");
        if (!Scanner.HasToken())
            StartLine(what);
        return Scanner.Token();
    }

    private decimal NextIndex(ReadOnlySpan<byte> token, decimal? previous)
    {
        int index = ParseCount(token, "the index");
        return previous is null || index == previous + 1 ? index : throw Error($"Expected the index {previous + 1}, but found {index}");
    }

    private InvalidInputException WrongWidth(int row, int count, ReadOnlySpan<Field> fields) => Error(
        $"Row {row + 1} of {count} should be '{Describe(fields)}', but {Scanner.QuoteLine()} has {Scanner.Width()} "
        + (Scanner.Width() == 1 ? "value" : "values"));
}
