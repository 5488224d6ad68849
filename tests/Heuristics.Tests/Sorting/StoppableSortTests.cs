namespace Satchel.Tests;

public class StoppableSortTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(int.MaxValue)]
    public void It_sorts_whatever_the_ties(int values)
    {
        var random = new Random(1);
        int[] numbers = [.. Enumerable.Range(0, 150_000).Select(_ => random.Next(values))];
        int[] sorted = [.. numbers.Order()];
        Assert.True(StoppableSort.TrySort<int>(numbers, new(new Incumbent(new(), default))));
        Assert.True(sorted.AsSpan().SequenceEqual(numbers));
    }

    [Fact]
    public void It_obeys_a_stop() =>
        Assert.False(StoppableSort.TrySort<int>(new int[150_000], new(new Incumbent(new(), new CancellationToken(canceled: true)))));
}
