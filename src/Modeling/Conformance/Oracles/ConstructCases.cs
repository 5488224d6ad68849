namespace Satchel.Modeling;

/// <summary>
/// Small models with functions, sets and indicators, nested at random. The oracle goes through every point and computes each function
/// itself. Some variables have their bounds only from rows, and with fractions a continuous variable may be tied to the integers.
/// </summary>
internal sealed class ConstructCases
{
    /// <summary>How many kinds of construct there are to draw.</summary>
    public const int Kinds = 10;

    /// <summary>A third is rounded in a decimal, and must still meet a side that it reaches.</summary>
    private const decimal Slack = 1e-20m;

    private readonly Random random;
    private readonly bool hasFractions;
    private readonly Model model = new();
    private readonly List<Variable> variables = [];
    private readonly List<int[]> valuesOf = [];
    private readonly List<Quantity> quantities = [];
    private readonly List<Quantity> binaries = [];
    private readonly List<Func<int[], bool>> conditions = [];

    private ConstructCases(Random random, bool hasFractions)
    {
        this.random = random;
        this.hasFractions = hasFractions;
        for (int count = 0; count < 2; count++)
        {
            bool isBoundedByRow = random.Next(3) == 0;
            Variable x = isBoundedByRow ? model.AddInteger(Number.NegativeInfinity, Number.PositiveInfinity) : model.AddInteger(-2, 2);
            if (isBoundedByRow)
                model.Add(x.Between(-2, 2));
            Enumerate(x, [-2, -1, 0, 1, 2]);
            binaries.Add(Enumerate(model.AddBinary(), [0, 1]));
        }

        bool isNegative = random.Next(4) == 0;
        Enumerate(isNegative ? model.AddSemiInteger(-3, -2) : model.AddSemiInteger(2, 3), isNegative ? [0, -2, -3] : [0, 2, 3]);
    }

    /// <summary>One construct of that kind over whole numbers.</summary>
    public static KnownCase One(Random random, int kind)
    {
        ConstructCases drawn = new(random, hasFractions: false);
        drawn.Add(kind);
        return drawn.Finish();
    }

    /// <summary>Several constructs over integers, with fractions among their numbers.</summary>
    public static KnownCase Nested(Random random) => Nested(random, isMixed: false);

    /// <summary>The same with a continuous variable.</summary>
    public static KnownCase Mixed(Random random) => Nested(random, isMixed: true);

    private static KnownCase Nested(Random random, bool isMixed)
    {
        ConstructCases drawn = new(random, hasFractions: true);
        if (isMixed)
            drawn.AddContinuous();
        for (int count = random.Next(1, 5); count > 0; count--)
            drawn.Add(random.Next(Kinds));
        return drawn.Finish();
    }

    private Quantity Enumerate(Variable variable, int[] values)
    {
        int index = variables.Count;
        variables.Add(variable);
        valuesOf.Add(values);
        return Keep(variable, point => point[index]);
    }

    private Quantity Keep(LinearExpression expression, Func<int[], decimal> at)
    {
        quantities.Add(new(expression, at));
        return quantities[^1];
    }

    private void AddContinuous()
    {
        Quantity sum = Sum();
        Variable tied = model.AddContinuous(Number.NegativeInfinity, Number.PositiveInfinity);
        model.Add(4 * tied == sum.Expression);
        Keep(tied, point => sum.At(point) / 4);
    }

    private void Add(int kind)
    {
        Quantity[] sums = [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => Sum())];
        LinearExpression[] values = Array.ConvertAll(sums, sum => sum.Expression);
        Quantity first = sums[0];
        Action[] adders =
        [
            () => Keep(model.AddMax(values), point => sums.Max(sum => sum.At(point))),
            () => Keep(model.AddMin(values), point => sums.Min(sum => sum.At(point))),
            () => Keep(model.AddAbs(first.Expression), point => Math.Abs(first.At(point))),
            () => Keep(model.AddSoft(first.Expression.Between(0, 1)), point => Math.Max(0, Math.Abs(first.At(point) - 0.5m) - 0.5m)),
            () => AddJunction(isAnd: true),
            () => AddJunction(isAnd: false),
            () => AddPiecewise(first),
            () => AddSet(1),
            () => AddSet(2),
            AddIndicator,
        ];
        adders[kind]();
    }

    private void AddJunction(bool isAnd)
    {
        Quantity[] literals = [.. binaries.TakeLast(3).Select(binary => random.Next(2) == 0 ? binary : binary.Times(-1).Plus(1))];
        IEnumerable<LinearExpression> expressions = literals.Select(literal => literal.Expression);
        binaries.Add(isAnd
            ? Keep(model.AddAnd(expressions), point => literals.All(literal => literal.At(point) == 1) ? 1 : 0)
            : Keep(model.AddOr(expressions), point => literals.Any(literal => literal.At(point) == 1) ? 1 : 0));
    }

    private void AddPiecewise(Quantity x)
    {
        List<(decimal X, decimal Y)> points = [(random.Next(-5, 0), random.Next(-4, 5))];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            int width = random.Next(1, 5);
            points.Add((points[^1].X + width, points[^1].Y + (hasFractions ? random.Next(-6, 7) : width * random.Next(-2, 3))));
        }

        conditions.Add(point => x.At(point) >= points[0].X - Slack && x.At(point) <= points[^1].X + Slack);
        Keep(model.AddPiecewise(x.Expression, points.Select(point => ((Number)point.X, (Number)point.Y))), point => Line(x.At(point)));

        decimal Line(decimal at) => points[0].Y + points.Zip(points.Skip(1), (left, right) =>
            (right.Y - left.Y) * (Math.Clamp(at, left.X, right.X) - left.X) / (right.X - left.X)).Sum();
    }

    private void AddSet(int type)
    {
        Quantity[] members = [.. quantities.OrderBy(_ => random.Next()).Take(4)];
        Variable[] listed = Array.ConvertAll(members, member => member.Expression.Terms[0].Variable);
        _ = type == 1 ? model.AddSos1(listed) : model.AddSos2(listed);
        conditions.Add(point =>
        {
            int[] used = [.. Enumerable.Range(0, members.Length).Where(index => Math.Abs(members[index].At(point)) > Slack)];
            return used.Length == 0 || used[^1] - used[0] < type;
        });
    }

    private void AddIndicator()
    {
        Quantity binary = binaries[random.Next(binaries.Count)];
        Quantity sum = Sum();
        bool value = random.Next(2) == 0;
        model.AddIndicatorAsStated(binary.Expression.Terms[0].Variable, value, sum.Expression.Between(-1, 1), null);
        conditions.Add(point => binary.At(point) != (value ? 1 : 0) || Math.Abs(sum.At(point)) <= 1 + Slack);
    }

    /// <summary>Two quantities, of which the newest is often one, and a constant.</summary>
    private Quantity Sum()
    {
        Quantity first = quantities[random.Next(2) == 0 ? quantities.Count - 1 : random.Next(quantities.Count)];
        return first.Times(Coefficient()).Plus(quantities[random.Next(quantities.Count)].Times(Coefficient())).Plus(random.Next(-1, 2));
    }

    private decimal Coefficient() => hasFractions && random.Next(5) == 0 ? random.Next(-3, 4) / 2m : random.Next(-2, 3);

    private KnownCase Finish()
    {
        if (random.Next(2) == 0)
        {
            Quantity limited = Sum();
            model.Add(limited.Expression <= 1);
            conditions.Add(point => limited.At(point) <= 1 + Slack);
        }

        Quantity worth = quantities.Select(quantity => quantity.Times(random.Next(-4, 5))).Aggregate((sum, next) => sum.Plus(next));
        bool maximises = random.Next(2) == 0;
        model.SetObjective(worth.Expression, maximises);
        IEnumerable<int[]> points = valuesOf.Aggregate(
            (IEnumerable<int[]>)[[]], (sofar, values) => sofar.SelectMany(_ => values, (point, value) => (int[])[.. point, value]));
        IEnumerable<int[]> solutions = points.Where(point => conditions.TrueForAll(holds => holds(point)));
        decimal?[] worths = [.. solutions.Select(point => (decimal?)worth.At(point))];
        return new(model, maximises ? worths.Max() : worths.Min());
    }

    /// <summary>An expression of the model, and its value at a point as the oracle computes it.</summary>
    private sealed record Quantity(LinearExpression Expression, Func<int[], decimal> At)
    {
        public Quantity Times(decimal factor) => new(factor * Expression, point => factor * At(point));

        public Quantity Plus(decimal constant) => new(Expression + constant, point => At(point) + constant);

        public Quantity Plus(Quantity other) => new(Expression + other.Expression, point => At(point) + other.At(point));
    }
}
