namespace Satchel.Heuristics.Rules;

/// <summary>
/// Shrinks an instance so that a best solution remains. A round settles the pieces that the rules force or that have one sensible choice,
/// drops the rows that cannot bind, and merges the pieces that go together. After the rounds, conflicts grow into cliques, and in one
/// knapsack equal pieces are bundled. A round is linear in the size of the rows. The methods are a MIP solver's presolving (Savelsbergh
/// 1994).
/// </summary>
internal static class Simplifier
{
    private const int MostRounds = 8;

    /// <summary>The smaller instance, or null if there is no solution; and the way back.</summary>
    public static (RuleInstance? Instance, Shrinking Shrinking) Run(RuleInstance given, RuleTuning tuning, Func<bool> shouldStop)
    {
        var whole = Shrinking.None(given.Count);
        RuleInstance? instance = whole.Apply(given);
        for (int round = 0; instance is not null && round < MostRounds && (round == 0 || !shouldStop()); round++)
        {
            int before = instance.Count;
            instance = Admission.Narrow(instance);
            if (Settle(instance) is not { } statuses)
                return (null, whole);
            if (instance.KnapsackCount > 1)
                instance = WithRequired(instance, statuses);
            Shrink(Shrinking.Settling(statuses));
            if (instance is not null)
                Shrink(Shrinking.Merging(Companions.Leaders(instance)));
            if (instance?.Count == before)
                break;
        }

        if (instance is not null && !shouldStop())
            instance = Cliques.Strengthen(instance, tuning);
        if (instance is { KnapsackCount: 1 } && !shouldStop())
            Shrink(Shrinking.Merging(EqualPieces.BundleLeaders(instance.Totals, tuning)));
        return (instance, whole);

        void Shrink(Shrinking shrinking)
        {
            if (shrinking.ChangesNothing)
                return;
            instance = shrinking.Apply(instance!);
            whole = whole.Then(shrinking);
        }
    }

    /// <summary>The status of each piece in some best solution, as far as that is plain; null if there is no solution.</summary>
    private static ItemStatus[]? Settle(RuleInstance instance)
    {
        BinaryProgram pooled = instance.Pooled;
        var propagator = new Propagator(pooled.Count, pooled.Rows, pooled.Columns);
        bool isPossible = propagator.Start();
        for (int piece = 0; isPossible && piece < pooled.Count; piece++)
        {
            if (instance.Admitted[piece]?.Contains(true) == false)
                isPossible = propagator.Fix(piece, takes: false);
        }

        (bool[] mayHelp, bool[] mayHarm) = Effects(instance);
        for (int piece = 0; isPossible && piece < pooled.Count; piece++)
        {
            if (propagator.Statuses[piece] != ItemStatus.Open)
                continue;
            if (pooled.Profits[piece] <= 0 && !mayHelp[piece])
                isPossible = propagator.Fix(piece, takes: false);
            else if (pooled.Profits[piece] >= 0 && !mayHarm[piece])
                isPossible = propagator.Fix(piece, takes: true);
        }

        return isPossible ? propagator.Statuses : null;
    }

    /// <summary>For each piece, whether taking it can help to meet some row, and whether it can break one.</summary>
    private static (bool[] MayHelp, bool[] MayHarm) Effects(RuleInstance instance)
    {
        bool[] mayHelp = new bool[instance.Count];
        bool[] mayHarm = new bool[instance.Count];
        IEnumerable<Row> tightest = instance.KnapsackRows.Select(
            row => new Row(row.In[0], row.In.Max(limit => limit.Least), row.In.Min(limit => limit.Most)));
        foreach (Row row in instance.Totals.Rows.Concat(tightest))
        {
            for (int index = 0; index < row.Length; index++)
            {
                bool raises = row.Terms[index] > 0;
                mayHelp[row.Pieces[index]] |= raises ? row.HasLeast : row.HasMost;
                mayHarm[row.Pieces[index]] |= raises ? row.HasMost : row.HasLeast;
            }
        }

        foreach (int piece in instance.Separations.SelectMany(separation => separation.One.Concat(separation.Other)))
            mayHarm[piece] = true;
        return (mayHelp, mayHarm);
    }

    /// <summary>
    /// In several knapsacks a piece that is taken still needs a place. So it leaves the totals for a row of its own that requires it, and
    /// its status is open again.
    /// </summary>
    private static RuleInstance WithRequired(RuleInstance instance, ItemStatus[] statuses)
    {
        List<Row> rows = [];
        foreach (Row row in instance.Totals.Rows)
        {
            var open = new TermSum(row.Length);
            Int128 settled = 0;
            for (int index = 0; index < row.Length; index++)
            {
                if (statuses[row.Pieces[index]] == ItemStatus.In)
                    settled += row.Terms[index];
                else
                    open.Add(row.Pieces[index], row.Terms[index]);
            }

            (int[] pieces, long[] terms) = open.Finish();
            rows.Add(new(pieces, terms, row.Least - settled, row.Most - settled));
        }

        for (int piece = 0; piece < statuses.Length; piece++)
        {
            if (statuses[piece] != ItemStatus.In)
                continue;
            rows.Add(Row.Count([piece], 1, 1));
            statuses[piece] = ItemStatus.Open;
        }

        BinaryProgram totals = new(instance.Totals.Profits, instance.Totals.BaseValue, [.. rows.Where(row => row.CanBind)]);
        return new(totals, instance.KnapsackCount, instance.KnapsackRows, instance.Admitted, instance.Separations);
    }
}
