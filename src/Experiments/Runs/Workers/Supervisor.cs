using System.Diagnostics;
using System.Text;
using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>Keeps one warm worker, holds each run to its time and memory, and replaces the worker when a run has left it unfit.</summary>
/// <param name="command">Starts a worker.</param>
internal sealed class Supervisor(IReadOnlyList<string> command) : IWorker
{
    /// <summary>The hidden argument that makes the command a worker.</summary>
    public const string WorkerArgument = "__worker";

    private const int PollMilliseconds = 50;
    private const int StartAttempts = 3;
    private const int MostRestarts = 2;
    private const long Megabyte = 1 << 20;
    private static readonly TimeSpan LoadLimit = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private WorkerProcess? worker;
    private bool needsRestart;

    /// <summary>A run hangs once it is past its limit by this and a tenth of the limit.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>A run is out of memory once its worker has grown by this and 1.25 times the run's memory limit.</summary>
    public long SpareMemory { get; init; } = 256 * Megabyte;

    /// <summary>A jump of this clock shows that the command was suspended, or that the machine slept.</summary>
    public TimeProvider WallClock { get; init; } = TimeProvider.System;

    /// <summary>Gives the run's record, whatever becomes of the worker.</summary>
    /// <exception cref="InvalidInputException">The instance has changed, or the solver is not installed.</exception>
    /// <exception cref="IOException">No worker can be started.</exception>
    public (ReadOnlyMemory<byte> Line, RunOutcome Outcome) Execute(RunOrder order, CancellationToken cancellation)
    {
        ReadOnlyMemory<byte> line;
        for (int restarts = 0; ; restarts++)
        {
            if (worker is null or { IsGone: true })
                worker = Start(cancellation);
            worker.Send(order);
            line = Await(worker, order, restarts < MostRestarts, cancellation);
            if (!line.IsEmpty)
                break;
            Dispose();
        }

        RunOutcome outcome = RecordFile.Parse(line, "worker", null) is { } parsed && parsed.Key == order.Run.Key
            ? parsed
            : throw new IOException("A worker did not answer with the record of its run. Was Satchel updated while it was running?");

        if (needsRestart || outcome.IsFailed || outcome.StoppedBy == "memory" || worker.Memory > SpareMemory + order.MemoryBudget)
            Dispose();
        return (line, outcome);
    }

    public void Dispose()
    {
        worker?.Dispose();
        worker = null;
        needsRestart = false;
    }

    private WorkerProcess Start(CancellationToken cancellation)
    {
        for (int attempt = 1; ; attempt++)
        {
            Dispose();
            worker = new(command);
            if (worker.Receive((int)LoadLimit.TotalMilliseconds, cancellation) is (Reply.Ready, _))
                return worker;
            if (attempt == StartAttempts)
                throw new IOException($"A worker process cannot be started. {worker.DescribeExit()}");
        }
    }

    /// <summary>Empty if the run must start again: a pause would count as its time, or as a hang.</summary>
    private ReadOnlyMemory<byte> Await(WorkerProcess process, RunOrder order, bool mayRestart, CancellationToken cancellation)
    {
        RunRecord record = new(order, DateTimeOffset.UtcNow);
        var clock = Stopwatch.StartNew();
        double? deadline = LoadLimit.TotalSeconds;
        double mostMemory = double.PositiveInfinity;
        DateTimeOffset polled = WallClock.GetUtcNow();
        while (true)
        {
            (Reply Kind, ReadOnlyMemory<byte> Text)? reply = process.Receive(PollMilliseconds, cancellation);
            DateTimeOffset before = polled;
            polled = WallClock.GetUtcNow();
            if (mayRestart && polled - before > Pause)
                return default;
            switch (reply)
            {
                case (Reply.Record, var line):
                    return line;
                case (Reply.Refusal, var cause):
                    throw new InvalidInputException(Encoding.UTF8.GetString(cause.Span).Trim());
                case (Reply.RestartNeeded, _):
                    needsRestart = true;
                    break;
                case (Reply.Solving, _):
                    clock.Restart();
                    deadline = (1.1 * order.Run.WorstCase?.TotalSeconds) + Grace.TotalSeconds;
                    mostMemory = process.Memory + (1.25 * order.MemoryBudget) + SpareMemory;
                    break;
                case null when process.IsGone:
                    return record.Failed(FailureReason.Crash, process.DescribeExit(), clock.Elapsed);
                case null when clock.Elapsed.TotalSeconds > deadline:
                    return Kill(FailureReason.Hang, $"It gave no answer in {clock.Elapsed.TotalSeconds:0.#} s, and was stopped.");
                case null when process.Memory is var held && held > mostMemory:
                    return Kill(
                        FailureReason.Memory,
                        $"It held {held / Megabyte} MB against a limit of {order.MemoryBudget / Megabyte} MB, and was stopped.");
            }
        }

        byte[] Kill(FailureReason reason, FormattableString message)
        {
            byte[] line = record.Failed(reason, Invariant(message), clock.Elapsed);
            process.Kill();
            return line;
        }
    }
}
