namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The managed part of <c>auto</c> for several knapsacks. One knapsack with all the capacity gives a bound (Pisinger 1995, chapter 11),
/// and where many items share a knapsack its solution can be split at once. Otherwise the problem is reduced, and a local search looks
/// for a packing that meets the bound or comes near it. A gap that remains is left to a closing method, if the caller has one.
/// </summary>
internal static class MultipleEngine
{
    private const long WorkForFirstBound = 3_000_000, WorkForBound = 50_000_000;
    private const int ManyKnapsacks = 200, FewItemsEach = 200, MostItemsAfterStop = 50_000;

    public static void Solve(MultipleInstance instance, Search search) =>
        Solve(instance, search, static (whole, own) => NeighbourhoodSearch.Improve(whole, own, static (_, _) => { }));

    public static void Solve(MultipleInstance instance, Search search, Action<MultipleInstance, Search> close)
    {
        search.UseProfitDivisor(Arithmetic.Gcd(instance.Profits));
        PackQuickly(instance, search);
        if (search.ShouldStop())
            return;

        instance = CapacityTightening.Apply(instance, search);
        if ((SmallKnapsacks.TryFix(instance, search) ?? Surrogate.WithoutHopelessItems(instance, search)) is { } rest)
        {
            Search inner = search.Within(rest);
            if (rest.Instance.Count == 0)
                inner.Prove();
            else
                Solve((MultipleInstance)rest.Instance, inner, close);
            return;
        }

        int[] selection = Surrogate.Solve(instance, search, WorkForBound);
        LimitedMulknap.TryBriefly(instance, search);
        TargetBisection.Run(instance, selection, search);
        LimitedMulknap.TryAtLength(instance, search, close);
        if (!search.ShouldStop())
            close(instance, search);
    }

    /// <summary>The split is slow on many knapsacks, and of little worth before the last. First fit then goes ahead.</summary>
    private static void PackQuickly(MultipleInstance instance, Search search)
    {
        bool areMany = instance.KnapsackCount >= ManyKnapsacks && instance.Count / instance.KnapsackCount < FewItemsEach;
        if (areMany)
            MultipleGreedy.Solve(instance, search);
        if (areMany && search.ShouldStop())
            return;
        SurrogateSplit.Pack(instance, Surrogate.Solve(instance, search, WorkForFirstBound + (20L * instance.Count)), search);
        bool isTooLate = search.ShouldStop() && search.BestValue > 0 && instance.Count > MostItemsAfterStop;
        if (!areMany && !search.IsProved && !isTooLate)
            MultipleGreedy.Solve(instance, search);
    }
}
