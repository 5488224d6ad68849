namespace Satchel.Heuristics.Single;

/// <summary>A complete sort by falling efficiency that can be stopped.</summary>
internal static class SortedItems
{
    /// <summary>Uses up the split's frontiers. The break item keeps its position. Null when the search was stopped.</summary>
    public static Candidate[]? Of(BreakSplit split, Search search)
    {
        Candidate[] sorted = GC.AllocateUninitializedArray<Candidate>(split.Count);
        return Drain(split.Inside, split.Break - 1, -1) && Drain(split.Outside, split.Break, 1) ? sorted : null;

        bool Drain(LazyOrder side, int position, int step)
        {
            for (; side.TryPeek(default(EveryCandidate), out Candidate item); side.Pop(), position += step)
            {
                sorted[position] = item;
                if (position % 1024 == 1023 && search.ShouldStop())
                    return false;
            }

            return true;
        }
    }
}
