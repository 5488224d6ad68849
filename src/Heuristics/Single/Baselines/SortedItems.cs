namespace Satchel.Heuristics.Single;

/// <summary>A complete sort by falling efficiency that can be stopped.</summary>
internal static class SortedItems
{
    /// <summary>Uses up both lazy orders of the split. The break item keeps its position. Null when the search was stopped.</summary>
    public static Candidate[]? Of(BreakSplit split, Search search)
    {
        Candidate[] sorted = GC.AllocateUninitializedArray<Candidate>(split.Count);
        return Drain(split.Inside, split.Break - 1, -1) && Drain(split.Outside, split.Break, 1) ? sorted : null;

        bool Drain(LazyOrder side, int position, int step)
        {
            while (side.TryPeek(default(EveryCandidate), out Candidate item))
            {
                sorted[position] = item;
                if (position % 1024 == 1023 && search.ShouldStop())
                    return false;
                side.Pop();
                position += step;
            }

            return true;
        }
    }
}
