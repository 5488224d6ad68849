using static System.FormattableString;

namespace Satchel.Heuristics.Covering;

/// <summary>Says which sums come nearest to limits that no choice of items meets. Each side is a subset-sum problem.</summary>
internal static class NearestSums
{
    /// <summary>If a side is not settled within the work or the solve's limits, the sentence says so.</summary>
    public static string Explain(CoverForm form, Incumbent incumbent, long work)
    {
        var search = new Search(incumbent);
        long[] weights = form.Weights.Multiples;
        var below = Complement.LargestSum(weights, form.Reach, form.Most, search.Nested(work));
        var above = Complement.LargestSum(Complement.Negated(weights), form.Reach, -form.Least, search.Nested(work));
        string demand = $"The {form.Sum.Name} must be {Limits(form.Sum)}, but";
        string found = below?.Sum == below?.Bound && above?.Sum == above?.Bound ? "can be made" : "were found before the search stopped";
        return (below, above) switch
        {
            ({ } low, { } high) => $"{demand} the nearest sums that {found} are {Amount(low.Sum)} and {Amount(-high.Sum)}.",
            ({ } low, null) => $"{demand} the items add up to at most {Amount(low.Bound)}.",
            _ => $"{demand} the items add up to at least {Amount(-above!.Value.Bound)}.",
        };

        string Amount(long sum) => Invariant($"{form.Weights.ToDecimal(form.RequiredSum + sum)}");
    }

    private static string Limits(LimitedSum sum) => (sum.Least, sum.Most) switch
    {
        ({ } least, { } most) when least == most => Invariant($"exactly {Decimals.Trim(least)}"),
        ({ } least, { } most) => Invariant($"from {Decimals.Trim(least)} to {Decimals.Trim(most)}"),
        ({ } least, null) => Invariant($"at least {Decimals.Trim(least)}"),
        _ => Invariant($"at most {Decimals.Trim(sum.Most!.Value)}"),
    };
}
