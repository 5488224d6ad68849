using System.Numerics;

namespace Satchel;

/// <summary>
/// How many copies of each item an optimum needs at most, where the weight of single knapsacks need not be what limits them: with
/// supplies, placements, rules on sums, or no capacity.
/// </summary>
/// <param name="problem">The problem with one copy of each item.</param>
internal sealed class ExtendedStock(GeneralKnapsackProblem problem)
{
    private const long Endless = long.MaxValue;

    private readonly int[] kinds = [.. Enumerable.Range(0, problem.Limits.Length)];

    private BigInteger AllKnapsacks => kinds.Aggregate(BigInteger.Zero, (sum, kind) => sum + problem.Knapsacks[kind].Supply);

    /// <summary>The copies, and whether no solution at all has more.</summary>
    public (long[] Copies, bool HoldsAll) Of(long[] quantities)
    {
        long[] stock = [.. quantities];
        if (problem.PacksAll)
        {
            return Array.IndexOf(stock, Endless) is >= 0 and int endless
                ? throw new InvalidInputException($"Everything must be packed, but {problem.DescribeItem(endless)} is unlimited.")
                : (stock, true);
        }

        for (int resource = 0; resource < problem.ResourceCount; resource++)
            LimitByRoom(resource, stock);
        foreach (RuleRow row in problem.RuleRows.Where(row => row is { Measure: Measure.Copies, Most: not null } && IsRising(row)))
            LimitByRule(row, stock);

        bool holdsAll = !stock.Contains(Endless);
        for (int item = 0; item < stock.Length; item++)
        {
            if (stock[item] == Endless)
                stock[item] = CopiesThatRulesNeed(item);
        }

        return (stock, holdsAll);
    }

    private static long Clamped(BigInteger copies) => (long)BigInteger.Min(copies, Endless);

    /// <summary>Whether no item lowers the row's sum.</summary>
    private bool IsRising(RuleRow row) => Enumerable.Range(0, row.Items.Length).All(index => LeastCoefficient(row, index) >= 0);

    private decimal LeastCoefficient(RuleRow row, int index) =>
        kinds.Select(kind => row.CoefficientIn(problem, index, kind)).DefaultIfEmpty().Min();

    private void LimitByRoom(int resource, long[] stock)
    {
        if (Enumerable.Range(0, stock.Length).Any(item => kinds.Any(kind => problem.SizeIn(item, kind, resource) < 0)))
            return;
        for (int item = 0; item < stock.Length; item++)
        {
            BigInteger fitting = 0;
            foreach (int kind in kinds)
            {
                decimal size = problem.SizeIn(item, kind, resource);
                long inOne = size > 0 && problem.RoomOf(kind, resource) is { } room ? Copies.Within(room, size, Endless) : Endless;
                fitting += (BigInteger)inOne * problem.Knapsacks[kind].Supply;
            }

            stock[item] = Math.Min(stock[item], Clamped(fitting));
        }
    }

    private void LimitByRule(RuleRow row, long[] stock)
    {
        if (!row.CountsAllOf(kinds.Length))
            return;
        foreach ((int index, int item) in row.Items.Index())
        {
            if (LeastCoefficient(row, index) is > 0 and decimal coefficient)
                stock[item] = Math.Min(stock[item], Clamped(Copies.Within(row.Most!.Value, coefficient, Endless) * ScopesOf(row)));
        }
    }

    private BigInteger ScopesOf(RuleRow row) => row.IsPerKnapsack ? AllKnapsacks : 1;

    /// <summary>
    /// An item that brings no gain and makes no room is taken only for a rule's sake. A solution stays one when it keeps just enough
    /// copies for each rule alone.
    /// </summary>
    private long CopiesThatRulesNeed(int item)
    {
        int sign = problem.Maximizes ? 1 : -1;
        bool isOfUse = kinds.Any(kind => sign * problem.ProfitIn(item, kind) > 0
            || Enumerable.Range(0, problem.ResourceCount).Any(resource => problem.UsageIn(item, kind, resource) < 0));
        BigInteger needed = isOfUse ? Endless : 0;
        foreach (RuleRow row in problem.RuleRows)
        {
            if (Array.IndexOf(row.Items, item) is >= 0 and int index)
                needed += CopiesNeededBy(row, index);
        }

        return needed < Endless ? (long)needed : throw new InvalidInputException(
            $"Nothing limits the copies of {problem.DescribeItem(item)}, which is unlimited. Give it a quantity.");
    }

    private BigInteger CopiesNeededBy(RuleRow row, int index)
    {
        if (row.Measure != Measure.Copies)
            return 1;
        decimal[] positive = [.. kinds.Select(kind => row.CoefficientIn(problem, index, kind)).Where(coefficient => coefficient > 0)];
        if (row.Least is not { } least || positive.Length == 0)
            return 0;
        return IsRising(row) ? (Copies.Within(least, positive.Min(), Endless) + BigInteger.One) * ScopesOf(row) : Endless;
    }
}
