using System.Numerics;

namespace Satchel.Tests;

public class TableKernelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Every_width_agrees_with_a_plain_loop(int vectorBits) => Expect.ForSeeds(200, seed =>
    {
        Compare<int>(new(seed), vectorBits);
        Compare<long>(new(seed), vectorBits);
    });

    private static void Compare<T>(Random random, int vectorBits)
        where T : unmanaged, IBinaryInteger<T>
    {
        T[] before = [.. Enumerable.Range(0, random.Next(1, 300)).Select(_ => T.CreateChecked(random.Next(100)))];
        int weight = random.Next(1, before.Length + 1);
        int length = before.Length - weight;
        T profit = T.CreateChecked(random.Next(30));
        T[] row = [.. before];
        T[] rowWithoutBits = [.. before];
        ulong[] raised = new ulong[TableKernel.Words(length)];
        TableKernel.Raise(row.AsSpan(weight), row, profit, raised, vectorBits);
        TableKernel.Raise(rowWithoutBits.AsSpan(weight), rowWithoutBits, profit, [], vectorBits);

        Assert.Equal(before.Select((old, cell) => cell < weight ? old : T.Max(old, before[cell - weight] + profit)), row);
        Assert.Equal(row, rowWithoutBits);
        Assert.Equal(
            Enumerable.Range(0, length).Select(cell => row[cell + weight] != before[cell + weight]),
            Enumerable.Range(0, length).Select(cell => (raised[cell / 64] >> cell & 1) != 0));
    }
}
