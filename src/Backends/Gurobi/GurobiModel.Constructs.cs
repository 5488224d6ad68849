using Satchel.Modeling;

namespace Satchel.Backends;

/// <content>Constructs, as Gurobi's special ordered sets and general constraints.</content>
internal sealed unsafe partial class GurobiModel
{
    public const ConstructKinds Kinds = ConstructKinds.Indicator | ConstructKinds.OrderedSet | ConstructKinds.SemiContinuous
        | ConstructKinds.Extremum | ConstructKinds.Junction | ConstructKinds.Piecewise;

    /// <summary>Adds them all but the semi-continuous variables, which have been given their type.</summary>
    public void Add(IReadOnlyList<Construct> constructs)
    {
        foreach (Construct construct in constructs)
        {
            switch (construct)
            {
                case Indicator indicator:
                    Add(indicator);
                    break;
                case SpecialOrderedSet set:
                    Add(set);
                    break;
                case Definition definition:
                    Add(definition);
                    break;
            }
        }

        Check(api.UpdateModel(Handle));
    }

    private void Add(Indicator indicator)
    {
        LinearRow condition = indicator.Condition;
        int[] members = Array.ConvertAll(condition.Terms, term => term.Variable);
        double[] values = Array.ConvertAll(condition.Terms, term => (double)term.Coefficient);
        GurobiRows sides = new();
        sides.Add([], [], BackendModelBuilder.Outward(condition.Lower, -1), BackendModelBuilder.Outward(condition.Upper, 1));
        int value = indicator.Value ? 1 : 0;
        fixed (int* variables = members)
        fixed (double* coefficients = values)
        {
            foreach ((byte sense, double side) in sides.Senses.Zip(sides.Sides))
                Check(api.AddIndicator(Handle, null, indicator.Binary, value, members.Length, variables, coefficients, sense, side));
        }
    }

    private void Add(SpecialOrderedSet set)
    {
        int type = set.Type;
        int start = 0;
        fixed (int* members = set.Members)
        fixed (double* weights = set.Weights)
            Check(api.AddSos(Handle, 1, set.Members.Length, &type, &start, members, weights));
    }

    private void Add(Definition definition)
    {
        int count = definition.Arguments.Length;
        (decimal X, decimal Y)[] points = (definition as Piecewise)?.Points ?? [];
        fixed (int* operands = definition.Operands)
        fixed (double* x = Array.ConvertAll(points, point => (double)point.X), y = Array.ConvertAll(points, point => (double)point.Y))
        {
            Check(definition switch
            {
                Extremum { IsMaximum: true } => api.AddMax(Handle, null, definition.Result, count, operands, -GurobiApi.Infinity),
                Extremum => api.AddMin(Handle, null, definition.Result, count, operands, GurobiApi.Infinity),
                Junction { IsAnd: true } => api.AddAnd(Handle, null, definition.Result, count, operands),
                Junction => api.AddOr(Handle, null, definition.Result, count, operands),
                Piecewise => api.AddPiecewise(Handle, null, operands[0], definition.Result, points.Length, x, y),
                _ => throw new InvalidOperationException($"Gurobi has no constraint for a {definition.GetType().Name}."),
            });
        }
    }
}
