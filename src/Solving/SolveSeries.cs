namespace Satchel;

/// <summary>Several solves under one time limit and one cancellation.</summary>
internal sealed class SolveSeries(SolveOptions options, CancellationToken cancellation)
{
    private readonly long started = options.TimeProvider.GetTimestamp();
    private readonly Lock gate = new();

    public CancellationToken Cancellation => cancellation;

    /// <summary>The options for the next solve, with the time that is left.</summary>
    public SolveOptions Next => options with { TimeLimit = TimeLeft };

    /// <summary>The options for a solve that gets a share of the time that is left, and reports its progress as that stage.</summary>
    public SolveOptions Share(double share, string stage) => options with
    {
        TimeLimit = TimeLeft * share,
        Progress = options.Progress is { } progress ? new Staged(this, progress, stage) : null,
    };

    /// <summary>Why no further solve should begin; null when one may.</summary>
    public StopReason? End => cancellation.IsCancellationRequested ? StopReason.Cancellation
        : TimeLeft == TimeSpan.Zero ? StopReason.Time
        : null;

    private TimeSpan? TimeLeft => options.TimeLimit is { } limit
        ? TimeSpan.FromTicks(Math.Max(0, (limit - options.TimeProvider.GetElapsedTime(started)).Ticks))
        : null;

    /// <summary>The caller gets one report at a time, even from solves that run side by side.</summary>
    private sealed class Staged(SolveSeries series, IProgress<Improvement> progress, string stage) : IProgress<Improvement>
    {
        public void Report(Improvement value)
        {
            lock (series.gate)
                progress.Report(value with { Stage = value.Stage is null ? stage : $"{stage}, {value.Stage}" });
        }
    }
}
