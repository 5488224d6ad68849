namespace Satchel.Patterns;

/// <summary>
/// Lagrangian multipliers, in whole units of a fraction of profit. Any item prices that are not negative give a valid bound, so the LP's
/// duals can be rounded freely, and the bound is computed from them in integers.
/// </summary>
/// <param name="Items">For each item, the multiplier of the constraint that it is packed if it is taken.</param>
/// <param name="CountMultiplier">That of the limits on the number of items: positive for the upper limit, negative for the lower.</param>
internal sealed record Prices(long[] Items, long CountMultiplier)
{
    /// <summary>The prices that lie this share of the way towards others.</summary>
    public Prices Towards(Prices other, double share)
    {
        long[] items = new long[Items.Length];
        for (int item = 0; item < items.Length; item++)
            items[item] = Items[item] + (long)(share * (other.Items[item] - Items[item]));
        return new(items, CountMultiplier + (long)(share * (other.CountMultiplier - CountMultiplier)));
    }
}
