namespace Satchel.Heuristics.Choice;

/// <summary>
/// Algorithm 2 of Wilbaut and others (2022). For each group whose top item the LP takes, algorithm 1 runs again without that item. Its
/// greedy solution may be the best so far, and if its bound is no better than the best solution, the group is fixed at its top item.
/// O(n log n + gn) for g groups. Departures: each run resumes at the break of the first, with the same result; and the bounds are
/// compared after the last run, not as they come, which fixes more groups and is what reproduces the paper's table 1.
/// </summary>
internal static class GroupFixing
{
    public static void Solve(ChoiceInstance instance, Search search) => Fix(instance, search);

    /// <summary>The item at which each group is fixed, or nothing. An optimum has them all, unless the search holds one.</summary>
    public static int[] Fix(ChoiceInstance instance, Search search)
    {
        var relaxation = new LpGreedy(instance, search);
        relaxation.RecordDominatedShare();
        List<(int Group, long Bound)> trials = [];
        for (int group = 0; group < instance.GroupCount && (search.IsProved || !search.ShouldStop()); group++)
        {
            if (relaxation.Choices[group] == relaxation.Hulls.Tops[group])
                trials.Add((group, search.IsProved ? search.Bound : relaxation.BoundWithoutTop(group)));
        }

        int[] fixedItems = [.. Enumerable.Repeat(ChoiceInstance.Nothing, instance.GroupCount)];
        int count = 0;
        foreach ((int group, long bound) in trials)
        {
            if (bound < search.Target)
            {
                fixedItems[group] = relaxation.Hulls.Tops[group];
                count++;
            }
        }

        search.Record("fixedShare", (double)count / instance.GroupCount);
        return fixedItems;
    }
}
