using System.Globalization;

namespace Satchel;

/// <summary>Times and sizes as profiles and the command line spell them.</summary>
internal static class Quantities
{
    public static TimeSpan TimeLimit(double seconds) => double.IsNaN(seconds) || seconds < 0
        ? throw new InvalidInputException(FormattableString.Invariant($"The time limit must be 0 seconds or more, not {seconds}."))
        : Durations.FromSeconds(seconds);

    /// <summary>The longest that a solve may take, by its time limit and its schedule; null if neither ends it.</summary>
    public static TimeSpan? WorstCase(SolveOptions options) =>
        new[] { options.TimeLimit, options.Ssit?.Phases.Select(phase => phase.Duration).Aggregate(Durations.Add) }
            .Where(time => time != TimeSpan.MaxValue).Min();

    /// <summary>Reads "2", "2.0" or "1e3"; null for anything that is not a whole number of 32 bits.</summary>
    public static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>Reads "512MB", "1.5G" or "2 GiB". Units are powers of 1024, and one is required: tools disagree on a bare number.</summary>
    public static long Bytes(string text)
    {
        string size = text.Trim().ToUpperInvariant();
        string digits = size.TrimEnd(['B', 'I', 'K', 'M', 'G', 'T']);
        int power = size[digits.Length..] switch
        {
            "B" => 0,
            "K" or "KB" or "KIB" => 1,
            "M" or "MB" or "MIB" => 2,
            "G" or "GB" or "GIB" => 3,
            "T" or "TB" or "TIB" => 4,
            _ => -1,
        };
        return power >= 0 && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && number > 0
            ? (long)Math.Ceiling(number * Math.Pow(1024, power))
            : throw new InvalidInputException($"The memory limit must be a size with its unit, such as 512MB or 4GB, not '{text}'.");
    }
}
