namespace Satchel.Heuristics.Single;

/// <summary>
/// The solver <c>auto</c> for one knapsack. It runs the expanding core in rounds of growing effort. Easy problems end in the first, in
/// linear time. After each round, steps that cost about as much as that round tighten the bound and shrink the problem, and the next round
/// starts afresh on what remains. The idea of escalating is COMBO's (Martello, Pisinger and Toth 1999). Unlike COMBO, it restarts the core
/// after each round, and adds the other steps of this folder.
/// </summary>
internal static class SingleEngine
{
    public static void Solve(SingleInstance instance, Search search) => Solve(instance, search, EngineTuning.Default);

    public static void Solve(SingleInstance instance, Search search, EngineTuning tuning)
    {
        var rest = new ReducedProblem(instance, search);
        long work = tuning.FirstWork + (instance.Count / tuning.ItemsPerWork);
        for (int round = 0; ; round++)
        {
            CoreRound.Run(rest, work, tuning);
            if (rest.IsOver)
                return;
            bool countIsKnown = tuning.CountsItems && Cardinality.Apply(rest, thorough: round > 0, work, tuning);
            if (!rest.IsOver && !countIsKnown && tuning.CountsItems)
                PremiumBound.Bound(rest, work, tuning);
            if (!rest.IsOver && !countIsKnown)
                EqualItems.Merge(rest, leastShrinkage: round == 0 ? 4 : 1.25);
            if (!rest.IsOver && round > 0)
                Dominance.Fix(rest);
            if (rest.IsOver)
                return;

            // While the number of items is known, the cardinality step and the core alternate with growing limits. Otherwise the second
            // round is the last with a limit, and the core is then run to its end.
            bool keepsLimit = (round == 0 || countIsKnown) && work < tuning.LastWork;
            work = keepsLimit ? work * tuning.Growth : long.MaxValue;
        }
    }
}
