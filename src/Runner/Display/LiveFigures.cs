namespace Satchel.Runner;

/// <summary>
/// Keeps a solve's latest figures for the status line. The solver waits for <see cref="Report"/>, so that only stores them.
/// </summary>
internal sealed class LiveFigures : IProgress<Improvement>
{
    private readonly Lock gate = new();
    private Improvement latest;

    public void Report(Improvement value)
    {
        lock (gate)
            latest = value;
    }

    public string Describe()
    {
        lock (gate)
        {
            string opening = latest.Stage is { } stage ? $"{stage}:" : "objective";
            return $"{opening} {Words.Number(latest.Objective)}  bound {Words.Number(latest.Bound)}  gap {Words.Percent(latest.Gap)}";
        }
    }
}
