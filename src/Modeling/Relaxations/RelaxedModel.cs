namespace Satchel.Modeling;

/// <summary>
/// The model behind a relaxation. It gives the columns and rows their handles, notes which have been changed, and writes the changes
/// back into a model. The columns and rows that stand for constructs have no handle.
/// </summary>
internal sealed class RelaxedModel
{
    private const int NoHandle = -1;

    private readonly Model model;
    private readonly int loadedEntries;
    private readonly Interval[] loadedColumns;
    private readonly Interval[] loadedRows;
    private readonly double[] loadedCosts;
    private readonly (bool Maximises, double Constant) loadedObjective;

    /// <summary>The slot of each column and row that has been given a handle, or has none.</summary>
    private readonly List<int> variableSlots;
    private readonly List<int> constraintSlots;
    private readonly Dictionary<int, int> columnOfSlot;
    private readonly Dictionary<int, int> rowOfSlot;

    /// <summary>What the caller has said of each variable's bounds, by slot. A column's own bounds may be derived ones.</summary>
    private Dictionary<int, BoundEdit> edits = [];

    /// <param name="model">A copy, which becomes this one's own.</param>
    /// <param name="firstAdded">The slot of the first variable that was added as a column.</param>
    public RelaxedModel(Model model, int firstAdded)
    {
        this.model = model;
        FirstAdded = firstAdded;
        ModelSnapshot written = new(model);
        ModelSnapshot lowered = Lowering.Apply(written, [], LoweringTarget.Rows with { IsLiteral = true }).Model;
        HasConstructs = written.Constructs.Count > 0;
        Program = LinearProgram.Of(lowered);
        loadedEntries = Program.Entries.Count;
        loadedColumns = [.. Program.Columns];
        loadedRows = [.. Program.Rows];
        loadedCosts = [.. Program.Costs];
        loadedObjective = (Program.Maximises, Program.Constant);
        (variableSlots, columnOfSlot) = Match(written.Variables, lowered.Domains.Length);
        (constraintSlots, rowOfSlot) = Match(written.Constraints, lowered.Rows.Length);
    }

    /// <summary>The program, which the relaxation keeps up to date.</summary>
    public LinearProgram Program { get; }

    public int FirstAdded { get; }

    /// <summary>Whether the program holds big Ms, which rest on the bounds and rows as they were loaded.</summary>
    public bool HasConstructs { get; }

    /// <summary>The model, with a handle for each column and row so far. Its numbers are not kept up to date.</summary>
    public Model Handles
    {
        get
        {
            while (variableSlots.Count < Program.Columns.Count)
                NameNextColumn(null);
            while (constraintSlots.Count < Program.Rows.Count)
                NameNextRow(null);
            return model;
        }
    }

    public int ColumnOf(Variable variable) =>
        model.SharesVariable(variable.Model, variable.Slot) && columnOfSlot.TryGetValue(variable.Slot, out int column)
            ? column
            : throw new InvalidInputException($"Variable '{variable}' was not in the model when this relaxation was made.");

    public int RowOf(Constraint constraint) =>
        model.SharesConstraint(constraint.Model, constraint.Slot) && rowOfSlot.TryGetValue(constraint.Slot, out int row)
            ? row
            : throw new InvalidInputException($"The constraint '{constraint}' was not in the model when this relaxation was made.");

    /// <summary>Records new bounds, which end a fixing. Returns the bounds of the column.</summary>
    public Interval SetBounds(int column, Interval bounds)
    {
        edits[SlotOf(column)] = new(bounds, null);
        return BoundsOf(column);
    }

    /// <summary>Records a fixing, or for null its end. Returns the bounds of the column.</summary>
    public Interval Fix(int column, double? value)
    {
        NoteEditByIndex(column);
        BoundEdit edit = edits.GetValueOrDefault(SlotOf(column));

        // A value outside the bounds will widen them for the next lowering, so they are recorded for when it ends.
        Domain domain = model.VariableTable[SlotOf(column)];
        var own = Interval.Of(domain.Lower, domain.Upper);
        if (!domain.IsSemi && (value < own.Lower || value > own.Upper))
            edit = edit with { Bounds = edit.Bounds ?? own };
        edits[SlotOf(column)] = edit with { FixedAt = value };
        return BoundsOf(column);
    }

    /// <summary>Whether the rows of the constructs are still right for a column's bounds.</summary>
    public bool Covers(int column) => column < loadedColumns.Length
        && (edits.GetValueOrDefault(SlotOf(column)).Bounds is null || !model.VariableTable[SlotOf(column)].IsSemi)
        && Program.Columns[column].Lower >= loadedColumns[column].Lower && Program.Columns[column].Upper <= loadedColumns[column].Upper;

    /// <summary>The same program, with its constructs written anew for the bounds, sides and coefficients as they now are.</summary>
    public RelaxedModel LowerAgain()
    {
        Model widened = WithEditedRows();
        foreach ((int slot, BoundEdit edit) in edits)
        {
            // The variable keeps its kind, so its bounds are rounded outwards. The column then gets them as they were given.
            Domain domain = widened.VariableTable[slot];
            Interval range = edit.Bounds ?? Interval.Of(domain.Lower, domain.Upper);
            if (edit.FixedAt is { } value && !domain.IsSemi)
                range = new(Math.Min(range.Lower, value), Math.Max(range.Upper, value));
            if (domain.IsInteger)
                range = new(Math.Floor(range.Lower), Math.Ceiling(range.Upper));
            widened.SetBounds(new(widened, slot), range.Lower, range.Upper);
        }

        RelaxedModel lowered = new(widened, FirstAdded) { edits = edits };
        foreach (int column in edits.Keys.Select(slot => lowered.columnOfSlot[slot]))
            lowered.Program.Columns[column] = lowered.BoundsOf(column);
        return lowered;
    }

    public Variable NameNextColumn(string? name)
    {
        Variable variable = model.AddContinuous(Number.NegativeInfinity, Number.PositiveInfinity, name);
        columnOfSlot[variable.Slot] = variableSlots.Count;
        variableSlots.Add(variable.Slot);
        return variable;
    }

    public Constraint NameNextRow(string? name)
    {
        Constraint constraint = new(model, model.RowTable.Add(default(Row) with { Name = name }));
        rowOfSlot[constraint.Slot] = constraintSlots.Count;
        constraintSlots.Add(constraint.Slot);
        return constraint;
    }

    /// <summary>A copy of the model with every change. What was not changed keeps its exact numbers.</summary>
    public Model ToModel()
    {
        Model copy = WithEditedRows();
        foreach ((int slot, BoundEdit edit) in edits)
        {
            Variable variable = new(copy, slot);
            if (edit.Bounds is { } bounds)
                copy.SetBounds(variable, bounds.Lower, bounds.Upper);
            if (edit.FixedAt is not { } value)
                continue;
            if (variable.IsSemiContinuous)
                copy.Fix(variable, value);
            else
                copy.SetBounds(variable, value, value);
        }

        return copy;
    }

    private int SlotOf(int column) => variableSlots[column];

    private Interval BoundsOf(int column)
    {
        BoundEdit edit = edits.GetValueOrDefault(SlotOf(column));
        if (edit.FixedAt is { } value)
            return new(value, value);
        if (edit.Bounds is not { } bounds)
            return column < loadedColumns.Length ? loadedColumns[column] : Interval.All;
        return model.VariableTable[SlotOf(column)].IsSemi ? new(Math.Min(bounds.Lower, 0), Math.Max(bounds.Upper, 0)) : bounds;
    }

    /// <summary>Bounds that were set by index show only in the program.</summary>
    private void NoteEditByIndex(int column)
    {
        if (Program.Columns[column] != BoundsOf(column))
            SetBounds(column, Program.Columns[column]);
    }

    /// <summary>A copy of the model with every change but those of bounds, which are then all among the recorded edits.</summary>
    private Model WithEditedRows()
    {
        Model copy = Handles.Copy();
        if ((Program.Maximises, Program.Constant) != loadedObjective)
            copy.SetObjective(copy.Objective - copy.Objective.Constant + Program.Constant, Program.Maximises);
        foreach ((int column, int slot) in variableSlots.Index().Where(entry => entry.Item != NoHandle))
        {
            NoteEditByIndex(column);
            if (Program.Costs[column] != loadedCosts.ElementAtOrDefault(column))
                copy.SetObjectiveCoefficient(new(copy, slot), Program.Costs[column]);
        }

        foreach ((int row, int slot) in constraintSlots.Index().Where(entry => entry.Item != NoHandle))
        {
            if (row >= loadedRows.Length || Program.Rows[row] != loadedRows[row])
                copy.SetSides(new(copy, slot), Program.Rows[row].Lower, Program.Rows[row].Upper);
        }

        foreach ((int row, int column, double value) in Program.Entries.Skip(loadedEntries))
        {
            if (constraintSlots[row] != NoHandle && variableSlots[column] != NoHandle)
                copy.SetCoefficient(new(copy, constraintSlots[row]), new(copy, variableSlots[column]), value);
        }

        return copy;
    }

    private static (List<int> Slots, Dictionary<int, int> IndexOfSlot) Match(Numbering numbering, int count)
    {
        List<int> slots = new(count);
        Dictionary<int, int> indexOfSlot = new(numbering.Count);
        for (int index = 0; index < count; index++)
        {
            slots.Add(index < numbering.Count ? numbering.SlotAt(index) : NoHandle);
            if (index < numbering.Count)
                indexOfSlot[slots[index]] = index;
        }

        return (slots, indexOfSlot);
    }

    private readonly record struct BoundEdit(Interval? Bounds, double? FixedAt);
}
