using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Satchel.Modeling;

/// <summary>The lines and numbers of a model's file, and the errors and warnings that point into it.</summary>
internal sealed class ModelText(Source source)
{
    /// <summary>From this size up, CPLEX, Gurobi, HiGHS and SCIP take a bound for infinite.</summary>
    public const decimal Infinite = 1e20m;

    private const int MostWarnings = 10;

    private readonly List<string> warnings = [];

    public string Stem => source.Stem;

    /// <summary>The line that is being read, from 1.</summary>
    public int Line { get; set; } = 1;

    public IReadOnlyList<string> Warnings => warnings;

    public static string Quote(string text) => text.Length > 60 ? $"'{text[..60]}...'" : $"'{text}'";

    public static bool IsInfinity(ReadOnlySpan<char> word) =>
        word.Equals("inf", StringComparison.OrdinalIgnoreCase) || word.Equals("infinity", StringComparison.OrdinalIgnoreCase);

    public static bool IsNumber(string word) =>
        IsInfinity(word.AsSpan().TrimStart("+-")) || double.TryParse(Plain(word), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>Text that is not UTF-8 is taken for ISO 8859-1, which CPLEX writes.</summary>
    public IEnumerable<string> Lines()
    {
        ArraySegment<byte> bytes = source.Text;
        Encoding encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1;
        using StreamReader reader = new(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), encoding, false);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            Line = number;
            yield return line.Contains('\0') ? throw Error("This is not a text file.") : line;
        }
    }

    public InvalidInputException Error(string cause) => new(source.Name, Line, cause);

    public InvalidInputException Unsupported(string feature) =>
        Error($"{feature} are not supported: only linear constraints, indicators, special ordered sets and one linear objective are read.");

    public void Warn(string text)
    {
        if (warnings.Count < MostWarnings)
            warnings.Add(FormattableString.Invariant($"{source.Name}, line {Line}: {text}"));
        else if (warnings.Count == MostWarnings)
            warnings.Add($"{source.Name}: Further warnings are left out.");
    }

    public decimal Coefficient(string word) => Coefficient(word, Approximate(word));

    /// <summary>A coefficient or constant of that row, which it marks if it is a computed double.</summary>
    public decimal Coefficient(string word, DraftRow row)
    {
        double nearest = Approximate(word);
        row.IsComputed = row.IsComputed || DoubleText.IsComputed(word, nearest);
        return Coefficient(word, nearest);
    }

    /// <summary>A bound or the side of a constraint, which may be infinite.</summary>
    public Number Limit(string word)
    {
        double value = Approximate(word);
        if (Math.Abs(value) < (double)Infinite)
            return DoubleText.IsComputed(word, value) ? Number.Computed(Exact(word, value)) : Exact(word, value);
        if (Math.Abs(value) is > (double)Infinite and < 1e30)
            Warn($"{Quote(word)} is taken for infinite, as is every bound from 1e20 up.");
        return value > 0 ? Number.PositiveInfinity : Number.NegativeInfinity;
    }

    /// <summary>Fortran writes its exponents with a D.</summary>
    private static string Plain(string word) => word.Replace('D', 'e').Replace('d', 'e');

    private decimal Coefficient(string word, double nearest) => Math.Abs(nearest) < (double)Infinite
        ? Exact(word, nearest)
        : throw Error($"A coefficient or constant must be below 1e20 in size, and {Quote(word)} is not.");

    private double Approximate(string word)
    {
        if (IsInfinity(word.AsSpan(word is ['+' or '-', ..] ? 1 : 0)))
            return word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        if (double.TryParse(Plain(word), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && !double.IsNaN(value))
            return value;
        string advice = word.Contains(',') ? " Use a decimal point and no separators." : "";
        throw Error($"{Quote(word)} is not a number.{advice}");
    }

    private decimal Exact(string word, double nearest)
    {
        decimal value = Decimals.Trim(decimal.Parse(Plain(word), NumberStyles.Float, CultureInfo.InvariantCulture));
        bool mayBeRounded = word.Length > Decimals.MaxScale || Math.Abs(value) < 1;
        if (!mayBeRounded)
            return value;
        string held = value.ToString(CultureInfo.InvariantCulture);
        bool isRounded = Number.SignificantDigits(held) < Number.SignificantDigits(word);

        // The last digits of a computed double are noise, so their loss is not worth a warning.
        if (isRounded && (value == 0 || !DoubleText.IsComputed(word, nearest)))
            Warn($"{Quote(word)} is read as {held}: a number has at most 28 digits, and 28 decimal places.");
        return value;
    }
}
