namespace Satchel.Heuristics.Rules;

/// <summary>Bars each piece from the knapsacks in which it would break a row, whatever else they hold.</summary>
internal static class Admission
{
    /// <summary>The instance with those bars, and without the rows that say no more than they do.</summary>
    public static RuleInstance Narrow(RuleInstance instance)
    {
        if (instance.KnapsackCount == 1)
            return instance;
        bool[]?[] admitted = [.. instance.Admitted];
        foreach (KnapsackRow row in instance.KnapsackRows)
        {
            // A piece that the tightest limits allow needs no look at the others.
            Row tightestAbove = row.In.MinBy(limit => limit.Most)!;
            Row tightestBelow = row.In.MaxBy(limit => limit.Least)!;
            for (int index = 0; index < row.Terms.Length; index++)
            {
                long term = row.Terms[index];
                for (int knapsack = 0; knapsack < row.In.Length && IsTooLarge(term, term > 0 ? tightestAbove : tightestBelow); knapsack++)
                {
                    if (IsTooLarge(term, row.In[knapsack]))
                        Bar(row.Pieces[index], knapsack);
                }
            }
        }

        KnapsackRow[] rows = Array.FindAll(instance.KnapsackRows, row => !Array.TrueForAll(row.In, OnlyBars));
        return new(instance.Totals, instance.KnapsackCount, rows, admitted, instance.Separations);

        // Pieces may share a list of knapsacks, so each gets a copy before its first change.
        void Bar(int piece, int knapsack)
        {
            if (admitted[piece]?[knapsack] == false)
                return;
            if (admitted[piece] == instance.Admitted[piece])
                admitted[piece] = [.. admitted[piece] ?? Enumerable.Repeat(true, instance.KnapsackCount)];
            admitted[piece]![knapsack] = false;
        }
    }

    private static bool IsTooLarge(long term, Row limit) =>
        term > 0 ? term > limit.Most - limit.Lowest : -term > limit.Highest - limit.Least;

    private static bool OnlyBars(Row limit) =>
        !limit.CanBind || (limit.Allows(0) && Array.TrueForAll(limit.Terms, term => IsTooLarge(term, limit)));
}
