using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>How a run of the <see cref="DualSimplex"/> ended.</summary>
internal enum LpEnd
{
    Optimal,

    /// <summary>The objective falls below the cutoff, or the LP has no solution.</summary>
    CutOff,

    OutOfPivots,
}

/// <summary>
/// The dual simplex method on a <see cref="Tableau"/>. Every variable has two bounds, so any basis can start it. A step takes the line that
/// is furthest outside its bounds, and flips columns to their other bound for as long as that helps (Kostina 2002). A pivot costs the
/// columns that have a cell in its line, times the lines that have one in its column.
/// </summary>
internal sealed class DualSimplex(BinaryProgram program)
{
    private const double Tolerance = 1e-9;

    /// <summary>After this many flips in one step, sorting the other columns is cheaper than searching them again and again.</summary>
    private const int FlipsBeforeSorting = 8;

    /// <summary>Taller tableaus are mostly zeros, which are then skipped.</summary>
    private const int TallestDense = 64;

    private readonly double[] ratios = new double[program.Count + 1];
    private readonly int[] candidates = new int[program.Count + 1];
    private readonly int[] usedLines = new int[program.Rows.Length + 1];

    /// <summary>The step that passes the cutoff is not made. This is its line, or -1.</summary>
    private int pendingLine;

    /// <summary>The multiple of that line which the step adds to the costs.</summary>
    private double pendingStep;

    /// <summary>The cells touched so far.</summary>
    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LpEnd Solve(Tableau tableau, double cutoff, int mostPivots)
    {
        pendingLine = -1;
        for (int pivots = 0; tableau.Objective >= cutoff; pivots++)
        {
            int line = ChooseLine(tableau);
            if (line < 0)
                return LpEnd.Optimal;
            if (pivots == mostPivots)
                return LpEnd.OutOfPivots;
            if (!Step(tableau, line, cutoff))
                break;
        }

        return LpEnd.CutOff;
    }

    /// <summary>Writes the price of each row at the end of the last run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadPrices(Tableau tableau, Span<double> prices)
    {
        prices.Clear();
        int pieces = program.Count;
        for (int column = 0; column < tableau.Width; column++)
        {
            int row = tableau.Columns[column].Index - pieces;
            if (row < 0)
                continue;
            double pending = pendingLine < 0 ? 0 : pendingStep * tableau.Cells[(column * tableau.Stride) + pendingLine];
            prices[row] = (tableau.Columns[column].Cost + pending) / program.Rows[row].Largest;
        }

        if (pendingLine >= 0 && tableau.Lines[pendingLine].Index - pieces is >= 0 and int leaving)
            prices[leaving] = -pendingStep / program.Rows[leaving].Largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Violation(Tableau tableau, int line) =>
        double.MaxNative(tableau.Lines[line].Low - tableau.Values[line], tableau.Values[line] - tableau.Lines[line].High);

    /// <summary>-1 if all are within their bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseLine(Tableau tableau)
    {
        int furthest = -1;
        double largest = Tolerance;
        for (int line = 0; line < tableau.Height; line++)
        {
            double violation = Violation(tableau, line);
            furthest = violation > largest ? line : furthest;
            largest = double.MaxNative(violation, largest);
        }

        Work += tableau.Height;
        return furthest;
    }

    /// <summary>Brings the line's variable to its bound. Returns false, having changed nothing, if that would pass the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step(Tableau tableau, int line, double cutoff)
    {
        double sign = tableau.Values[line] < tableau.Lines[line].Low ? 1 : -1;
        int count = ListCandidates(tableau, line, sign);
        double violation = Violation(tableau, line);
        double objective = tableau.Objective;
        double step = 0;
        for (int passed = 0; ; passed++)
        {
            if (passed == count)
            {
                step += 2 * (objective - cutoff + 1) / violation;
                break;
            }

            BringNearestTo(passed, count);
            objective -= (ratios[passed] - step) * violation;
            step = ratios[passed];
            if (objective < cutoff)
                break;

            int column = candidates[passed];
            violation -= Math.Abs(tableau.Cells[(column * tableau.Stride) + line] * tableau.Columns[column].Move);
            if (violation > Tolerance)
                continue;
            foreach (int flipped in candidates.AsSpan(0, passed))
                Flip(tableau, flipped);
            Pivot(tableau, line, column, sign);
            return true;
        }

        pendingLine = line;
        pendingStep = sign * step;
        return false;
    }

    /// <summary>Lists the columns whose move takes the line's variable towards its bound, with what that costs for each unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListCandidates(Tableau tableau, int line, double sign)
    {
        double[] cells = tableau.Cells;
        Span<NonbasicVariable> columns = tableau.Columns.AsSpan(0, tableau.Width);
        int stride = tableau.Stride;
        int count = 0;
        for (int column = 0; column < columns.Length; column++)
        {
            double cell = cells[(column * stride) + line];
            candidates[count] = column;
            ratios[count] = (Math.Abs(columns[column].Cost) + Tableau.Zero) / Math.Abs(cell);
            count += (sign * cell * columns[column].Move > 0) & (Math.Abs(cell) > Tolerance) ? 1 : 0;
        }

        Work += 3 * columns.Length;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BringNearestTo(int first, int count)
    {
        if (first == FlipsBeforeSorting)
        {
            Array.Sort(ratios, candidates, first, count - first);
            Work += 20 * count;
        }

        if (first >= FlipsBeforeSorting)
            return;
        int nearest = first;
        double least = ratios[first];
        for (int other = first + 1; other < count; other++)
        {
            nearest = ratios[other] < least ? other : nearest;
            least = double.MinNative(ratios[other], least);
        }

        (ratios[first], ratios[nearest]) = (ratios[nearest], ratios[first]);
        (candidates[first], candidates[nearest]) = (candidates[nearest], candidates[first]);
        Work += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(Tableau tableau, int column)
    {
        ref NonbasicVariable variable = ref tableau.Columns[column];
        VectorKernel.AddMultiple(ref tableau.Values[0], variable.Move, ref tableau.Cells[column * tableau.Stride], tableau.Stride);
        tableau.Objective += variable.Move * variable.Cost;
        variable.Value += variable.Move;
        variable.Move = -variable.Move;
        Work += tableau.Stride / 4;
    }

    /// <summary>Exchanges the line's variable, which goes to its lower bound if the sign is positive, with the column's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(Tableau tableau, int line, int column, double sign)
    {
        NonbasicVariable entering = tableau.Columns[column];
        BasicVariable leaving = tableau.Lines[line];
        Span<double> pivotColumn = tableau.Cells.AsSpan(column * tableau.Stride, tableau.Stride);
        double inverse = 1 / pivotColumn[line];
        double bound = sign > 0 ? leaving.Low : leaving.High;
        double move = (bound - tableau.Values[line]) * inverse;
        VectorKernel.AddMultiple(ref tableau.Values[0], move, ref pivotColumn[0], pivotColumn.Length);
        tableau.Values[line] = entering.Value + move;
        tableau.Objective += move * entering.Cost;

        Eliminate(tableau, line, column, inverse);
        for (int other = 0; other < tableau.Height; other++)
            pivotColumn[other] *= inverse;
        pivotColumn[line] = inverse;
        tableau.Columns[column] = new(leaving.Index, bound, sign * (leaving.High - leaving.Low), entering.Cost * inverse);
        tableau.Lines[line] = tableau.BoundsOf(entering.Index);
    }

    /// <summary>Takes a multiple of the pivot's column off each other column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Eliminate(Tableau tableau, int line, int pivot, double inverse)
    {
        double[] cells = tableau.Cells;
        Span<NonbasicVariable> columns = tableau.Columns.AsSpan(0, tableau.Width);
        int stride = tableau.Stride;
        int used = tableau.Height > TallestDense ? ListUsedLines(tableau, pivot) : stride;
        bool isSparse = 6 * used < stride;
        double cost = columns[pivot].Cost;
        int changed = 0;
        for (int column = 0; column < columns.Length; column++)
        {
            double cell = cells[(column * stride) + line];
            if (Math.Abs(cell) <= Tableau.Zero || column == pivot)
                continue;
            double factor = -cell * inverse;
            if (isSparse)
            {
                foreach (int other in usedLines.AsSpan(0, used))
                    cells[(column * stride) + other] += factor * cells[(pivot * stride) + other];
            }
            else
            {
                VectorKernel.AddMultiple(ref cells[column * stride], factor, ref cells[pivot * stride], stride);
            }

            cells[(column * stride) + line] = factor;
            columns[column].Cost += factor * cost;
            changed++;
        }

        Work += columns.Length + ((long)changed * (2 + (isSparse ? 2 * used : stride / 3)));
    }

    private int ListUsedLines(Tableau tableau, int column)
    {
        int used = 0;
        for (int line = 0; line < tableau.Height; line++)
        {
            usedLines[used] = line;
            used += Math.Abs(tableau.Cells[(column * tableau.Stride) + line]) > Tableau.Zero ? 1 : 0;
        }

        Work += tableau.Height + (4 * tableau.Width);
        return used;
    }
}
