namespace Satchel.Heuristics.Single;

/// <summary>
/// The solver <c>auto</c> for one knapsack. It runs the expanding core in rounds of growing effort. Easy problems end in the first, at
/// no extra cost. After each round, steps that cost about as much as that round tighten the bound and shrink the problem, and the next
/// round starts afresh on what remains. The idea of escalating is COMBO's (Martello, Pisinger and Toth 1999).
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

            // While the count of items is known, that step and the core take turns; otherwise nothing is left but to finish the core.
            work = (round == 0 || countIsKnown) && work < tuning.LastWork ? work * tuning.Growth : long.MaxValue;
        }
    }
}
