using Satchel.Heuristics.Bounded;
using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Covering;

/// <summary>
/// The parts of covering that are knapsack problems. What a cheapest cover leaves out is the dearest set that weighs no more than the
/// surplus over the floor (Pisinger 1995, ch. 1). <see cref="BoundedForm"/> takes that complement when it is given negated numbers.
/// </summary>
internal static class Complement
{
    /// <summary>Solves an instance that has only a floor.</summary>
    public static void Solve(CoverInstance instance, Search search, bool isExact)
    {
        if (FloorAlone(instance) is { } form)
            Pack(form, search.Within(form), isExact);
        else
            search.Prove();
    }

    /// <summary>Bounds an instance by its floor alone, which is also solved if the cover fits. Returns whether that search ended.</summary>
    public static bool Relax(CoverInstance instance, Search search, long work)
    {
        NormalForm form = FloorAlone(instance)!;
        Search nested = search.Nested(work);
        Pack(form, nested, isExact: true);
        instance.Offer(instance.CountsOf(Restored(form, nested)), search);
        search.OfferBound(form.Offset + nested.Bound);
        return nested.IsProved;
    }

    /// <summary>The largest sum within the limit that the search finds, and a bound on it. Null if every sum is larger.</summary>
    public static (Selection Items, long Sum, long Bound)? LargestSum(long[] weights, long[] stock, long limit, Search nested)
    {
        if (BoundedForm.Of(new(weights, weights), stock, limit) is not { } form)
            return null;
        Pack(form, nested, isExact: true);
        return (Restored(form, nested), form.Offset + nested.BestValue, form.Offset + nested.Bound);
    }

    public static long[] Negated(long[] numbers) => Array.ConvertAll(numbers, number => -number);

    private static NormalForm? FloorAlone(CoverInstance instance)
    {
        NormalForm? form = BoundedForm.Of(new(Negated(instance.Costs), Negated(instance.Weights)), instance.Stock, -instance.Least);
        return form is null ? null : form with { Offset = form.Offset + instance.Ceiling };
    }

    private static Selection Restored(NormalForm form, Search nested) => form.Restore?.Invoke(nested.Best) ?? nested.Best;

    private static void Pack(NormalForm form, Search search, bool isExact)
    {
        var knapsack = (BoundedInstance)form.Instance;
        if (knapsack.Count == 0)
        {
            search.Prove();
            return;
        }

        BoundedGreedy.Solve(knapsack, search);
        if (!isExact || search.ShouldStop())
            return;
        if (knapsack.Stock.AsSpan().ContainsAnyExcept(1))
            BoundedEngine.Solve(knapsack, search);
        else
            SingleEngine.Solve(new(knapsack.Profits, knapsack.Weights, knapsack.Capacity), search);
    }
}
