namespace Satchel.Modeling;

public sealed partial class Model
{
    /// <summary>Adds a constraint that must hold only when a binary variable is 1.</summary>
    /// <inheritdoc cref="AddIndicator(Variable, bool, LinearConstraint, string?)"/>
    public IReadOnlyList<Constraint> AddIndicator(Variable indicator, LinearConstraint constraint, string? name = null) =>
        AddIndicator(indicator, true, constraint, name);

    /// <summary>Adds a constraint that must hold only when a binary variable has a value: true for 1, false for 0.</summary>
    /// <returns>The big-M rows that stand for it: one for each side that the variables' bounds do not already ensure.</returns>
    /// <exception cref="InvalidInputException">The indicator is not binary, or a variable lacks a bound that the big M needs.</exception>
    public IReadOnlyList<Constraint> AddIndicator(Variable indicator, bool value, LinearConstraint constraint, string? name = null)
    {
        RequireOwn(indicator);
        if (!Variables[indicator.Index].IsBinary)
            throw new InvalidInputException($"Variable '{indicator.Name}' cannot be an indicator, because it is not binary.");
        AppendList<Term> collected = new();
        Collect(constraint.Expression, collected);
        var bigM = new BigM(indicator, value, collected.Memory.ToArray(), constraint.Expression.Constant);

        // Both sides are derived before either is added, so that a mistake leaves the model as it was.
        LinearConstraint?[] sides = [bigM.Side(constraint.Lower, -1), bigM.Side(constraint.Upper, 1)];
        return [.. sides.OfType<LinearConstraint>().Select(side => Add(side, name))];
    }
}
