namespace Satchel.Modeling;

/// <summary>
/// A condition that is no linear row. It checks values, describes itself, and writes itself as rows for a solver that lacks it. The
/// check never goes through those rows, so each tests the other.
/// </summary>
internal abstract record Construct
{
    /// <summary>The position of the constraint that it stands for; null if it belongs to a variable.</summary>
    public int? Row { get; init; }

    /// <summary>The variables that it names. One may be listed twice.</summary>
    public abstract IEnumerable<int> Variables { get; }

    /// <summary>Whether the values meet it, as exactly as the model's rows. The tolerance is for its own rows.</summary>
    public abstract bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance);

    public abstract string Describe(Notation notation);

    /// <summary>Refuses a model whose edits have made it meaningless.</summary>
    public virtual void Validate(ModelSnapshot model)
    {
    }

    /// <summary>Marks the directions in which a move of its variables might break it.</summary>
    public virtual void Lock(Locks locks)
    {
        foreach (int variable in Variables)
            locks.LockBoth(variable);
    }

    /// <summary>Adds it to the model that a solver gets: as it is if the solver has it, and otherwise as rows.</summary>
    public abstract void Write(Lowering target);

    /// <summary>Whether a value counts as 0. Only a continuous one has a tolerance.</summary>
    protected static bool IsZero(ModelSnapshot model, int variable, decimal value) =>
        model.Domains[variable].IsInteger ? Math.Round(value) == 0 : (double)Math.Abs(value) <= ModelChecker.Tolerance;

    protected static LinearExpression Of(int variable) => LinearExpression.OfVariable(variable);

    protected void RequireBinary(ModelSnapshot model, int variable)
    {
        if (!model.Domains[variable].IsBinary)
            throw new InvalidInputException($"Variable '{model.NameOf(variable)}' must stay binary, since {Describe(model.Notation)}.");
    }
}
