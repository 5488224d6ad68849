namespace Satchel.Experiments;

/// <summary>What a schedule is tuned for: the least mean time within a mean gap, or the least mean gap within a mean time.</summary>
/// <param name="LimitsGap">Whether it is the first.</param>
/// <param name="Limit">The gap as a fraction, or the time in seconds.</param>
internal sealed record Aim(bool LimitsGap, double Limit)
{
    /// <summary>Sums in another order may differ by this much.</summary>
    private const double Rounding = 1e-12;

    public double Limited(Replay means) => LimitsGap ? means.Gap : means.Seconds;

    public double Sought(Replay means) => LimitsGap ? means.Seconds : means.Gap;

    public bool IsMetBy(Replay means) => Limited(means) <= Limit + Rounding;

    /// <summary>Less is better: first the excess over the limit, and then what is sought.</summary>
    public (double Excess, double Sought) Rank(Replay means) =>
        (IsMetBy(means) ? 0 : Math.Round(Limited(means) - Limit, 12), Math.Round(Sought(means), 12));

    public override string ToString() => LimitsGap
        ? $"the least mean time at a mean gap of {Figures.Short(100 * Limit)}% or less"
        : $"the least mean gap in a mean time of {Figures.Short(Limit)} s or less";
}
