namespace Satchel.Tests;

/// <summary>Special ordered sets, general constraints, lazy constraints and the basis.</summary>
internal sealed unsafe partial class GurobiStandIn
{
    private delegate int SosCall(nint model, int sets, int members, int* types, int* starts, int* variables, double* weights);
    private delegate int ExtremumCall(nint model, nint name, int result, int count, int* variables, double constant);
    private delegate int JunctionCall(nint model, nint name, int result, int count, int* variables);
    private delegate int PiecewiseCall(nint model, nint name, int x, int y, int count, double* xs, double* ys);
    private delegate int IndicatorCall(
        nint model, nint name, int binary, int value, int count, int* variables, double* coefficients, byte sense, double side);
    private delegate int LazyCall(nint data, int count, int* variables, double* coefficients, byte sense, double side);
    private delegate int CoefficientsCall(nint model, int count, int* rows, int* variables, double* values);
    private delegate int IntArrayCall(nint model, nint name, int first, int length, int* values);

    private Delegate ExportConstruct(string name) => name switch
    {
        "GRBaddsos" => new SosCall(AddSet),
        "GRBaddgenconstrMax" => new ExtremumCall((handle, _, result, count, variables, constant) =>
            Define(handle, "max", result, Copy(variables, count), values => values.Append(constant).Max())),
        "GRBaddgenconstrMin" => new ExtremumCall((handle, _, result, count, variables, constant) =>
            Define(handle, "min", result, Copy(variables, count), values => values.Append(constant).Min())),
        "GRBaddgenconstrAnd" => new JunctionCall((handle, _, result, count, variables) =>
            Define(handle, "and", result, Copy(variables, count), values => values.Min())),
        "GRBaddgenconstrOr" => new JunctionCall((handle, _, result, count, variables) =>
            Define(handle, "or", result, Copy(variables, count), values => values.Max())),
        "GRBaddgenconstrPWL" => new PiecewiseCall(AddPiecewise),
        "GRBaddgenconstrIndicator" => new IndicatorCall(AddIndicator),
        "GRBcblazy" => new LazyCall(AddLazy),
        "GRBchgcoeffs" => new CoefficientsCall(SetCoefficients),
        "GRBgetintattrarray" => new IntArrayCall(GetBasis),
        "GRBsetintattrarray" => new IntArrayCall(SetBasis),
        _ => null,
    };

    private int Define(nint handle, string kind, int result, int[] operands, Func<IEnumerable<double>, double> function) =>
        Change(handle, model => model.Conditions.Add(
            (kind, operands.Append(result).Max(), point => point[result] == function(operands.Select(at => point[at])))));

    private int AddSet(nint handle, int sets, int size, int* types, int* starts, int* at, double* weights) => Change(handle, model =>
    {
        Assert.True(sets == 1 && starts[0] == 0 && types[0] is 1 or 2);
        int type = types[0];
        int[] ordered = [.. Copy(at, size).Zip(Copy(weights, size)).OrderBy(pair => pair.Second).Select(pair => pair.First)];
        model.Conditions.Add(($"sos{type}", ordered.Max(), point =>
            Array.FindLastIndex(ordered, one => point[one] != 0) - Array.FindIndex(ordered, one => point[one] != 0) < type));
    });

    /// <summary>As in Gurobi, the first and the last piece go on without end.</summary>
    private int AddPiecewise(nint handle, nint name, int x, int y, int count, double* xs, double* ys)
    {
        (double[] at, double[] value) = (Copy(xs, count), Copy(ys, count));
        return Define(handle, "piecewise", y, [x], operands =>
        {
            int piece = Math.Clamp(Array.FindLastIndex(at, start => start <= operands.Single()), 0, count - 2);
            return value[piece] + ((value[piece + 1] - value[piece]) * (operands.Single() - at[piece]) / (at[piece + 1] - at[piece]));
        });
    }

    private int AddIndicator(
        nint handle, nint name, int binary, int value, int count, int* variables, double* coefficients, byte sense, double side)
    {
        var row = (Copy(variables, count), Copy(coefficients, count), (char)sense, side);
        return Change(handle, model => model.Conditions.Add(
            ("indicator", row.Item1.Append(binary).Max(), point => point[binary] != value || model.CanHold(row, point, model.Count))));
    }

    private int AddLazy(nint data, int count, int* variables, double* coefficients, byte sense, double side) =>
        With<Tuple<StandInModel, int>>(data, call =>
        {
            StandInModel model = call.Item1;
            if (call.Item2 != 4 || Get<StandInEnvironment>(model.Environment).Parameters.GetValueOrDefault("LazyConstraints") is not 1)
                return Misuse("a lazy constraint was added without the parameter, or away from a solution");
            model.AddLazy((Copy(variables, count), Copy(coefficients, count), (char)sense, side));
            return 0;
        });

    private int SetCoefficients(nint handle, int count, int* rows, int* variables, double* values) => Change(handle, model =>
    {
        model.Reset();
        for (int at = 0; at < count; at++)
        {
            (int[] columns, double[] coefficients, char sense, double side) = model.Rows[rows[at]];
            int variable = variables[at];
            (int Column, double Value)[] terms =
                [.. columns.Zip(coefficients).Where(term => term.First != variable), (variable, values[at])];
            model.Rows[rows[at]] = ([.. terms.Select(term => term.Column)], [.. terms.Select(term => term.Value)], sense, side);
        }
    });

    /// <summary>What has a price is outside the basis.</summary>
    private int GetBasis(nint handle, nint name, int first, int length, int* values) => Change(handle, model =>
    {
        int[] statuses = Text(name) == "VBasis"
            ? [.. model.ReducedCosts.Select(cost => cost == 0 ? 0 : cost > 0 ? -1 : -2)]
            : [.. model.Duals.Select(dual => dual == 0 ? 0 : -1)];
        statuses.AsSpan(first, length).CopyTo(new(values, length));
    });

    private int SetBasis(nint handle, nint name, int first, int length, int* values) => Change(handle, model =>
    {
        bool isOfVariables = Text(name) == "VBasis";
        Assert.Equal((0, isOfVariables ? model.Count : model.Rows.Count), (first, length));
        Assert.All(Copy(values, length), status => Assert.InRange(status, isOfVariables ? -3 : -1, 0));
        model.StartBasis[Text(name)] = Copy(values, length);
    });
}
