using System.Collections.Concurrent;
using System.Text;

namespace Satchel.Experiments;

/// <summary>The inside of a worker process: takes a <see cref="RunOrder"/> a line, and answers each with a record.</summary>
internal sealed class WorkerLoop(Stream replies)
{
    /// <summary>
    /// Serves until the orders end, as they do however the parent ends. A solve in progress is then cancelled, and
    /// <paramref name="onOrphaned"/> is called on another thread, in case that solve does not return.
    /// </summary>
    public void Serve(Stream orders, Action onOrphaned)
    {
        RunExecutor executor = new(() => Send(Reply.Solving, "\n"u8));
        BlockingCollection<byte[]> queue = [];
        CancellationTokenSource orphaned = new();
        new Thread(Listen) { IsBackground = true }.Start();
        Send(Reply.Ready, "\n"u8);
        foreach (byte[] line in queue.GetConsumingEnumerable())
        {
            try
            {
                byte[] record = executor.Execute(RunOrder.Parse(line), orphaned.Token);
                if (!RunExecutor.WaitForIdleSolvers())
                    Send(Reply.RestartNeeded, "\n"u8);
                Send(Reply.Record, record);
            }
            catch (Exception fault) when (fault is InvalidInputException or SolverUnavailableException)
            {
                Send(Reply.Refusal, Encoding.UTF8.GetBytes(fault.Message.ReplaceLineEndings(" ") + "\n"));
            }
        }

        void Listen()
        {
            LineReader lines = new(orders);
            while (lines.Next() is { Span: [.., (byte)'\n'] } line)
                queue.Add(line.ToArray());
            queue.CompleteAdding();
            _ = orphaned.CancelAsync();
            onOrphaned();
        }
    }

    private void Send(Reply kind, ReadOnlySpan<byte> line)
    {
        // The line feed ends any stray text that came before the channel was guarded.
        replies.Write([(byte)'\n', (byte)kind]);
        replies.Write(line);
        replies.Flush();
    }
}
