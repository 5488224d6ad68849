using System.Runtime.InteropServices;
using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// MCKNAP (Pisinger 1995, chapter 7): dynamic programming on a core of groups that grows from the fractional group of the LP, in the
/// order of their gradients. A group is reduced and sorted only when it enters, and the next gradients bound every state.
/// Time is O(n + c × the choices in the final core).
/// Departures: states are bounded while they are merged, not afterwards; a group's LP choice is never dropped; and the solution is
/// read from the list's history, where the source keeps the last few changes and solves again for the rest.
/// </summary>
internal static class Mcknap
{
    public static void Solve(ChoiceInstance instance, Search search)
    {
        var lp = PartitionedLp.Solve(instance);
        search.OfferBound(lp.Bound);
        using var list = new StateList(search, lp.Profit, lp.Residual);
        List<(int Group, int Choice)> alternatives = [];
        try
        {
            int coreGroups = 0;
            int mostStates = 1;
            if (!search.IsProved)
                (coreGroups, mostStates) = Enumerate(instance, lp, list, alternatives, search);
            search.Record("coreGroups", coreGroups);
            search.Record("mostStates", mostStates);
        }
        finally
        {
            list.DropStates();
            foreach ((int first, int alternative) in list.BestDecisions())
            {
                (int group, int choice) = alternatives[first + alternative - 1];
                lp.Choices[group] = choice;
            }

            search.Offer(list.BestValue, ToSelection(lp.Choices));
        }
    }

    /// <summary>Grows the core until no state is left. The subject of a step is the position of its first alternative.</summary>
    private static (int CoreGroups, int MostStates) Enumerate(
        ChoiceInstance instance, PartitionedLp lp, StateList list, List<(int Group, int Choice)> alternatives, Search search)
    {
        using var order = new GradientOrder(instance, lp);
        List<State> changes = [];
        int group = lp.FractionalGroup;
        int coreGroups = 0;
        int mostStates = 1;
        do
        {
            ReduceByBound(instance, lp, group, list.Target, changes);
            ReduceByDominance(changes);
            if (changes.Count > 0)
            {
                int first = alternatives.Count;
                foreach (State change in changes)
                    alternatives.Add((group, (int)change.Trace));
                bool goesOn = list.Decide(first, CollectionsMarshal.AsSpan(changes), order.CompletionBound);
                coreGroups++;
                mostStates = Math.Max(mostStates, list.Count);
                if (!goesOn)
                    return (coreGroups, mostStates);
            }
            else if (!list.AnySurvives(default, order.CompletionBound))
            {
                break;
            }
            else if (list.ShouldStop())
            {
                return (coreGroups, mostStates);
            }
        }
        while (order.TryNext(out group));

        search.Prove();
        return (coreGroups, mostStates);
    }

    /// <summary>
    /// Lists the changes to a group's LP choice that can reach the target gain, each with its choice as the trace.
    /// No other group can use the room that a change leaves, or make the room that it needs, at a better price than the LP's slope.
    /// </summary>
    private static void ReduceByBound(ChoiceInstance instance, PartitionedLp lp, int group, long target, List<State> changes)
    {
        changes.Clear();
        long profit = instance.Profit(lp.Choices[group]);
        long weight = instance.Weight(lp.Choices[group]);
        Int128 floor = lp.Slope.Surplus(target, lp.Residual);
        int end = instance.Starts[group + 1];
        for (int item = instance.Starts[group]; item <= end; item++)
        {
            int choice = item == end ? Nothing : item;
            var change = new State(instance.Weight(choice) - weight, instance.Profit(choice) - profit, (ulong)choice);
            if (lp.Slope.Surplus(change.Gain, change.Excess) >= floor && (change.Excess < 0 || change.Gain > 0))
                changes.Add(change);
        }
    }

    private static void ReduceByDominance(List<State> changes)
    {
        Span<State> all = CollectionsMarshal.AsSpan(changes);
        all.Sort(static (x, y) => x.Excess != y.Excess ? x.Excess.CompareTo(y.Excess) : y.Gain.CompareTo(x.Gain));
        int kept = 0;
        foreach (State change in all)
        {
            if (kept == 0 || change.Gain > all[kept - 1].Gain)
            {
                all[kept] = change;
                kept++;
            }
        }

        CollectionsMarshal.SetCount(changes, kept);
    }
}
