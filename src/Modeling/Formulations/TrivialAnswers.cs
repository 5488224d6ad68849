using System.Numerics;

namespace Satchel.Modeling;

/// <summary>What can be said of a knapsack problem without a search, so that a solve stopped at once still has an answer.</summary>
internal static class TrivialAnswers
{
    /// <summary>The selection of least weight, all in the first knapsack. With one knapsack, it fits if anything does.</summary>
    public static Selection Lightest(Problem problem)
    {
        Column weights = problem.Table.Weights;
        return problem.Limits.Length == 0 ? Selection.Empty : new(Greatest(problem, item => -weights[item]));
    }

    /// <summary>The best objective with the capacities, the rules and the costs of knapsacks ignored, which no solution beats.</summary>
    public static decimal Bound(Problem problem)
    {
        if (problem is GeneralKnapsackProblem { Extension: not null } extended)
            return Decimals.FromAllUnits((extended.Maximizes ? 1 : -1) * extended.MostGainInUnits());
        Column profits = problem.Table.Profits;
        BigInteger units = 0;
        foreach (Pick pick in Greatest(problem, item => profits[item]))
            units += (BigInteger)profits.Up[pick.Item] * pick.Count;
        return Decimals.FromUnits(units, profits.Scale);
    }

    /// <summary>The picks of the greatest total score that the groups and the stock allow.</summary>
    private static IEnumerable<Pick> Greatest(Problem problem, Func<int, decimal> score) => problem.Grouping is { } groups
        ? from index in Enumerable.Range(0, groups.Count)
          where groups.Starts[index + 1] > groups.Starts[index]
          let best = Enumerable.Range(groups.Starts[index], groups.Starts[index + 1] - groups.Starts[index]).MaxBy(score)
          where groups.Required[index] || score(best) > 0
          select new Pick(best)
        : from item in Enumerable.Range(0, problem.Table.Count)
          let copies = problem.Stock?[item] ?? 1
          where copies > 0 && score(item) > 0
          select new Pick(item, copies);
}
