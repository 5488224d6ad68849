namespace Satchel.Heuristics.Rules;

/// <summary>A problem as a simplified <see cref="RuleInstance"/>, and the ways between the two.</summary>
internal sealed class RuleForm
{
    private readonly Problem problem;
    private readonly Piece[] pieces;
    private readonly Column profitColumn;
    private readonly Shrinking shrinking;

    /// <summary>The profit of taking nothing of the instance, in the units of the profit column.</summary>
    private readonly long settledProfit;

    /// <summary>The units of the profit column in one of the instance.</summary>
    private readonly long grain = 1;

    /// <summary>Writes and simplifies the problem, in the generous or the cautious <see cref="Rounding"/>.</summary>
    /// <inheritdoc cref="InstanceWriter(Problem, bool, RuleTuning)" path="/exception"/>
    public RuleForm(Problem problem, bool isGenerous, RuleTuning tuning, Func<bool> shouldStop)
    {
        var written = new InstanceWriter(problem, isGenerous, tuning);
        this.problem = problem;
        pieces = written.Pieces;
        profitColumn = written.Profits;
        HasExactRows = written.HasExactRows;
        (RuleInstance? simple, shrinking) = Simplifier.Run(written.Instance, tuning, shouldStop);
        if (simple is null)
            return;
        settledProfit = simple.Totals.BaseValue;
        grain = Math.Max(1, Arithmetic.Gcd(simple.Totals.Profits));
        long[] profits = Array.ConvertAll(simple.Totals.Profits, profit => profit / grain);
        BinaryProgram totals = new(profits, BinaryProgram.BaseFor(profits), simple.Totals.Rows);
        Instance = new(totals, simple.KnapsackCount, simple.KnapsackRows, simple.Admitted);
    }

    /// <summary>It holds a best solution of the problem. Null if simplifying has shown that there is none.</summary>
    public RuleInstance? Instance { get; }

    /// <summary>Whether no number of a resource or a rule was rounded.</summary>
    public bool HasExactRows { get; }

    public bool IsExact => HasExactRows && profitColumn.IsExact;

    /// <summary>What a value of the instance is worth in the problem.</summary>
    public decimal Worth(long value) => profitColumn.ToDecimal(settledProfit + ((value - Instance!.Totals.BaseValue) * grain));

    /// <summary>The largest value of the instance that is worth no more than this; 0 if every solution is.</summary>
    public long ValueWithin(decimal worth)
    {
        long gained = Arithmetic.FloorDivide((Int128)profitColumn.ToLimit(worth) - settledProfit, grain);
        return (long)Int128.Clamp((Int128)gained + Instance!.Totals.BaseValue, 0, Instance.Totals.HighestValue);
    }

    public Selection Restore(Selection solution)
    {
        int[] places = shrinking.Restore(RuleInstance.PlacesOf(solution, Instance!.Count));
        if (problem.Stock is null && pieces.Length == problem.Table.Count && pieces.Index().All(IsItsItem))
            return Selection.FromAssignment(places);
        return new(
            from piece in Enumerable.Range(0, pieces.Length)
            where places[piece] != RuleInstance.Out && pieces[piece].Copies > 0
            group pieces[piece].Copies by (pieces[piece].Item, Knapsack: places[piece]) into copies
            select new Pick(copies.Key.Item, copies.Sum(), copies.Key.Knapsack));

        static bool IsItsItem((int Index, Piece Item) piece) => piece.Item.Item == piece.Index && piece.Item.Copies == 1;
    }

    /// <summary>Places that come near a selection of the problem, as a start for a search. They need not be a solution.</summary>
    public int[] Project(Selection selection)
    {
        var left = new List<Pick>?[problem.Table.Count];
        foreach (Pick pick in selection)
            (left[pick.Item] ??= []).Add(pick);
        int[] places = new int[pieces.Length];

        // An item's first piece goes first, since the others may need it, and then the largest.
        foreach (int piece in Enumerable.Range(0, pieces.Length).OrderByDescending(Priority))
        {
            (int item, long copies, int? tied) = pieces[piece];
            Predicate<Pick> holdsPiece = pick => copies == 0 || (pick.Count >= copies && pick.Knapsack == (tied ?? pick.Knapsack));
            int found = left[item]?.FindIndex(holdsPiece) ?? -1;
            places[piece] = found < 0 ? RuleInstance.Out : tied ?? left[item]![found].Knapsack;
            if (found >= 0)
                left[item]![found] = left[item]![found] with { Count = left[item]![found].Count - copies };
        }

        return shrinking.Project(places);

        long Priority(int piece) => piece == 0 || pieces[piece - 1] with { Copies = 1 } != pieces[piece] with { Copies = 1 }
            ? long.MaxValue
            : pieces[piece].Copies;
    }

    /// <summary>The copies of each item that are left when these pieces of the instance are fixed.</summary>
    public Fixings ToFixings(ReadOnlySpan<ItemStatus> statuses)
    {
        var fixings = new Fixings(new long[problem.Table.Count], new long[problem.Table.Count]);
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            (int item, long copies, _) = pieces[piece];
            ItemStatus status = shrinking.StatusOf(piece, statuses);
            fixings.Least[item] = Math.Min(problem.StockOf(item), fixings.Least[item] + (status == ItemStatus.In ? copies : 0));
            fixings.Most[item] = Math.Min(problem.StockOf(item), fixings.Most[item] + (status == ItemStatus.Out ? 0 : copies));
        }

        return fixings;
    }
}
