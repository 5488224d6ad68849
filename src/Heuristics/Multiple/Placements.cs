using Satchel.Heuristics.Single;
using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Items of negative weight enlarge the knapsack that they go into, so a problem with them has a normal form for each way to place them.
/// This solves those forms in turn, under the bound of the one knapsack that has all the capacity. A heuristic sees only the first few.
/// </summary>
internal sealed class Placements(Problem problem, Rounding numbers, Algorithm algorithm, Incumbent incumbent)
{
    private const int FormsForHeuristic = 64;

    private readonly int[] items = [.. Enumerable.Range(0, numbers.Weights.Length)
        .Where(item => numbers.Weights[item] < 0).OrderBy(item => numbers.Weights[item])];
    private readonly int knapsacks = problem.Limits.Length;

    public static bool AreNeeded(Problem problem, Rounding numbers) => problem.Limits.Length > 0 && Totals.Of(numbers.Weights).Min < 0;

    /// <summary>Returns the bound; null for an infeasible problem.</summary>
    public static decimal? Run(Problem problem, Rounding numbers, Algorithm algorithm, Incumbent incumbent, bool passesBounds)
    {
        decimal? bound = null;
        if (SingleForm.Of(numbers, MultipleForm.TotalCapacity(problem)) is { } surrogate)
        {
            Search search = new Search(incumbent).Nested(workLimit: 1_000_000);
            if (surrogate.Instance.Count > 0)
                SingleEngine.Solve((SingleInstance)surrogate.Instance, search);
            bound = problem.Table.Profits.ToDecimal(surrogate.Offset + (surrogate.Instance.Count > 0 ? search.Bound : 0));
            if (passesBounds)
                incumbent.OfferBound(bound.Value);
            bound = new Placements(problem, numbers, algorithm, incumbent).SolveAll(bound.Value);
        }

        if (passesBounds && bound is null)
            incumbent.ProveInfeasible(Infeasibility.OfKnapsacks(problem));
        else if (passesBounds)
            incumbent.OfferBound(bound!.Value);
        return bound;
    }

    private decimal? SolveAll(decimal surrogateBound)
    {
        int[] first = Spread(), turns = new int[items.Length];
        decimal? bound = null;
        for (long forms = 1; ; forms++)
        {
            if (FormAt(first, turns) is { } form)
                bound = Math.Max(bound ?? decimal.MinValue, NativeRun.Run(problem, form, algorithm, incumbent, passesBounds: false));
            if (!Advance(turns))
                return bound is null ? null : Math.Min(bound.Value, surrogateBound);
            if (incumbent.ShouldStop() || incumbent.Best.Objective >= surrogateBound
                || (algorithm.Info.Kind == SolverKind.Heuristic && forms >= FormsForHeuristic && incumbent.Best.Objective is not null))
                return surrogateBound;
        }
    }

    /// <summary>The first placement: each item, the largest first, goes where there is least room.</summary>
    private int[] Spread()
    {
        long[] room = [.. problem.Limits];
        return Array.ConvertAll(items, item =>
        {
            int knapsack = Array.IndexOf(room, room.Min());
            room[knapsack] = Arithmetic.CappedSum(room[knapsack], -numbers.Weights[item]);
            return knapsack;
        });
    }

    /// <summary>Counts through the placements. An item that costs profit has one more turn, which leaves it out.</summary>
    private bool Advance(int[] turns)
    {
        for (int index = turns.Length - 1; index >= 0; turns[index--] = 0)
        {
            if (++turns[index] < knapsacks + (numbers.Profits[items[index]] < 0 ? 1 : 0))
                return true;
        }

        return false;
    }

    private NormalForm? FormAt(int[] first, int[] turns)
    {
        int[] placed = new int[numbers.Weights.Length];
        long[] room = [.. problem.Limits];
        for (int index = 0; index < items.Length; index++)
        {
            int knapsack = placed[items[index]] = turns[index] == knapsacks ? Out : (first[index] + turns[index]) % knapsacks;
            if (knapsack != Out)
                room[knapsack] = Arithmetic.CappedSum(room[knapsack], -numbers.Weights[items[index]]);
        }

        return MultipleForm.Of(numbers, room, placed);
    }
}
