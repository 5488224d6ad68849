namespace Satchel.Instances;

/// <summary>A chart's axis, with ticks at round numbers.</summary>
internal sealed class Axis
{
    /// <summary>Beyond this, a tick past the end could overflow a decimal.</summary>
    private const decimal Largest = 1e27m;

    private readonly decimal least;
    private readonly decimal most;

    /// <param name="least">The least number to show.</param>
    /// <param name="most">The greatest.</param>
    /// <param name="intervals">At most about so many lie between the ticks.</param>
    /// <param name="isWidened">Whether the axis goes on to a tick at each end.</param>
    public Axis(decimal least, decimal most, int intervals, bool isWidened)
    {
        this.least = least;
        this.most = most;
        if (least == most || Math.Abs(least) > Largest || Math.Abs(most) > Largest)
        {
            Ticks = [.. new[] { least, most }.Distinct()];
            return;
        }

        decimal step = RoundStep((most - least) / intervals);
        decimal first = least - (((least % step) + step) % step);
        List<decimal> ticks = [first];
        while (ticks[^1] < most && ticks.Count <= 2 * intervals)
            ticks.Add(ticks[^1] + step);
        if (isWidened)
        {
            this.least = first;
            this.most = Math.Max(most, ticks[^1]);
        }

        decimal[] within = [.. ticks.Where(tick => tick >= this.least && tick <= this.most)];
        Ticks = within.Length > 1 ? within : [least, most];
    }

    public decimal[] Ticks { get; }

    /// <summary>Where a number lies, from 0 to 1.</summary>
    public double ShareOf(decimal number) =>
        least == most ? 0.5 : (double)((number / 2) - (least / 2)) / (double)((most / 2) - (least / 2));

    /// <summary>The least of 1, 2 and 5 times a power of ten that is at least so long.</summary>
    private static decimal RoundStep(decimal length)
    {
        decimal power = 1e-28m;
        while (power * 10 < length)
            power *= 10;
        return Array.Find([power, 2 * power, 5 * power, 10 * power], step => step >= length);
    }
}
