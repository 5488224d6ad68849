using System.Globalization;

namespace Satchel.Instances;

/// <summary>What a cell's text can mean as a number: with a decimal point, with a decimal comma, both or neither.</summary>
internal readonly record struct NumberText(decimal? WithPoint, decimal? WithComma, string? Unit = null)
{
    private const int MaxLength = 100;
    private const string Minus = "-−–";

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>Whether it was written as <see cref="MixedNumbers"/> reads, and so may have no exact decimal.</summary>
    public bool IsMixed { get; init; }

    /// <summary>Whether it is a length that was written with feet, and is given here in inches.</summary>
    public bool HasFeet { get; init; }

    public static NumberText Of(ReadOnlySpan<char> text)
    {
        if (Simple(text) is { IsNumber: true } simple)
            return simple;
        text = WithoutFootnoteMark(text.Trim());
        if (InDigits(text) is { IsNumber: true } number)
            return number;
        return text is [char first, ..] && text.Length <= MaxLength && (char.IsNumber(first) || Minus.Contains(first))
            ? MixedNumbers.Read(text)
            : default;
    }

    /// <summary>Whether a cell is the bare dash that accountants write for zero.</summary>
    public static bool IsDash(ReadOnlySpan<char> text) => text is ['-' or '–' or '—' or '−'] or "--";

    private static ReadOnlySpan<char> WithoutFootnoteMark(ReadOnlySpan<char> text) =>
        (text is [_, .., '[', _, ']'] ? text[..^3] : text).TrimEnd("*†‡ ");

    private static NumberText InDigits(ReadOnlySpan<char> text)
    {
        if (text.ContainsAnyInRange('０', '９'))
            text = string.Concat(text.ToString().Select(wide => wide is >= '！' and <= '～' ? (char)(wide - '！' + '!') : wide));
        text = text.Trim().TrimStart('\'');
        int first = text.IndexOfAnyInRange('0', '9');
        int last = text.LastIndexOfAnyInRange('0', '9');
        if (first < 0 || text.Length > MaxLength)
            return AccountingZero(text);
        if (first > 0 && text[first - 1] is '.' or ',' && (first == 1 || !char.IsLetter(text[first - 2])))
            first--;
        if (last > first + 1 && text[last] is '2' or '3' && text[last - 1] is 'm' or 't')
            last = text[..last].LastIndexOfAnyInRange('0', '9');
        if (last < first)
            return default;
        ReadOnlySpan<char> before = text[..first].Trim();
        ReadOnlySpan<char> after = text[(last + 1)..];
        ReadOnlySpan<char> digits = text[first..(last + 1)];
        after = WithoutEmptyDecimals(after).Trim();

        bool isNegative = TakeSign(ref before, ref after);
        ReadOnlySpan<char> unitText = before.IsEmpty ? after : before;
        string? unit = unitText.IsEmpty ? null : Units.Find(unitText);
        if (!unitText.IsEmpty && unit is null)
            return default;

        // Only a currency stands before its number, and then nothing may follow.
        if (!before.IsEmpty && !(after.IsEmpty && Units.IsCurrency(unit!)))
            return default;
        decimal? point = Read(digits, '.');
        decimal? comma = Read(digits, ',');
        return isNegative ? new(-point, -comma, unit) : new(point, comma, unit);
    }

    /// <summary>What follows the digits, without the ending of a whole amount such as "12,-" or "12.".</summary>
    private static ReadOnlySpan<char> WithoutEmptyDecimals(ReadOnlySpan<char> after) => after switch
    {
        ['.' or ',', '-' or '–', .. var rest] => rest,
        ['.'] => [],
        _ => after,
    };

    /// <summary>The fast path for most cells: digits, with at most one mark, which cannot be a thousands separator.</summary>
    private static NumberText Simple(ReadOnlySpan<char> text)
    {
        long digits = 0;
        int mark = -1;
        if (text.Length is 0 or > 18)
            return default;
        for (int place = 0; place < text.Length; place++)
        {
            if (char.IsAsciiDigit(text[place]))
                digits = (digits * 10) + (text[place] - '0');
            else if (mark < 0 && text[place] is '.' or ',' && text.Length - place is not (1 or 4))
                mark = place;
            else
                return default;
        }

        decimal value = Decimals.FromUnits(digits, mark < 0 ? 0 : text.Length - mark - 1);
        if (mark < 0)
            return new(value, value);
        return text[mark] == '.' ? new(value, null) : new(null, value);
    }

    /// <summary>Takes a sign, or an accountant's brackets, from either side of a currency.</summary>
    private static bool TakeSign(ref ReadOnlySpan<char> before, ref ReadOnlySpan<char> after)
    {
        if (before.IsEmpty)
            return false;
        bool isFirst = before[0] is '(' or '+' || Minus.Contains(before[0]);
        char sign = isFirst ? before[0] : before[^1];
        if (sign == '(' ? after is not ([')', ..] or [.., ')']) : sign != '+' && !Minus.Contains(sign))
            return false;
        if (sign == '(')
            after = (after[0] == ')' ? after[1..] : after[..^1]).Trim();
        before = (isFirst ? before[1..] : before[..^1]).Trim();
        return sign != '+';
    }

    /// <summary>Excel's accounting format shows zero as "$ -".</summary>
    private static NumberText AccountingZero(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text.Trim("-–—−");
        return rest.Length == text.Length - 1 && Units.Find(rest.Trim()) is { } unit && Units.IsCurrency(unit) ? new(0, 0, unit) : default;
    }

    private static decimal? Read(ReadOnlySpan<char> text, char mark)
    {
        int end = text.IndexOfAny(mark, 'e', 'E') is >= 0 and int found ? found : text.Length;
        if (!IsWellGrouped(text[..end], mark))
            return null;
        Span<char> plain = stackalloc char[MaxLength];
        int length = 0;
        for (int place = 0; place < text.Length; place++)
        {
            if (place > end && text[place] == '.')
                return null;
            if (place >= end || char.IsAsciiDigit(text[place]))
            {
                plain[length] = place == end && text[place] == mark ? '.' : text[place];
                length++;
            }
        }

        return Invariant(plain[..length]);
    }

    /// <summary>A number in invariant digits; null if it is none, or too large or too small to hold.</summary>
    public static decimal? Invariant(ReadOnlySpan<char> text)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out decimal value))
            return null;
        if (value != 0)
            return value;
        ReadOnlySpan<char> mantissa = text.IndexOfAny('e', 'E') is >= 0 and int end ? text[..end] : text;
        bool hasUnderflowed = mantissa.ContainsAnyInRange('1', '9');
        return hasUnderflowed ? null : value;
    }

    /// <summary>Plain digits, or groups of three with one kind of separator; India's 12,34,567 has groups of two before the last.</summary>
    private static bool IsWellGrouped(ReadOnlySpan<char> whole, char mark)
    {
        int lead = whole.IndexOfAnyExceptInRange('0', '9');
        if (lead < 0)
            return true;
        char separator = whole[lead];
        if (lead is 0 or > 3 || whole[0] == '0' || separator == mark
            || !(separator is '.' or ',' or '\'' or '’' || char.IsWhiteSpace(separator)))
            return false;
        ReadOnlySpan<char> rest = whole[(lead + 1)..];
        foreach (Range range in rest.Split(separator))
        {
            bool mayBePair = separator == ',' && lead < 3 && range.End.Value < rest.Length;
            if (rest[range].ContainsAnyExceptInRange('0', '9') || !(rest[range].Length == 3 || (mayBePair && rest[range].Length == 2)))
                return false;
        }

        return true;
    }
}
