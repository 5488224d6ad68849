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
    /// than the input lists, and a tied item has pieces for every knapsack. Each piece may have a flag for every knapsack too.
    /// </summary>
    public static bool Fits(Problem problem, long[] copies, bool isHired, long budget, RuleTuning tuning)
    {
        var general = problem as GeneralKnapsackProblem;
        double knapsacks = copies.Sum(count => (double)count);
        double bytes = BytesPerLimit * knapsacks * (general?.RuleRows.Count(row => !row.IgnoresKnapsacks) ?? 0);
        if (general?.Extension is not null)
        {
            if (knapsacks > int.MaxValue)
                return false;
            bool[] isTied = PieceTable.TiedItems(problem, [.. general.RuleRows], (int)knapsacks, tuning);
            double pieces = Enumerable.Range(0, isTied.Length).Sum(item => isTied[item] ? TiedPieces(item) : problem.StockOf(item));
            bytes += BytesPerLimit * ((general.ResourceCount * knapsacks) + (4 * pieces));
            bytes += isHired && !isTied.Contains(true) ? 0 : 8 * knapsacks * knapsacks;
            bytes += problem.Limits.Length > 1 ? pieces * knapsacks : 0;
        }

        return bytes <= Math.Max(budget, UncountedBytes);

        double TiedPieces(int item) => knapsacks * Math.Log2(2 + (problem.StockOf(item) / (knapsacks + 1)));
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
        Selection byPlace = RestoreByPlace(RuleInstance.PlacesOf(solution, Instance!.Count));
        return HasSupplies ? fleet.FromPlaces(byPlace) : byPlace;
    }

    /// <summary>The selection that places of the instance stand for, with a place as each pick's knapsack.</summary>
    public Selection RestoreByPlace(int[] places) => InItems(shrinking.Restore(places));

    /// <summary>Places that come near a selection of the problem, as a start for a search. They need not be a solution.</summary>
    public int[] Project(Selection selection) => shrinking.Project(WrittenPlaces(HasSupplies ? fleet.ToPlaces(selection) : selection));

    /// <summary>The distance from a selection that has a place as each pick's knapsack.</summary>
    /// <param name="byPlace">The selection, as far as the fleet holds it.</param>
    /// <param name="totals">The copies of each item in the whole of it.</param>
    public Distance DistanceFrom(Selection byPlace, long[] totals) => new(pieces, WrittenPlaces(byPlace), shrinking, totals);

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

    /// <summary>The places of the pieces as they were written, before any was settled or merged.</summary>
    private int[] WrittenPlaces(Selection byPlace)
    {
        Dictionary<(int Item, int Place), long> left = [];
        var placesOfItem = new Queue<int>?[problem.Table.Count];
        HashSet<int> used = [];
        foreach ((int item, long count, int place) in byPlace)
        {
            if (!left.TryGetValue((item, place), out long earlier))
                (placesOfItem[item] ??= []).Enqueue(place);
            left[(item, place)] = earlier + count;
            used.Add(place);
        }

        // An item's first piece goes first, since the others may need it, and then the largest.
        int[] places = new int[pieces.Length];
        foreach (int piece in Enumerable.Range(0, pieces.Length).OrderByDescending(Priority))
            places[piece] = Take(pieces[piece]) ?? RuleInstance.Out;
        return places;

        int? Take(Piece piece)
        {
            if (piece.IsOpener)
                return used.Contains(piece.Knapsack!.Value) ? piece.Knapsack : null;
            if (placesOfItem[piece.Item] is not { } open)
                return null;
            if (piece.Copies == 0)
                return piece.Knapsack;
            int place = piece.Knapsack ?? open.FirstOrDefault();
            if (left.GetValueOrDefault((piece.Item, place)) < piece.Copies)
                return null;
            left[(piece.Item, place)] -= piece.Copies;
            if (piece.Knapsack is null && left[(piece.Item, place)] == 0)
                open.Dequeue();
            return place;
        }

        long Priority(int piece) => piece == 0 || pieces[piece - 1] with { Copies = 1 } != pieces[piece] with { Copies = 1 }
            ? long.MaxValue
            : pieces[piece].Copies;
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
