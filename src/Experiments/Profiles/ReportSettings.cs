namespace Satchel.Experiments;

/// <summary>A profile's <c>report</c> section.</summary>
internal sealed record ReportSettings
{
    /// <summary>The seconds added to each time in the shifted geometric mean.</summary>
    public double TimeShift { get; set; } = 1;

    /// <summary>The confidence level of the intervals and tests.</summary>
    public double Confidence { get; set; } = 0.95;

    /// <summary>The gap by whose reaching solvers are ranked; null to rank them by their values.</summary>
    public double? Target { get; set; }

    /// <summary>The solver that the others are set against; with several folders, it may be a folder.</summary>
    public string? Baseline { get; set; }

    /// <summary>What instances are grouped by, as <see cref="Grouping"/> reads it; null for their class.</summary>
    public string? By { get; set; }

    public IEnumerable<string> Faults()
    {
        if (!double.IsFinite(TimeShift) || TimeShift < 0)
            yield return "timeShift: Expected 0 seconds or more.";
        if (Confidence is not (>= 0.5 and < 1))
            yield return "confidence: Expected a number from 0.5 to below 1, such as 0.95.";
        if (Target is not (null or (>= 0 and < 1)))
            yield return "target: Expected a gap from 0 to below 1, such as 0.001 for 0.1%.";
    }
}
