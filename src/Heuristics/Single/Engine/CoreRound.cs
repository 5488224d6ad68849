namespace Satchel.Heuristics.Single;

/// <summary>
/// One round of the engine: the expanding core, met by other items each time its list has doubled, and turned into a table if it grows
/// dense. A round that runs out of work fixes the items that its best solution allows it to.
/// </summary>
internal static class CoreRound
{
    public static void Run(ReducedProblem rest, long work, EngineTuning tuning)
    {
        ItemStatus[] statuses;
        using (var core = new ExpandingCore(rest.Instance, rest.Search))
        {
            if (!Expand(core, rest.Instance, work, tuning))
                return;
            Pairing.Try(core, core.Remaining());
            if (rest.IsOver)
                return;
            statuses = ReducedCosts.FixItems(rest.Instance, core.Split.Slope, core.Split.Allowance(rest.Search.Target));
        }

        rest.Fix(statuses);
    }

    /// <summary>Returns false when the search is over.</summary>
    private static bool Expand(ExpandingCore core, SingleInstance instance, long work, EngineTuning tuning)
    {
        StateList list = core.List;
        var table = new TableSwitch(tuning.ShortestTable, tuning.CellsPerState);
        long totalWeight = work == long.MaxValue ? Arithmetic.Sum(instance.Weights) : 0;
        for (long nextMeeting = tuning.FirstMeeting; list.Work < work;)
        {
            if (!core.Expand())
                return false;
            if (list.Count >= nextMeeting)
            {
                Span<Flip> others = core.Remaining();
                Pairing.Try(core, others);
                MeetInTheMiddle.Try(core, others);
                if (core.Search.ShouldStop())
                    return false;
                nextMeeting = 2L * list.Count;
            }

            if (work == long.MaxValue && table.TryFinish(core, totalWeight))
                return false;
        }

        return true;
    }
}
