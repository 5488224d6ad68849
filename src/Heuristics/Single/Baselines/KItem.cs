namespace Satchel.Heuristics.Single;

/// <summary>
/// A local search without a guarantee (Wang, Zhang and Li 2022, algorithms 1 and 2). For each number of items near the break
/// solution's, best bound first, it starts from the solution of <see cref="KItemLp"/> and makes the best exchange of up to four items
/// for as many, within windows around that solution's last item. O(n log n). The bound is the larger of the first two counts',
/// as equation 9 has it; equation 11 misprints it as the smaller. The source leaves ties open, and on subset sums all items tie:
/// here they are chosen to fill the knapsack.
/// </summary>
internal static class KItem
{
    private const int CountsEachWay = 5;
    private const int PlacesBetweenChecks = 1 << 16;

    /// <summary>How far from the split exchanges of one to four items reach (equation 22).</summary>
    private static readonly int[] Reach = [int.MaxValue / 2, 100, 50, 30];

    public static void Solve(SingleInstance instance, Search search)
    {
        int fitting;
        using (BreakSplit split = instance.Split())
            fitting = split.Break;
        KItemLp? fewer = KItemLp.Solve(instance, fitting, search);
        KItemLp? more = KItemLp.Solve(instance, fitting + 1, search);
        if (search.ShouldStop())
            return;

        // The LP's value is concave in the count, and peaks between these two.
        search.OfferBound(Math.Max(fewer?.Bound ?? 0, more?.Bound ?? 0));
        while (true)
        {
            KItemLp? lp = (fewer?.Bound ?? 0) >= (more?.Bound ?? 0) ? fewer : more;
            if (lp is null || lp.Bound < search.Target || search.ShouldStop())
                break;

            SearchAround(lp, instance, search);
            if (lp == fewer)
                fewer = lp.Count > fitting + 1 - CountsEachWay ? KItemLp.Solve(instance, lp.Count - 1, search) : null;
            else
                more = lp.Count < fitting + CountsEachWay ? KItemLp.Solve(instance, lp.Count + 1, search) : null;
        }
    }

    private static void SearchAround(KItemLp lp, SingleInstance instance, Search search)
    {
        if (!lp.TryFillWithTies(search) || !lp.TrySortAroundSplit(Reach[1] + 1, search))
            return;
        int last = lp.Count - 1;
        bool[] taken = new bool[instance.Count];
        for (int place = 0; place <= last; place++)
            taken[lp[place].Index] = true;

        // Equation 18: the next item replaces the last if it fits and is worth more.
        long profit = lp.Profit;
        long room = lp.Residual;
        Candidate next = lp[Math.Min(last + 1, instance.Count - 1)];
        if (next.Profit > lp[last].Profit && next.Weight - lp[last].Weight <= room)
        {
            taken[lp[last].Index] = false;
            taken[next.Index] = true;
            profit = profit + next.Profit - lp[last].Profit;
            room = room - next.Weight + lp[last].Weight;
        }

        search.Offer(profit, Selection.FromFlags(taken));
        for (int size = 1; size <= Reach.Length && lp.Bound >= search.Target && !search.ShouldStop(); size++)
        {
            int start = Math.Max(0, last - Reach[size - 1]);
            int end = (int)Math.Min(instance.Count, (long)last + Reach[size - 1]);
            List<Candidate> inside = [];
            List<Candidate> outside = [];
            for (int place = start; place < end; place++)
            {
                if (place % PlacesBetweenChecks == PlacesBetweenChecks - 1 && search.ShouldStop())
                    return;
                if (place == last + 1 || lp.MayFlip(place, search.Target))
                    (taken[lp[place].Index] ? inside : outside).Add(lp[place]);
            }

            var exchange = Exchange.Best([.. inside], [.. outside], room, size, search);
            search.Offer(profit + exchange.Gain, exchange.AppliedTo(taken));
        }
    }
}
