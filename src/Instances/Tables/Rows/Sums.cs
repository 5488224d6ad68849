namespace Satchel.Instances;

/// <summary>Adds up rows, with and without their quantities, and tells whether another row holds the sums.</summary>
/// <remarks>A row is given by its index in the table's rows.</remarks>
internal sealed class Sums(Grid grid, List<int> rows, NumberColumn[] columns, decimal[]? quantities)
{
    private readonly double[] plain = new double[columns.Length];
    private readonly double[] weighted = new double[columns.Length];
    private readonly double[][] values = [.. columns.Select(column => Array.ConvertAll(column.Values, decimal.ToDouble))];
    private readonly bool[] hasNegatives = [.. columns.Select(column => column.Values.Any(decimal.IsNegative))];

    /// <summary>How many rows have been added.</summary>
    public int Count { get; private set; }

    public void Clear()
    {
        Array.Clear(plain);
        Array.Clear(weighted);
        Count = 0;
    }

    public void Add(int index)
    {
        double copies = quantities is null ? 1 : (double)quantities[index];
        for (int column = 0; column < columns.Length; column++)
        {
            double value = values[column][index];
            plain[column] += value;
            weighted[column] += value * copies;
        }

        Count++;
    }

    /// <summary>Whether each filled cell of a row is the sum of its column, and one is not 0.</summary>
    /// <param name="index">The row.</param>
    /// <param name="isLenient">Whether whole numbers may have been rounded, and some cells may be averages.</param>
    public bool Match(int index, bool isLenient = false)
    {
        bool hasSum = false;
        for (int column = 0; column < columns.Length; column++)
        {
            double total = values[column][index];
            int places = columns[column].Values[index].Scale;
            if (IsNear(plain[column], total, places, isLenient) || IsNear(weighted[column], total, places, isLenient))
                hasSum |= total != 0;
            else if (!(isLenient && IsAverage(plain[column], total, places)) && !IsEmpty(index, column))
                return false;
        }

        return hasSum;
    }

    /// <summary>Whether a row holds the sums of the rows next to it on one side, however many those are.</summary>
    /// <param name="index">The row.</param>
    /// <param name="step">-1 for the rows above, 1 for those below.</param>
    /// <param name="passed">Rows that do not count.</param>
    /// <param name="least">The fewest rows that make a sum.</param>
    /// <param name="reach">How far to look.</param>
    public bool MatchNeighbours(int index, int step, HashSet<int> passed, int least, int reach)
    {
        Clear();
        for (int next = index + step; next >= 0 && next < rows.Count && Math.Abs(next - index) <= reach && MayReach(index); next += step)
        {
            if (passed.Contains(next))
                continue;
            Add(next);
            if (Count >= least && Match(index, isLenient: true))
                return true;
        }

        return false;
    }

    /// <summary>Whether further rows could still bring the sums to those of a row.</summary>
    public bool MayReach(int index)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            double total = values[column][index];
            if (total != 0 && (hasNegatives[column] || Math.Min(plain[column], weighted[column]) <= total))
                return true;
        }

        return false;
    }

    /// <summary>A spreadsheet adds up digits that it does not show, so a sum may be off in its last places.</summary>
    private bool IsNear(double sum, double total, int places, bool isLenient)
    {
        double size = Math.Abs(total);
        double error = Math.Abs(sum - total);
        if (error <= size * 1e-13 || (isLenient && RoundsTo(sum, total, places)))
            return true;
        bool mayBeRounded = isLenient ? error <= size / 200 : places > 0 && error <= size / 1000;
        return mayBeRounded && error <= Count * HalfUnit(places);
    }

    private bool IsAverage(double sum, double total, int places) => Count > 2 && RoundsTo(sum / Count, total, places);

    /// <summary>Whether a number is the other one rounded to so many places, and within a fiftieth of it.</summary>
    private static bool RoundsTo(double exact, double shown, int places) =>
        Math.Abs(exact - shown) <= Math.Min(HalfUnit(places), Math.Abs(shown) / 50);

    private static double HalfUnit(int places) => Math.Pow(0.1, places) / 2;

    private bool IsEmpty(int index, int column) => values[column][index] == 0 && grid.Text(rows[index], columns[column].Index).IsEmpty;
}
