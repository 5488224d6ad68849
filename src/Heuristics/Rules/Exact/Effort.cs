using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Counts the work of an exact search, and tells it when to give up. A depth-first search cannot be put aside and taken up again, so
/// whatever takes turns with it runs from in here.
/// </summary>
/// <param name="search">Gets the work, and may say stop.</param>
/// <param name="limit">The most work.</param>
/// <param name="interlude">Runs now and then, and is told the work done so far. Its own work does not count towards the limit.</param>
internal sealed class Effort(Search search, long limit = long.MaxValue, Action<long>? interlude = null)
{
    private const int WorkBetweenChecks = 8192;

    private long uncounted;

    public Search Search => search;

    public long Work { get; private set; }

    /// <summary>Whether the search is to end before it is complete. Once true, it stays true.</summary>
    public bool IsSpent { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long work)
    {
        uncounted += work;
        if (uncounted >= WorkBetweenChecks)
            Check();
    }

    /// <summary>Passes on the work that is not yet counted, and looks at the limits.</summary>
    public void Check()
    {
        search.AddWork(uncounted);
        Work += uncounted;
        uncounted = 0;
        if (!IsSpent)
            interlude?.Invoke(Work);
        IsSpent = IsSpent || Work > limit || search.ShouldStop();
    }

    public void RunOutOfMemory() => IsSpent = true;
}
