namespace Satchel.Modeling;

/// <summary>A constraint that has been added to a model.</summary>
public readonly record struct Constraint
{
    internal Constraint(Model model, int index)
    {
        Model = model;
        Index = index;
    }

    /// <summary>Its position in the model, from 0.</summary>
    public int Index { get; }

    /// <summary>The name that it was given, if any.</summary>
    public string? Name => Model?.Rows.Span[Index].Name;

    /// <summary>The sum of its terms. Any constant has moved to <see cref="Lower"/> and <see cref="Upper"/>.</summary>
    public LinearExpression Expression
    {
        get
        {
            LinearExpression sum = default;
            if (Model is null)
                return sum;
            (int first, int count, _, _, _) = Model.Rows.Span[Index];
            foreach (Term term in Model.Terms.Span.Slice(first, count))
                sum += term.Coefficient * Model.GetVariable(term.Variable);
            return sum;
        }
    }

    /// <summary>The least value that it allows <see cref="Expression"/>; null for none.</summary>
    public decimal? Lower => Model?.Rows.Span[Index].Lower;

    /// <summary>The greatest value that it allows <see cref="Expression"/>; null for none.</summary>
    public decimal? Upper => Model?.Rows.Span[Index].Upper;

    internal Model? Model { get; }

    /// <summary>Its name, or else its position.</summary>
    public override string ToString() => Name ?? $"constraint {Index}";
}
