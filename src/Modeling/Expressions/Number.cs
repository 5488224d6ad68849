using System.Globalization;

namespace Satchel.Modeling;

/// <summary>A coefficient or a bound, held exactly. Integers, decimals and doubles convert to it, so it is seldom named.</summary>
/// <remarks>A double stands for the shortest decimal that reads back as it: 0.1 is one tenth. From 1e28 up it is infinite.</remarks>
public readonly record struct Number
{
    private readonly decimal value;
    private readonly int infinity;

    private Number(decimal value, int infinity = 0)
    {
        this.value = value;
        this.infinity = infinity;
    }

    /// <summary>No upper bound.</summary>
    public static Number PositiveInfinity => new(0, 1);

    /// <summary>No lower bound.</summary>
    public static Number NegativeInfinity => new(0, -1);

    /// <summary>The value; null when it is infinite.</summary>
    public decimal? Finite => infinity == 0 ? value : null;

    internal decimal Coefficient =>
        infinity == 0 ? value : throw new InvalidInputException("A coefficient or constant must be finite, and below 1e28.");

    /// <summary>The same number.</summary>
    public static implicit operator Number(long value) => new(value);

    /// <summary>The same number.</summary>
    public static implicit operator Number(decimal value) => new(value);

    /// <summary>The number as it would be printed.</summary>
    /// <exception cref="InvalidInputException">It is NaN.</exception>
    public static implicit operator Number(double value)
    {
        if (double.IsNaN(value))
            throw new InvalidInputException("A model cannot hold NaN; check the calculation that gave this number.");
        if (Math.Abs(value) >= 1e28)
            return new(0, Math.Sign(value));
        if (double.IsInteger(value) && Math.Abs(value) <= Column.MaxTotal)
            return new((long)value);
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        return new(decimal.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture));
    }

    /// <summary>The nearest double.</summary>
    public double ToDouble() => infinity == 0 ? (double)value : infinity * double.PositiveInfinity;

    /// <inheritdoc/>
    public override string ToString() => Finite?.ToString(CultureInfo.InvariantCulture) ?? (infinity > 0 ? "infinity" : "-infinity");

    /// <summary>The two as the ends of a range, with null for an open end.</summary>
    internal static (decimal? Lower, decimal? Upper) Range(Number lower, Number upper, string? name)
    {
        bool isEmpty = lower.infinity > 0 || upper.infinity < 0 || lower.Finite > upper.Finite;
        if (!isEmpty)
            return (lower.Finite, upper.Finite);
        string owner = name is null ? "" : $" of '{name}'";
        throw new InvalidInputException($"No value lies between the bounds {lower} and {upper}{owner}.");
    }
}
