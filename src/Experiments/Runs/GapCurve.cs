namespace Satchel.Experiments;

/// <summary>A run's own gap over time, as the least that it had so far. No gap, or one above 100%, counts as 100%.</summary>
internal sealed class GapCurve
{
    private readonly double[] times;
    private readonly double[] gaps;

    public GapCurve(RunOutcome outcome)
    {
        List<double> when = [];
        List<double> falling = [];
        foreach (RunPoint point in outcome.History)
            Note(Math.Min(point.Seconds, outcome.Seconds), point.Gap ?? 1);
        Note(outcome.Seconds, outcome.IsProved ? 0 : outcome.Gap ?? 1);
        times = [.. when];
        gaps = [.. falling];

        void Note(double seconds, double gap)
        {
            if (gap >= (falling.Count > 0 ? falling[^1] : 1))
                return;
            when.Add(Math.Max(seconds, when.LastOrDefault()));
            falling.Add(gap);
        }
    }

    /// <summary>After the run's end, its last gap.</summary>
    public double At(double seconds)
    {
        int passed = times.Length;
        while (passed > 0 && times[passed - 1] > seconds)
            passed--;
        return passed == 0 ? 1 : gaps[passed - 1];
    }

    /// <summary>When the gap first was within a tolerance below 100%; null if it never was.</summary>
    public double? TimeTo(double tolerance)
    {
        for (int step = 0; step < gaps.Length; step++)
        {
            if (gaps[step] <= tolerance)
                return times[step];
        }

        return null;
    }
}
