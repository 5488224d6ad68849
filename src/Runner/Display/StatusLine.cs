using System.Diagnostics;

namespace Satchel.Runner;

/// <summary>A line on standard error that redraws itself while work goes on, and is wiped at the end. Quick work never shows it.</summary>
internal sealed class StatusLine : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Terminal terminal;
    private readonly Func<string> describe;
    private readonly Timer timer;
    private int drawn;
    private bool closed;

    public StatusLine(Terminal terminal, Func<string> describe)
    {
        this.terminal = terminal;
        this.describe = describe;
        timer = new(_ => Draw(), null, Interval, Interval);
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            closed = true;
            if (drawn > 0)
                Write($"\r{new string(' ', drawn)}\r");
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (closed)
                return;
            string text = Words.Printable(
                FormattableString.Invariant($"{Stopwatch.GetElapsedTime(started).TotalSeconds:0.0} s  {describe()}"));
            drawn = Math.Min(Math.Max(drawn, text.Length), terminal.Width() - 1);
            Write($"\r{text.PadRight(drawn)[..drawn]}");
        }
    }

    private void Write(string text)
    {
        try
        {
            terminal.Error.Write(text);
        }
        catch (IOException)
        {
            // A terminal that has gone away must not cost the solve.
            closed = true;
        }
    }
}
