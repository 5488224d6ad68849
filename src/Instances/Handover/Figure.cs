namespace Satchel.Instances;

/// <summary>The cells of a summary that are no amounts of the problem's own columns.</summary>
internal static class Figure
{
    private static readonly AmountFormat Tenths = new() { IsPercentage = true, Places = 1 };

    public static OutputCell Count(decimal? count) => AmountFormat.Whole.Cell(count);

    /// <summary>How full a capacity is, rounded down so that only a full one reads as 100%. Empty where that has no meaning.</summary>
    public static OutputCell Share(decimal used, decimal? capacity) => capacity is > 0 && used >= 0 && used <= capacity
        ? Tenths.Cell(Math.Round(used / capacity.Value, 3, MidpointRounding.ToZero))
        : new("");

    /// <summary>A gap, which reads as zero only if it is.</summary>
    public static OutputCell Gap(double? gap)
    {
        string text = Phrases.Percent(gap);
        if (gap is not { } share || share is (> 0 and < 1e-6) or > 1e9)
            return new(gap is null ? "" : text);
        return new(text, (decimal)share) { Format = share is > 0 and < 1e-3 ? "0.0000%" : "0.00%" };
    }
}
