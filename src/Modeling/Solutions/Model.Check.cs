namespace Satchel.Modeling;

public sealed partial class Model
{
    /// <summary>
    /// Holds anyone's values against this model: exactly if all variables are integer, and otherwise within 10^-6. MIP solvers write
    /// 0.9999999999 for 1, so an integer variable's value within 10^-6 of a whole number counts as that number.
    /// </summary>
    /// <remarks>It does not call the callbacks of <see cref="AddLazy"/>.</remarks>
    /// <param name="values">A value for each variable, by <see cref="Variable.Index"/>.</param>
    /// <param name="claimedObjective">The objective that is claimed for them; null for no claim. A wrong claim is a violation.</param>
    /// <returns>The objective and the violations. A model has no loads.</returns>
    /// <exception cref="InvalidInputException">There is not one value for each variable, or the objective is beyond a decimal.</exception>
    public Verdict Check(IReadOnlyList<decimal> values, decimal? claimedObjective = null)
    {
        const decimal Tolerance = (decimal)ModelChecker.Tolerance;
        ArgumentNullException.ThrowIfNull(values);
        if (values.Count != VariableCount)
            throw new InvalidInputException($"There are {values.Count} values, but {VariableCount} variables.");
        ModelSnapshot snapshot = new(this);
        decimal[] rounded = [.. values];
        for (int variable = 0; variable < rounded.Length; variable++)
        {
            decimal whole = Math.Round(rounded[variable]);
            if (snapshot.Domains[variable].IsInteger && Math.Abs(rounded[variable] - whole) <= Tolerance)
                rounded[variable] = whole;
        }

        try
        {
            Verdict verdict = new(ModelChecker.Worth(snapshot.Objective, rounded), [], [.. ModelChecker.Violations(snapshot, rounded)]);
            bool isExact = snapshot.IsAllInteger && decimal.IsInteger(claimedObjective ?? 0);
            return verdict.WithClaim(claimedObjective, isExact ? 0 : Tolerance);
        }
        catch (OverflowException error)
        {
            throw new InvalidInputException("The values are so large that their objective has more than 28 digits.", error);
        }
    }
}
