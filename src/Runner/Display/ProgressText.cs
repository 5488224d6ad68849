using static System.FormattableString;

namespace Satchel.Runner;

/// <summary>Progress: a line that redraws itself on a screen, and an occasional plain line in a log.</summary>
internal static class ProgressText
{
    private const int BarWidth = 20;
    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan BetweenLines = TimeSpan.FromMinutes(1);

    /// <summary>Shows one text on a screen, or the other in a log, until the result is disposed.</summary>
    public static IDisposable Show(Terminal terminal, Func<string> onScreen, Func<string> inLog) => terminal.ErrorIsScreen
        ? new StatusLine(terminal, onScreen)
        : new Timer(_ => Log(terminal, Words.Printable(inLog())), null, FirstLine, BetweenLines);

    /// <summary>Shows the figures of an experiment until the result is disposed.</summary>
    public static IDisposable Show(Terminal terminal, int total, Func<(int Done, int Failed, double? SecondsLeft)> figures) =>
        Show(terminal, () => $"{Bar(figures().Done, total)} {Line(total, figures())}", () => Line(total, figures()));

    /// <summary>Explains a wait, unless the result is disposed soon.</summary>
    public static IDisposable ShowIfSlow(Terminal terminal, string text) =>
        new Timer(_ => Log(terminal, text), null, FirstLine, Timeout.InfiniteTimeSpan);

    public static string Bar(int done, int total) => $"[{new string('#', (int)((long)BarWidth * done / total)).PadRight(BarWidth, '-')}]";

    public static string Line(int total, (int Done, int Failed, double? SecondsLeft) figures) =>
        Invariant($"{figures.Done}/{total} runs")
        + (figures.Failed > 0 ? Invariant($", {figures.Failed} failed") : "")
        + (figures.SecondsLeft is { } seconds ? $", about {Rounded(seconds)} left" : "");

    private static void Log(Terminal terminal, string line)
    {
        try
        {
            terminal.Error.WriteLine(line);
        }
        catch (IOException)
        {
            // A log that cannot be written must not cost the runs.
        }
    }

    private static string Rounded(double seconds) => seconds switch
    {
        < 90 => Invariant($"{Math.Max(1, seconds):0} s"),
        < 90 * 60 => Invariant($"{seconds / 60:0} min"),
        _ => Invariant($"{seconds / 3600:0.#} h"),
    };
}
