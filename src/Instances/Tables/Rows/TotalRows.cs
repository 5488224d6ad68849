namespace Satchel.Instances;

/// <summary>Removes the rows that add up others and do not look like items, and warns of each that is kept in doubt.</summary>
/// <remarks>A row is given by its index in the table's rows.</remarks>
internal sealed class TotalRows
{
    private const string HoldsSums = "a row of totals: its numbers are the sums of other rows";

    /// <summary>The most rows that all searches for a sum may visit together.</summary>
    private const int MostSteps = 50_000_000;

    /// <summary>How many rows each search may visit, however many searches there are.</summary>
    private const int LeastReach = 100;

    private readonly Table table;
    private readonly Grid grid;
    private readonly List<int> rows;
    private readonly RowShapes shapes;
    private readonly RowReport report;
    private readonly NumberColumn[] amounts;
    private readonly NumberColumn? quantities;
    private readonly Sums sums;
    private readonly HashSet<int> skipped = [];

    /// <summary>The rows that are labelled like totals, or lack the name that most others have.</summary>
    private readonly SortedDictionary<int, TotalLabel> suspects = [];
    private readonly bool hasNames;

    public TotalRows(Table table, RowShapes shapes, RowReport report, NumberColumn[] amounts, NumberColumn? quantities)
    {
        this.table = table;
        this.shapes = shapes;
        this.report = report;
        this.amounts = amounts;
        this.quantities = quantities;
        grid = table.Grid;
        rows = table.Rows;
        sums = new(grid, rows, amounts, quantities?.Values);
        int[] nameless = shapes.Name is { } name
            ? [.. table.RowsShown(name).Index().Where(shown => grid.Text(shown.Item, name).IsEmpty).Select(shown => shown.Index)]
            : [];
        hasNames = shapes.Name is not null && nameless.Length <= (rows.Count + 1) / 2;
        foreach (int index in hasNames ? nameless : [])
            suspects[index] = TotalLabel.None;
        for (int index = 0; index < rows.Count; index++)
        {
            if (shapes.TotalLabelOf(rows[index]) is not TotalLabel.None and var label)
                suspects[index] = label;
        }
    }

    private IEnumerable<int> Remaining => Enumerable.Range(0, rows.Count).Where(index => !skipped.Contains(index));

    /// <summary>Whether two columns must agree for a sum, which is seldom chance.</summary>
    private bool HasTwoAmounts => amounts.Any(column => !column.Values.AsSpan().SequenceEqual(amounts[0].Values));

    /// <summary>Finds the totals.</summary>
    /// <param name="holdsItems">False for a table of knapsacks, where one is often as large as two others.</param>
    /// <param name="wasClosed">Whether a row of totals at the table's end has been removed.</param>
    public HashSet<int> Find(bool holdsItems, bool wasClosed)
    {
        SkipSuspects();
        if (holdsItems)
            SkipChain();
        SkipLast(holdsItems);
        DoubtfulRows doubtful = new(table, shapes, sums, amounts);
        foreach ((int index, string doubt) in doubtful.Find([.. Remaining], suspects, hasTotals: skipped.Count > 0, holdsItems))
            report.Keep(rows[index], $"as an ordinary row, although {doubt}. If it is a total, delete it");
        int below = skipped.Count == 0 ? 0 : skipped.Max() + 1;
        bool isLastTotal = below > 1 && below < rows.Count && sums.MatchNeighbours(below - 1, -1, skipped, 1, rows.Count);
        if (!wasClosed && isLastTotal)
            report.Keep(rows[below], "and any rows after it, although they are below the totals");
        return skipped;
    }

    private void SkipSuspects()
    {
        int reach = Math.Max(LeastReach, MostSteps / (suspects.Count + 1));
        foreach ((int index, TotalLabel label) in suspects)
        {
            if (sums.MatchNeighbours(index, -1, skipped, label >= TotalLabel.Whole ? 1 : 2, reach))
                Skip(index, HoldsSums);
            else if (label == TotalLabel.Subtotal || (label == TotalLabel.Whole && HasGap(index)))
                Skip(index, "a row of totals");
        }

        foreach ((int index, TotalLabel label) in suspects.Reverse().Where(suspect => !skipped.Contains(suspect.Key)))
        {
            if (sums.MatchNeighbours(index, 1, skipped, label >= TotalLabel.Whole ? 1 : 2, reach))
                Skip(index, HoldsSums);
        }

        // Where totals have been found, another such row that copies its neighbour is the total of a block of one.
        foreach (int index in skipped.Count == 0 ? [] : suspects.Keys.Except(skipped).ToArray())
        {
            if (sums.MatchNeighbours(index, -1, skipped, 1, 1) || sums.MatchNeighbours(index, 1, skipped, 1, 1))
                Skip(index, HoldsSums);
        }
    }

    private void SkipChain()
    {
        int[] down = [.. Remaining];
        int[] up = [.. Enumerable.Reverse(down)];
        (int[] Order, int Start)[] trials = [(down, 0), (up, 0), (down, 1), (up, 1)];
        IEnumerable<SubtotalChain> chains = trials.Select(trial => new SubtotalChain(sums, trial.Order, trial.Start));
        if (chains.FirstOrDefault(IsConvincing) is not { } chain)
            return;
        foreach (int index in chain.Blocks.Select(block => block.Total).Concat(chain.Higher).Order())
        {
            skipped.Add(index);
            report.SkipInDoubt(rows[index], "a subtotal: like others, it holds the sums of its block. If it is an item, move it elsewhere");
        }
    }

    private bool IsConvincing(SubtotalChain chain)
    {
        int sumsOfSeveral = chain.Blocks.Count(block => block.Size > 1);
        if (chain.Blocks.Count < 2 || sumsOfSeveral == 0)
            return false;
        int[] totals = [.. chain.Blocks.Select(block => rows[block.Total])];
        string[] labels = [.. totals.Select(row => shapes.Label(row).ToString())];
        if (labels.Distinct(Accents.Comparer).Count() == 1 && !NumberText.Of(labels[0]).IsNumber)
            return Remaining.Count(index => shapes.Label(rows[index]).SequenceEqual(labels[0])) <= totals.Length + chain.Higher.Count;
        if (!chain.IsComplete)
            return false;
        if (!hasNames)
            return chain.Blocks.Count(block => shapes.IsSetOff(rows[Math.Min(block.First, block.Total)])) >= totals.Length - 1;
        bool isBeyondChance = HasTwoAmounts
            ? chain.Blocks.Count <= 3 * sumsOfSeveral
            : sumsOfSeveral >= 2 && (chain.Blocks.Sum(block => block.Size) >= 6 || !amounts[0].Values.All(decimal.IsInteger));
        return isBeyondChance && !chain.Blocks.All(block => IsDescribedLike(rows[block.Total], rows[block.First]));
    }

    /// <summary>Whether a row has all the texts that an item has, and more of them than a name: a bundle with its own code.</summary>
    private bool IsDescribedLike(int row, int item)
    {
        int[] texts = [.. table.Columns.Where(column => !grid.Text(item, column).IsEmpty && !IsNumber(item, column))];
        return texts.Length > 1 && texts.All(column => !grid.Text(row, column).IsEmpty);
    }

    /// <summary>The last row is a total, whatever it is called, if it holds the sums and something else sets it apart.</summary>
    private void SkipLast(bool holdsItems)
    {
        int last = rows.Count - 1;
        if (last < 2 || skipped.Contains(last))
            return;
        bool hasGap = HasGap(last);
        bool isSetOff = shapes.IsSetOff(rows[last]);
        bool standsApart = hasGap || (holdsItems && (isSetOff || skipped.Count > 0 || (!hasNames && last >= 3)));
        if (standsApart && SumsAllAbove(sums, last, isLenient: hasNames && isSetOff))
        {
            Skip(last, HoldsSums);
            return;
        }

        if (holdsItems && last >= 3 && HasTwoAmounts && SumsAllAbove(sums, last, isLenient: false) && !IsDescribedLike(rows[last], rows[0]))
        {
            skipped.Add(last);
            report.SkipInDoubt(rows[last], "which holds the sums of all rows above it. If it is an item, move it elsewhere");
            return;
        }

        foreach (int column in holdsItems && (isSetOff || HasTwoAmounts) ? table.Columns.Except(shapes.Amounts) : [])
        {
            decimal[]? choices = isSetOff || grid.Text(rows[last], column).IsEmpty ? Choices(column) : null;
            if (choices is null || choices.Count(choice => choice != 0) < (isSetOff ? 1 : 2))
                continue;
            if (SumsAllAbove(new(grid, rows, amounts, choices), last, isLenient: false))
            {
                Skip(last, $"a row of totals: it holds the sums of the rows that {table.Name(column)} picks");
                return;
            }
        }
    }

    private bool SumsAllAbove(Sums tally, int last, bool isLenient)
    {
        tally.Clear();
        foreach (int index in Remaining.Where(index => index < last))
            tally.Add(index);
        return tally.Count >= 2 && tally.Match(last, isLenient);
    }

    /// <summary>A column read as how many of each item above the last row are taken; null if it holds anything else.</summary>
    private decimal[]? Choices(int column)
    {
        decimal[] choices = new decimal[rows.Count];
        for (int index = 0; index < rows.Count - 1; index++)
        {
            ReadOnlySpan<char> text = grid.Text(rows[index], column);
            if (ItemColumns.YesOrNo(text) is { } isTaken)
                choices[index] = isTaken ? 1 : 0;
            else if (NumberText.Of(text).WithPoint is { } count)
                choices[index] = count;
            else
                return null;
        }

        return choices;
    }

    private bool IsNumber(int row, int column) => NumberText.Of(grid.Text(row, column)).IsNumber;

    private bool HasGap(int index) =>
        shapes.HasGap(rows[index]) || (quantities is not null && grid.Text(rows[index], quantities.Index).IsEmpty);

    private void Skip(int index, string what)
    {
        skipped.Add(index);
        report.Skip(rows[index], what);
    }
}
