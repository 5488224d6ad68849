using System.Runtime.CompilerServices;

namespace Satchel.Modeling;

/// <summary>
/// A mixed-integer linear model, independent of any solver. Build or change it on one thread; then any number may solve it at once.
/// </summary>
/// <remarks>A mistake throws <see cref="InvalidInputException"/> at the call that makes it, and leaves the model as it was.</remarks>
public sealed partial class Model
{
    /// <summary>MIP solvers take a number of this size for infinity.</summary>
    private const decimal Largest = 1e20m;

    /// <summary>For each variable, where it was last written, which finds a repeat within a row without a search.</summary>
    private int[] positions = [];

    /// <summary>A label for output.</summary>
    public string? Name { get; init; }

    /// <summary>The number of variables.</summary>
    public int VariableCount => VariableTable.Count;

    /// <summary>The number of constraints.</summary>
    public int ConstraintCount => RowTable.Count;

    internal VariableTable VariableTable { get; private init; } = new();

    internal RowTable RowTable { get; private init; } = new();

    /// <summary>Adds a variable that is 0 or 1.</summary>
    public Variable AddBinary(string? name = null) => new(this, VariableTable.Add(Domain.Binary, name));

    /// <summary>Adds a variable that is a whole number between the bounds, which may be infinite.</summary>
    public Variable AddInteger(Number lower, Number upper, string? name = null) =>
        new(this, VariableTable.Add(NewDomain(VariableKind.Integer, lower, upper, name), name));

    /// <summary>Adds a variable that is any number between the bounds, which may be infinite.</summary>
    public Variable AddContinuous(Number lower, Number upper, string? name = null) =>
        new(this, VariableTable.Add(NewDomain(VariableKind.Continuous, lower, upper, name), name));

    /// <summary>Adds a constraint, such as <c>x + 2 * y &lt;= 3</c>. Messages call it by its name.</summary>
    public Constraint Add(LinearConstraint constraint, string? name = null)
    {
        (decimal? lower, decimal? upper) = LinearRow.SidesOf(constraint);
        AppendList<Term> terms = RowTable.Terms;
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

        Row row = new(first, terms.Count - first, lower, upper, name) { IsComputed = constraint.Expression.IsComputed };
        return new(this, RowTable.Add(row));
    }

    private Domain NewDomain(VariableKind kind, Number lower, Number upper, string? name) =>
        Domain.Between(kind, lower, upper, () => name ?? VariableTable.NameOf(VariableTable.SlotCount));

    private InvalidInputException TooLarge(int variable) =>
        new($"The coefficient of '{VariableTable.NameOf(variable)}' must be below 1e20 in size.");

    /// <summary>The expression's terms, checked, with repeats merged and zeros dropped.</summary>
    private Term[] Collect(in LinearExpression expression)
    {
        AppendList<Term> collected = new();
        Collect(expression, collected);
        return collected.Memory.ToArray();
    }

    private LinearRow Collect(in LinearConstraint constraint)
    {
        (decimal? lower, decimal? upper) = LinearRow.SidesOf(constraint);
        return new(Collect(constraint.Expression), lower, upper, constraint.Expression.IsComputed);
    }

    /// <summary>Appends the expression's terms, with repeats merged and zeros dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(in LinearExpression expression, AppendList<Term> target)
    {
        RequireOwn(expression);
        if (positions.Length < VariableTable.SlotCount)
            positions = new int[Math.Max(VariableTable.SlotCount, 2 * positions.Length)];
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
                throw TooLarge(term.Variable);
            if (term.Coefficient != 0)
            {
                target[kept] = term;
                kept++;
            }
        }

        target.Truncate(kept);
    }
}
