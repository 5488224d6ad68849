namespace Satchel.Modeling;

/// <summary>A row of the compressed matrix: its terms are distinct and not zero, and a null side is infinite.</summary>
internal readonly record struct Row(int Start, int Count, decimal? Lower, decimal? Upper, string? Name)
{
    /// <summary>Whether it has no side, and so says nothing.</summary>
    public bool IsFree => Lower is null && Upper is null;

    /// <summary>Whether it holds a computed double, and so need be met only to a relative 1e-9.</summary>
    public bool IsComputed { get; init; }

    /// <summary>In a model, whether the sides that were last set are computed doubles. A snapshot counts that as computed.</summary>
    public bool HasComputedSides { get; init; }

    /// <summary>What a model's constraint is, if it is no plain row. In a snapshot such a row is free, and has a construct.</summary>
    public RowForm? Form { get; init; }
}

/// <summary>How a constraint that is no plain row reads its terms and sides.</summary>
internal abstract record RowForm
{
    private RowForm()
    {
    }

    /// <summary>They hold only when a binary variable has a value.</summary>
    internal sealed record Conditional(int Binary, bool Value) : RowForm;

    /// <summary>The terms are the members of a <see cref="SpecialOrderedSet"/>, in order.</summary>
    internal sealed record OrderedSet(int Type) : RowForm;
}

/// <summary>What to optimise. Its terms are distinct and not zero.</summary>
internal sealed record Objective(bool Maximises, ReadOnlyMemory<Term> Terms, decimal Constant)
{
    /// <summary>Whether it holds a computed double, so that a bound within a relative 1e-9 of a solution proves that solution.</summary>
    public bool IsComputed { get; init; }
}
