namespace Satchel.Modeling;

/// <summary>How a check of the <see cref="ConformanceSuite"/> ended.</summary>
public enum ConformanceOutcome
{
    /// <summary>The back end behaved as it must.</summary>
    Passed,

    /// <summary>It did not.</summary>
    Failed,

    /// <summary>The check does not apply, or could not run here.</summary>
    Skipped,
}

/// <summary>The result of one check of the <see cref="ConformanceSuite"/>.</summary>
public sealed class ConformanceResult
{
    internal ConformanceResult(string check, ConformanceOutcome outcome, string detail, TimeSpan elapsed)
    {
        Check = check;
        Outcome = outcome;
        Detail = detail;
        Elapsed = elapsed;
    }

    /// <summary>The check's name, such as <c>time-limit</c>.</summary>
    public string Check { get; }

    /// <summary>How it ended.</summary>
    public ConformanceOutcome Outcome { get; }

    /// <summary>What was shown, what went wrong, or why it was skipped.</summary>
    public string Detail { get; }

    /// <summary>How long it took.</summary>
    public TimeSpan Elapsed { get; }
}
