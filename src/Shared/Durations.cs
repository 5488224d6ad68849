namespace Satchel;

/// <summary>Time spans that stop at their largest value instead of overflowing.</summary>
internal static class Durations
{
    public static TimeSpan FromSeconds(double seconds) => TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond));

    public static TimeSpan Add(TimeSpan first, TimeSpan second) => second > TimeSpan.MaxValue - first ? TimeSpan.MaxValue : first + second;
}
