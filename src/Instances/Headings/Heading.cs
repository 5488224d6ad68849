namespace Satchel.Instances;

/// <summary>A column of numbers as its user wrote it.</summary>
public sealed class Heading
{
    internal Heading(string text, AmountFormat amounts)
    {
        Text = text;
        Amounts = amounts;
    }

    /// <summary>The header, such as "NPV (€)".</summary>
    public string Text { get; }

    internal AmountFormat Amounts { get; }

    /// <summary>
    /// An amount with all of its digits and a decimal point: 1234.50 in a column that has cents, and 5% in one of percentages.
    /// </summary>
    public string Format(decimal amount) => Amounts.Plain(amount);
}
