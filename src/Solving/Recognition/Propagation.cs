namespace Satchel.Recognition;

/// <summary>
/// Narrows each column to the room that the others leave in its rows, and drops the sides that the bounds imply and the columns that are
/// fixed (Savelsbergh 1994). The passes are few, so the time is linear.
/// </summary>
internal static class Propagation
{
    private const int MostPasses = 8;

    public static void Run(IntegerProgram program)
    {
        bool hasNarrowed = true;
        for (int pass = 0; pass < MostPasses && hasNarrowed; pass++)
        {
            hasNarrowed = false;
            foreach (WholeRow row in program.Rows)
            {
                hasNarrowed |= Narrow(program, row, row.Upper, 1);
                hasNarrowed |= Narrow(program, row, -row.Lower, -1);
                if (program.IsInfeasible)
                    return;
            }
        }

        List<WholeRow> kept = [];
        foreach (WholeRow row in program.Rows)
        {
            WholeRow open = WithoutFixedColumns(program, row);
            decimal? least = program.LeastActivity(open, 1);
            decimal? most = -program.LeastActivity(open, -1);
            program.IsInfeasible |= open.Lower > open.Upper || least > open.Upper || most < open.Lower;
            if (most <= open.Upper)
                open.Upper = null;
            if (least >= open.Lower)
                open.Lower = null;
            if (open.Lower is not null || open.Upper is not null)
                kept.Add(open);
        }

        program.Rows = kept;
    }

    /// <summary>A column can move from its lightest end only as far as the room allows that is left with all at theirs.</summary>
    private static bool Narrow(IntegerProgram program, WholeRow row, decimal? side, int sign)
    {
        if (side is null || side - program.LeastActivity(row, sign) is not { } room)
            return false;
        if (room < 0)
        {
            program.IsInfeasible = true;
            return false;
        }

        bool hasNarrowed = false;
        for (int index = 0; index < row.Length; index++)
        {
            int column = row.Columns[index];
            decimal size = Math.Abs(row.Coefficients[index]);
            decimal? range = program.Upper[column] - program.Lower[column];
            if (range == 0 || (range == 1 && size <= room))
                continue;
            decimal steps = WholeMultiples.FloorOf(room, size);
            if ((row.Coefficients[index] > 0) == (sign > 0))
                hasNarrowed |= program.Narrow(column, null, program.Lower[column] + steps);
            else
                hasNarrowed |= program.Narrow(column, program.Upper[column] - steps, null);
        }

        return hasNarrowed;
    }

    private static WholeRow WithoutFixedColumns(IntegerProgram program, WholeRow row)
    {
        int count = 0;
        foreach (int column in row.Columns)
            count += program.IsFixed(column) ? 0 : 1;
        if (count == row.Length)
            return row;

        int[] columns = new int[count];
        decimal[] coefficients = new decimal[count];
        decimal constant = 0;
        int next = 0;
        for (int index = 0; index < row.Length; index++)
        {
            int column = row.Columns[index];
            if (program.IsFixed(column))
            {
                constant += row.Coefficients[index] * program.Lower[column]!.Value;
                continue;
            }

            columns[next] = column;
            coefficients[next] = row.Coefficients[index];
            next++;
        }

        decimal divisor = WholeMultiples.DivideByGcd(coefficients);
        decimal? lower = row.Lower is { } least ? -WholeMultiples.FloorOf(constant - least, divisor) : null;
        decimal? upper = row.Upper is { } most ? WholeMultiples.FloorOf(most - constant, divisor) : null;
        return new(columns, coefficients, lower, upper) { ModelRows = row.ModelRows };
    }
}
