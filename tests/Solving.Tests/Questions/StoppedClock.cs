namespace Satchel.Tests;

/// <summary>On this clock no turn runs out, so an answer does not depend on the machine's speed.</summary>
internal sealed class StoppedClock : TimeProvider
{
    public static SolveOptions Options(string solver = "auto") => new() { Solver = solver, Threads = 1, TimeProvider = new StoppedClock() };

    public override long GetTimestamp() => 0;
}
