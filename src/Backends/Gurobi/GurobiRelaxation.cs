using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// A linear program that lives in Gurobi. A row there has only one side, so each of ours is an equation, terms − activity = 0, whose
/// activity variable carries both sides; changing them keeps the basis. Gurobi always minimises, so a maximum has its costs negated.
/// </summary>
internal sealed class GurobiRelaxation(GurobiApi api, bool maximises) : IRelaxationSession
{
    private const int PrimalSimplex = 0;
    private const int DualSimplex = 1;

    private readonly GurobiModel model = new(api);
    private readonly double sign = maximises ? -1 : 1;

    /// <summary>Gurobi's variable for each of our columns.</summary>
    private readonly List<int> columnVariables = [];

    /// <summary>Gurobi's variable for the activity of each of our rows.</summary>
    private readonly List<int> rowVariables = [];

    private bool isMethodGiven;

    public int Iterations => (int)(model.Real("IterCount"u8) ?? 0);

    private int VariableCount => columnVariables.Count + rowVariables.Count;

    public void Open(SolveOptions options)
    {
        isMethodGiven = options.Parameters.Keys.Contains("Method", StringComparer.OrdinalIgnoreCase);
        model.Open(options);
    }

    public void AddColumns(ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        model.Add(Signed(costs), lower, upper, entries: entries);
        columnVariables.AddRange(Enumerable.Range(VariableCount, costs.Length));
    }

    public void AddRows(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries)
    {
        var rows = new GurobiRows();
        for (int row = 0; row < lower.Length; row++)
        {
            Range terms = entries.Starts[row]..(row + 1 < lower.Length ? entries.Starts[row + 1] : entries.Indices.Length);
            rows.Add([.. Among(columnVariables, entries.Indices[terms]), VariableCount + row], [.. entries.Coefficients[terms], -1], 0, 0);
        }

        model.Add(new double[lower.Length], lower, upper);
        model.Add(rows);
        rowVariables.AddRange(Enumerable.Range(VariableCount, lower.Length));
    }

    public void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        SetBounds(Among(columnVariables, columns), lower, upper);

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        SetBounds(Among(rowVariables, rows), lower, upper);

    public void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs) =>
        model.Write("Obj"u8, Among(columnVariables, columns), Signed(costs));

    public void SetCoefficient(int row, int column, double value) => model.SetCoefficient(row, columnVariables[column], value);

    public BackendStatus Solve(bool primal, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        if (!isMethodGiven)
            model.SetParameter("Method", primal ? PrimalSimplex : DualSimplex);
        return model.Optimize(timeLimit, null, cancellation).ToBackend();
    }

    public void ForgetBasis() => model.Reset();

    public double Read(Span<double> values, Span<double> duals, Span<double> reducedCosts)
    {
        double[] point = new double[VariableCount];
        double[] reduced = new double[VariableCount];
        if (!model.TryRead("X"u8, point) || !model.TryRead("RC"u8, reduced) || !model.TryRead("Pi"u8, duals)
            || model.Real("ObjVal"u8) is not { } objective)
            throw new InvalidOperationException("Gurobi solved the linear program, but gives no solution with duals.");
        for (int column = 0; column < values.Length; column++)
        {
            values[column] = point[columnVariables[column]];
            reducedCosts[column] = sign * reduced[columnVariables[column]];
        }

        Signed(duals).CopyTo(duals);
        return sign * objective;
    }

    public void Dispose() => model.Dispose();

    private static int[] Among(List<int> variables, ReadOnlySpan<int> ours) => Array.ConvertAll(ours.ToArray(), index => variables[index]);

    private double[] Signed(ReadOnlySpan<double> numbers) => Array.ConvertAll(numbers.ToArray(), number => sign * number);

    private void SetBounds(int[] variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        model.Write("LB"u8, variables, lower);
        model.Write("UB"u8, variables, upper);
    }
}
