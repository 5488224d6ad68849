namespace Satchel.Heuristics.Choice;

/// <summary>
/// The three table DPs of Wilbaut and others (2022, equations 21 and 22), in O(nc) time: on the whole problem, on the groups that
/// algorithm 2 leaves open, and on the items that are not LP-dominated. Departures: the <see cref="CapacityTable"/> recovers its solution
/// without keeping every row, and algorithm 1 always runs first, so that a search that is stopped has a solution and a bound.
/// </summary>
internal static class GroupDp
{
    public static void Solve(ChoiceInstance instance, Search search)
    {
        _ = new LpGreedy(instance, search);
        if (Complete(instance, [], (_, _) => true, search))
            search.Prove();
    }

    /// <summary>DP+. The optimum is the table's solution or the one by which the groups were fixed.</summary>
    public static void SolveReduced(ChoiceInstance instance, Search search)
    {
        int[] fixedItems = GroupFixing.Fix(instance, search);
        int[] taken = ChoiceInstance.ToSelection(fixedItems).Items;
        if (Complete(instance, taken, (group, _) => fixedItems[group] == ChoiceInstance.Nothing, search))
            search.Prove();
    }

    /// <summary>An optimum may need an LP-dominated item, so the table proves nothing here.</summary>
    public static void SolveUndominated(ChoiceInstance instance, Search search)
    {
        var relaxation = new LpGreedy(instance, search);
        relaxation.RecordDominatedShare();
        Complete(instance, [], (_, item) => relaxation.Hulls.IsOnHull[item], search);
    }

    /// <summary>Offers the fixed items with the best of the open ones, given by group and item. Returns false when stopped.</summary>
    private static bool Complete(ChoiceInstance instance, int[] fixedItems, Func<int, int, bool> isOpen, Search search)
    {
        List<int> open = [];
        List<int> starts = [0];
        for (int group = 0; group < instance.GroupCount; group++)
        {
            for (int item = instance.Starts[group]; item < instance.Starts[group + 1]; item++)
            {
                if (isOpen(group, item))
                    open.Add(item);
            }

            if (open.Count > starts[^1])
                starts.Add(open.Count);
        }

        long room = instance.Capacity - fixedItems.Sum(instance.Weight);
        var rest = new ChoiceInstance([.. open.Select(instance.Profit)], [.. open.Select(instance.Weight)], [.. starts], room);
        if (CapacityTable.Optimum(rest, rest.Starts, room, search) is not { } taken)
            return false;
        var solution = new Selection([.. taken.Select(item => open[item]).Concat(fixedItems).Order()]);
        search.Offer(instance.ProfitOf(solution), solution);
        return true;
    }
}
