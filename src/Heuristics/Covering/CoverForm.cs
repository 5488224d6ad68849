using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Covering;

/// <summary>A problem as a <see cref="CoverInstance"/> of the copies beyond the required ones, and the way back.</summary>
internal sealed class CoverForm
{
    private static readonly ConditionalWeakTable<GeneralKnapsackProblem, CoverForm?> Known = [];

    private readonly WholeNumbers costs;
    private readonly long[] required;

    private CoverForm(LimitedSum sum, WholeNumbers costs, WholeNumbers weights, long[] required, long[] stock, long[] reach)
    {
        this.costs = costs;
        this.required = required;
        Sum = sum;
        Weights = weights;
        Reach = reach;
        RequiredSum = Total(weights.Multiples, required);
        Least = sum.Least is { } least ? Clamped(weights.Ceiling(least) - RequiredSum) : -Column.MaxTotal;
        Most = sum.Most is { } most ? Clamped(weights.Floor(most) - RequiredSum) : Column.MaxTotal;

        long[] cheapest = [.. stock.Select((copies, item) => costs.Multiples[item] < 0 ? copies : 0)];
        Instance = Total(weights.Multiples, cheapest) <= Most
            ? new(costs.Multiples, weights.Multiples, stock, Least, Most)
            : new(costs.Multiples, Array.ConvertAll(weights.Multiples, weight => -weight), stock, -Most, -Least);
    }

    public CoverInstance Instance { get; }

    public LimitedSum Sum { get; }

    /// <summary>The amounts with their own signs, which the instance may have turned.</summary>
    public WholeNumbers Weights { get; }

    /// <summary>What the required copies add up to.</summary>
    public long RequiredSum { get; }

    /// <summary>The floor on what the other copies add up to.</summary>
    public long Least { get; }

    /// <summary>The upper limit on what the other copies add up to.</summary>
    public long Most { get; }

    /// <summary>The stocks with one more copy where there is one, which is enough for the nearest sum beyond the limits.</summary>
    public long[] Reach { get; }

    /// <summary>Null if the problem is no covering problem, or its numbers do not fit in 64 bits.</summary>
    public static CoverForm? Of(GeneralKnapsackProblem problem) =>
        problem is { Kind: ProblemKind.Minkp, IsExact: true, PacksAll: false, Kerf: 0, Knapsacks: [{ Cost: 0 }] }
            ? Known.GetValue(problem, Write)
            : null;

    public CostLink LinkTo(Incumbent incumbent) => new(incumbent, costs, Total(costs.Multiples, required) + Instance.Ceiling, Restore);

    private static CoverForm? Write(GeneralKnapsackProblem problem)
    {
        var limits = new CopyLimits(problem);
        if (limits.Contradict || LimitedSum.Of(problem, limits.OtherRows) is not { } sum)
            return null;
        int count = problem.Items.Count;
        var costs = WholeNumbers.Of([.. Enumerable.Range(0, count).Select(item => problem.ProfitIn(item, 0))]);
        var weights = WholeNumbers.Of(sum.Amounts);
        if (costs is null || weights is null)
            return null;

        long[] stock = new long[count];
        long[] reach = new long[count];
        Int128 allCosts = 0;
        Int128 allWeights = 0;
        for (int item = 0; item < count; item++)
        {
            long most = Math.Clamp(problem.StockOf(item), limits.Least[item], limits.Most[item]);
            long further = most < limits.Most[item] ? 1 : 0;
            stock[item] = most - limits.Least[item];
            reach[item] = stock[item] + further;
            allCosts += Math.BigMul(Math.Abs(costs.Multiples[item]), most);
            allWeights += Math.BigMul(Math.Abs(weights.Multiples[item]), most + further);
            if (allCosts >= Column.MaxTotal - 1 || allWeights >= Column.MaxTotal - 1)
                return null;
        }

        return new(sum, costs, weights, limits.Least, stock, reach);
    }

    private static long Clamped(BigInteger limit) => (long)BigInteger.Clamp(limit, 1 - Column.MaxTotal, Column.MaxTotal - 1);

    private static long Total(long[] numbers, long[] counts) => numbers.Select((number, item) => number * counts[item]).Sum();

    private Selection Restore(Selection solution)
    {
        long[] counts = [.. required];
        foreach (Pick pick in solution)
            counts[pick.Item] += pick.Count;
        return Selection.FromCounts(counts);
    }
}
