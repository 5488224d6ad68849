namespace Satchel.Heuristics.Rules;

/// <summary>Copies of an item that are taken or left together. A marker stands for no item, and has no copies.</summary>
/// <param name="Item">The item's position.</param>
/// <param name="Copies">How many.</param>
/// <param name="Knapsack">The only knapsack that it may enter; null for any.</param>
internal readonly record struct Piece(int Item, long Copies, int? Knapsack)
{
    /// <summary>Whether it stands for the use of its knapsack, and belongs to no item.</summary>
    public bool IsOpener => Item < 0;
}

/// <summary>
/// Cuts items into pieces, so that every solution of the problem is a placing of pieces. In several knapsacks a piece is one copy. Where
/// that would make too many, a rule asks in which knapsacks an item is present, or its numbers depend on the knapsack, the item is tied:
/// each knapsack has bundles of 1, 1, 2, 4, ... copies of its own. In one knapsack every item is tied.
/// </summary>
internal sealed class PieceTable
{
    private readonly int knapsacks;
    private readonly int[] starts;
    private readonly bool[] isTied;
    private readonly bool[] isOrdered;

    public PieceTable(Problem problem, Fleet fleet, RuleRow[] rows, RuleTuning tuning)
    {
        knapsacks = fleet.Count;
        starts = new int[problem.Table.Count + 1];
        isTied = TiedItems(problem, rows, knapsacks, tuning);
        isOrdered = new bool[problem.Table.Count];
        var general = problem as GeneralKnapsackProblem;
        bool isLimitedByRoom = knapsacks > 1 && problem.Table.Weights.Min >= 0 && general?.Placements.Any(one => one.Weight < 0) != true;
        for (int item = 0; item < isTied.Length; item++)
        {
            long stock = knapsacks == 0 ? 0 : problem.StockOf(item);
            Cut(item, stock, place => isLimitedByRoom ? Fitting(item, fleet.KindOf(place), stock) : stock);
            starts[item + 1] = Pieces.Count;
            if (isTied[item] && knapsacks > 1 && stock > 0)
                Links.Add(AtMost(item, stock));
        }

        long Fitting(int item, int kind, long stock)
        {
            decimal weight = general?.UsageIn(item, kind) ?? problem.Table.Weights[item];
            return weight > 0 ? Copies.Within(problem.Knapsacks[kind].Capacity, weight, stock) : stock;
        }
    }

    public List<Piece> Pieces { get; } = [];

    /// <summary>The rows that make the pieces mean what they stand for.</summary>
    public List<Row> Links { get; } = [];

    public int OpenerCount { get; private set; }

    /// <summary>For each item, whether it is tied in so many knapsacks under these rows.</summary>
    public static bool[] TiedItems(Problem problem, RuleRow[] rows, int knapsacks, RuleTuning tuning)
    {
        long mostCopies = knapsacks == 1 ? -1 : (long)tuning.MostCopiesPerKnapsack * knapsacks;
        bool[] isTied = [.. Enumerable.Range(0, problem.Table.Count).Select(item => problem.StockOf(item) > mostCopies)];
        foreach (RuleRow row in rows)
        {
            foreach (int item in row.Items)
                isTied[item] |= SpansSomeKnapsacks(row, knapsacks) || (AsksWherePresent(row, knapsacks) && problem.StockOf(item) > 1);
        }

        foreach (Placement placement in (problem as GeneralKnapsackProblem)?.Placements ?? [])
            isTied[placement.Item] = true;
        return isTied;
    }

    /// <summary>Whether the row adds up over several knapsacks, but not all, so that only tied pieces can say it.</summary>
    public static bool SpansSomeKnapsacks(RuleRow row, int knapsacks) =>
        !row.IsPerKnapsack && row.Knapsacks is { Length: not 1 } && !row.CountsAllOf(knapsacks) && !IsBan(row);

    /// <summary>Whether the row allows none of its items, which it then does in each of its knapsacks alone.</summary>
    public static bool IsBan(RuleRow row) => row is { Coefficients: null, Least: null, Most: 0 };

    /// <summary>The copies in all pieces of an item, which for a tied one may be more than its stock.</summary>
    public long CopiesOf(int item) => PiecesOf(item).Sum(piece => Pieces[piece].Copies);

    public IEnumerable<int> PiecesOf(int item) => Enumerable.Range(starts[item], starts[item + 1] - starts[item]);

    /// <summary>Adds the opener of a place. Copies of a knapsack are alike, so each is opened only after the one before it.</summary>
    public int AddOpener(int place, int? previous)
    {
        Pieces.Add(new(-1, 0, place));
        OpenerCount++;
        if (previous is { } earlier)
            Links.Add(Row.Needs(Pieces.Count - 1, earlier));
        return Pieces.Count - 1;
    }

    /// <summary>In one knapsack, the first class needs a marker that excludes the second.</summary>
    public void KeepApart(Separation separation)
    {
        if (separation.One.Length == 0)
            return;
        int marker = MarkerOf(separation.One);
        Links.AddRange(separation.Other.Select(piece => Row.Count([piece, marker], 0, 1)));
    }

    /// <summary>The pieces whose terms add up to the item's measure in the row, each with its multiple.</summary>
    public void Measure(int item, RuleRow row, bool isPerKnapsack, List<(int Piece, long Times)> found)
    {
        found.Clear();
        bool countsCopies = row.Measure == Satchel.Measure.Copies;
        if (!countsCopies)
            Order(item);
        for (int piece = starts[item]; piece < starts[item + 1]; piece++)
        {
            bool isInScope = isPerKnapsack || Pieces[piece].Knapsack is not { } knapsack || row.Counts(knapsack);
            if (isInScope && (countsCopies || IsFirst(piece)))
                found.Add((piece, Pieces[piece].Copies));
        }

        if (row.Measure != Satchel.Measure.Presence || isPerKnapsack || found.Count <= 1)
            return;
        int marker = MarkerOf([.. found.Select(first => first.Piece)]);
        found.Clear();
        found.Add((marker, 1));
    }

    private static bool AsksWherePresent(RuleRow row, int knapsacks) => row.Measure == Satchel.Measure.Spread
        || (row.Measure == Satchel.Measure.Presence && (row.IsPerKnapsack || IsBan(row) || !row.CountsAllOf(knapsacks)));

    private void Cut(int item, long stock, Func<int, long> fittingIn)
    {
        if (!isTied[item])
        {
            for (long copy = 0; copy < stock; copy++)
                Pieces.Add(new(item, 1, null));
            return;
        }

        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
        {
            long fitting = fittingIn(knapsack);
            for (long cut = 0; cut < fitting; cut += Pieces[^1].Copies)
                Pieces.Add(new(item, Math.Clamp(cut, 1, fitting - cut), knapsack));
        }
    }

    /// <exception cref="OverflowException">The bundles of all knapsacks add up to more than a row can hold.</exception>
    private Row AtMost(int item, long stock)
    {
        if (stock > Column.MaxTotal / knapsacks)
            throw new OverflowException();
        int[] pieces = [.. PiecesOf(item)];
        return new(pieces, Array.ConvertAll(pieces, piece => Pieces[piece].Copies), 0, stock);
    }

    /// <summary>Whether it is the item's first piece, or the first of those tied to its knapsack.</summary>
    private bool IsFirst(int piece) => piece == starts[Pieces[piece].Item] || Pieces[piece - 1].Knapsack != Pieces[piece].Knapsack;

    /// <summary>Makes each later piece need the first, which then tells whether the item is present. Every count stays possible.</summary>
    private void Order(int item)
    {
        if (isOrdered[item])
            return;
        isOrdered[item] = true;
        int first = starts[item];
        for (int piece = first; piece < starts[item + 1]; piece++)
        {
            if (IsFirst(piece))
                first = piece;
            else
                Links.Add(Row.Needs(piece, first));
        }
    }

    /// <summary>A new piece that is taken exactly if one of these is.</summary>
    private int MarkerOf(int[] pieces)
    {
        int marker = Pieces.Count;
        Pieces.Add(new(Pieces[pieces[0]].Item, 0, 0));
        Links.AddRange(pieces.Select(piece => Row.Needs(piece, marker)));
        Links.Add(new([marker, .. pieces], [1, .. pieces.Select(_ => -1L)], long.MinValue, 0));
        return marker;
    }
}
