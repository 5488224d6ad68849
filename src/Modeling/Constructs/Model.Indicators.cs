namespace Satchel.Modeling;

/// <content>Indicator constraints.</content>
public sealed partial class Model
{
    /// <summary>Those that the bounds ensured when they were added, and so have no row. Wider bounds can make them matter.</summary>
    private List<Indicator> unlistedIndicators = [];
    private Dictionary<int, List<int>> rowsSwitchedBy = [];

    /// <summary>Adds a constraint that must hold only when a binary variable is 1.</summary>
    /// <inheritdoc cref="AddIndicator(Variable, bool, LinearConstraint, string?)"/>
    public IReadOnlyList<Constraint> AddIndicator(Variable indicator, LinearConstraint constraint, string? name = null) =>
        AddIndicator(indicator, true, constraint, name);

    /// <summary>Adds a constraint that must hold only when a binary variable has a value: true for 1, false for 0.</summary>
    /// <remarks>Each solve derives the big M anew, so it follows the bounds when they change.</remarks>
    /// <returns>The constraints that stand for it: one for each side that the variables' bounds do not already ensure.</returns>
    /// <exception cref="InvalidInputException">The indicator is not binary, or a variable lacks a bound that the big M needs.</exception>
    public IReadOnlyList<Constraint> AddIndicator(Variable indicator, bool value, LinearConstraint constraint, string? name = null)
    {
        Indicator whole = ToIndicator(indicator, value, constraint);
        var bigM = new BigM(whole, variable => VariableTable[variable].Hull(), VariableTable.NameOf);
        if (bigM.Obstacle is { } obstacle)
            throw new InvalidInputException($"The constraint under indicator '{indicator.Name}' {obstacle}");
        if (bigM.Rows.Count == 0)
        {
            unlistedIndicators.Add(whole);
            return [];
        }

        LinearRow[] sides = bigM.Rows.Count == 1 ? [whole.Condition] : [whole.Condition.WithOnly(-1), whole.Condition.WithOnly(1)];
        return Array.ConvertAll(sides, side => AddConditionalRow(whole with { Condition = side }, name));
    }

    /// <summary>Adds an indicator constraint as a file states it: as one constraint, whatever bounds its variables have.</summary>
    internal void AddIndicatorAsStated(Variable indicator, bool value, LinearConstraint constraint, string? name) =>
        AddConditionalRow(ToIndicator(indicator, value, constraint), name);

    private Indicator ToIndicator(Variable indicator, bool value, LinearConstraint constraint)
    {
        int binary = SlotOf(indicator);
        return VariableTable[binary].IsBinary
            ? new(binary, value, Collect(constraint))
            : throw new InvalidInputException($"Variable '{indicator.Name}' cannot be an indicator, because it is not binary.");
    }

    private Constraint AddConditionalRow(Indicator indicator, string? name)
    {
        int slot = RowTable.Add(indicator.Condition, name, new RowForm.Conditional(indicator.Binary, indicator.Value));
        rowsSwitchedBy.TryAdd(indicator.Binary, []);
        rowsSwitchedBy[indicator.Binary].Add(slot);
        return new(this, slot);
    }
}
