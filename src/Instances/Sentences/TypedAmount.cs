using static System.FormattableString;

namespace Satchel.Instances;

/// <summary>A number in a sentence, as people type it: 1200000, 1,200,000, $1.2 million, 50k, 12.5 kg, 5% or 8' 6".</summary>
/// <param name="Text">What was typed.</param>
/// <param name="Number">What it can mean, before the factor.</param>
/// <param name="Factor">What a word such as "million" multiplies it by.</param>
internal sealed record TypedAmount(string Text, NumberText Number, decimal Factor)
{
    /// <summary>The most tokens that a number has, as in "$ 1 200 000 000".</summary>
    public const int MostTokens = 6;

    private static readonly (string Word, decimal Factor)[] Factors =
        [("thousand", 1e3m), ("million", 1e6m), ("billion", 1e9m), ("mio", 1e6m), ("mn", 1e6m), ("bn", 1e9m), ("k", 1e3m)];

    private static readonly string[] Numerals = "zero one two three four five six seven eight nine ten eleven twelve".Split(' ');

    /// <summary>The amount with a decimal point, if it can have one, and in the unit that was typed.</summary>
    public decimal AtFirstSight => (Number.WithPoint ?? Number.WithComma!.Value) * Factor;

    /// <summary>Null if the text is no number.</summary>
    public static TypedAmount? Parse(string text)
    {
        if (Array.FindIndex(Numerals, numeral => Accents.Same(numeral, text)) is >= 0 and int small)
            return new(text, new(small, small), 1);
        if (NumberText.Of(text) is { IsNumber: true } plain && text.Any(char.IsNumber))
            return new(text, plain, 1);
        foreach ((string word, decimal factor) in Factors.Where(one => text.EndsWith(one.Word, StringComparison.OrdinalIgnoreCase)))
        {
            if (NumberText.Of(text.AsSpan(..^word.Length)) is { WithPoint: > -1e18m and < 1e18m } or { WithComma: > -1e18m and < 1e18m })
                return new(text, NumberText.Of(text.AsSpan(..^word.Length)), factor);
        }

        return null;
    }

    /// <summary>As a number of items. Nobody writes one with three decimals, so a comma before three digits groups thousands.</summary>
    public long AsCount(RuleText source)
    {
        decimal? count = Number.Unit is null or "pcs" ? (Number.WithPoint ?? Number.WithComma) * Factor : null;
        return count is >= 0 and <= long.MaxValue && decimal.IsInteger(count.Value) && !(Factor == 1 && IsDoubtful && Text.Contains('.'))
            ? (long)count.Value
            : throw source.Error($"A number with no column counts items, so it is whole and from 0, which '{Text}' is not. "
                + "To limit a sum, put its column after the number.");
    }

    /// <summary>In the numbers that a column holds. Only percentages, feet and inches are converted.</summary>
    public decimal In(ItemNumbers column, RuleText source)
    {
        decimal amount = Decimals.Trim(Settled(column, source) * Factor);
        string? unit = Number.Unit;
        if (unit is null && ((column.HoldsShares && Math.Abs(amount) > 1) || (column.HasFootMarks && amount != 0)))
        {
            string forms = column.HoldsShares ? $"percentages. Write {Text}%" : $"feet and inches. Write {Text}in or {Text}ft";
            throw source.Error($"'{Text}' needs a unit: '{column.Header}' holds {forms}.");
        }

        if (unit is null)
            return amount;
        if (unit == "m" && (column.Unit is null || Units.IsCurrency(column.Unit)))
            throw source.Error($"'{Text}' could be metres or millions. Write the number alone, or with the word 'million'.");
        if (unit == Units.Percent && column.Unit is null or Units.Percent)
            return AsPercentage(amount, column, source);
        return (unit, column.Unit) switch
        {
            (MixedNumbers.Feet, MixedNumbers.Inches) => amount * MixedNumbers.InchesPerFoot,
            (MixedNumbers.Inches, MixedNumbers.Feet) => MixedNumbers.Round(amount / MixedNumbers.InchesPerFoot, up: false),
            (_, null) when !Number.HasFeet => amount,
            _ when unit == column.Unit => amount,
            _ => throw source.Error($"'{Text}' is in {unit}, but '{column.Header}' is in {column.Unit ?? "no stated unit"}. "
                + "Units are not converted: use one."),
        };
    }

    /// <summary>Whether it is one number with a decimal point, and another with a decimal comma.</summary>
    public bool IsDoubtful => Number is { WithPoint: { } point, WithComma: { } comma } && point != comma;

    private decimal AsPercentage(decimal amount, ItemNumbers column, RuleText source)
    {
        if (column.Unit is null && Array.Exists(column.Values, value => value > 1))
            throw source.Error($"'{Text}' is a percentage, but '{column.Header}' holds plain numbers. Give the amount in those.");
        return column.Unit is null || column.HoldsShares ? amount / 100 : amount;
    }

    /// <summary>A sentence may be written in another style than its table, so three decimals count only where they make sense.</summary>
    private decimal Settled(ItemNumbers column, RuleText source)
    {
        if (!IsDoubtful)
        {
            decimal only = Number.WithPoint ?? Number.WithComma!.Value;
            return Number.IsMixed ? MixedNumbers.Round(only, up: false) : only;
        }

        decimal point = Number.WithPoint!.Value;
        decimal comma = Number.WithComma!.Value;
        bool hasComma = Text.Contains(',');
        bool areWhole = Array.TrueForAll(column.Values, value => decimal.IsInteger(value ?? 0));
        bool needsNoDecimals = Factor == 1 && (areWhole || decimal.IsInteger(hasComma ? comma : point));
        if (column.Mark is { } mark && (column.IsMarkGiven || !Text.Contains(mark) || !needsNoDecimals))
            return mark == '.' ? point : comma;
        if (column.Mark is null && hasComma && needsNoDecimals)
            return point;
        string readings = Invariant($"{point:0.###} or {comma:0.###}");
        throw source.Error($"'{Text}' could be {readings}. Write it without a thousands separator, or add {Hints.DecimalMark('.')} or "
            + $"{Hints.DecimalMark(',')}.");
    }
}
