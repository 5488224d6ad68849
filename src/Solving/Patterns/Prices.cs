namespace Satchel.Patterns;

/// <summary>
/// Lagrangian multipliers, in whole units of a fraction of profit. Any that are not negative give a valid bound, so the LP's duals are
/// only rounded suggestions, and the bound is computed from them in integers.
/// </summary>
/// <param name="Items">What each item pays a knapsack for its place.</param>
/// <param name="Multiplier">What each item taken pays towards the limits on their number; it may be negative.</param>
internal sealed record Prices(long[] Items, long Multiplier)
{
    /// <summary>The prices that lie this share of the way towards others.</summary>
    public Prices Towards(Prices other, double share)
    {
        long[] items = new long[Items.Length];
        for (int item = 0; item < items.Length; item++)
            items[item] = Items[item] + (long)(share * (other.Items[item] - Items[item]));
        return new(items, Multiplier + (long)(share * (other.Multiplier - Multiplier)));
    }
}
