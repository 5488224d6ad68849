using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The LP of a <see cref="BinaryProgram"/> as a dense tableau, which gives each basic variable as a sum over the others. The variables are
/// the pieces and then the sums of the rows, each divided by its largest term. A node of a search copies its parent's tableau without
/// what has been fixed, so tableaus shrink with depth and nothing is ever undone or factorised. Nothing here is trusted: it only suggests
/// prices to a <see cref="DualBound"/>.
/// </summary>
internal sealed class Tableau(BinaryProgram program, Workspace workspace) : IDisposable
{
    /// <summary>A smaller cell counts as 0.</summary>
    public const double Zero = 1e-11;

    /// <summary>The costs are raised at random by up to this many units of profit in all, which breaks ties that could cycle.</summary>
    private const double Perturbation = 0.01;

    private double[] cells = [];

    /// <summary>The variable of each column.</summary>
    public NonbasicVariable[] Columns { get; private set; } = [];

    /// <summary>The variable of each line.</summary>
    public BasicVariable[] Lines { get; private set; } = [];

    /// <summary>The value of each line's variable.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>Column after column, <see cref="Stride"/> apart. The cells past the last line are 0.</summary>
    public double[] Cells => cells;

    public int Width { get; private set; }

    public int Height { get; private set; }

    public int Stride { get; private set; }

    /// <summary>The profit of the present values, which only falls as the dual simplex goes on.</summary>
    public double Objective { get; set; }

    public long Bytes => 8L * cells.Length;

    public static long CellsFor(BinaryProgram program) => (long)(program.Count + 1) * VectorKernel.Padded(program.Rows.Length + 1);

    /// <summary>Starts with every row's sum basic, and every piece at its more profitable end.</summary>
    public void Load()
    {
        Reserve(program.Count, program.Rows.Length);
        cells.AsSpan(0, Width * Stride).Clear();
        Array.Clear(Values);
        Objective = 0;
        ulong randomState = 1;
        for (int piece = 0; piece < Width; piece++)
        {
            double cost = program.Profits[piece] + (Perturbation / Width * (1 + FastRandom.Next(ref randomState, 1 << 20)) / (1 << 20));
            Columns[piece] = cost > 0 ? new(piece, 1, -1, cost) : new(piece, 0, 1, cost);
            Objective += Math.Max(0, cost);
        }

        for (int line = 0; line < Height; line++)
        {
            Row row = program.Rows[line];
            Lines[line] = BoundsOf(program.Count + line);
            for (int index = 0; index < row.Length; index++)
            {
                double cell = (double)row.Terms[index] / row.Largest;
                cells[(row.Pieces[index] * Stride) + line] = cell;
                Values[line] += cell * Columns[row.Pieces[index]].Value;
            }
        }
    }

    /// <summary>
    /// Becomes a copy of the parent under further fixings. The rows that the propagator has are the program's first ones; it drops those
    /// that no longer matter.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Inherit(Tableau parent, Propagator propagator, int propagatedRows)
    {
        Reserve(parent.Width, parent.Height);
        VectorKernel.Copy(ref Values[0], ref parent.Values[0], Stride);
        parent.Lines.AsSpan(0, Height).CopyTo(Lines);
        ItemStatus[] statuses = propagator.Statuses;
        double objective = parent.Objective;
        int width = 0;
        for (int column = 0; column < parent.Width; column++)
        {
            ref NonbasicVariable variable = ref parent.Columns[column];
            ref double source = ref parent.cells[column * parent.Stride];
            int row = variable.Index - statuses.Length;
            if (row < 0 ? statuses[variable.Index] == ItemStatus.Open : row >= propagatedRows || !propagator.IsSettled(row))
            {
                VectorKernel.Copy(ref cells[width * Stride], ref source, Stride);
                Columns[width] = variable;
                width++;
                continue;
            }

            double value = row < 0 ? ValueOf(statuses[variable.Index]) : (double)propagator.LowestSum(row) / program.Rows[row].Largest;
            if (value == variable.Value)
                continue;
            VectorKernel.AddMultiple(ref Values[0], value - variable.Value, ref source, Stride);
            objective += (value - variable.Value) * variable.Cost;
        }

        Width = width;
        Objective = objective;
        for (int line = Height - 1; line >= 0; line--)
        {
            int index = Lines[line].Index;
            int row = index - statuses.Length;
            bool isFixed = row < 0 && statuses[index] != ItemStatus.Open;
            if (isFixed)
                Lines[line] = new(index, ValueOf(statuses[index]), ValueOf(statuses[index]));
            if (isFixed ? IsConstant(line) : (uint)row < (uint)propagatedRows && propagator.IsIdle(row))
                Remove(line);
        }
    }

    /// <summary>The variable with the bounds that it has while it is open.</summary>
    public BasicVariable BoundsOf(int index)
    {
        if (index < program.Count)
            return new(index, 0, 1);
        Row row = program.Rows[index - program.Count];
        return new(index, (double)row.Least / row.Largest, (double)row.Most / row.Largest);
    }

    /// <summary>Writes the value of each piece that is still in the tableau.</summary>
    public void ReadValues(Span<double> values)
    {
        foreach (ref NonbasicVariable variable in Columns.AsSpan(0, Width))
        {
            if (variable.Index < values.Length)
                values[variable.Index] = variable.Value;
        }

        for (int line = 0; line < Height; line++)
        {
            if (Lines[line].Index < values.Length)
                values[Lines[line].Index] = Values[line];
        }
    }

    public void Dispose() => workspace.Return(ref cells);

    private static double ValueOf(ItemStatus status) => status == ItemStatus.In ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int width, int height)
    {
        Width = width;
        Height = height;
        Stride = VectorKernel.Padded(Math.Max(1, height));
        if (cells.Length < (width + 1) * Stride)
            workspace.Renew(ref cells, (width + 1) * Stride);
        if (Columns.Length < width)
            Columns = new NonbasicVariable[width];
        if (Values.Length >= Stride)
            return;
        Lines = new BasicVariable[Stride];
        Values = new double[Stride];
    }

    /// <summary>Whether the line's variable is at its fixed value, and no column can move it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsConstant(int line)
    {
        if (Math.Abs(Values[line] - Lines[line].Low) > Zero)
            return false;
        for (int column = 0; column < Width; column++)
        {
            if (Math.Abs(cells[(column * Stride) + line]) > Zero)
                return false;
        }

        return true;
    }

    /// <summary>Puts the last line in the place of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remove(int line)
    {
        Height--;
        Lines[line] = Lines[Height];
        Values[line] = Values[Height];
        Values[Height] = 0;
        for (int start = 0; start < Width * Stride; start += Stride)
        {
            cells[start + line] = cells[start + Height];
            cells[start + Height] = 0;
        }
    }
}

/// <summary>A variable that stands at one of its bounds.</summary>
/// <param name="Index">A piece, or the number of pieces and a row.</param>
/// <param name="Value">That bound.</param>
/// <param name="Move">The step to its other bound.</param>
/// <param name="Cost">What a unit more of it adds to the objective.</param>
internal record struct NonbasicVariable(int Index, double Value, double Move, double Cost);

/// <summary>A variable that follows from the others, and its bounds.</summary>
internal readonly record struct BasicVariable(int Index, double Low, double High);
