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
            for (int knapsack = 0; knapsack < row.In.Length; knapsack++)
            {
                Row limit = row.In[knapsack];
                if (limit.Largest <= Math.Min(limit.Most - limit.Lowest, limit.Highest - limit.Least))
                    continue;
                for (int index = 0; index < limit.Length; index++)
                {
                    if (IsTooLarge(limit.Terms[index], limit))
                        Bar(limit.Pieces[index], knapsack);
                }
            }
        }

        KnapsackRow[] rows = Array.FindAll(instance.KnapsackRows, row => !Array.TrueForAll(row.In, OnlyBars));
        return new(instance.Totals, instance.KnapsackCount, rows, admitted);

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
