using System.Runtime.CompilerServices;

namespace Satchel.Modeling;

/// <summary>
/// A mixed-integer linear model, independent of any solver. Build it on one thread; then any number may solve it at once.
/// </summary>
/// <remarks>A mistake throws <see cref="InvalidInputException"/> at the call that makes it, and leaves the model as it was.</remarks>
public sealed partial class Model
{
    /// <summary>MIP solvers take a number of this size for infinity.</summary>
    private const decimal Largest = 1e20m;

    private readonly AppendList<Term> terms = new();
    private readonly AppendList<Row> rows = new();
    private readonly Dictionary<int, decimal> start = [];

    /// <summary>For each variable, where it was last written, which finds a repeat within a row without a search.</summary>
    private int[] positions = [];
    private int objectives;

    /// <summary>A label for output.</summary>
    public string? Name { get; init; }

    /// <summary>The number of variables.</summary>
    public int VariableCount => Variables.Count;

    /// <summary>The number of constraints.</summary>
    public int ConstraintCount => rows.Count;

    /// <summary>Whether the objective is maximised. A model without one minimises 0, so any solution is optimal.</summary>
    public bool Maximizes => Objective.Maximises;

    internal Revision Revision => new(VariableCount, ConstraintCount, objectives);

    internal VariableTable Variables { get; private init; } = new();

    internal ReadOnlyMemory<Term> Terms => terms.Memory;

    internal ReadOnlyMemory<Row> Rows => rows.Memory;

    internal Objective Objective { get; private set; } = new(false, default, 0);

    internal IReadOnlyDictionary<int, decimal> Start => start;

    internal bool IsAllInteger { get; private set; } = true;

    /// <summary>Adds a variable that is 0 or 1.</summary>
    public Variable AddBinary(string? name = null) => new(this, Variables.Add(Domain.Binary, name));

    /// <summary>Adds a variable that is a whole number between the bounds, which may be infinite.</summary>
    public Variable AddInteger(Number lower, Number upper, string? name = null)
    {
        (decimal? least, decimal? most) = Number.Range(lower, upper, name);
        least = least is { } low ? Math.Ceiling(low) : null;
        most = most is { } high ? Math.Floor(high) : null;
        return least > most
            ? throw new InvalidInputException($"No whole number lies between the bounds {lower} and {upper} of '{name ?? "the variable"}'.")
            : new(this, Variables.Add(new(VariableKind.Integer, least, most), name));
    }

    /// <summary>Adds a variable that is any number between the bounds, which may be infinite.</summary>
    public Variable AddContinuous(Number lower, Number upper, string? name = null)
    {
        (decimal? least, decimal? most) = Number.Range(lower, upper, name);
        int index = Variables.Add(new(VariableKind.Continuous, least, most), name);
        IsAllInteger = false;
        return new(this, index);
    }

    /// <summary>The variable at that position, from 0.</summary>
    public Variable GetVariable(int index) => (uint)index < VariableCount
        ? new(this, index)
        : throw new InvalidInputException($"There is no variable {index}: the {VariableCount} variables count from 0.");

    /// <summary>The variable of that name, as in a model that was read from a file.</summary>
    public Variable GetVariable(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        int index = Variables.IndexOf(name) ?? Enumerable.Range(0, VariableCount).FirstOrDefault(at => Variables.NameOf(at) == name, -1);
        return index >= 0 ? new(this, index) : throw new InvalidInputException($"The model has no variable named '{name}'.");
    }

    /// <summary>The constraint at that position, from 0.</summary>
    public Constraint GetConstraint(int index) => (uint)index < ConstraintCount
        ? new(this, index)
        : throw new InvalidInputException($"There is no constraint {index}: the {ConstraintCount} constraints count from 0.");

    /// <summary>The first constraint of that name, as in a model that was read from a file.</summary>
    public Constraint GetConstraint(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        int index = Enumerable.Range(0, ConstraintCount).FirstOrDefault(at => rows[at].Name == name, -1);
        return index >= 0 ? new(this, index) : throw new InvalidInputException($"The model has no constraint named '{name}'.");
    }

    /// <summary>Adds a constraint, such as <c>x + 2 * y &lt;= 3</c>. Messages call it by its name.</summary>
    public Constraint Add(LinearConstraint constraint, string? name = null)
    {
        decimal shift = -constraint.Expression.Constant;
        decimal? lower = constraint.Lower is { } low ? LinearExpression.Plus(low, shift) : null;
        decimal? upper = constraint.Upper is { } high ? LinearExpression.Plus(high, shift) : null;
        int first = terms.Count;
        try
        {
            Collect(constraint.Expression, terms);
        }
        catch (InvalidInputException)
        {
            terms.Truncate(first);
            throw;
        }

        rows.Add(new(first, terms.Count - first, lower, upper, name));
        return new(this, rows.Count - 1);
    }

    /// <summary>Makes this the objective, to be as small as possible.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(objective, maximises: false);

    /// <summary>Makes this the objective, to be as large as possible.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(objective, maximises: true);

    /// <summary>
    /// Suggests a value. When all variables have one and they are feasible, no result is worse; a partial start is a hint.
    /// </summary>
    public void SetStart(Variable variable, Number value)
    {
        RequireOwn(variable);
        start[variable.Index] = value.Coefficient;
    }

    /// <summary>A variable's start, or else its value nearest to 0.</summary>
    internal decimal StartOf(int variable) => start.GetValueOrDefault(variable, Variables[variable].Clamp(0));

    internal void SetObjective(in LinearExpression objective, bool maximises)
    {
        AppendList<Term> collected = new();
        Collect(objective, collected);
        Objective = new(maximises, collected.Memory, objective.Constant);
        objectives++;
    }

    internal void RequireOwn(in LinearExpression expression)
    {
        if (expression.Count > 0 && expression.Model != this)
            throw new InvalidInputException(
                $"Variable '{expression.Model!.Variables.NameOf(expression[0].Variable)}' belongs to another model.");
    }

    private InvalidInputException TooLarge(Term term) =>
        new($"The coefficient of '{Variables.NameOf(term.Variable)}' must be below 1e20 in size.");

    /// <summary>Appends the expression's terms, with repeats merged and zeros dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(in LinearExpression expression, AppendList<Term> target)
    {
        RequireOwn(expression);
        if (positions.Length < VariableCount)
            positions = new int[Math.Max(VariableCount, 2 * positions.Length)];
        int first = target.Count;
        int kept = first;
        target.Reserve(expression.Count);
        for (int index = 0; index < expression.Count; index++)
        {
            Term term = expression[index];
            ref int position = ref positions[term.Variable];
            if (position >= first && position < target.Count && target[position].Variable == term.Variable)
            {
                target[position] = new(LinearExpression.Plus(target[position].Coefficient, term.Coefficient), term.Variable);
                continue;
            }

            position = target.Count;
            target.Add(term);
        }

        for (int index = first; index < target.Count; index++)
        {
            Term term = target[index];
            if (Math.Abs(term.Coefficient) >= Largest)
                throw TooLarge(term);
            if (term.Coefficient != 0)
            {
                target[kept] = term;
                kept++;
            }
        }

        target.Truncate(kept);
    }
}
