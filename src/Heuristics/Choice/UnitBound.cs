using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// The counterpart of the cardinality bound for groups. Each item is given a whole number of units. The LP takes b units and a fraction,
/// and a solution takes at most b or at least b + 1, so the larger of those two cases' bounds is valid for any numbering. Where weights
/// cluster, an item's units are its weight in multiples of a typical lightest item. Otherwise they are its rank by weight in its group,
/// which suits profits that gain a premium with each step. It costs a few dozen LPs at most.
/// </summary>
internal static class UnitBound
{
    private const int MostUnits = 1000;

    public static void Offer(ChoiceInstance instance, ChoiceRelaxation relaxation, Search search)
    {
        if ((long)MostUnits * instance.GroupCount >= int.MaxValue)
            return;
        int[] units = ByWeight(instance) ?? ByRank(instance);
        CardinalityLp lp = Count(relaxation, units, multiplier: 0);
        long largest = Totals.Of(instance.Profits).Max;
        long safe = ((Column.MaxTotal / instance.GroupCount) - largest) / (2 * MostUnits);
        long count = (long)lp.Taken;
        if (safe <= 0 || lp.Taken == count)
            return;
        long[] adjustedProfits = Scratch.Rent<long>(instance.Count);
        long fewer = lp.Best((int)count, SolveLp, largest, safe, search).Bound;
        if (fewer < search.Bound)
            search.OfferBound(Math.Max(fewer, lp.Best((int)count + 1, SolveLp, largest, safe, search).Bound));
        Scratch.Return(ref adjustedProfits);

        CardinalityLp SolveLp(long multiplier)
        {
            for (int item = 0; item < instance.Count; item++)
                adjustedProfits[item] = instance.Profits[item] - (multiplier * units[item]);
            using var other = new ChoiceRelaxation(instance, adjustedProfits);
            search.AddWork(4L * instance.Count);
            long profit = other.Choices.Sum(instance.Profit);
            if (profit >= search.Target)
                search.Offer(profit, ToSelection(other.Choices));
            return Count(other, units, multiplier);
        }
    }

    private static CardinalityLp Count(ChoiceRelaxation relaxation, int[] units, long multiplier)
    {
        BreakSplit steps = relaxation.Steps;
        double taken = relaxation.Choices.Sum(UnitsOf);
        if (relaxation.BreakItem is not Nothing and int item)
            taken += CardinalityLp.Fraction(steps) * (units[item] - UnitsOf(relaxation.Choices[relaxation.GroupOf(item)]));
        return new(0, multiplier, steps.Profit, steps.Residual, steps.Slope, taken);

        int UnitsOf(int choice) => choice == Nothing ? 0 : units[choice];
    }

    /// <summary>Null unless the weights lie near multiples of the mean lightest weight.</summary>
    private static int[]? ByWeight(ChoiceInstance instance)
    {
        double unit = Enumerable.Range(0, instance.GroupCount).Average(group => (double)Totals.Of(instance.WeightsOf(group)).Min);
        double deviation = 0;
        int[] units = new int[instance.Count];
        for (int item = 0; item < units.Length; item++)
        {
            units[item] = (int)Math.Min(Math.Round(instance.Weights[item] / unit), MostUnits);
            deviation += Math.Abs((instance.Weights[item] / unit) - units[item]);
        }

        return deviation < 0.125 * units.Length ? units : null;
    }

    private static int[] ByRank(ChoiceInstance instance)
    {
        int[] units = new int[instance.Count];
        int[] order = [.. Enumerable.Range(0, instance.Count)];
        long[] weights = [.. instance.Weights];
        for (int group = 0; group < instance.GroupCount; group++)
        {
            int start = instance.Starts[group];
            int size = instance.Starts[group + 1] - start;
            Array.Sort(weights, order, start, size);
            for (int rank = 0; rank < size; rank++)
                units[order[start + rank]] = Math.Min(rank + 1, MostUnits);
        }

        return units;
    }
}
