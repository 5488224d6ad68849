namespace Satchel;

/// <summary>How often each item can be taken, over all knapsacks, if an optimum is to remain among the solutions.</summary>
internal sealed record Fixings(long[] Least, long[] Most)
{
    /// <summary>Capacities in place of <see cref="Problem.Limits"/>, which allow the same loads of the items left; or null.</summary>
    public long[]? Limits { get; init; }

    /// <summary>The most copies of each knapsack that a solution needs; null for all that any solution can use.</summary>
    public long[]? KnapsackCopies { get; init; }

    /// <summary>The number of items that have one possible count.</summary>
    public int FixedCount => Enumerable.Range(0, Least.Length).Count(item => Least[item] == Most[item]);

    /// <summary>Fixes nothing.</summary>
    public static Fixings None(Problem problem) =>
        new(new long[problem.Table.Count], problem.Stock is { } stock ? [.. stock] : [.. Enumerable.Repeat(1L, problem.Table.Count)]);

    /// <summary>Loosens the fixings until they allow this solution.</summary>
    public void Admit(Selection solution)
    {
        long[] counts = new long[Least.Length];
        foreach (Pick pick in solution)
            counts[pick.Item] += pick.Count * pick.Repeat;
        for (int item = 0; item < counts.Length; item++)
        {
            Least[item] = Math.Min(Least[item], counts[item]);
            Most[item] = Math.Max(Most[item], counts[item]);
        }
    }
}
