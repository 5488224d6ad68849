using System.Globalization;

namespace Satchel.Instances;

/// <summary>A cell to write.</summary>
/// <param name="Text">What a text file shows.</param>
/// <param name="Number">The number that it stands for, if it is one.</param>
/// <param name="Date">The date that it stands for, if it is one.</param>
internal readonly record struct OutputCell(string Text, decimal? Number = null, DateTime? Date = null)
{
    /// <summary>The number format that a workbook gives its number or date; null for the general one.</summary>
    public string? Format { get; init; }

    /// <summary>A number that could pass for thousands, such as 1.234, gets a fourth decimal.</summary>
    public static OutputCell Of(decimal number, char decimalMark = '.')
    {
        number = Decimals.Trim(number);
        string digits = number.ToString(CultureInfo.InvariantCulture).Replace('.', decimalMark);
        return new(number.Scale == 3 && Math.Abs(number) is >= 1 and < 1000 ? digits + "0" : digits, number);
    }

    /// <summary>
    /// A cell of a column that the problem does not use. Text is a number only if it would be written just so: 0042 is not.
    /// </summary>
    public static OutputCell Of(GridCell cell, Sheet sheet)
    {
        if (cell.Kind == CellKind.Date && cell.Text.Contains('-')
            && DateTime.TryParse(cell.Text, CultureInfo.InvariantCulture, out DateTime date))
            return new(cell.Text, Date: date);
        string digits = cell.IsNumber ? cell.Text : cell.Text.Replace(sheet.DecimalMark, '.');
        if (!decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
            return new(cell.Text);
        OutputCell plain = Of(number, sheet.DecimalMark);
        bool isStoredNumber = cell.IsNumber && (number != 0 || digits == "0");
        bool isTypedNumber = sheet.Delimiter is not null && plain.Text == cell.Text;
        return isStoredNumber || isTypedNumber ? plain : new(cell.Text);
    }
}
