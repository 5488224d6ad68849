namespace Satchel.Modeling;

/// <summary>Small integer models whose rows come from a callback or from computed doubles. The oracle goes through every point.</summary>
internal static class RowCases
{
    private const int Count = 4;

    private static readonly int[][] Points =
        [.. Enumerable.Range(0, 256).Select(code => Enumerable.Range(0, Count).Select(at => ((code >> (2 * at)) & 3) - 1).ToArray())];

    /// <summary>All rows but one are lazy, and the callback gives one that is broken at a time.</summary>
    public static KnownCase Lazy(Random random)
    {
        (Model model, Variable[] x, int[] profits) = Start(random);
        (int[] Coefficients, int Side)[] rows = [.. Enumerable.Range(0, 6).Select(_ => (Draw(random), random.Next(-2, 12)))];
        LinearConstraint[] constraints = Array.ConvertAll(rows, row => Dot(row.Coefficients, x) <= row.Side);
        model.Add(constraints[0]);
        model.AddLazy(candidate =>
            constraints.Where((_, row) => candidate.ValueOf(Dot(rows[row].Coefficients, x)) > rows[row].Side).Take(1));
        return new(model, Best(profits, point => rows.All(row => Dot(row.Coefficients, point) <= row.Side)));
    }

    /// <summary>Rows of whole numbers, each divided by 3, 7 or 10 in floating point, and tight at some point.</summary>
    public static KnownCase Computed(Random random)
    {
        (Model model, Variable[] x, int[] profits) = Start(random);
        int[] tight = Points[random.Next(Points.Length)];
        List<Func<int[], bool>> conditions = [];
        for (int row = 0; row < 3; row++)
        {
            int[] coefficients = Draw(random);
            int side = Dot(coefficients, tight);
            double unit = Math.Pow(10, random.Next(-3, 8)) / ((int[])[3, 7, 10])[random.Next(3)];
            double[] noisy = Array.ConvertAll(coefficients, coefficient => ((coefficient + 0.1 + 0.7) * unit) - (0.8 * unit));
            LinearExpression sum = x.Index().Sum(entry => (coefficients[entry.Index] == 0 ? 0 : noisy[entry.Index]) * entry.Item);
            bool isEquation = row == 0 && random.Next(2) == 0;
            model.Add(isEquation ? sum.AsComputedIf(true) == side * unit : sum.AsComputedIf(true) <= side * unit);
            conditions.Add(point => isEquation ? Dot(coefficients, point) == side : Dot(coefficients, point) <= side);
        }

        return new(model, Best(profits, point => conditions.TrueForAll(holds => holds(point))));
    }

    private static (Model Model, Variable[] X, int[] Profits) Start(Random random)
    {
        Model model = new();
        Variable[] x = [.. Enumerable.Range(0, Count).Select(_ => model.AddInteger(-1, 2))];
        int[] profits = Draw(random);
        model.Maximize(Dot(profits, x));
        return (model, x, profits);
    }

    private static decimal? Best(int[] profits, Func<int[], bool> isFeasible) =>
        Points.Where(isFeasible).Max(point => (decimal?)Dot(profits, point));

    private static int[] Draw(Random random) => [.. Enumerable.Range(0, Count).Select(_ => random.Next(-9, 10))];

    private static int Dot(int[] left, int[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static LinearExpression Dot(int[] left, Variable[] right) => right.Index().Sum(entry => left[entry.Index] * entry.Item);
}
