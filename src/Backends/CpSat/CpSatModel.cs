using Google.OrTools.Sat;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>Writes a model, and the questions that we ask about one with unbounded variables, in CP-SAT's terms.</summary>
internal sealed class CpSatModel(BackendModel model, ImpliedBounds bounds, CancellationToken cancellation)
{
    /// <summary>The model itself. An unbounded variable is held to a range in which no sum overflows, so solutions may be lost.</summary>
    public CpModelProto Whole(double longestReach = double.PositiveInfinity)
    {
        double reach = bounds.FirstOpen < 0 ? 0 : Math.Min(Reach(), longestReach);
        CpModelProto proto = Write(
            variable => (
                double.IsFinite(bounds.Lower[variable]) ? bounds.Lower[variable] : Math.Min(bounds.Upper[variable], 0) - reach,
                double.IsFinite(bounds.Upper[variable]) ? bounds.Upper[variable] : Math.Max(bounds.Lower[variable], 0) + reach),
            row => (model.RowLower.Span[row], model.RowUpper.Span[row]));
        proto.Constraints.AddRange(model.Constructs.Cast<Definition>().Select(AsMaximum));
        foreach ((int variable, long cost) in Costs())
        {
            proto.Objective ??= new();
            proto.Objective.Vars.Add(variable);
            proto.Objective.Coeffs.Add(cost);
        }

        return proto;
    }

    /// <summary>The rows that have no unbounded variable. If they have no solution, the model has none.</summary>
    public CpModelProto BoundedPart() => Write(
        variable => bounds.IsOpen(variable) ? (0, 0) : (bounds.Lower[variable], bounds.Upper[variable]),
        row => Array.Exists(model.Columns[model.NonzerosOf(row)].ToArray(), bounds.IsOpen)
            ? (double.NegativeInfinity, double.PositiveInfinity)
            : (model.RowLower.Span[row], model.RowUpper.Span[row]));

    /// <summary>Its solutions are steps that lower the cost, and that any solution of the model can take without end.</summary>
    public CpModelProto ImprovingRay(double longestReach)
    {
        double reach = Math.Min(Reach(), longestReach);
        CpModelProto proto = Write(
            variable => (Math.Max(Cone(model.Lower.Span[variable]), -reach), Math.Min(Cone(model.Upper.Span[variable]), reach)),
            row => (Cone(model.RowLower.Span[row]), Cone(model.RowUpper.Span[row])));
        LinearConstraintProto falls = new() { Domain = { long.MinValue, -1 } };
        falls.Vars.AddRange(Costs().Select(term => term.Variable));
        falls.Coeffs.AddRange(Costs().Select(term => term.Cost));
        proto.Constraints.Add(new ConstraintProto { Linear = falls });
        return proto;

        static double Cone(double side) => double.IsFinite(side) ? 0 : side;
    }

    /// <summary>
    /// A minimum is the maximum of the negations, and over binary variables "or" is a maximum and "and" a minimum. The variables of a
    /// construct are bounded, so it plays no part in the questions about those that are not.
    /// </summary>
    private static ConstraintProto AsMaximum(Definition definition)
    {
        int sign = definition is Extremum { IsMaximum: true } or Junction { IsAnd: false } ? 1 : -1;
        LinearArgumentProto maximum = new() { Target = Signed(definition.Result) };
        maximum.Exprs.AddRange(definition.Operands.Select(Signed));
        return new() { LinMax = maximum };

        LinearExpressionProto Signed(int variable) => new() { Vars = { variable }, Coeffs = { sign } };
    }

    private IEnumerable<(int Variable, long Cost)> Costs() => Enumerable.Range(0, model.VariableCount)
        .Select(variable => (variable, cost: (long)model.Costs.Span[variable])).Where(term => term.cost != 0);

    private double Reach()
    {
        double weight = model.Coefficients.ToArray().Concat(model.Costs.ToArray()).Sum(Math.Abs) + model.VariableCount;
        return Math.Clamp(Math.Floor((1L << 60) / weight), 1, 1L << 40);
    }

    /// <summary>A cast to long saturates, which gives CP-SAT's own infinities.</summary>
    private CpModelProto Write(Func<int, (double Least, double Most)> domainOf, Func<int, (double Least, double Most)> sidesOf)
    {
        CpModelProto proto = new();
        for (int variable = 0; variable < model.VariableCount; variable++)
        {
            cancellation.ThrowIfCancellationRequested();
            (double least, double most) = domainOf(variable);
            proto.Variables.Add(new IntegerVariableProto { Domain = { (long)least, (long)most } });
        }

        for (int row = 0; row < model.RowCount; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            (double least, double most) = sidesOf(row);
            if (double.IsInfinity(least) && double.IsInfinity(most))
                continue;
            LinearConstraintProto linear = new() { Domain = { (long)least, (long)most } };
            linear.Vars.AddRange(model.Columns[model.NonzerosOf(row)].ToArray());
            foreach (double coefficient in model.Coefficients.Span[model.NonzerosOf(row)])
                linear.Coeffs.Add((long)coefficient);
            proto.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        return proto;
    }
}
