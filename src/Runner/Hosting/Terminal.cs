namespace Satchel.Runner;

/// <summary>All that a command knows of its process, so that tests can run it on streams of their own.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error)
{
    public Stream Input => input;

    /// <summary>Standard output, for JSON.</summary>
    public Stream Output => output;

    /// <summary>Standard output, for text.</summary>
    public TextWriter Out => field ??= new StreamWriter(output, leaveOpen: true);

    public TextWriter Error => error;

    /// <summary>Whether standard output is a screen, and so may have colours.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Whether standard error is a screen, and so may have a line that redraws itself.</summary>
    public bool ErrorIsScreen { get; init; }

    public Func<int> Width { get; init; } = () => 80;

    /// <summary>Calls the action when the user interrupts, in place of ending the process, until the result is disposed.</summary>
    public Func<Action, IDisposable?> OnInterrupt { get; init; } = _ => null;

    /// <summary>
    /// Keeps what native libraries print out of <see cref="Output"/> from now on. A command calls it before it solves anything.
    /// Afterwards <see cref="Width"/> measures standard error, where the status line is drawn.
    /// </summary>
    public Action GuardOutput { get; init; } = () => { };

    /// <summary>The console's streams drop what is written to a closed pipe, which keeps <c>satchel ... | head</c> quiet.</summary>
    public static Terminal OfProcess()
    {
        ConsoleCodePage.UseUtf8();
        bool canDraw = Environment.GetEnvironmentVariable("TERM") != "dumb";
        StreamWriter error = new(Console.OpenStandardError()) { AutoFlush = true };
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), error)
        {
            OutputIsScreen = canDraw && !Console.IsOutputRedirected,
            ErrorIsScreen = canDraw && !Console.IsErrorRedirected,
            Width = MeasureWidth,
            GuardOutput = OutputGuard.Raise,
            OnInterrupt = action => new Interrupts(action),
        };
    }

    /// <summary>Prints an error or a warning.</summary>
    public void Tell(string message) => error.WriteLine($"satchel: {string.Join('\n', message.Split('\n').Select(Words.Printable))}");

    private static int MeasureWidth() => !Console.IsOutputRedirected && Console.WindowWidth is >= 40 and int width ? width : 80;
}
