namespace Satchel.Heuristics;

/// <summary>What is known of an item in the better solutions.</summary>
internal enum ItemStatus : byte
{
    Open,
    In,
    Out,
}

/// <summary>Fixing by reduced cost (Dembo and Hammer 1980).</summary>
internal static class ReducedCosts
{
    /// <summary>Marks the items whose flip would cost more than the allowance, when each profit is lowered by a charge.</summary>
    public static ItemStatus[] FixItems(Instance instance, Slope slope, Int128 allowance, long multiplier = 0)
    {
        var statuses = new ItemStatus[instance.Count];
        (long[] profits, long[] weights) = (instance.Profits, instance.Weights);
        for (int item = 0; item < statuses.Length; item++)
        {
            Int128 surplus = slope.Surplus(profits[item] - multiplier, weights[item]);
            int sign = (int)(surplus >> 127);
            statuses[item] = (ItemStatus)((int)((allowance - ((surplus ^ sign) - sign)) >> 127) & ((int)ItemStatus.In - sign));
        }

        return statuses;
    }
}
