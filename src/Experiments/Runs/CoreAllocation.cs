namespace Satchel.Experiments;

/// <summary>How runs share a machine: each takes a core for each of its threads, and all of them if it sets no number.</summary>
internal readonly record struct CoreAllocation(int Cores, int Workers)
{
    /// <summary>As many workers as the runs can keep busy, up to the number that was asked for.</summary>
    public static CoreAllocation For(IReadOnlyList<PlannedRun> runs, int? workers, int cores)
    {
        CoreAllocation allocation = new(cores, Math.Clamp(workers ?? cores, 1, Math.Max(1, runs.Count)));
        return allocation with { Workers = runs.Select(allocation.AtOnce).DefaultIfEmpty(1).Max() };
    }

    public int CoresOf(PlannedRun run) => Math.Min(run.Options.Threads ?? Cores, Cores);

    /// <summary>How many runs like this one go side by side.</summary>
    public int AtOnce(PlannedRun run) => Math.Min(Workers, Cores / CoresOf(run));
}
