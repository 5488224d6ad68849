using System.Globalization;

namespace Satchel.Instances;

/// <summary>How a column writes its numbers. It pads and never rounds, so a sum or a bound shows all of its digits.</summary>
internal sealed record AmountFormat
{
    private const int Cents = 2;

    /// <summary>A column with more decimals holds computed numbers, which zeros would only lengthen.</summary>
    private const int MostPadded = 4;

    /// <summary>A workbook shows no more digits.</summary>
    private const int MostShown = 15;

    private const char GroupMark = '\u202F';

    public static AmountFormat Whole { get; } = new();

    /// <summary>The decimals that the column shows; for percentages, those of a hundred times the number.</summary>
    public int Places { get; init; }

    /// <summary>The unit or currency that the cells show, and the header does not.</summary>
    public string? Unit { get; init; }

    public bool IsMoney { get; init; }

    public bool IsPercentage { get; init; }

    /// <summary>The style of a workbook's cells in that column.</summary>
    public CellStyle Style { get; init; }

    private int Padding => Places <= MostPadded ? Places : 0;

    private bool UnitLeads => Unit is "$" or "£" or "€" or "¥" or "₹";

    /// <summary>The same for a column whose numbers have that many decimals. Money that has any has cents.</summary>
    public AmountFormat Holding(int scale)
    {
        int places = Math.Max(Places, IsPercentage ? scale - 2 : scale);
        return this with { Places = IsMoney && places == 1 ? Cents : places };
    }

    /// <summary>Bare digits, with both cents if the column has cents: 1234.50.</summary>
    public string Plain(decimal amount) => Digits(amount, Places == Cents ? Cents : 0) + (IsPercentage ? "%" : "");

    /// <summary>For a page: with the unit, and a narrow space between thousands, which nobody reads as a decimal mark.</summary>
    public string Readable(decimal amount)
    {
        string digits = Digits(Math.Abs(amount), Padding);
        int whole = digits.Contains('.') ? digits.IndexOf('.') : digits.Length;
        for (int place = whole - 3; place > 0 && whole > 4; place -= 3)
            digits = digits.Insert(place, GroupMark.ToString());
        string sign = amount < 0 ? "-" : "";
        if (IsPercentage)
            return $"{sign}{digits}%";
        if (Unit is null)
            return sign + digits;
        return UnitLeads ? $"{sign}{Unit}{digits}" : $"{sign}{digits}\u00A0{Unit}";
    }

    /// <summary>A workbook's number format: the input's own if that shows all decimals of the amount. Null for the general one.</summary>
    public string? CodeFor(decimal amount)
    {
        int needed = Decimals.Trim(amount).Scale - (IsPercentage ? 2 : 0);
        if (Style.Code is { } own && Style.Places >= needed && Style.IsPercentage == IsPercentage)
            return own;
        int places = Math.Max(Padding, needed);
        if (places > MostShown)
            return null;
        string digits = places == 0 ? "#,##0" : $"#,##0.{new string('0', places)}";
        if (IsPercentage)
            return digits + "%";
        if (Unit is null)
            return digits;
        return UnitLeads ? $"\"{Unit}\"{digits}" : $"{digits}\" {Unit}\"";
    }

    /// <summary>The amount as a cell of a page or a workbook; an empty cell for null.</summary>
    public OutputCell Cell(decimal? amount) => amount is { } known ? new(Readable(known), known) { Format = CodeFor(known) } : new("");

    private string Digits(decimal amount, int leastPlaces)
    {
        if (IsPercentage && Math.Abs(amount) > decimal.MaxValue / 100)
            return decimal.Truncate(amount).ToString(CultureInfo.InvariantCulture) + "00";
        decimal shown = Decimals.Trim(IsPercentage ? amount * 100 : amount);
        return shown.ToString($"F{Math.Max(shown.Scale, leastPlaces)}", CultureInfo.InvariantCulture);
    }
}
