using System.Globalization;
using System.Text;

namespace Satchel.Modeling;

/// <summary>Writes sums and rows for a person to read: <c>2 chairs + 5 tables &lt;= 103</c>.</summary>
/// <param name="nameOf">Gives a variable's name.</param>
/// <param name="mostTerms">A longer sum is cut short.</param>
internal sealed class Notation(Func<int, string> nameOf, int mostTerms = 20)
{
    /// <summary>Writes every term and calls each variable by its position, so that the text can serve as a key.</summary>
    public static Notation ByPosition { get; } = new(variable => FormattableString.Invariant($"x{variable}"), int.MaxValue);

    public static string Of(decimal number) => (number == 0 ? 0 : Decimals.Trim(number)).ToString(CultureInfo.InvariantCulture);

    public static string Range(decimal? lower, decimal? upper) => (lower, upper) switch
    {
        (null, null) => "free",
        ({ } least, null) => $"at least {Of(least)}",
        (null, { } most) => $"at most {Of(most)}",
        ({ } least, { } most) => least == most ? $"fixed at {Of(least)}" : $"{Of(least)} to {Of(most)}",
    };

    public string Name(int variable) => nameOf(variable);

    public string Of(in LinearExpression expression) => Of(expression.Merged(), expression.Constant);

    public string Of(LinearRow row)
    {
        string sum = Of(row.Terms, 0);
        return (row.Lower, row.Upper) switch
        {
            (null, null) => $"{sum} is free",
            ({ } lower, null) => $"{sum} >= {Of(lower)}",
            (null, { } upper) => $"{sum} <= {Of(upper)}",
            ({ } lower, { } upper) => lower == upper ? $"{sum} = {Of(lower)}" : $"{Of(lower)} <= {sum} <= {Of(upper)}",
        };
    }

    /// <summary>The parts with commas between them, cut short as a sum is.</summary>
    public string List(IEnumerable<string> parts)
    {
        string[] shown = [.. parts.Take(mostTerms == int.MaxValue ? mostTerms : mostTerms + 1)];
        return shown.Length > mostTerms ? string.Join(", ", shown[..mostTerms]) + ", ..." : string.Join(", ", shown);
    }

    private string Of(Term[] terms, decimal constant)
    {
        StringBuilder text = new();
        foreach ((decimal coefficient, int variable) in terms.Take(mostTerms))
            Append(coefficient, Math.Abs(coefficient) == 1 ? nameOf(variable) : $"{Of(Math.Abs(coefficient))} {nameOf(variable)}");
        if (terms.Length > mostTerms)
            Append(1, "...");
        if (constant != 0 || terms.Length == 0)
            Append(constant, Of(Math.Abs(constant)));
        return text.ToString();

        void Append(decimal signed, string size)
        {
            if (text.Length > 0)
                text.Append(signed < 0 ? " - " : " + ");
            else if (signed < 0)
                text.Append('-');
            text.Append(size);
        }
    }
}
