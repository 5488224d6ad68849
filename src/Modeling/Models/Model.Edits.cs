namespace Satchel.Modeling;

/// <content>Changes to what has been added. Each takes time in its own size, and none shows in an earlier result.</content>
public sealed partial class Model
{
    /// <summary>The domain that each fixed variable gets back when it is unfixed.</summary>
    private Dictionary<int, Domain> beforeFixing = [];

    /// <summary>Counts the changes that add no variable and no constraint.</summary>
    private long changes;

    /// <summary>Grows with every change to the variables, the rows or the objective.</summary>
    internal long Revision => changes + VariableTable.SlotCount + RowTable.SlotCount;

    /// <summary>What the model was when a formulation had written it; null for any other model.</summary>
    internal Baseline? Baseline { get; private set; }

    /// <summary>Replaces a variable's bounds, which may be infinite. A fixed variable is unfixed.</summary>
    /// <exception cref="InvalidInputException">They leave it no value, or pass 0 or 1 for a binary variable.</exception>
    public void SetBounds(Variable variable, Number lower, Number upper)
    {
        int slot = SlotOf(variable);
        Domain unfixed = Unfixed(slot);
        SetDomain(slot, Domain.Between(unfixed.Kind, lower, upper, () => variable.Name) with { IsSemi = unfixed.IsSemi });
        beforeFixing.Remove(slot);
    }

    /// <summary>Makes a variable binary, integer or continuous. It keeps those values between its bounds that the kind allows.</summary>
    /// <exception cref="InvalidInputException">There are none, or the variable is a formulation's own or has a definition.</exception>
    public void SetKind(Variable variable, VariableKind kind)
    {
        int slot = SlotOf(variable);
        if (!Enum.IsDefined(kind))
            throw new InvalidInputException($"There is no kind of variable {kind}.");
        if (slot < Baseline?.Variables || definitionOf.ContainsKey(slot))
            throw new InvalidInputException($"The kind of '{variable}' follows from what it stands for, and cannot be set.");
        Domain unfixed = AsKind(Unfixed(slot));
        SetDomain(slot, AsKind(VariableTable[slot]));
        if (IsFixed(slot))
            beforeFixing[slot] = unfixed;
        RederiveKindsAfter(slot);

        Domain AsKind(Domain domain)
        {
            Domain kept = kind == VariableKind.Binary ? domain.Within(0, 1) : domain;
            Number lower = kept.Lower ?? Number.NegativeInfinity;
            return Domain.Between(kind, lower, kept.Upper ?? Number.PositiveInfinity, () => variable.Name) with { IsSemi = domain.IsSemi };
        }
    }

    /// <summary>Holds a variable to one value, until <see cref="Unfix"/>.</summary>
    /// <exception cref="InvalidInputException">Its bounds or its kind do not allow the value.</exception>
    public void Fix(Variable variable, Number value)
    {
        int slot = SlotOf(variable);
        Domain unfixed = Unfixed(slot);
        Number wanted = unfixed.IsInteger ? value.WithoutNoise() : value;
        if (wanted.Finite is not { } held || !Allows(unfixed, held, wanted.IsComputed))
        {
            throw new InvalidInputException(
                $"Variable '{variable}' cannot be fixed at {value}: it is {DescribeDomain(unfixed)}. Set its bounds or its kind first.");
        }

        SetDomain(slot, new(unfixed.Kind, held, held));
        beforeFixing[slot] = unfixed;
    }

    /// <summary>Gives a fixed variable its bounds back. It does nothing to any other.</summary>
    public void Unfix(Variable variable)
    {
        int slot = SlotOf(variable);
        if (beforeFixing.Remove(slot, out Domain? unfixed))
            SetDomain(slot, unfixed);
    }

    /// <summary>Replaces the least and the most that a constraint allows the sum of its terms. They may be infinite.</summary>
    public void SetSides(Constraint constraint, Number lower, Number upper)
    {
        int slot = SlotOfLinear(constraint);
        Row row = RowTable[slot];
        (decimal? least, decimal? most) = Number.Range(lower, upper, constraint.ToString());
        Baseline?.Note(slot, row);
        RowTable[slot] = row with { Lower = least, Upper = most, HasComputedSides = lower.IsComputed || upper.IsComputed };
        changes++;
    }

    /// <summary>Replaces a variable's coefficient in a constraint. It need not have had one, and 0 takes it out.</summary>
    public void SetCoefficient(Constraint constraint, Variable variable, Number coefficient)
    {
        int row = SlotOfLinear(constraint);
        int slot = SlotOf(variable);
        RequireCoefficient(slot, coefficient);
        RowTable.SetCoefficient(row, slot, coefficient);
        Baseline?.NoteRewrite(row);
        changes++;
    }

    /// <summary>Takes a constraint out of the model. Later ones move up one position, and their handles stay valid.</summary>
    public void Remove(Constraint constraint) => RemoveRow(SlotOf(constraint));

    /// <summary>
    /// Takes a variable out of the model, with its terms everywhere, its definition and the indicator constraints that it switches.
    /// Later variables move up one position, and their handles stay valid.
    /// </summary>
    /// <exception cref="InvalidInputException">It is one of a formulation's own.</exception>
    public void Remove(Variable variable)
    {
        int slot = SlotOf(variable);
        if (slot < Baseline?.Variables)
            throw new InvalidInputException($"Variable '{variable}' is one of the formulation's own, and cannot be removed. Fix it at 0.");
        if (rowsSwitchedBy.Remove(slot, out List<int>? switched))
            switched.ForEach(RemoveRow);
        VariableTable.Remove(slot);
        definitionOf.Remove(slot);
        beforeFixing.Remove(slot);
        start.Remove(slot);
        changes++;
    }

    /// <summary>Notes that the model now states a problem, and nothing else.</summary>
    internal void MarkBaseline() => Baseline = new(VariableCount, ConstraintCount);

    internal bool IsFixed(int slot) => beforeFixing.ContainsKey(slot);

    private static bool Allows(Domain domain, decimal value, bool isComputed)
    {
        decimal slack = isComputed ? ComputedRows.Slack * Math.Max(1, Math.Abs(value)) : 0;
        bool isInRange = Math.Abs(domain.Clamp(value) - value) <= slack || (domain.IsSemi && value == 0);
        return isInRange && (!domain.IsInteger || decimal.IsInteger(value));
    }

    private Domain Unfixed(int slot) => beforeFixing.GetValueOrDefault(slot) ?? VariableTable[slot];

    private void SetDomain(int slot, Domain domain)
    {
        Baseline?.Note(slot, VariableTable[slot]);
        VariableTable[slot] = domain;
        changes++;
    }

    private void RemoveRow(int slot)
    {
        RowTable.Slots.Remove(slot);
        Baseline?.NoteRewrite(slot);
        changes++;
    }

    internal int SlotOfLinear(Constraint constraint)
    {
        int slot = SlotOf(constraint);
        return RowTable[slot].Form is RowForm.OrderedSet
            ? throw new InvalidInputException($"'{constraint}' is a special ordered set, which has neither sides nor coefficients.")
            : slot;
    }

    private void RequireCoefficient(int variable, Number coefficient)
    {
        if (coefficient.Finite is not { } value || Math.Abs(value) >= Largest)
            throw TooLarge(variable);
    }
}
