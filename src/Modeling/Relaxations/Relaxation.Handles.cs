namespace Satchel.Modeling;

/// <content>Changes and questions by the model's own variables and constraints. None of them changes that model.</content>
public sealed partial class Relaxation
{
    /// <summary>Whether an edit may have outdated a big M, so that the next solve must load the model anew.</summary>
    private bool needsLowering;

    private RelaxedModel Source => source ?? throw new InvalidOperationException("This program was not made from a model.");

    /// <summary>The variable's entry of <see cref="Values"/>.</summary>
    public double ValueOf(Variable variable) => Solved(Values, Source.ColumnOf(variable), variable);

    /// <summary>The value of an expression at <see cref="Values"/>.</summary>
    public double ValueOf(LinearExpression expression) =>
        (double)expression.Constant + expression.Terms.Sum(term => (double)term.Coefficient * ValueOf(term.Variable));

    /// <summary>The variable's entry of <see cref="ReducedCosts"/>.</summary>
    public double ReducedCostOf(Variable variable) => Solved(ReducedCosts, Source.ColumnOf(variable), variable);

    /// <summary>The constraint's entry of <see cref="Duals"/>.</summary>
    public double DualOf(Constraint constraint) => Solved(Duals, Source.RowOf(constraint), constraint);

    /// <summary>The sum of the constraint's terms at the optimum.</summary>
    /// <exception cref="InvalidOperationException">
    /// The last solve did not end with an optimum, or a change came between it and the first question on activity, slack or a range.
    /// </exception>
    public double ActivityOf(Constraint constraint) => Sensitivity.Activity(SolvedRow(constraint));

    /// <summary>How far the constraint's activity lies inside the nearer of its sides.</summary>
    /// <inheritdoc cref="ActivityOf" path="/exception"/>
    public double SlackOf(Constraint constraint) => Sensitivity.Slack(SolvedRow(constraint));

    /// <summary>
    /// Between which values the constraint's side can move, all else the same, while its dual stays what it is. Of two different sides
    /// that is the one which binds, or else the nearer. It takes two solves of a linear program.
    /// </summary>
    /// <inheritdoc cref="ActivityOf" path="/exception"/>
    public (double Lower, double Upper) SideRangeOf(Constraint constraint)
    {
        Interval range = Sensitivity.SideRange(SolvedRow(constraint));
        return (range.Lower, range.Upper);
    }

    /// <summary>
    /// Between which values the variable's objective coefficient can move, all else the same, while <see cref="Values"/> stay optimal.
    /// It takes two solves of a linear program.
    /// </summary>
    /// <inheritdoc cref="ActivityOf" path="/exception"/>
    public (double Lower, double Upper) CostRangeOf(Variable variable)
    {
        _ = ValueOf(variable);
        Interval range = Sensitivity.CostRange(Source.ColumnOf(variable));
        return (range.Lower, range.Upper);
    }

    /// <summary>Replaces a variable's bounds, which may be infinite. A fixed variable is unfixed.</summary>
    public void SetBounds(Variable variable, Number lower, Number upper)
    {
        int column = Source.ColumnOf(variable);
        Bound(column, Source.SetBounds(column, Checked(lower, upper, variable)));
    }

    /// <summary>Holds a variable to one value, which may be a fraction, until <see cref="Unfix"/>.</summary>
    public void Fix(Variable variable, Number value)
    {
        int column = Source.ColumnOf(variable);
        Bound(column, Source.Fix(column, Checked(value, value, variable).Lower));
    }

    /// <summary>Gives a variable that <see cref="Fix"/> holds its bounds back. It does nothing to any other.</summary>
    public void Unfix(Variable variable)
    {
        int column = Source.ColumnOf(variable);
        Bound(column, Source.Fix(column, null));
    }

    /// <inheritdoc cref="Model.SetSides"/>
    public void SetSides(Constraint constraint, Number lower, Number upper)
    {
        Interval sides = Between(lower, upper, constraint.ToString());
        SetRowBounds(LinearRowOf(constraint), sides.Lower, sides.Upper);
        needsLowering |= Source.HasConstructs;
    }

    /// <inheritdoc cref="Model.SetCoefficient"/>
    public void SetCoefficient(Constraint constraint, Variable variable, Number coefficient)
    {
        LinearProgram.Entry entry = new(LinearRowOf(constraint), Source.ColumnOf(variable), coefficient.ToDouble());
        RelaxationChecks.Numbers(1, [entry.Value], "coefficients");
        Session.SetCoefficient(entry.Row, entry.Column, entry.Value);
        program.Entries.Add(entry);
        NoteChange(keepsPoint: false);
        needsLowering |= Source.HasConstructs;
    }

    /// <summary>Replaces a variable's coefficient in the objective.</summary>
    public void SetObjectiveCoefficient(Variable variable, Number coefficient) =>
        SetCost(Source.ColumnOf(variable), coefficient.ToDouble());

    /// <summary>Makes this the objective, to be as small as possible. A change of sense discards the basis.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(objective, maximises: false);

    /// <summary>Makes this the objective, to be as large as possible. A change of sense discards the basis.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(objective, maximises: true);

    /// <summary>Adds a constraint, such as a cut.</summary>
    public Constraint Add(LinearConstraint constraint, string? name = null)
    {
        (int[] columns, double[] coefficients) = EntriesOf(constraint.Expression);
        (decimal? least, decimal? most) = LinearRow.SidesOf(constraint);
        var sides = Interval.Of(least, most);
        _ = Source.Handles;
        AddRow(sides.Lower, sides.Upper, columns, coefficients);
        return Source.NameNextRow(name);
    }

    /// <summary>Adds a column: a variable with its cost, its bounds and its coefficients in constraints that there are already.</summary>
    public Variable AddVariable(
        Number cost, Number lower, Number upper, IEnumerable<(Constraint Constraint, Number Coefficient)> coefficients, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(coefficients);
        (int Row, double Value)[] entries = [.. coefficients
            .Select(entry => (Row: LinearRowOf(entry.Constraint), Value: entry.Coefficient.ToDouble()))
            .Where(entry => entry.Value != 0)];
        Interval bounds = Between(lower, upper, name);
        Model handles = Source.Handles;
        if (name is not null)
            handles.VariableTable.RequireUnused(name);
        int[] rows = Array.ConvertAll(entries, entry => entry.Row);
        AddColumn(cost.ToDouble(), bounds.Lower, bounds.Upper, rows, [.. entries.Select(entry => entry.Value)]);
        needsLowering |= Source.HasConstructs;
        return Source.NameNextColumn(name);
    }

    /// <summary>
    /// A new model that says what the relaxation now does, in which the variables have their own kinds again. It takes the same handles.
    /// </summary>
    /// <param name="kindOfAdded">The kind of the columns that were added to the relaxation.</param>
    /// <exception cref="InvalidInputException">A column's bounds leave its kind no value.</exception>
    public Model ToModel(VariableKind kindOfAdded = VariableKind.Continuous)
    {
        Model copy = Source.ToModel();
        for (int slot = Source.FirstAdded; slot < copy.VariableTable.SlotCount; slot++)
            copy.SetKind(new(copy, slot), kindOfAdded);
        return copy;
    }

    private static double Solved<T>(ReadOnlySpan<double> numbers, int index, T handle) =>
        index < numbers.Length ? numbers[index] : throw new InvalidInputException($"'{handle}' was added after the last solve.");

    private static Interval Between(Number lower, Number upper, string? name)
    {
        (decimal? least, decimal? most) = Number.Range(lower, upper, name);
        return Interval.Of(least, most);
    }

    private static Interval Checked(Number lower, Number upper, Variable variable)
    {
        Interval bounds = Between(lower, upper, variable.Name);
        RelaxationChecks.Bounds(1, [bounds.Lower], [bounds.Upper]);
        return bounds;
    }

    private int SolvedRow(Constraint constraint)
    {
        _ = DualOf(constraint);
        return Source.RowOf(constraint);
    }

    private int LinearRowOf(Constraint constraint)
    {
        int row = Source.RowOf(constraint);
        Source.Handles.SlotOfLinear(constraint);
        return row;
    }

    private void Bound(int column, Interval bounds)
    {
        SetColumnBounds(column, bounds.Lower, bounds.Upper);
        needsLowering |= Source.HasConstructs && !Source.Covers(column);
    }

    private (int[] Columns, double[] Coefficients) EntriesOf(in LinearExpression expression)
    {
        IReadOnlyList<(Variable Variable, decimal Coefficient)> terms = expression.Terms;
        return ([.. terms.Select(term => Source.ColumnOf(term.Variable))], [.. terms.Select(term => (double)term.Coefficient)]);
    }

    private void SetObjective(in LinearExpression objective, bool maximises)
    {
        (int[] columns, double[] coefficients) = EntriesOf(objective);
        RelaxationChecks.Numbers(columns.Length, coefficients, "costs");
        double[] costs = new double[ColumnCount];
        foreach ((int column, double cost) in columns.Zip(coefficients))
            costs[column] = cost;
        if (ColumnCount > 0)
            Session.SetCosts([.. Enumerable.Range(0, ColumnCount)], costs);
        program.Costs.Clear();
        program.Costs.AddRange(costs);
        program.Constant = (double)objective.Constant;
        NoteChange(keepsPoint: true);
        if (maximises == program.Maximises)
            return;
        program.Maximises = maximises;
        Open();
    }
}
