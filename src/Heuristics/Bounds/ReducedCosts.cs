namespace Satchel.Heuristics;

/// <summary>Whether an item is fixed in or out of every solution that is still of interest, or is still open.</summary>
internal enum ItemStatus : byte
{
    Open,
    In,
    Out,
}

/// <summary>
/// Fixing by reduced cost (Dembo and Hammer 1980), in linear time. With weight priced at a slope, the bound takes every item of positive
/// surplus. The opposite choice for an item lowers the bound by the size of its surplus, which the allowance must cover.
/// </summary>
internal static class ReducedCosts
{
    /// <summary>Fixes the items whose flip costs more than the allowance, with a Lagrangian multiplier taken off each profit.</summary>
    public static ItemStatus[] FixItems(Instance instance, Slope slope, Int128 allowance, long multiplier = 0)
    {
        var statuses = new ItemStatus[instance.Count];
        long[] profits = instance.Profits;
        long[] weights = instance.Weights;
        for (int item = 0; item < statuses.Length; item++)
        {
            Int128 surplus = slope.Surplus(profits[item] - multiplier, weights[item]);

            // Masks take the place of branches. Each is -1 for true and 0 for false, and In + 1 is Out.
            int isNegative = (int)(surplus >> 127);
            Int128 flipCost = (surplus ^ isNegative) - isNegative;
            int isFixed = (int)((allowance - flipCost) >> 127);
            statuses[item] = (ItemStatus)(isFixed & ((int)ItemStatus.In - isNegative));
        }

        return statuses;
    }
}
