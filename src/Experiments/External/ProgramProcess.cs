using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Satchel.Experiments;

/// <summary>A running outside program. It hands on each line of output, and nothing that the program started outlives it.</summary>
internal sealed class ProgramProcess : IDisposable
{
    /// <summary>How long past its limit a program may take to print what it has.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private const int LongestLine = 1 << 27;
    private const int LongestErrorTail = 400;
    private const int PollMilliseconds = 20;
    private const int KillSignal = 9;

    private readonly Process process;
    private readonly Stopwatch clock;
    private readonly Task output, errors;
    private volatile string errorTail = "";
    private volatile bool cutShort;
    private int killed;

    public ProgramProcess(string program, string[] arguments, string folder, Action<string, TimeSpan> onLine)
    {
        ProcessStartInfo start = new(Setsid ?? program, Setsid is null ? arguments : [program, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new ProgramFailedException($"The program could not be started. {fault.Message}", fault);
        }

        clock = Stopwatch.StartNew();
        AppDomain.CurrentDomain.ProcessExit += OnOwnExit;
        process.StandardInput.Close();
        output = OnOwnThread(() => ReadLines(process.StandardOutput, line => onLine(line, clock.Elapsed)));
        errors = OnOwnThread(() => KeepErrorTail(process.StandardError));
    }

    /// <summary>In a session of its own, a program is out of Ctrl-C's reach, and its orphans can be found by their group.</summary>
    public static string? Setsid { get; } = OperatingSystem.IsLinux() ? Executables.OnPath("setsid") : null;

    public int Id => process.Id;

    /// <summary>Waits until the program ends or has to be ended, and until its output is read.</summary>
    /// <exception cref="ProgramFailedException">It ended with an error, or a line was refused.</exception>
    public (StopReason Reason, TimeSpan Elapsed) Finish(SolveOptions options, CancellationToken cancellation)
    {
        StopReason? stop = null;
        while (stop is null && !output.IsFaulted && !process.WaitForExit(PollMilliseconds))
            stop = ReasonToStop(options, cancellation);

        TimeSpan elapsed = clock.Elapsed;
        cutShort = stop is not null;
        Kill();
        process.WaitForExit();
        if (cancellation.IsCancellationRequested)
            return (StopReason.Cancellation, elapsed);

        // A child that left the process group may hold the pipes open for ever.
        if (Task.WaitAny([output], TimeSpan.FromSeconds(5)) < 0)
            throw new ProgramFailedException("The program left a process behind that keeps its output open.");
        output.GetAwaiter().GetResult();
        if (stop is null && process.ExitCode != 0)
        {
            Task.WaitAny([errors], Grace);
            throw new ProgramFailedException($"The program ended with exit code {process.ExitCode}. {errorTail.Trim()}".TrimEnd());
        }

        return (stop ?? (elapsed >= options.TimeLimit ? StopReason.Time : StopReason.Completion), elapsed);
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnOwnExit;
        Kill();
        process.Dispose();
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    [DllImport("libc", EntryPoint = "kill")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Signal(int process, int signal);

    private void OnOwnExit(object? sender, EventArgs details) => Kill();

    private void Kill()
    {
        if (Interlocked.Exchange(ref killed, 1) == 1)
            return;
        if (!process.HasExited)
            process.Kill(entireProcessTree: true);
        if (Setsid is not null)
            _ = Signal(-process.Id, KillSignal);
    }

    private long Memory()
    {
        try
        {
            process.Refresh();
            return process.WorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private StopReason? ReasonToStop(SolveOptions options, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
            return StopReason.Cancellation;
        if (clock.Elapsed - Grace >= options.TimeLimit)
            return StopReason.Time;
        return options.MemoryLimit is { } limit && Memory() > limit ? StopReason.Memory : null;
    }

    private void ReadLines(StreamReader reader, Action<string> onLine)
    {
        using (reader)
        {
            StringBuilder line = new();
            while (reader.Read() is >= 0 and int letter)
            {
                if (letter is '\n' or '\r')
                {
                    onLine(line.ToString());
                    line.Clear();
                    continue;
                }

                line.Append((char)letter);
                if (line.Length > LongestLine)
                    throw new ProgramFailedException($"The program printed a line of more than {LongestLine} characters.");
            }

            // Half of "bound 1234" would be a false claim.
            if (!cutShort)
                onLine(line.ToString());
        }
    }

    private void KeepErrorTail(StreamReader reader)
    {
        using (reader)
        {
            char[] buffer = new char[4096];
            while (reader.Read(buffer) is > 0 and int read)
            {
                string text = errorTail + new string(buffer, 0, read).ReplaceLineEndings(" ");
                errorTail = text[Math.Max(0, text.Length - LongestErrorTail)..];
            }
        }
    }
}
