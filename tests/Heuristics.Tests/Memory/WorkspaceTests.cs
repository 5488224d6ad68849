namespace Satchel.Tests;

public class WorkspaceTests
{
    private const int Megabyte = 1 << 20;

    [Fact]
    public void A_nested_search_gets_no_more_than_its_parent_has_left()
    {
        Search search = WithLimit(8 * Megabyte);
        byte[] held = search.Workspace.Rent<byte>(7 * Megabyte);
        Assert.Equal(Megabyte, search.Nested().MemoryBudget);
        search.Workspace.Return(ref held);
        Assert.Equal(4 * Megabyte, search.Nested().MemoryBudget);
    }

    [Fact]
    public void A_limit_above_the_heap_is_cut_to_it() =>
        Assert.InRange(WithLimit(long.MaxValue).MemoryBudget, 1, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Lists_of_states_keep_to_the_limit_together(int count)
    {
        Search search = WithLimit(32 * Megabyte);
        var random = new Random(1);
        StateList[] lists = [.. Enumerable.Range(0, count).Select(_ => new StateList(search, 0, 1L << 50) { IsPartial = true })];
        foreach (StateList list in lists)
        {
            var completion = new CompletionBound(new(2, 1), new(2, 1));
            for (long size = 1; list.Decide(0, [new(size, size)], completion); size = random.NextInt64(1L << 40))
                Assert.InRange(lists.Sum(each => each.Bytes), 0, 32 * Megabyte);
        }

        Assert.InRange(lists[0].Bytes, 8 * Megabyte, 32 * Megabyte);
        Array.ForEach(lists, list => list.Dispose());
        Assert.Equal(32 * Megabyte, search.Workspace.Free);
    }

    private static Search WithLimit(long bytes) => new(new Incumbent(new() { MemoryLimit = bytes }, default));
}
