namespace Satchel.Modeling;

/// <summary>
/// A knapsack problem as a <see cref="Modeling.Model"/>, to which rules of one's own can be added. No item is dropped or fixed and no
/// symmetry is broken, since an added rule could make any item or knapsack matter.
/// </summary>
public sealed class Formulation
{
    private readonly IEncoding encoding;

    private Formulation(Problem problem, FormulationKind kind, Fixings? fixings, bool isFinal)
    {
        Problem = problem;
        Kind = kind;
        Model = new() { Name = problem.Name };
        encoding = Encodings.Write(problem, kind, fixings, Model, isFinal);
        Model.MarkBaseline();
    }

    private Formulation(Formulation original, Model copy)
    {
        Problem = original.Problem;
        Kind = original.Kind;
        Model = copy;
        encoding = original.encoding;
    }

    /// <summary>The problem that it stands for.</summary>
    public Problem Problem { get; }

    /// <summary>The model, which maximises the profit or minimises the cost, as the problem does.</summary>
    public Model Model { get; }

    internal FormulationKind Kind { get; }

    internal int DecidingVariables => encoding.DecidingVariables;

    internal int OwnRows => Model.Baseline!.Constraints;

    /// <summary>Whether the model still is the problem, so that native solutions hold for it.</summary>
    internal bool IsUntouched => Model.Baseline!.IsKeptBy(Model);

    /// <summary>Whether native bounds hold for the model, and the problem's checker can value its solutions.</summary>
    internal bool OnlyRestrictsProblem => Model.Baseline!.IsOnlyRestrictedBy(Model);

    /// <summary>The rows that state each of the problem's rules.</summary>
    internal int[][] RowsOfRule => (encoding as RuledAssignment)?.RowsOfRule ?? [];

    /// <summary>The model without the rules; null for the reflect model.</summary>
    internal Assignment? Assignment => (encoding as RuledAssignment)?.Assignment ?? encoding as Assignment;

    private Finder Finder => field ??= new(Problem);

    /// <summary>Writes the problem as the assignment model, which has a variable for each item and knapsack.</summary>
    /// <remarks>A knapsack with a quantity counts once for each copy, up to the number of copies of all items.</remarks>
    /// <exception cref="InvalidInputException">
    /// It would have more than 100 million variables (5 million where a knapsack has a quantity), or it needs a limit on the copies of an
    /// unlimited item.
    /// </exception>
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
    /// <exception cref="InvalidInputException">
    /// There is no such item or knapsack, the knapsack has several copies, or this is the reflect model.
    /// </exception>
    public Variable IsTaken(int item, int knapsack) => encoding.Variable(Finder.Find((ItemKey)item), Finder.Find((KnapsackKey)knapsack));

    /// <summary>As <see cref="IsTaken(int, int)"/>, for the one item that equals this.</summary>
    public Variable IsTaken(Item item, int knapsack) => IsTaken(Finder.Find(item), knapsack);

    /// <summary>As <see cref="IsTaken(int, int)"/>, for the one item of this name.</summary>
    public Variable IsTaken(string name, int knapsack) => IsTaken(Finder.Find((ItemKey)name), knapsack);

    /// <summary>The copies of an item in a knapsack, both by position. For a knapsack with a quantity, in all of that kind.</summary>
    /// <exception cref="InvalidInputException">There is no such item or knapsack, or this is the reflect model.</exception>
    public LinearExpression CountIn(int item, int knapsack)
    {
        int position = Finder.Find((ItemKey)item);
        int kind = Finder.Find((KnapsackKey)knapsack);
        return Assignment is { } assignment
            ? assignment.Places.Of([kind])!.Sum(place => assignment.Copies(position, place))
            : encoding.Variable(position, kind);
    }

    /// <summary>How many of the knapsack at that position hold something: 1 or 0, unless it has a quantity.</summary>
    /// <exception cref="InvalidInputException">There is no such knapsack, or it has neither a cost nor a quantity.</exception>
    public LinearExpression IsUsed(int knapsack)
    {
        int kind = Finder.Find((KnapsackKey)knapsack);
        return Problem.Knapsacks[kind] is { Cost: 0, Quantity: null }
            ? throw new InvalidInputException($"The use of {Problem.DescribeKnapsack(kind)} has no variable. Give it a cost or a quantity.")
            : Assignment!.Places.Of([kind])!.Sum(Assignment.UseOf);
    }

    /// <summary>The problem without what the fixings settle or an optimum can spare. Nothing may be added to it.</summary>
    internal static Formulation Of(Problem problem, Fixings? fixings, SolveOptions? options = null) =>
        new(problem, options?.Formulation ?? FormulationKind.Assignment, fixings, isFinal: true);

    /// <summary>The assignment model of the plans that use no more than so many copies of each knapsack.</summary>
    internal static Formulation InCopies(Problem problem, long[] copies) =>
        new(problem, FormulationKind.Assignment, Fixings.None(problem) with { KnapsackCopies = copies }, isFinal: false);

    /// <summary>Refuses options that name another kind.</summary>
    internal void RequireKind(FormulationKind? named)
    {
        if (named is { } kind && kind != Kind)
            throw new InvalidInputException($"The options name the {kind.Code()} formulation, but this one was made as {Kind.Code()}.");
    }

    /// <summary>The same formulation over a <see cref="Model.CopyWithBaseline"/> of its model. Only for solving.</summary>
    internal Formulation Over(Model copy) => new(this, copy);

    /// <summary>The selection as values. A variable that the user added gets its start value, or else the value nearest to 0.</summary>
    internal decimal[] ToValues(Selection selection)
    {
        decimal[] values = OwnValues(selection, Model.VariableCount);
        for (int added = Model.Baseline!.Variables; added < values.Length; added++)
            values[added] = Model.StartOf(added);
        return values;
    }

    /// <summary>The selection as the values of the formulation's own variables, among so many.</summary>
    internal decimal[] OwnValues(Selection selection, int variables)
    {
        decimal[] values = new decimal[variables];
        encoding.Write(selection, values);
        return values;
    }

    internal Selection ToSelection(decimal[] values) => encoding.Read(values);
}
