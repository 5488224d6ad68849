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

    /// <summary>The console's streams drop what is written to a closed pipe, which keeps <c>satchel ... | head</c> quiet.</summary>
    public static Terminal OfProcess()
    {
        ConsoleCodePage.UseUtf8();
        bool canDraw = Environment.GetEnvironmentVariable("TERM") != "dumb";
        StreamWriter error = new(Console.OpenStandardError()) { AutoFlush = true };
        int? width = null;
        NativeLibraries.BeforeUse = () =>
        {
            // The console is measured through the descriptor that the guard takes away.
            width ??= MeasureWidth();
            OutputGuard.Raise();
        };
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), error)
        {
            OutputIsScreen = canDraw && !Console.IsOutputRedirected,
            ErrorIsScreen = canDraw && !Console.IsErrorRedirected,
            Width = () => width ?? MeasureWidth(),
            OnInterrupt = action => new Interrupts(action),
        };
    }

    /// <summary>Prints an error or a warning.</summary>
    public void Tell(string message) => error.WriteLine($"satchel: {string.Join('\n', message.Split('\n').Select(Words.Printable))}");

    private static int MeasureWidth() => !Console.IsOutputRedirected && Console.WindowWidth is >= 40 and int width ? width : 80;
}
