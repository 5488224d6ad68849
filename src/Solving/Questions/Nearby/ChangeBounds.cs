namespace Satchel.Questions;

/// <summary>What so many changes to an earlier plan can gain at most, and how many it needs at least. Both take no search.</summary>
internal sealed class ChangeBounds
{
    /// <summary>Beyond this many changes, the sums could leave the range of a decimal.</summary>
    private const long MostCounted = 1_000_000_000;

    private readonly GeneralKnapsackProblem problem;
    private readonly EarlierPlan earlier;

    /// <summary>The copies of each item in the knapsacks that still exist.</summary>
    private readonly long[] standing;

    // What a change can gain and how often, the most first.
    private readonly (decimal Gain, long Times)[] byItems;
    private readonly (decimal Gain, long Times)[] byClosing;

    private readonly decimal standingCopies;
    private decimal? standingGain;

    public ChangeBounds(EarlierPlan earlier)
    {
        this.earlier = earlier;
        problem = earlier.Problem;
        standing = new long[earlier.Totals.Length];
        foreach (Pick pick in earlier.Standing)
            standing[pick.Item] += (long)pick.Total;
        standingCopies = standing.Sum(copies => (decimal)copies);
        byItems = [.. Items.Select(item => (MostGainOf(item), Math.Max(standing[item], problem.Available(item)))).OrderDescending()];
        byClosing = [.. problem.Knapsacks.Select((knapsack, kind) => (knapsack.Cost, earlier.Used[kind])).OrderDescending()];
    }

    private int Sign => problem.Maximizes ? 1 : -1;

    private IEnumerable<int> Items => Enumerable.Range(0, standing.Length);

    /// <summary>Summed on first use, where the copies are known to be few enough.</summary>
    private decimal StandingGain => standingGain ??=
        earlier.Standing.Sum(pick => Sign * problem.ProfitIn(pick.Item, pick.Knapsack) * (long)pick.Total)
        - byClosing.Sum(kind => kind.Gain * kind.Times);

    /// <summary>A change adds, drops or moves one copy, and empties one knapsack at most. Null where the sum would not be exact.</summary>
    public decimal? BestWithin(long changes) =>
        problem.IsExact && changes <= MostCounted && standingCopies <= MostCounted
            ? Sign * (StandingGain + Largest(byItems, changes) + Largest(byClosing, changes))
            : null;

    /// <summary>The fewest changes of any solution whose objective is no worse than the floor; null stands for any objective.</summary>
    public decimal FewestFor(decimal? floor)
    {
        // A copy whose knapsack is gone must leave it, and so must one copy of each knapsack that is overloaded.
        decimal gone = Items.Sum(item => (decimal)earlier.Totals[item] - standing[item]);
        decimal leaving = gone + earlier.Standing.Patterns.Where(IsOverloaded).Sum(load => (decimal)load.Repeat);
        decimal fewest = Math.Max(leaving, Items.Sum(item => (decimal)ForcedChangesOf(item)));
        if (fewest == 0 && !problem.Check(earlier.Standing).IsFeasible)
            fewest = 1;
        return floor is { } worth ? Math.Max(fewest, FewestToReach(worth)) : fewest;
    }

    private static decimal Largest((decimal Gain, long Times)[] gains, long count)
    {
        decimal sum = 0;
        foreach ((decimal gain, long times) in gains.TakeWhile(one => one.Gain > 0))
        {
            long taken = Math.Min(times, count);
            sum += gain * taken;
            count -= taken;
        }

        return sum;
    }

    private long FewestToReach(decimal floor)
    {
        long low = 0;
        long high = MostCounted;
        while (low < high)
        {
            long middle = (low + high) / 2;
            if (Sign * BestWithin(middle) < Sign * floor)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private decimal MostGainOf(int item)
    {
        int kinds = problem.Placements.Count == 0 ? Math.Min(1, problem.Knapsacks.Count) : problem.Knapsacks.Count;
        decimal[] gains = [.. Enumerable.Range(0, kinds).Select(kind => Sign * problem.ProfitIn(item, kind)).DefaultIfEmpty()];
        decimal byAdding = standing[item] < problem.Available(item) ? gains.Max() : 0;
        decimal byMoving = standing[item] > 0 ? gains.Max() - gains.Min() : 0;
        decimal byDropping = standing[item] > (problem.PacksAll ? problem.Available(item) : 0) ? -gains.Min() : 0;
        return Math.Max(byAdding, Math.Max(byMoving, byDropping));
    }

    /// <summary>
    /// No more copies stay than stand and exist, and all others of the earlier plan, or of those to be packed, are changes.
    /// </summary>
    private long ForcedChangesOf(int item) =>
        Math.Max(earlier.Totals[item], problem.PacksAll ? problem.Available(item) : 0) - Math.Min(standing[item], problem.Available(item));

    private bool IsOverloaded(LoadPattern load) => Enumerable.Range(0, problem.ResourceCount).Any(resource =>
        load.Picks.Sum(pick => problem.SizeIn(pick.Item, load.Knapsack, resource) * pick.Count) > problem.RoomOf(load.Knapsack, resource)
        && Items.All(item => problem.SizeIn(item, load.Knapsack, resource) >= 0));
}
