namespace Satchel.Instances;

/// <summary>Parses numbers exactly and in no locale: an optional sign, digits with an optional point, an optional exponent.</summary>
/// <remarks><see cref="decimal.Parse(string)"/> is not used because it rounds in silence what it cannot hold.</remarks>
internal static class NumberParser
{
    private const string NotANumber = "is not a number";
    private const string TooLong = "has more digits than the 28 that can be held exactly";

    /// <summary>The fast path, for up to 18 digits and nothing else.</summary>
    public static bool TryParseDigits(ReadOnlySpan<byte> token, out long value)
    {
        value = 0;
        if (token.Length is 0 or > 18)
            return false;
        foreach (byte letter in token)
        {
            if (!IsDigit(letter))
                return false;
            value = (10 * value) + (letter - '0');
        }

        return true;
    }

    /// <summary>Returns null, or what is wrong with the token as the end of a sentence about it.</summary>
    public static string? Parse(ReadOnlySpan<byte> token, out decimal value)
    {
        value = 0;
        if (token.Contains((byte)',') && IsDigit(token[^1]))
            return "has a comma; write decimals with a point, and no thousands separators";
        bool negative = TakeSign(ref token);
        long exponent = 0;
        if (token.IndexOfAny((byte)'e', (byte)'E') is >= 0 and int mark)
        {
            ReadOnlySpan<byte> power = token[(mark + 1)..];
            bool down = TakeSign(ref power);
            if (!TryParseDigits(power, out exponent))
                return NotANumber;
            exponent = down ? -exponent : exponent;
            token = token[..mark];
        }

        int point = token.IndexOf((byte)'.');
        if (token.Length == (point < 0 ? 0 : 1))
            return NotANumber;
        exponent -= point < 0 ? 0 : token.Length - point - 1;

        // Zeros wait until another digit follows, so that trailing ones cost no precision.
        UInt128 digits = 0;
        int zeros = 0;
        for (int at = 0; at < token.Length; at++)
        {
            if (at == point)
                continue;
            if (!IsDigit(token[at]))
                return NotANumber;
            zeros++;
            if (token[at] == '0')
                continue;
            if (!TryShift(ref digits, zeros, (uint)(token[at] - '0')))
                return TooLong;
            zeros = 0;
        }

        exponent = digits == 0 ? 0 : exponent + zeros;
        if (exponent < -Decimals.MaxScale || !TryShift(ref digits, exponent, 0))
            return TooLong;
        value = new((int)digits, (int)(digits >> 32), (int)(digits >> 64), negative && digits != 0, (byte)Math.Max(0, -exponent));
        return null;
    }

    /// <summary>Whether a valid number, such as 1.200, could also be a whole one with a point between its thousands.</summary>
    public static bool MayGroupThousands(ReadOnlySpan<byte> token)
    {
        TakeSign(ref token);
        return token is [not (byte)'0', .., (byte)'.', _, _, _] && token.Length <= 7 && TryParseDigits(token[^3..], out _);
    }

    public static bool IsDigit(byte letter) => (uint)(letter - '0') <= 9;

    private static bool TakeSign(ref ReadOnlySpan<byte> token)
    {
        ReadOnlySpan<byte> minus = token.StartsWith("-"u8) ? "-"u8 : "\u2212"u8;
        if (token.StartsWith(minus))
        {
            token = token[minus.Length..];
            return true;
        }

        if (token.StartsWith("+"u8))
            token = token[1..];
        return false;
    }

    /// <summary>digits × 10^places + last, if that fits in a decimal's 96 bits.</summary>
    private static bool TryShift(ref UInt128 digits, long places, uint last)
    {
        for (; places > 0 && digits != 0 && digits >> 96 == 0; places--)
            digits *= 10;
        digits += last;
        return digits >> 96 == 0;
    }
}
