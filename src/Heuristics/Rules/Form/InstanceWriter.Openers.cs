namespace Satchel.Heuristics.Rules;

/// <content>
/// A knapsack that has a cost, or that may stay empty against its own limits, gets an opener: a piece that bears the cost and brings the
/// limits.
/// </content>
internal sealed partial class InstanceWriter
{
    /// <summary>The opener of each place; null where there is none.</summary>
    private readonly int?[] openers;

    private bool HasOpeners => table.OpenerCount > 0;

    private int?[] AddOpeners(ProblemRows rows, bool isHired)
    {
        int?[] added = new int?[knapsacks];
        for (int kind = 0; kind < problem.Limits.Length; kind++)
        {
            Knapsack knapsack = problem.Knapsacks[kind];
            int[] places = fleet.PlacesOf([kind])!;
            bool isPaid = knapsack.Cost != 0 && !isHired;
            if (places.Length == 0 || !(isPaid || (knapsack.Quantity is not null && rows.ForbidEmpty(places[0]))))
                continue;
            foreach (int place in places)
                added[place] = table.AddOpener(place, place == places[0] ? null : added[place - 1]);
        }

        return added;
    }

    /// <summary>
    /// A row of one side, with each limit moved into the term of its knapsack's opener, so that a closed knapsack has a limit of 0. A
    /// single knapsack keeps a limit that it must meet even when it is empty.
    /// </summary>
    private KnapsackRow WithOpeners(KnapsackRow row, Func<int, (Int128 Least, Int128 Most)> limitsIn)
    {
        List<int> pieces = [.. row.Pieces];
        List<long> terms = [.. row.Terms];
        var limits = new (Int128 Least, Int128 Most)[knapsacks];
        for (int place = 0; place < knapsacks; place++)
        {
            Row own = row.In[place];
            bool isUpper = limitsIn(place).Most != NoMost;
            bool isLower = limitsIn(place).Least != NoLeast;
            bool mayClose = own.Allows(0) || problem.Knapsacks[fleet.KindOf(place)].Quantity is not null;
            limits[place] = (isLower ? own.Least : NoLeast, isUpper ? own.Most : NoMost);
            long limit = isUpper ? own.Most : own.Least;
            if (openers[place] is not { } opener || !(isUpper || isLower) || !mayClose || limit == 0)
                continue;
            pieces.Add(opener);
            terms.Add(-limit);
            limits[place] = isUpper ? (NoLeast, 0) : (0, NoMost);
        }

        RequireTotalFits([.. terms]);
        return KnapsackRow.Of([.. pieces], [.. terms], knapsacks, place => limits[place]);
    }
}
