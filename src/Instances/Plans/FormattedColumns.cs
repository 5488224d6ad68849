using System.Globalization;

namespace Satchel.Instances;

/// <summary>The cells of <see cref="InputColumns"/> as the input shows them: with its currencies, percentages and dates.</summary>
internal sealed class FormattedColumns
{
    private readonly InputColumns input;

    /// <summary>The format of each column of values or resources; null for any other.</summary>
    private readonly AmountFormat?[] amounts;

    /// <summary>For each other column of a text file, the decimals that all of its cells have; 0 if they differ.</summary>
    private readonly int[] evenPlaces;

    public FormattedColumns(InputColumns input, ProblemHeadings headings)
    {
        this.input = input;
        amounts = new AmountFormat?[input.Header.Count];
        if (input.ValueColumn is { } value)
            amounts[value] = headings.Value.Amounts;
        foreach ((int column, Heading heading) in input.ResourceColumns.Zip(headings.Resources))
            amounts[column] = heading.Amounts;
        evenPlaces = new int[amounts.Length];
        for (int column = 0; column < evenPlaces.Length && input.Sheet is { Delimiter: not null } sheet; column++)
        {
            (int fewest, int most) = sheet.TypedPlaces(column);
            evenPlaces[column] = fewest == most && !sheet.Columns.Values.Contains(column) ? most : 0;
        }
    }

    /// <summary>A workbook's cells keep their own formats. Those of any other file get formats that show them as they were typed.</summary>
    public OutputCell[] ForWorkbook(int item, int? knapsack)
    {
        OutputCell[] row = input.Row(item, knapsack);
        for (int column = 0; column < row.Length; column++)
        {
            OutputCell cell = row[column];
            if (input.Sheet is { Delimiter: null } sheet && sheet.StyleOf(item, knapsack, column).Code is { } own)
                row[column] = cell with { Format = own };
            else if (amounts[column] is { } format && cell.Number is { } amount && IsTyped(item, knapsack, column))
                row[column] = cell with { Format = format.CodeFor(amount) };
            else if (evenPlaces[column] > 0)
                row[column] = WithPlaces(cell, evenPlaces[column]);
        }

        return row;
    }

    /// <summary>The cells with the text that a page shows.</summary>
    public OutputCell[] ForPage(int item, int? knapsack)
    {
        OutputCell[] row = ForWorkbook(item, knapsack);
        for (int column = 0; column < row.Length; column++)
        {
            if (row[column].Number is not { } number)
                continue;
            if (amounts[column] is { } format)
                row[column] = format.Cell(number);
            else if (input.Sheet?.StyleOf(item, knapsack, column) is { Code: not null } style)
                row[column] = row[column] with { Text = Shown(number, style) };
        }

        return row;
    }

    /// <summary>A number of an unused column is rounded as its format rounds it, and a code such as 00420 keeps its zeros.</summary>
    private static string Shown(decimal number, CellStyle style)
    {
        if (style.Zeros > 0 && decimal.IsInteger(number))
            return number.ToString(style.Code, CultureInfo.InvariantCulture);
        AmountFormat format = new() { Places = style.Places, Unit = style.Unit, IsPercentage = style.IsPercentage };
        int places = Math.Min(style.Places + (style.IsPercentage ? 2 : 0), Decimals.MaxScale);
        return format.Readable(style.Places > 0 ? Math.Round(number, places, MidpointRounding.AwayFromZero) : number);
    }

    private bool IsTyped(int item, int? knapsack, int column) => input.Sheet?.IsText(item, knapsack, column) ?? true;

    /// <summary>In a column such as 12.25, 12.50, every cell is a number, so that a sum over it misses none.</summary>
    private OutputCell WithPlaces(OutputCell cell, int places)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        string digits = cell.Text.Replace(input.Sheet!.DecimalMark, '.');
        bool isEven = decimal.TryParse(digits, Plain, CultureInfo.InvariantCulture, out decimal number)
            && number.Scale == places && number.ToString(CultureInfo.InvariantCulture) == digits;

        // Three digits after the mark may be thousands.
        return isEven && places != 3 ? new(cell.Text, number) { Format = $"0.{new string('0', places)}" } : cell;
    }
}
