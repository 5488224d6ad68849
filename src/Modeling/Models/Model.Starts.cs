namespace Satchel.Modeling;

/// <content>The values from which a solve starts.</content>
public sealed partial class Model
{
    private Dictionary<int, decimal> start = [];

    /// <summary>The suggested values, by slot.</summary>
    internal IReadOnlyDictionary<int, decimal> Start => start;

    /// <summary>Whether they come from an earlier result, which edits may have spoilt in part.</summary>
    internal bool StartsFromResult { get; private set; }

    /// <summary>The basis at which the last solve ended, if the model was then a linear program.</summary>
    internal KeptBasis? LastBasis { get; set; }

    /// <summary>
    /// Suggests a value. When all variables have one and they are feasible, no result is worse; a partial start is a hint.
    /// </summary>
    public void SetStart(Variable variable, Number value)
    {
        int slot = SlotOf(variable);
        Number suggested = VariableTable[slot].IsInteger ? value.WithoutNoise() : value;
        start[slot] = suggested.Finite ?? throw new InvalidInputException($"The start of '{variable}' must be finite, and below 1e28.");
    }

    /// <summary>
    /// Replaces all suggestions by an earlier solution of this model or of a copy. Where edits have spoilt it, its values are moved
    /// within their bounds, and if need be only those of the integer variables are kept, as a hint.
    /// </summary>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">It is of another model.</exception>
    public void SetStart(Result result) => SetStart(ModelSolution.Of(result));

    /// <summary>Drops all suggested values.</summary>
    public void ClearStart()
    {
        start.Clear();
        StartsFromResult = false;
    }

    internal void SetStart(ModelSolution solution)
    {
        (ModelSnapshot solved, decimal[] values) = solution;
        if (solved.Model.lineage.Root != lineage.Root)
            throw new InvalidInputException("The result belongs to another model, which is no copy of this one.");
        start.Clear();
        for (int variable = 0; variable < values.Length; variable++)
        {
            int slot = solved.Variables.SlotAt(variable);
            if (SharesVariable(solved.Model, slot) && !VariableTable.Slots.IsRemoved(slot))
                start[slot] = values[variable];
        }

        StartsFromResult = true;
    }

    /// <summary>The start of the variable at that position, or else its value nearest to 0.</summary>
    internal decimal StartOf(int position)
    {
        int slot = VariableTable.Slots.SlotAt(position);
        return start.GetValueOrDefault(slot, VariableTable[slot].Hull().Clamp(0));
    }
}
