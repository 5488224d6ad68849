namespace Satchel.Modeling;

/// <summary>
/// How far a side or a cost can move before the optimum of a linear program changes in kind. Each end of a range is itself a linear
/// program, over the solutions that are complementary to the optimum (Jansen, de Jong, Roos and Terlaky 1997). That needs no basis, so
/// any back end can answer, and in a degenerate program the range is the true one and not that of one basis among several.
/// </summary>
internal sealed class Sensitivity : IDisposable
{
    /// <summary>A dual, or a distance from a bound, up to this size relative to its scale counts as 0.</summary>
    private const double Tolerance = 1e-7;

    private readonly Func<LinearProgram, Relaxation> open;
    private readonly List<LinearProgram.Entry>[] rows;
    private readonly ILookup<int, LinearProgram.Entry> columns;
    private readonly Interval[] sides;
    private readonly Interval[] bounds;
    private readonly double[] costs;
    private readonly double[] values;
    private readonly double[] duals;
    private readonly double[] reducedCosts;
    private readonly int sign;
    private Relaxation? primalFace;
    private Relaxation? dualFace;

    /// <param name="program">What was solved. It is copied.</param>
    /// <param name="solved">Has its optimum.</param>
    /// <param name="open">Loads a program into a solver of the same kind.</param>
    public Sensitivity(LinearProgram program, Relaxation solved, Func<LinearProgram, Relaxation> open)
    {
        this.open = open;
        rows = program.ByRow();
        columns = rows.SelectMany(row => row).ToLookup(entry => entry.Column);
        sides = [.. program.Rows];
        bounds = [.. program.Columns];
        costs = [.. program.Costs];
        values = solved.Values.ToArray();
        duals = solved.Duals.ToArray();
        reducedCosts = solved.ReducedCosts.ToArray();
        sign = program.Maximises ? -1 : 1;
    }

    public double Activity(int row) => rows[row].Sum(entry => entry.Value * values[entry.Column]);

    public double Slack(int row) => Math.Max(0, Math.Min(Activity(row) - sides[row].Lower, sides[row].Upper - Activity(row)));

    /// <summary>The duals stay optimal for as long as some point that is complementary to them meets the side.</summary>
    public Interval SideRange(int row)
    {
        primalFace ??= open(PrimalFace());
        Interval reach = Reach(primalFace, row, [.. rows[row].Select(entry => (entry.Column, entry.Value))], OnFace(row));
        if (sides[row].Lower == sides[row].Upper)
            return reach;
        bool isUpper = IsZero(duals[row]) ? sides[row].Upper - Activity(row) <= Activity(row) - sides[row].Lower : sign * duals[row] < 0;
        if (IsZero(duals[row]))
            reach = isUpper ? reach with { Upper = double.PositiveInfinity } : reach with { Lower = double.NegativeInfinity };
        return isUpper
            ? reach with { Lower = Math.Max(reach.Lower, sides[row].Lower) }
            : reach with { Upper = Math.Min(reach.Upper, sides[row].Upper) };
    }

    /// <summary>The point stays optimal for as long as some duals that are complementary to it price the column at its cost.</summary>
    public Interval CostRange(int column)
    {
        dualFace ??= open(DualFace());
        Interval price = Reach(dualFace, column, [.. columns[column].Select(entry => (entry.Row, entry.Value))], PriceOf(column));
        Interval reducedCost = SignsOfDual(values[column], bounds[column]);
        return new(price.Lower + reducedCost.Lower, price.Upper + reducedCost.Upper);
    }

    public void Dispose()
    {
        primalFace?.Dispose();
        dualFace?.Dispose();
    }

    private static bool IsZero(double number, double scale = 1) => Math.Abs(number) <= Tolerance * Math.Max(1, Math.Abs(scale));

    /// <summary>The least and the most that a row of a program can be, once it is freed of its own sides.</summary>
    private static Interval Reach(Relaxation face, int row, (int Column, double Value)[] terms, Interval sides)
    {
        face.SetRowBounds(row, double.NegativeInfinity, double.PositiveInfinity);
        try
        {
            return new(Least(1), 0 - Least(-1));
        }
        finally
        {
            face.SetRowBounds(row, sides.Lower, sides.Upper);
            Array.ForEach(terms, term => face.SetCost(term.Column, 0));
        }

        double Least(int direction)
        {
            Array.ForEach(terms, term => face.SetCost(term.Column, direction * term.Value));
            return face.Solve() switch
            {
                SolveStatus.Optimal => face.Objective,
                SolveStatus.Unbounded => double.NegativeInfinity,
                SolveStatus other => throw new InvalidOperationException($"The solve for the range ended as '{other.Code()}'."),
            };
        }
    }

    /// <summary>The values that a dual may have, given at which of its bounds its variable or row lies.</summary>
    private Interval SignsOfDual(double value, Interval range)
    {
        bool isAtLower = double.IsFinite(range.Lower) && IsZero(value - range.Lower, value);
        bool isAtUpper = double.IsFinite(range.Upper) && IsZero(value - range.Upper, value);
        bool mayBeNegative = sign > 0 ? isAtUpper : isAtLower;
        bool mayBePositive = sign > 0 ? isAtLower : isAtUpper;
        return new(mayBeNegative ? double.NegativeInfinity : 0, mayBePositive ? double.PositiveInfinity : 0);
    }

    private Interval OnFace(int row) => IsZero(duals[row]) ? sides[row] : new(Activity(row), Activity(row));

    /// <summary>What the duals may price a column at, for its reduced cost to have a sign that its value allows.</summary>
    private Interval PriceOf(int column)
    {
        Interval reducedCost = SignsOfDual(values[column], bounds[column]);
        return new(costs[column] - reducedCost.Upper, costs[column] - reducedCost.Lower);
    }

    /// <summary>The points in which every column and row with a price stays where it is.</summary>
    private LinearProgram PrimalFace()
    {
        LinearProgram face = new();
        foreach ((int column, double value) in values.Index())
            face.AddColumn(0, IsZero(reducedCosts[column]) ? bounds[column] : new(value, value));
        face.Rows.AddRange(Enumerable.Range(0, rows.Length).Select(OnFace));
        face.Entries.AddRange(rows.SelectMany(row => row));
        return face;
    }

    /// <summary>The duals that prove the point optimal: a column for each row, and a row for each column.</summary>
    private LinearProgram DualFace()
    {
        LinearProgram face = new();
        for (int row = 0; row < rows.Length; row++)
            face.AddColumn(0, SignsOfDual(Activity(row), sides[row]));
        face.Rows.AddRange(Enumerable.Range(0, values.Length).Select(PriceOf));
        face.Entries.AddRange(rows.SelectMany(row => row).Select(entry => new LinearProgram.Entry(entry.Column, entry.Row, entry.Value)));
        return face;
    }
}
