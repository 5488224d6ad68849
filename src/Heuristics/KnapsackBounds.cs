using Satchel.Heuristics.Single;

namespace Satchel.Heuristics;

/// <summary>
/// Four upper bounds on the optimum of a 0-1 knapsack problem, as Wang, Zhang and Li (2022, table 3) compare them. Each is computed in
/// whole numbers, without the items that cannot fit or gain nothing, and is rounded down to the last decimal place of the profits.
/// </summary>
public sealed class KnapsackBounds
{
    private KnapsackBounds(Func<long, decimal> worth, long dantzig, long martelloToth, long maximumCardinality, long kItem)
    {
        Dantzig = worth(dantzig);
        MartelloToth = worth(martelloToth);
        MaximumCardinality = worth(maximumCardinality);
        KItem = worth(kItem);
    }

    /// <summary>The LP relaxation (Dantzig 1957). None of the others is larger.</summary>
    public decimal Dantzig { get; }

    /// <summary>The larger of the bounds with the break item left and taken (Martello and Toth 1977).</summary>
    public decimal MartelloToth { get; }

    /// <summary>The LP relaxation with no more items than can fit together (Martello and Toth 1997).</summary>
    public decimal MaximumCardinality { get; }

    /// <summary>The LP relaxation with a whole number of items; at most <see cref="MaximumCardinality"/>.</summary>
    public decimal KItem { get; }

    /// <summary>Computes the bounds, in a few passes over the items.</summary>
    /// <exception cref="InvalidInputException">The problem has no solution.</exception>
    public static KnapsackBounds Of(KnapsackProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        NormalForm form = SingleForm.Of(Rounding.Generous(problem), problem.Limits[0])
            ?? throw new InvalidInputException($"The problem has no solution, and so no bounds. {Infeasibility.OfItems(problem)}");
        var instance = (SingleInstance)form.Instance;
        if (instance.Count == 0)
            return new(Worth, 0, 0, 0, 0);

        using BreakSplit split = instance.Split();
        long fewer = KItemLp.Solve(instance, split.Break)!.Bound;
        long? more = KItemLp.Solve(instance, split.Break + 1)?.Bound;

        // Where one item more than the break solution's can fit, the LP keeps to the largest count anyway.
        long maximumCardinality = more is null ? fewer : split.DantzigBound;
        return new(Worth, split.DantzigBound, MartelloTothOf(split), maximumCardinality, Math.Max(fewer, more ?? 0));

        decimal Worth(long value) => problem.Table.Profits.ToDecimal(form.Offset + value);
    }

    /// <summary>Room fills at no better than the next item's efficiency, and is made at no less than the previous item's.</summary>
    private static long MartelloTothOf(BreakSplit split)
    {
        Candidate breakItem = split.Items[split.Break];
        Candidate previous = split.Items[0];
        Candidate next = new(0, 1, 0);
        foreach (Candidate item in split.Items[..split.Break])
            previous = previous.IsMoreEfficientThan(item) ? item : previous;
        foreach (Candidate item in split.Items[(split.Break + 1)..])
            next = item.IsMoreEfficientThan(next) ? item : next;
        long taken = breakItem.Profit + previous.Slope.Times(split.Residual - breakItem.Weight);
        return split.Profit + Math.Max(next.Slope.Times(split.Residual), taken);
    }
}
