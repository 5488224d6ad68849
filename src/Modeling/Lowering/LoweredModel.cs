namespace Satchel.Modeling;

/// <summary>A model in the form that one solver takes, and the way between its values and those of the model as written.</summary>
/// <param name="written">The model as written.</param>
/// <param name="model">The same, with helpers and further rows after its own.</param>
/// <param name="scaling">The units of the variables.</param>
/// <param name="helpers">Works out each helper from the variables before it.</param>
internal sealed class LoweredModel(ModelSnapshot written, ModelSnapshot model, Scaling scaling, Func<decimal[], decimal>[] helpers)
{
    public ModelSnapshot Model => model;

    /// <summary>The same, with those computed rows in whole numbers that can be.</summary>
    public LoweredModel WithWholeRatios() => new(written, WholeRatios.Apply(model), scaling, helpers);

    /// <summary>A row of the model as written, for this one.</summary>
    public LinearRow Lower(LinearRow row) => scaling.Apply(row);

    /// <summary>A solution of the model as written, as one of this.</summary>
    public decimal[] Lower(decimal[] solution)
    {
        if (helpers.Length == 0 && scaling.IsEmpty)
            return solution;
        decimal[] values = new decimal[model.Domains.Length];
        solution.CopyTo(values, 0);
        foreach ((int index, Func<decimal[], decimal> helper) in helpers.Index())
            values[solution.Length + index] = helper(values);
        for (int variable = 0; variable < values.Length; variable++)
            values[variable] = scaling.IsScaled(variable) ? Math.Round(values[variable] * scaling[variable]) : values[variable];
        return values;
    }

    /// <summary>A partial start, with NaN for the helpers.</summary>
    public double[] Lower(double[] hint) => [.. Enumerable.Range(0, model.Domains.Length)
        .Select(variable => variable < hint.Length ? hint[variable] * (double)scaling[variable] : double.NaN)];

    /// <summary>
    /// The values of the written variables. Only defined ones are scaled, and those are left for <see cref="Definition.Settle"/>.
    /// </summary>
    public decimal[] Raise(decimal[] values) => values[..written.Domains.Length];
}
