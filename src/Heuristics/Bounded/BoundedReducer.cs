using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Bounded;

/// <summary>Limits each item's count by its reduced cost, as for 0-1 items.</summary>
internal static class BoundedReducer
{
    public static void Reduce(Problem problem, long target, Fixings fixings)
    {
        var numbers = Rounding.Generous(problem);
        using BreakSplit split = ((BoundedInstance)BoundedForm.Of(numbers, problem.Stock!, problem.Limits[0])!.Instance).Split();
        SingleReducer.Reduce(numbers, problem.Limits[0], split.Slope, target, fixings);
    }
}
