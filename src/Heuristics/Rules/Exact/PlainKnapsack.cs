using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Gives one capacity with at most one count rule to the single-knapsack engine, whose states prove what a tree cannot when profit follows
/// weight. A count of only some pieces is left out, which is enough if the best packing keeps to it anyway. Each has cases on which it
/// stalls, so the engine and the tree take turns.
/// </summary>
internal static class PlainKnapsack
{
    private const int Growth = 8;

    /// <summary>Does nothing for an instance of another shape, and may leave a gap.</summary>
    public static void TrySolve(RuleInstance instance, Search search, RuleTuning tuning)
    {
        BinaryProgram program = instance.Totals;
        Row? capacity = Array.Find(program.Rows, row => row.IsCapacity && !row.IsCount && row.Length == program.Count);
        Row[] others = Array.FindAll(program.Rows, row => row != capacity);
        if (capacity is null || others is not ([] or [{ IsCount: true }]) || capacity.Largest > capacity.Most || program.Profits.Min() <= 0)
            return;

        var plain = new SingleInstance(program.Profits, capacity.Spread<long>(program.Count), capacity.Most);
        for (long work = tuning.SingleEngineWork / Growth / Growth; work <= tuning.SingleEngineWork; work = Math.Max(1, work * Growth))
        {
            if (search.ShouldStop())
                return;
            if (others is [var count] && count.Length == program.Count)
                Solve(nested => CountLimit.Solve(plain, (int)count.Least, (int)count.Most, nested, work), long.MaxValue);
            else
                Solve(nested => SingleEngine.Solve(plain, nested), work);
            search.TryMethod(work, nested => CoreSearch.Solve(program, nested, tuning));
        }

        void Solve(Action<Search> engine, long work)
        {
            Search nested = search.Nested(work);
            nested.CutOff(search.Value - program.BaseValue);
            engine(nested);
            instance.Offer(RuleInstance.PlacesOf(nested.Best, program.Count), search);
            search.OfferBound(Arithmetic.CappedSum(nested.Bound, program.BaseValue));
        }
    }
}
