namespace Satchel.Tests;

public class BreakSplitTests
{
    [Fact]
    public void The_frontiers_hand_out_every_item_in_order_of_efficiency() => Expect.ForSeeds(200, seed =>
    {
        var random = new Random(seed);
        Item[] items = Reference.Items(random, random.Next(1, seed % 4 == 0 ? 2500 : 400), random.Next(1, 50));
        long scale = seed % 2 == 0 ? 1 : 1L << 40;
        long capacity = random.NextInt64(1, (long)items.Sum(item => item.Weight) + 9) * scale;
        using var split = BreakSplit.Of(
            [.. items.Select(item => (long)item.Profit * scale)], [.. items.Select(item => (long)item.Weight * scale)], capacity);
        Candidate[] inside = [.. Drain(split.Inside).Reverse()];
        Candidate[] order = [.. inside, .. Drain(split.Outside)];

        Assert.Equal(Enumerable.Range(0, items.Length), order.Select(item => item.Index).Order());
        Assert.DoesNotContain(order.Zip(order.Skip(1)), pair => pair.Second.IsMoreEfficientThan(pair.First));
        Assert.Equal((inside.Sum(item => item.Profit), capacity - inside.Sum(item => item.Weight)), (split.Profit, split.Residual));
        Assert.InRange(split.Residual, 0, inside.Length < order.Length ? order[inside.Length].Weight - 1 : long.MaxValue);
    });

    private static IEnumerable<Candidate> Drain(LazyOrder side)
    {
        for (; side.TryPeek(default(EveryCandidate), out Candidate item); side.Pop())
            yield return item;
    }
}
