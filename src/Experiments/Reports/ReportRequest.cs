namespace Satchel.Experiments;

/// <summary>What a command asks of a report. Each setting that is null stays as the profile has it.</summary>
internal sealed record ReportRequest
{
    public double? TimeShift { get; init; }

    public double? Confidence { get; init; }

    public double? Target { get; init; }

    public string? Baseline { get; init; }

    public string? By { get; init; }

    /// <exception cref="InvalidInputException">A setting is out of range.</exception>
    public ReportSettings Over(ReportSettings stored)
    {
        ReportSettings settings = new()
        {
            TimeShift = TimeShift ?? stored.TimeShift,
            Confidence = Confidence ?? stored.Confidence,
            Target = Target ?? stored.Target,
            Baseline = Baseline ?? stored.Baseline,
            By = By ?? stored.By,
        };
        return settings.Faults().FirstOrDefault() is { } fault ? throw new InvalidInputException(fault) : settings;
    }
}
