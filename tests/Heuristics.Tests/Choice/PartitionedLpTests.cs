using Satchel.Heuristics.Choice;

namespace Satchel.Tests;

public class PartitionedLpTests
{
    [Theory]
    [InlineData(5, 1)]
    [InlineData(1000, 1)]
    [InlineData(1000, 1_000_000_000_007)]
    public void Agrees_with_the_greedy_steps_along_the_hulls(int range, long scale) => Expect.ForSeeds(150, seed =>
    {
        var random = new Random(seed);
        Item[] items = Reference.Items(random, random.Next(1, 200), range);
        int[] starts = [0, .. Enumerable.Range(1, items.Length - 1).Where(_ => random.Next(2 + (seed % 9)) == 0), items.Length];
        long[] profits = [.. items.Select(item => (long)item.Profit * scale)];
        long[] weights = [.. items.Select(item => (long)item.Weight * scale)];
        var instance = new ChoiceInstance(profits, weights, starts, random.NextInt64(1, (starts.Length - 1) * range * scale));

        var lp = PartitionedLp.Solve(instance);

        Assert.Equal(HullBound(instance), lp.Bound);
        Assert.Equal(lp.Choices.Sum(instance.Profit), lp.Profit);
        Assert.Equal(instance.Capacity - lp.Choices.Sum(instance.Weight), lp.Residual);
        Assert.True(lp.Residual >= 0);
        for (int group = 0; group < instance.GroupCount; group++)
        {
            int[] choices = [ChoiceInstance.Nothing, .. Enumerable.Range(starts[group], starts[group + 1] - starts[group])];
            Assert.Contains(lp.Choices[group], choices);
            Assert.Equal(choices.Max(Surplus), Surplus(lp.Choices[group]));
        }

        Int128 Surplus(int choice) => lp.Slope.Surplus(instance.Profit(choice), instance.Weight(choice));
    });

    /// <summary>Takes the steepest step of any group, until one does not fit.</summary>
    private static long HullBound(ChoiceInstance instance)
    {
        var taken = new (long Profit, long Weight)[instance.GroupCount];
        long profit = 0;
        long room = instance.Capacity;
        while (true)
        {
            var best = new Candidate(0, 1, -1);
            for (int group = 0; group < taken.Length; group++)
            {
                for (int item = instance.Starts[group]; item < instance.Starts[group + 1]; item++)
                {
                    long heavier = instance.Weights[item] - taken[group].Weight;
                    var step = new Candidate(instance.Profits[item] - taken[group].Profit, heavier, group);
                    best = step.Weight > 0 && step.IsMoreEfficientThan(best) ? step : best;
                }
            }

            if (best.Index < 0 || best.Weight > room)
                return profit + best.Slope.Times(room);
            taken[best.Index] = (taken[best.Index].Profit + best.Profit, taken[best.Index].Weight + best.Weight);
            profit += best.Profit;
            room -= best.Weight;
        }
    }
}
