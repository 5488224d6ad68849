using System.Globalization;

namespace Satchel.Modeling;

/// <summary>
/// Tells a computed double in a file from an exact decimal, and writes each so that it is told apart again. A fraction is a computed
/// double if it has 16 or more significant digits, and they are just what some double prints as.
/// </summary>
internal static class DoubleText
{
    /// <summary>"%.20e" prints this many digits. Zeros after them are padding, even if a double has exactly that value.</summary>
    private const int MostPaddedDigits = 21;

    /// <summary>A longer word is taken for exact without a test. The full expansion of a double near 1 has about 55 digits.</summary>
    private const int LongestWord = 100;

    /// <summary>Exact arithmetic on a computed double can leave it shorter: with this many digits, it may still hold noise.</summary>
    private const int FewestNoisyDigits = 13;

    /// <summary>The same for decimal places: 1.0000000000000002 less 1 has a single digit, which is all noise.</summary>
    private const int FewestNoisyPlaces = 10;

    /// <param name="word">The number as it is written.</param>
    /// <param name="nearest">The double that it reads as.</param>
    public static bool IsComputed(ReadOnlySpan<char> word, double nearest)
    {
        if (word.Length is <= Number.ComputedDigits or > LongestWord || double.IsInteger(nearest))
            return false;
        if (Number.SignificantDigits(word) < Number.ComputedDigits)
            return false;
        ReadOnlySpan<char> digits = DigitsOf(word, stackalloc char[LongestWord]);
        if (digits.Length > MostPaddedDigits && digits[^1] == '0')
            return false;

        // At a power of two the shortest form need not be the one that rounding gives, so both are tried.
        return Prints(nearest, "R", digits) || Prints(nearest, FormattableString.Invariant($"E{digits.Length - 1}"), digits);
    }

    /// <summary>The decimal's text, with as many zeros after it as make it read back as exact.</summary>
    public static string AsExact(string text)
    {
        if (text.Length <= Number.ComputedDigits)
            return text;
        double nearest = double.Parse(text, CultureInfo.InvariantCulture);
        while (IsComputed(text, nearest))
            text += "0";
        return text;
    }

    /// <summary>The decimal's text if it is too short to hold noise; otherwise a text of nearly its value that reads as computed.</summary>
    public static string AsComputed(string text)
    {
        int places = text.IndexOf('.') is >= 0 and int point ? text.Length - point - 1 : 0;
        if (places == 0 || (places < FewestNoisyPlaces && Number.SignificantDigits(text) < FewestNoisyDigits))
            return text;
        double nearest = double.Parse(text, CultureInfo.InvariantCulture);
        if (IsComputed(text, nearest))
            return text;
        foreach (double near in (ReadOnlySpan<double>)[nearest, Math.BitIncrement(nearest), Math.BitDecrement(nearest)])
        {
            string printed = near.ToString("g17", CultureInfo.InvariantCulture);
            if (IsComputed(printed, near))
                return printed;
        }

        return text;
    }

    private static bool Prints(double value, string format, ReadOnlySpan<char> digits)
    {
        Span<char> printed = stackalloc char[2 * LongestWord];
        return value.TryFormat(printed, out int length, format, CultureInfo.InvariantCulture)
            && DigitsOf(printed[..length], printed).SequenceEqual(digits);
    }

    /// <summary>The digits from the first that is not 0 up to the exponent. The room for them may be the word itself.</summary>
    private static ReadOnlySpan<char> DigitsOf(ReadOnlySpan<char> word, Span<char> room)
    {
        int count = 0;
        foreach (char letter in word)
        {
            if (char.IsAsciiLetter(letter))
                break;
            if (!char.IsAsciiDigit(letter) || (letter == '0' && count == 0))
                continue;
            room[count] = letter;
            count++;
        }

        return room[..count];
    }
}
