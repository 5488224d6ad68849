using System.Globalization;

namespace Satchel.Instances;

/// <summary>A cell as it was typed. A workbook's number is in invariant digits, and its date is in ISO 8601.</summary>
internal readonly record struct GridCell(string Text, CellKind Kind)
{
    public bool IsNumber => Kind is CellKind.Number or CellKind.Percentage;

    /// <summary>A workbook stores a time of day as a date before its first day.</summary>
    public static GridCell Of(DateTime date)
    {
        string dayLayout = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s";
        return new(date.ToString(date.Year < 1900 ? "HH:mm:ss" : dayLayout, CultureInfo.InvariantCulture), CellKind.Date);
    }
}

/// <summary>What a workbook stores in a cell. Every cell of a text file is <see cref="Text"/>.</summary>
internal enum CellKind : byte
{
    Text,
    Number,

    /// <summary>A number that is shown as a percentage: 0.05 as 5%.</summary>
    Percentage,
    Date,
    Error,

    /// <summary>A formula that was saved without its result.</summary>
    Formula,
}
