using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Satchel.Experiments;

/// <summary>A worker process, seen from its parent: orders go to its standard input, and replies come from its standard output.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const int KeptLetters = 600;
    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(2);

    private readonly BlockingCollection<byte[]> replies = [];
    private readonly Process process;
    private readonly Thread errorReader;
    private volatile string lastWords = "";

    /// <param name="command">The program and its arguments.</param>
    public WorkerProcess(IReadOnlyList<string> command)
    {
        try
        {
            process = Process.Start(new ProcessStartInfo(command[0], command.Skip(1))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardErrorEncoding = Encoding.UTF8,
            })!;
        }
        catch (Win32Exception fault)
        {
            throw new IOException($"A worker process cannot be started. {fault.Message}", fault);
        }

        Stream output = process.StandardOutput.BaseStream;
        StreamReader error = process.StandardError;
        new Thread(() => ReadReplies(output)) { IsBackground = true }.Start();
        errorReader = new(() => ReadErrors(error)) { IsBackground = true };
        errorReader.Start();
    }

    /// <summary>Whether it has ended, and all its replies were taken.</summary>
    public bool IsGone => replies.IsCompleted;

    /// <summary>The bytes that it holds in memory; 0 once it has ended.</summary>
    public long Memory
    {
        get
        {
            try
            {
                process.Refresh();
                return process.WorkingSet64;
            }
            catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
            {
                return 0;
            }
        }
    }

    public void Send(RunOrder order)
    {
        lastWords = "";
        try
        {
            process.StandardInput.BaseStream.Write(order.ToLine());
            process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
            // It has ended, which the wait for its reply will show.
        }
    }

    /// <summary>The next reply; null if none came in time.</summary>
    public (Reply Kind, ReadOnlyMemory<byte> Text)? Receive(int milliseconds, CancellationToken cancellation) =>
        replies.TryTake(out byte[]? line, milliseconds, cancellation) ? ((Reply)line[0], line.AsMemory(1)) : null;

    /// <summary>How it ended, with the last that it printed.</summary>
    public string DescribeExit()
    {
        if (!process.WaitForExit(Farewell))
            Kill();
        errorReader.Join(Farewell);
        string end = (process.HasExited ? process.ExitCode : 0) switch
        {
            137 when !OperatingSystem.IsWindows() => "was killed (signal 9), by a user or for lack of memory",
            > 128 and < 160 and int code when !OperatingSystem.IsWindows() => $"was ended by signal {code - 128}",
            int code => $"ended with exit code {code}",
        };
        return $"The worker process {end}." + (lastWords.Trim() is { Length: > 0 } words ? $" Its last output: {words}" : "");
    }

    /// <summary>Ends it, with any program that it started.</summary>
    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(Farewell);
    }

    public void Dispose()
    {
        try
        {
            process.StandardInput.Dispose();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        if (!process.WaitForExit(Farewell))
            Kill();
        process.Dispose();
    }

    private void ReadReplies(Stream output)
    {
        using (output)
        {
            LineReader lines = new(output);
            while (lines.Next() is { } line)
            {
                if (line.Span is [byte kind, .., (byte)'\n'] && Enum.IsDefined((Reply)kind))
                    replies.Add(line.ToArray());
            }
        }

        replies.CompleteAdding();
    }

    private void ReadErrors(StreamReader error)
    {
        using (error)
        {
            char[] block = new char[4096];
            while (error.Read(block) is > 0 and int count)
            {
                string words = lastWords + new string(block, 0, count);
                lastWords = words[Math.Max(0, words.Length - KeptLetters)..];
            }
        }
    }
}
