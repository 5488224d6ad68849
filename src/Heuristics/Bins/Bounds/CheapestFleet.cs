using Satchel.Heuristics.Rules;

namespace Satchel.Heuristics.Bins;

/// <summary>The cheapest numbers of bins that meet some <see cref="Need"/>s, by the exact search of the engine for rules.</summary>
internal static class CheapestFleet
{
    private const long WorkToWrite = 10_000;

    /// <summary>A fleet within the limits, and a bound on the cost of any. Null if there is none.</summary>
    /// <param name="instance">Gives the costs.</param>
    /// <param name="needs">What the fleet must meet.</param>
    /// <param name="fewest">The fewest bins of each kind.</param>
    /// <param name="most">The most.</param>
    /// <param name="nested">A search of its own. If that is stopped, the fleet may cost more than the bound.</param>
    public static (long[] Fleet, long Bound)? Of(BinInstance instance, IEnumerable<Need> needs, long[] fewest, long[] most, Search nested)
    {
        Need[] open = [.. needs.Where(need => !need.IsMetBy(fewest))];
        if (!Array.TrueForAll(open, need => need.IsMetBy(most)))
            return null;
        if (most.Length > 1)
            return BySearch(instance, open, fewest, most, nested);

        long[] fleet = [.. fewest];
        foreach (Need need in open)
            fleet[0] = Math.Max(fleet[0], ((need.Total - 1) / need.Offers[0]) + 1);
        return (fleet, instance.CostOf(fleet));
    }

    /// <summary>The fewest bins miss each of these needs, and the most meet them all.</summary>
    private static (long[] Fleet, long Bound) BySearch(BinInstance instance, Need[] open, long[] fewest, long[] most, Search nested)
    {
        nested.AddWork(WorkToWrite + ((long)open.Length * most.Length));
        (int Kind, long Bins)[] bundles = [.. Enumerable.Range(0, most.Length).SelectMany(BundlesOf)];
        long[] profits = Array.ConvertAll(bundles, bundle => -bundle.Bins * instance.Kinds[bundle.Kind].Cost);
        long baseValue = BinaryProgram.BaseFor(profits);
        BinaryProgram whole = new(profits, baseValue, [.. open.Select(need => RowOf(need, bundles, fewest))]);
        (BinaryProgram program, Shrinking shrinking) = Subproblem.Narrow(whole, new ItemStatus[bundles.Length])!.Value;
        if (program.Rows.Length == 0)
            nested.OfferBound(program.BaseValue);
        else
            CoreSearch.Solve(program, nested, RuleTuning.Default);

        long bound = instance.CostOf(fewest) + baseValue - nested.Bound;
        if (program.Rows.Length > 0 && nested.BestValue == 0)
            return (most, bound);
        long[] fleet = [.. fewest];
        foreach (int bundle in Selection.FromAssignment(shrinking.Restore(RuleInstance.PlacesOf(nested.Best, program.Count))).Items)
            fleet[bundles[bundle].Kind] += bundles[bundle].Bins;
        return (fleet, bound);

        // Bundles of 1, 1, 2, 4 and so on. No cheapest fleet has more of a kind than would meet each need alone.
        IEnumerable<(int Kind, long Bins)> BundlesOf(int kind)
        {
            long enough = open.Where(need => need.Offers[kind] > 0).Select(need => (need.Total / need.Offers[kind]) + 1).Append(0).Max();
            long range = Math.Min(most[kind] - fewest[kind], enough);
            for (long cut = 0; cut < range; cut += Math.Clamp(cut, 1, range - cut))
                yield return (kind, Math.Clamp(cut, 1, range - cut));
        }
    }

    /// <summary>Where the terms would be too large, they and the limit are divided and rounded up, which loses no fleet.</summary>
    private static Row RowOf(Need need, (int Kind, long Bins)[] bundles, long[] fewest)
    {
        long total = need.Total - Enumerable.Range(0, fewest.Length).Sum(kind => fewest[kind] * need.Offers[kind]);
        long divisor = (total / (Column.MaxTotal / 2 / (bundles.Length + 1))) + 1;
        var terms = new TermSum(bundles.Length);
        foreach ((int position, (int kind, long bins)) in bundles.Index())
            terms.Add(position, RoundedUp((long)Int128.Min(Math.BigMul(bins, need.Offers[kind]), total)));
        (int[] pieces, long[] sums) = terms.Finish();
        return new(pieces, sums, RoundedUp(total), long.MaxValue);

        long RoundedUp(long worth) => -Arithmetic.FloorDivide(-worth, divisor);
    }
}
