using System.Globalization;

namespace Satchel.Modeling;

/// <summary>A coefficient or a bound, held exactly. Integers, decimals and doubles convert to it, so it is seldom named.</summary>
/// <remarks>
/// A double stands for the shortest decimal that reads back as it: 0.1 is one tenth. From 1e28 up it is infinite. A fraction that needs
/// 16 digits or more, as 0.1 + 0.7 does, is taken for the outcome of rounded arithmetic, and what holds it is held to a relative 1e-9.
/// </remarks>
public readonly record struct Number
{
    /// <summary>Any decimal of fewer digits survives the way through a double, so only from here on may the last digits be noise.</summary>
    internal const int ComputedDigits = 16;

    private readonly decimal value;
    private readonly sbyte infinity;

    private Number(decimal value, int infinity = 0, bool isComputed = false)
    {
        this.value = value;
        this.infinity = (sbyte)infinity;
        IsComputed = isComputed;
    }

    /// <summary>No upper bound.</summary>
    public static Number PositiveInfinity => new(0, 1);

    /// <summary>No lower bound.</summary>
    public static Number NegativeInfinity => new(0, -1);

    /// <summary>The value; null when it is infinite.</summary>
    public decimal? Finite => infinity == 0 ? value : null;

    /// <summary>Whether it came from a double that rounded arithmetic has left with noise in its last digits.</summary>
    internal bool IsComputed { get; }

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
        bool isComputed = !double.IsInteger(value) && SignificantDigits(text[..length]) >= ComputedDigits;
        return new(decimal.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture), isComputed: isComputed);
    }

    /// <summary>The number as it would be printed: 0.1f is one tenth.</summary>
    /// <exception cref="InvalidInputException">It is NaN.</exception>
    public static implicit operator Number(float value) => float.IsInteger(value)
        ? (double)value
        : double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The nearest double. A number that was made from a double gives that double back.</summary>
    public double ToDouble()
    {
        if (infinity != 0)
            return infinity * double.PositiveInfinity;

        // The runtime's own conversion rounds twice, and so can miss the nearest double.
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        return double.Parse(text[..length], CultureInfo.InvariantCulture);
    }

    /// <summary>Whether both have the same value.</summary>
    public bool Equals(Number other) => value == other.value && infinity == other.infinity;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(value, infinity);

    /// <inheritdoc/>
    public override string ToString() => Finite?.ToString(CultureInfo.InvariantCulture) ?? (infinity > 0 ? "infinity" : "-infinity");

    /// <summary>A number that a file gives with the digits of a computed double.</summary>
    internal static Number Computed(decimal value) => new(value, isComputed: true);

    /// <summary>The digits of a written number, from its first that is not 0 to its last that is not 0.</summary>
    internal static int SignificantDigits(ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> digits = (word.IndexOfAny("eEdD") is >= 0 and int exponent ? word[..exponent] : word).Trim("+-0.");
        return digits.Length - digits.Count('.');
    }

    /// <summary>The whole number that a computed one misses only by noise, and otherwise the number itself.</summary>
    internal Number WithoutNoise()
    {
        const decimal MostNoise = 1e-3m;
        decimal whole = Math.Round(value);
        bool isNoise = IsComputed && Math.Abs(value - whole) <= Math.Min(MostNoise, ComputedRows.Slack * Math.Max(1, Math.Abs(whole)));
        return isNoise ? whole : this;
    }

    /// <summary>The two as the ends of a range, with null for an open end.</summary>
    internal static (decimal? Lower, decimal? Upper) Range(Number lower, Number upper, string? name)
    {
        bool isEmpty = lower.infinity > 0 || upper.infinity < 0 || lower.Finite > upper.Finite;
        if (!isEmpty)
            return (lower.Finite, upper.Finite);
        bool isCrossedByNoise = (lower.IsComputed || upper.IsComputed)
            && lower.Finite - (ComputedRows.Slack * Math.Abs(lower.value)) <= upper.Finite;
        if (isCrossedByNoise)
            return (upper.Finite, lower.Finite);
        string owner = name is null ? "" : $" of '{name}'";
        throw new InvalidInputException($"No value lies between the bounds {lower} and {upper}{owner}.");
    }
}
