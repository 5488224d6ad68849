using System.Diagnostics;

namespace Satchel.Heuristics;

/// <summary>
/// Keeps what a solve has dropped from taking the process past the solve's memory limit. The runtime knows nothing of that limit, and
/// would leave dropped arrays resident. So this forces a collection that gives memory back to the system, but only when the solve has
/// allocated enough to matter and the process has grown to the limit. It never stops a solve, so no answer depends on it.
/// </summary>
internal sealed class GarbageWatch(long limit)
{
    /// <summary>Collections that no large array calls for take at most one part in this many of the time.</summary>
    private const int TimeShare = 5;

    private static readonly Lock Gate = new();

    /// <summary>
    /// The resident bytes of the process without a search. It outlasts a solve, since the next one starts among its garbage.
    /// </summary>
    private static long baseline = long.MaxValue;

    /// <summary>The watch that this thread last worked for, and the bytes that the thread had allocated at its last look.</summary>
    [ThreadStatic]
    private static (GarbageWatch? Watch, long Allocated) lastLook;

    /// <summary>The garbage that is tolerated.</summary>
    private readonly long slack = (8 << 20) + (limit / 32);
    private long allocatedSinceCollection;
    private long quietUntil;

    /// <summary>Call it before an allocation of that many bytes, and now and then with none.</summary>
    public void MakeRoom(long wanted)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        if (lastLook.Watch != this)
            lastLook = (this, allocated);
        long recent = allocated - lastLook.Allocated;
        if (recent + wanted < slack / 4)
            return;
        lastLook = (this, allocated);
        lock (Gate)
        {
            allocatedSinceCollection += recent;
            long resident = Environment.WorkingSet;
            baseline = Math.Min(baseline, resident);
            bool passesLimit = resident - baseline + wanted > limit + slack;
            bool isDue = wanted > 0 || Stopwatch.GetTimestamp() >= quietUntil;
            if (passesLimit && isDue && allocatedSinceCollection + wanted >= slack)
                Collect();
        }
    }

    private void Collect()
    {
        long start = Stopwatch.GetTimestamp();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        quietUntil = start + (TimeShare * (Stopwatch.GetTimestamp() - start));
        allocatedSinceCollection = 0;

        // The search holds no more than the limit, so whatever else is left belongs to the rest of the program.
        baseline = Math.Max(baseline, Environment.WorkingSet - limit);
    }
}
