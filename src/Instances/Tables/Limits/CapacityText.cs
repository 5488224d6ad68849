using System.Globalization;

namespace Satchel.Instances;

/// <summary>Reads a capacity as it is typed after a flag: a number, a percentage, a fraction, or feet and inches.</summary>
internal static class CapacityText
{
    /// <summary>Null if it is none of these. A percentage is given as a share of 1, and a length with feet in feet.</summary>
    public static (decimal Amount, string? Unit)? Parse(ReadOnlySpan<char> text)
    {
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal plain))
            return (plain, null);
        var number = NumberText.Of(text);
        if (text.Contains(',') || number.WithPoint is not { } amount)
            return null;
        if (number.HasFeet)
            return (MixedNumbers.Round(amount / MixedNumbers.InchesPerFoot, up: true), MixedNumbers.Feet);
        amount = number.IsMixed ? MixedNumbers.Round(amount, up: true) : amount;
        return number.Unit switch
        {
            Units.Percent => (amount / 100, Units.Percent),
            MixedNumbers.Feet or MixedNumbers.Inches => (amount, number.Unit),
            null when number.IsMixed => (amount, null),
            _ => null,
        };
    }
}
