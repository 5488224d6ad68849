using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>
/// Solves a problem of one knapsack in all its digits, by the steps of MCKNAP (Pisinger 1995, chapter 7): the LP, fixing by reduced cost,
/// and dynamic programming on the other groups, those nearest to the LP's slope first. It takes exponential time at worst.
/// </summary>
internal static class WideSearch
{
    /// <summary>Totals of so many bits leave room in an <see cref="Int128"/> for the sums and differences of a few.</summary>
    private const int MostBitsIn128 = 122;

    /// <summary>Returns false when the search stopped before it had ruled out all better solutions.</summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="fixings">Allow every solution that is better than the start.</param>
    /// <param name="start">The solution to beat; null for none.</param>
    /// <param name="search">Sets the limits. It is offered nothing.</param>
    /// <param name="offer">Gets better and better solutions.</param>
    public static bool Run(Problem problem, Fixings fixings, Selection? start, Search search, Action<Selection> offer)
    {
        var pacer = new Pacer(search);
        if (WideForm.Of(problem, fixings, pacer) is not { } form)
            return false;
        if (form.Groups.Exists(options => options.Length == 0))
            return true;
        if (WideRelaxation.Of(form, pacer) is not { } lp)
            return false;
        if (lp.Residual < 0)
            return true;

        BigInteger lead = start is null ? -1 : form.ProfitOf(start) - lp.Profit;
        if (lead < 0)
            Offer([]);
        lead = BigInteger.Max(lead, 0);
        if (OpenDecisions(form, lp, lead + 1, pacer) is not { } decisions)
            return false;
        if (decisions.Length == 0)
            return true;

        // Weight and profit change only by multiples of the common divisors.
        WideChange[] changes = [.. decisions.SelectMany(decision => decision.Changes)];
        BigInteger weightUnit = 0;
        BigInteger profitUnit = 0;
        BigInteger total = lead + lp.Residual;
        foreach (WideChange change in changes)
        {
            if (pacer.ShouldStop())
                return false;
            weightUnit = BigInteger.GreatestCommonDivisor(weightUnit, change.Excess);
            profitUnit = BigInteger.GreatestCommonDivisor(profitUnit, change.Gain);
            total += BigInteger.Abs(change.Excess) + BigInteger.Abs(change.Gain);
        }

        BigInteger residual = lp.Residual - (lp.Residual % weightUnit);
        BigInteger target = lead - (lead % profitUnit) + profitUnit;
        return total.GetBitLength() <= MostBitsIn128
            ? new WideCore<Int128>(residual, target, profitUnit, search).Run(decisions, Offer)
            : new WideCore<BigInteger>(residual, target, profitUnit, search).Run(decisions, Offer);

        void Offer(List<(int Group, int Option)> changed)
        {
            int[] choices = [.. lp.Choices];
            foreach ((int group, int option) in changed)
                choices[group] = option;
            offer(form.Restore(choices));
        }
    }

    /// <summary>
    /// The groups in which a change can still gain the target, in the order to decide them. A change lowers the LP bound by its surplus at
    /// the LP's slope, so it must be within that bound's lead over the target (Dembo and Hammer 1980). Null when the search stops first.
    /// </summary>
    private static WideDecision[]? OpenDecisions(WideForm form, WideRelaxation lp, BigInteger target, Pacer pacer)
    {
        BigInteger allowance = lp.Slope.Surplus(-target, -lp.Residual);
        List<WideDecision> open = [];
        for (int group = 0; group < form.Groups.Count; group++)
        {
            if (pacer.ShouldStop())
                return null;
            WideOption current = form.Groups[group][lp.Choices[group]];
            WideChange[] changes = [.. form.Groups[group]
                .Select((option, index) => new WideChange(index, option.Weight - current.Weight, option.Profit - current.Profit))
                .Where(change => !change.Excess.IsZero && -lp.Slope.Surplus(change.Gain, change.Excess) <= allowance)];
            if (changes.Length > 0)
                open.Add(new(group, changes));
        }

        // Any order is valid. Among equals the heaviest go first, so that the lots of one item do not make a state for every count.
        double price = lp.Slope.Rough;
        WideDecision[] ordered = [.. open
            .OrderBy(decision => Math.Round(Math.Min(price - decision.Own.Adding.Rough, decision.Own.Removing.Rough - price) / price, 13))
            .ThenByDescending(decision => (double)(decision.Own.MostAdded + decision.Own.MostRemoved))];
        for (int index = ordered.Length - 2; index >= 0; index--)
        {
            if (pacer.ShouldStop())
                return null;
            ordered[index].After = ordered[index + 1].After.And(ordered[index + 1].Own);
        }

        return ordered;
    }
}
