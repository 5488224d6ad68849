namespace Satchel.Recognition;

/// <summary>
/// A program with each column counted from one of its bounds, which undoes shifts and complements, and its rows split into groups and the
/// rest. A group limits a plain sum of counts, and no two groups share a column. The split is greedy: a poor one loses a family, and is
/// still the same program.
/// </summary>
internal sealed class Layout
{
    public const int NoGroup = -1;

    private readonly IntegerProgram program;
    private readonly decimal[] gains;

    /// <summary>1 for a column that is counted up from its lower bound, -1 for down from its upper, and 0 while that is open.</summary>
    private readonly int[] directions;

    /// <param name="model">A program whose open columns each have a row and a finite bound.</param>
    /// <param name="onlyEquations">Whether only an equation can be a group.</param>
    public Layout(ReadModel model, bool onlyEquations)
    {
        program = model.Program;
        gains = model.Gains.OfColumn;
        directions = new int[program.Count];
        GroupOf = new int[program.Count];
        Array.Fill(GroupOf, NoGroup);

        List<WholeRow> byLength = WholeRow.ByFallingLength(program.Rows);
        bool[] isWeighed = new bool[program.Count];
        DirectOneSidedColumns();
        foreach (WholeRow row in byLength.Where(row => !row.IsCount))
        {
            Direct(Facing(row));
            Array.ForEach(row.Columns, column => isWeighed[column] = true);
        }

        List<WholeRow> counts = byLength.FindAll(row => row.IsCount).ConvertAll(Facing);
        List<WholeRow> groups = [];
        List<WholeRow> others = byLength.FindAll(row => !row.IsCount).ConvertAll(Facing);
        foreach (WholeRow row in counts.OrderByDescending(row => Likeness(row, isWeighed)))
        {
            bool isGroup = (!onlyEquations || row.Lower is not null) && TryClaim(row, groups.Count);
            (isGroup ? groups : others).Add(row);
        }

        others.ForEach(Direct);
        List<int> open = [];
        for (int column = 0; column < program.Count; column++)
        {
            if (program.IsFixed(column))
                continue;
            open.Add(column);
            GainAtOrigin += gains[column] * OriginOf(column);
        }

        Columns = [.. open];
        Groups = groups.ConvertAll(InCounts);
        Rows = WholeRow.ByFallingLength(others.ConvertAll(InCounts));
        decimal[] largest = new decimal[Groups.Count];
        Rows.RemoveAll(row => IsImpliedByGroups(row, largest));
    }

    /// <summary>The columns that are not fixed.</summary>
    public int[] Columns { get; }

    /// <summary>Rows whose coefficients are all 1, with an upper side, and a lower side only if it is the same.</summary>
    public List<WholeRow> Groups { get; }

    public int[] GroupOf { get; }

    /// <summary>The other rows, longest first.</summary>
    public List<WholeRow> Rows { get; }

    /// <summary>The gain where every count is 0.</summary>
    public decimal GainAtOrigin { get; }

    /// <summary>The number of the model's variables.</summary>
    public int Width => program.Count;

    /// <summary>What one more of the column's count gains.</summary>
    public decimal GainOf(int column) => directions[column] > 0 ? gains[column] : -gains[column];

    /// <summary>The column's largest count; null if there is none.</summary>
    public decimal? RangeOf(int column) => program.Upper[column] - program.Lower[column];

    /// <summary>The range as a problem's quantity. One beyond 2^62 becomes unlimited, which only relaxes.</summary>
    public long QuantityOf(int column) => RangeOf(column) is <= Column.MaxTotal and decimal range ? (long)range : long.MaxValue;

    /// <summary>Turns the count of each column into the value of its variable, in place.</summary>
    public void ToValues(decimal[] counts)
    {
        for (int column = 0; column < counts.Length; column++)
        {
            decimal move = directions[column] < 0 ? -counts[column] : counts[column];
            counts[column] = move == 0 ? OriginOf(column) : OriginOf(column) + move;
        }
    }

    private decimal OriginOf(int column) => (directions[column] < 0 ? program.Upper[column] : program.Lower[column])!.Value;

    private void DirectOneSidedColumns()
    {
        for (int column = 0; column < program.Count; column++)
        {
            if (program.Upper[column] is null)
                directions[column] = 1;
            else if (program.Lower[column] is null)
                directions[column] = -1;
        }
    }

    /// <summary>Directs the columns that are still open so that they have positive coefficients in this row.</summary>
    private void Direct(WholeRow row)
    {
        for (int index = 0; index < row.Length; index++)
        {
            if (directions[row.Columns[index]] == 0)
                directions[row.Columns[index]] = Math.Sign(row.Coefficients[index]);
        }
    }

    /// <summary>
    /// The row or its negative: the one whose sum has a least value, and else the one with less room under its upper side. At a tie, as in
    /// x + y = 1, it is the one that agrees with the directions so far.
    /// </summary>
    private WholeRow Facing(WholeRow row)
    {
        decimal? least = program.LeastActivity(row, 1);
        decimal? leastOfNegative = program.LeastActivity(row, -1);
        if (least is null != leastOfNegative is null)
            return least is null ? row.Negated() : row;
        if (row.Lower is null || row.Upper is null)
            return row.Upper is null ? row.Negated() : row;
        decimal? excess = row.Upper - least - (-row.Lower - leastOfNegative);
        int agreement = 0;
        for (int index = 0; index < row.Length; index++)
            agreement += directions[row.Columns[index]] * Math.Sign(row.Coefficients[index]);
        return excess > 0 || (excess == 0 && agreement < 0) ? row.Negated() : row;
    }

    /// <summary>
    /// How much a count looks like a group. A capacity over equal weights is a count too, but none of its columns is weighed in another
    /// row. An item has the same gain in all its knapsacks.
    /// </summary>
    private int Likeness(WholeRow row, bool[] isWeighed)
    {
        bool hasWeighedColumn = false;
        bool hasEqualGains = true;
        decimal firstGain = gains[row.Columns[0]] * row.Coefficients[0];
        for (int index = 0; index < row.Length; index++)
        {
            hasWeighedColumn |= isWeighed[row.Columns[index]];
            hasEqualGains = hasEqualGains && gains[row.Columns[index]] * row.Coefficients[index] == firstGain;
        }

        bool allowsOne = row.Upper - program.LeastActivity(row, 1) == 1;
        return (hasWeighedColumn ? 8 : 0) + (allowsOne ? 4 : 0) + (row.Lower is not null ? 2 : 0) + (hasEqualGains ? 1 : 0);
    }

    private bool TryClaim(WholeRow row, int group)
    {
        bool hasSidesOfGroup = row.Upper is not null && (row.Lower is null || row.Lower == row.Upper);
        if (!hasSidesOfGroup || Array.Exists(row.Columns, column => GroupOf[column] != NoGroup) || program.LeastActivity(row, 1) is null)
            return false;
        for (int index = 0; index < row.Length; index++)
        {
            GroupOf[row.Columns[index]] = group;
            directions[row.Columns[index]] = Math.Sign(row.Coefficients[index]);
        }

        return true;
    }

    private WholeRow InCounts(WholeRow row)
    {
        decimal[] coefficients = new decimal[row.Length];
        decimal constant = 0;
        for (int index = 0; index < row.Length; index++)
        {
            int column = row.Columns[index];
            coefficients[index] = directions[column] > 0 ? row.Coefficients[index] : -row.Coefficients[index];
            constant += row.Coefficients[index] * OriginOf(column);
        }

        return new(row.Columns, coefficients, row.Lower - constant, row.Upper - constant) { ModelRows = row.ModelRows };
    }

    /// <summary>Whether the row always holds, since a group adds at most its limit times its largest coefficient there.</summary>
    /// <param name="row">A row in counts.</param>
    /// <param name="largest">Room for a coefficient for each group. It is all zero before and after.</param>
    private bool IsImpliedByGroups(WholeRow row, decimal[] largest)
    {
        if (row.Lower is not null)
            return false;
        decimal? most = 0;
        for (int index = 0; index < row.Length && most <= row.Upper; index++)
        {
            int group = GroupOf[row.Columns[index]];
            decimal coefficient = row.Coefficients[index];
            if (group == NoGroup && coefficient > 0)
            {
                most += coefficient * RangeOf(row.Columns[index]);
            }
            else if (group != NoGroup && coefficient > largest[group])
            {
                most += (coefficient - largest[group]) * Groups[group].Upper;
                largest[group] = coefficient;
            }
        }

        foreach (int column in row.Columns)
        {
            if (GroupOf[column] != NoGroup)
                largest[GroupOf[column]] = 0;
        }

        return most <= row.Upper;
    }
}
