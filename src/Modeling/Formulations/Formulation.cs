namespace Satchel.Modeling;

/// <summary>
/// A knapsack problem as a <see cref="Modeling.Model"/>, to which rules of one's own can be added. No item is dropped or fixed and no
/// symmetry is broken, since an added rule could make any item or knapsack matter.
/// </summary>
public sealed class Formulation
{
    private readonly IEncoding encoding;
    private readonly Objective profit;

    private Formulation(Problem problem, FormulationKind kind, Fixings? fixings, bool isFinal)
    {
        (Problem, Kind, Model) = (problem, kind, new() { Name = problem.Name });
        encoding = kind switch
        {
            FormulationKind.Assignment when problem is GeneralKnapsackProblem general => new RuledAssignment(general, fixings, Model),
            FormulationKind.Assignment => new Assignment(problem, fixings, Model, isFinal),
            FormulationKind.Reflect => new Reflect(problem, fixings, Model),
            _ => throw new InvalidInputException($"There is no formulation {kind}."),
        };
        (profit, OwnRows, OwnVariables) = (Model.Objective, Model.ConstraintCount, Model.VariableCount);
    }

    private Formulation(Formulation original, Model copy)
    {
        (Problem, Kind, Model, encoding) = (original.Problem, original.Kind, copy, original.encoding);
        (profit, OwnRows, OwnVariables) = (original.profit, original.OwnRows, original.OwnVariables);
    }

    /// <summary>The problem that it stands for.</summary>
    public Problem Problem { get; }

    /// <summary>The model, which maximises the profit.</summary>
    public Model Model { get; }

    internal FormulationKind Kind { get; }

    internal int DecidingVariables => encoding.DecidingVariables;

    internal int OwnRows { get; }

    internal int OwnVariables { get; }

    internal FormulationState State => !ReferenceEquals(Model.Objective, profit) ? FormulationState.Changed
        : Model.ConstraintCount > OwnRows || Model.VariableCount > OwnVariables ? FormulationState.Restricted
        : FormulationState.Untouched;

    /// <summary>The rows that state each of the problem's rules.</summary>
    internal int[][] RowsOfRule => (encoding as RuledAssignment)?.RowsOfRule ?? [];

    private Finder Finder => field ??= new(Problem);

    /// <summary>Writes the problem as the assignment model, which has a variable for each item and knapsack.</summary>
    /// <exception cref="InvalidInputException">It would have more than 100 million variables.</exception>
    public static Formulation Of(Problem problem) => Of(problem, FormulationKind.Assignment);

    /// <summary>Writes the problem as a model of that kind.</summary>
    /// <exception cref="InvalidInputException">
    /// The kind does not apply to the problem, or the model would have more than 100 million variables (assignment) or 2 million arcs.
    /// </exception>
    public static Formulation Of(Problem problem, FormulationKind kind)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new(problem, kind, null, isFinal: false);
    }

    /// <summary>How often the item at that position is taken, over all knapsacks: 1 or 0, unless it has several copies.</summary>
    /// <exception cref="InvalidInputException">There is no such item.</exception>
    public LinearExpression IsTaken(int item) => encoding.Count(Finder.Find((ItemKey)item));

    /// <summary>As <see cref="IsTaken(int)"/>, for the one item that equals this.</summary>
    public LinearExpression IsTaken(Item item) => IsTaken(Finder.Find(item));

    /// <summary>As <see cref="IsTaken(int)"/>, for the one item of this name.</summary>
    public LinearExpression IsTaken(string name) => IsTaken(Finder.Find((ItemKey)name));

    /// <summary>The variable that puts an item in a knapsack, both by position.</summary>
    /// <exception cref="InvalidInputException">There is no such item or knapsack, or this is the reflect model.</exception>
    public Variable IsTaken(int item, int knapsack) => encoding.Variable(Finder.Find((ItemKey)item), Finder.Find((KnapsackKey)knapsack));

    /// <summary>As <see cref="IsTaken(int, int)"/>, for the one item that equals this.</summary>
    public Variable IsTaken(Item item, int knapsack) => IsTaken(Finder.Find(item), knapsack);

    /// <summary>As <see cref="IsTaken(int, int)"/>, for the one item of this name.</summary>
    public Variable IsTaken(string name, int knapsack) => IsTaken(Finder.Find((ItemKey)name), knapsack);

    /// <summary>The problem without what the fixings settle or an optimum can spare. Nothing may be added to it.</summary>
    internal static Formulation Of(Problem problem, Fixings? fixings, SolveOptions? options = null) =>
        new(problem, options?.Formulation ?? FormulationKind.Assignment, fixings, isFinal: true);

    /// <summary>Refuses options that name another kind.</summary>
    internal void RequireKind(FormulationKind? named)
    {
        if (named is { } kind && kind != Kind)
            throw new InvalidInputException($"The options name the {kind.Code()} formulation, but this one was made as {Kind.Code()}.");
    }

    /// <summary>The same formulation over a <see cref="Model.Copy"/> of its model. Only for solving.</summary>
    internal Formulation Over(Model copy) => new(this, copy);

    /// <summary>The selection as values. A variable that the user added gets its start value, or else the value nearest to 0.</summary>
    internal decimal[] ToValues(Selection selection)
    {
        decimal[] values = new decimal[Model.VariableCount];
        encoding.Write(selection, values);
        for (int added = OwnVariables; added < values.Length; added++)
            values[added] = Model.StartOf(added);
        return values;
    }

    internal Selection ToSelection(decimal[] values) => encoding.Read(values);
}
