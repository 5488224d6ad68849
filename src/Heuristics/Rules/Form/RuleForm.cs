namespace Satchel.Heuristics.Rules;

/// <summary>A problem as a simplified <see cref="RuleInstance"/>, and the ways between the two.</summary>
internal sealed class RuleForm
{
    /// <summary>What a rule that asks where items go takes for each knapsack, in the copies of the instance and a local search.</summary>
    private const long BytesPerLimit = 200;

    /// <summary>So much counts as a working copy of the input, whatever the memory limit.</summary>
    private const long UncountedBytes = 64 << 20;

    private readonly Problem problem;
    private readonly Fleet fleet;
    private readonly Piece[] pieces;
    private readonly Column profitColumn;
    private readonly Shrinking shrinking;

    /// <summary>The profit of taking nothing of the instance, in the units of the profit column.</summary>
    private readonly long settledProfit;

    /// <summary>The units of the profit column in one of the instance.</summary>
    private readonly long grain = 1;

    /// <summary>Writes and simplifies the problem, in the generous or the cautious <see cref="Rounding"/>.</summary>
    /// <inheritdoc cref="InstanceWriter(Problem, Fleet, bool, bool, RuleTuning)" path="/exception"/>
    public RuleForm(Problem problem, Fleet fleet, bool isHired, bool isGenerous, RuleTuning tuning, Func<bool> shouldStop)
    {
        var written = new InstanceWriter(problem, fleet, isHired, isGenerous, tuning);
        this.problem = problem;
        this.fleet = fleet;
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
        Instance = new(totals, simple.KnapsackCount, simple.KnapsackRows, simple.Admitted, simple.Separations);
    }

    /// <summary>It holds a best solution of the problem. Null if simplifying has shown that there is none.</summary>
    public RuleInstance? Instance { get; }

    /// <summary>Whether no number of a resource or a rule was rounded.</summary>
    public bool HasExactRows { get; }

    public bool IsExact => HasExactRows && profitColumn.IsExact;

    public bool HasOpeners => Array.Exists(pieces, piece => piece.IsOpener);

    private int Sign => problem.Maximizes ? 1 : -1;

    private bool HasSupplies => problem is GeneralKnapsackProblem { Extension: not null };

    /// <summary>
    /// Whether the form in so many copies of each knapsack is within a memory budget. A supply can stand for far more knapsacks and pieces
    /// than the input lists, and each opener and each item with a placement has a flag or a piece for every knapsack.
    /// </summary>
    public static bool Fits(Problem problem, long[] copies, bool isHired, long budget, RuleTuning tuning)
    {
        var general = problem as GeneralKnapsackProblem;
        double knapsacks = copies.Sum(count => (double)count);
        double bytes = BytesPerLimit * knapsacks * (general?.RuleRows.Count(row => !row.IgnoresKnapsacks) ?? 0);
        if (general?.Extension is not null)
        {
            double mostPieces = tuning.MostCopiesPerKnapsack * knapsacks;
            double pieces = Enumerable.Range(0, problem.Table.Count).Sum(item => Math.Min(problem.StockOf(item), mostPieces));
            double tied = general.Placements.DistinctBy(placement => placement.Item).Count();
            bytes += BytesPerLimit * (((tied + general.ResourceCount) * knapsacks) + (4 * pieces));
            bytes += isHired && tied == 0 ? 0 : 8 * knapsacks * knapsacks;
        }

        return bytes <= Math.Max(budget, UncountedBytes);
    }

    /// <summary>What a value of the instance is worth in the problem.</summary>
    public decimal Worth(long value) => profitColumn.ToDecimal(Sign * (settledProfit + ((value - Instance!.Totals.BaseValue) * grain)));

    /// <summary>The largest value of the instance that is no better than this objective; 0 if every solution is better.</summary>
    public long ValueWithin(decimal worth)
    {
        long gained = Arithmetic.FloorDivide((Int128)profitColumn.ToLimit(Sign * worth) - settledProfit, grain);
        return (long)Int128.Clamp((Int128)gained + Instance!.Totals.BaseValue, 0, Instance.Totals.HighestValue);
    }

    public Selection Restore(Selection solution)
    {
        Selection byPlace = InItems(shrinking.Restore(RuleInstance.PlacesOf(solution, Instance!.Count)));
        return HasSupplies ? fleet.FromPlaces(byPlace) : byPlace;
    }

    /// <summary>Places that come near a selection of the problem, as a start for a search. They need not be a solution.</summary>
    public int[] Project(Selection selection)
    {
        var left = new List<Pick>?[problem.Table.Count];
        HashSet<int> used = [];
        foreach (Pick pick in HasSupplies ? fleet.ToPlaces(selection) : selection)
        {
            (left[pick.Item] ??= []).Add(pick);
            used.Add(pick.Knapsack);
        }

        int[] places = new int[pieces.Length];

        // An item's first piece goes first, since the others may need it, and then the largest.
        foreach (int piece in Enumerable.Range(0, pieces.Length).OrderByDescending(Priority))
        {
            (int item, long copies, int? tied) = pieces[piece];
            if (pieces[piece].IsOpener)
            {
                places[piece] = used.Contains(tied!.Value) ? tied.Value : RuleInstance.Out;
                continue;
            }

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
        foreach (int piece in Enumerable.Range(0, pieces.Length).Where(piece => !pieces[piece].IsOpener))
        {
            (int item, long copies, _) = pieces[piece];
            ItemStatus status = shrinking.StatusOf(piece, statuses);
            fixings.Least[item] = Math.Min(problem.StockOf(item), fixings.Least[item] + (status == ItemStatus.In ? copies : 0));
            fixings.Most[item] = Math.Min(problem.StockOf(item), fixings.Most[item] + (status == ItemStatus.Out ? 0 : copies));
        }

        return HasSupplies ? fixings with { KnapsackCopies = fleet.Counts } : fixings;
    }

    /// <summary>How many knapsacks of each kind an LP of the instance opens, given its values; null for a kind without openers.</summary>
    public double?[] OpenedBy(double[] values)
    {
        double?[] opened = new double?[problem.Limits.Length];
        foreach (int piece in Enumerable.Range(0, pieces.Length).Where(piece => pieces[piece].IsOpener))
        {
            int kind = fleet.KindOf(pieces[piece].Knapsack!.Value);
            double settled = shrinking[piece] == Shrinking.Taken ? 1 : 0;
            opened[kind] = (opened[kind] ?? 0) + (shrinking[piece] >= 0 ? values[shrinking[piece]] : settled);
        }

        return opened;
    }

    /// <summary>The selection that the places of the written pieces stand for, with a place as each pick's knapsack.</summary>
    private Selection InItems(int[] places)
    {
        if (problem.Stock is null && pieces.Length == problem.Table.Count && pieces.Index().All(IsItsItem))
            return Selection.FromAssignment(places);
        return new(
            from piece in Enumerable.Range(0, pieces.Length)
            where places[piece] != RuleInstance.Out && pieces[piece].Copies > 0
            group pieces[piece].Copies by (pieces[piece].Item, Knapsack: places[piece]) into copies
            select new Pick(copies.Key.Item, copies.Sum(), copies.Key.Knapsack));

        static bool IsItsItem((int Index, Piece Item) piece) => piece.Item.Item == piece.Index && piece.Item.Copies == 1;
    }
}
