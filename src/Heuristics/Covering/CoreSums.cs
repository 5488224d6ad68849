namespace Satchel.Heuristics.Covering;

/// <summary>
/// Looks for any sum in the window as a subset-sum problem, on ever more of the changes that lose least. What it finds is cheap because
/// they are. If even all the changes within the allowance miss the window, there is no better solution.
/// </summary>
internal static class CoreSums
{
    private const int FirstCore = 8;

    /// <summary>Returns whether more work would help.</summary>
    public static bool Run(CoverLp lp, Search search, long work)
    {
        Change[] lots = lp.Lots(lp.Allowance(search.Target));
        for (int size = FirstCore; !search.ShouldStop(); size *= 2)
        {
            Change[] core = lots[..Math.Min(size, lots.Length)];
            Search nested = search.Nested(work / 4);
            long[] weights = Array.ConvertAll(core, lot => lot.Weight);
            var largest = Complement.LargestSum(weights, Array.ConvertAll(core, _ => 1L), lp.Headroom, nested);
            if (largest is { } found && found.Sum >= lp.Shortfall)
            {
                long before = search.Value;
                lp.Offer(found.Items.Select(pick => core[pick.Item]), search);
                return search.Value > before;
            }

            bool isRefuted = !(largest?.Bound >= lp.Shortfall);
            if (isRefuted)
                search.OfferBound(size < lots.Length ? lp.BoundAfter(lots[size].Loss) : 0);
            if (size >= lots.Length)
                return nested.Work > nested.WorkLimit;
        }

        return false;
    }
}
