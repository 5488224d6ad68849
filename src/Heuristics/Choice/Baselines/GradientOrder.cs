using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// The order in which groups enter the core of <see cref="Mcknap"/> (Pisinger 1995, section 7.4). A group's gradients are the most
/// that a heavier choice gains, and the least that a lighter one loses, for each unit of weight. They are sorted only as far as needed.
/// </summary>
internal sealed class GradientOrder : IDisposable
{
    private readonly bool[] entered;
    private readonly LazyOrder adding;
    private readonly LazyOrder removing;
    private Candidate[] gains;
    private Candidate[] losses;
    private bool removesNext = true;

    /// <summary>Orders all groups but the fractional one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GradientOrder(ChoiceInstance instance, PartitionedLp lp)
    {
        entered = new bool[instance.GroupCount];
        entered[lp.FractionalGroup] = true;
        gains = Scratch.Rent<Candidate>(instance.GroupCount);
        losses = Scratch.Rent<Candidate>(instance.GroupCount);
        long[] profits = instance.Profits;
        long[] weights = instance.Weights;
        int[] starts = instance.Starts;
        int gainCount = 0;
        int lossCount = 0;
        long topProfit = 0;
        long topWeight = 0;
        for (int group = 0; group < instance.GroupCount; group++)
        {
            long profit = instance.Profit(lp.Choices[group]);
            long weight = instance.Weight(lp.Choices[group]);
            Candidate gain = new(0, 1, group);
            Candidate loss = new(profit, weight, group);
            for (int item = starts[group]; item < starts[group + 1]; item++)
            {
                long more = profits[item] - profit;
                long heavier = weights[item] - weight;
                if (more > 0 && Arithmetic.ProductExceeds(more, gain.Weight, gain.Profit, heavier))
                    gain = new(more, heavier, group);
                else if (heavier < 0 && Arithmetic.ProductExceeds(loss.Profit, -heavier, -more, loss.Weight))
                    loss = new(-more, -heavier, group);
            }

            gains[gainCount] = gain;
            losses[lossCount] = loss;
            gainCount += gain.Profit > 0 ? 1 : 0;
            lossCount += loss.Weight > 0 ? 1 : 0;
            topProfit |= gain.Profit | loss.Profit;
            topWeight |= gain.Weight | loss.Weight;
        }

        bool productsFit64 = Math.BigMul(topProfit, topWeight) < Column.MaxTotal;
        adding = new(gains, 1, productsFit64);
        removing = new(losses, -1, productsFit64);
        adding.Push(0, gainCount, isSorted: false);
        removing.Push(0, lossCount, isSorted: false);
    }

    /// <summary>What the groups that have not entered can do for a state.</summary>
    public CompletionBound CompletionBound => new(
        adding.TryPeek(new Outside(entered), out Candidate next) ? next.Slope : Slope.Flat,
        removing.TryPeek(new Outside(entered), out next) ? next.Slope : Slope.Vertical);

    /// <summary>Takes the group with the best gradient, from each side in turn. False when none is left.</summary>
    public bool TryNext(out int group)
    {
        LazyOrder side = removesNext ? removing : adding;
        LazyOrder other = removesNext ? adding : removing;
        removesNext = !removesNext;
        bool found = side.TryPeek(new Outside(entered), out Candidate next) || other.TryPeek(new Outside(entered), out next);
        group = next.Index;
        entered[group] |= found;
        return found;
    }

    public void Dispose()
    {
        adding.Dispose();
        removing.Dispose();
        Scratch.Return(ref gains);
        Scratch.Return(ref losses);
    }

    private readonly struct Outside(bool[] entered) : ICandidateFilter
    {
        public bool Keeps(in Candidate item) => !entered[item.Index];
    }
}
