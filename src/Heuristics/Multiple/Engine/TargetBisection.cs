namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Sets the <see cref="BreakoutSearch"/> its goals: first the bound, which would be a proof, and then goals that halve the distance between
/// the best packing and the lowest goal that it failed.
/// </summary>
internal static class TargetBisection
{
    private const int StepsForBound = 300, StepsForRung = 60;
    private const int MostRungs = 7;
    private const long MostWork = 80_000_000;

    public static void Run(MultipleInstance instance, int[] selection, Search search)
    {
        if (search.ShouldStop())
            return;

        // Effort grows with the knapsacks; but few distinct weights leave the packer few moves, and make the LP small.
        long knapsacks = instance.Weights.Distinct().Take(instance.KnapsackCount).Count();
        knapsacks = Math.Min(knapsacks, MostWork / StepsForBound / (instance.KnapsackCount + 100 + (instance.Count / 16)));
        long failed = search.Bound;
        var packer = new BreakoutSearch(
            instance, BreakoutSearch.WorstFitDecreasing(instance, selection), Surrogate.FixItems(instance, failed), search.Options.Seed);
        packer.Run(search, failed, StepsForBound * knapsacks);
        for (int rung = 0; rung < MostRungs && failed > search.Target && !search.ShouldStop(); rung++)
        {
            long goal = search.Value + ((failed - search.Value + 1) / 2);
            packer = new(instance, packer.Assignment, Surrogate.FixItems(instance, goal), search.Options.Seed ^ rung);
            failed = packer.Run(search, goal, StepsForRung * knapsacks) ? failed : goal;
        }
    }
}
