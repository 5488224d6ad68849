namespace Satchel.Modeling;

/// <summary>
/// A model as a solver gets it: minimise <see cref="Costs"/> · x, with rows in compressed sparse form. Missing bounds are infinities.
/// In an all-integer model every finite number is whole. It may be a relaxation of the user's model, and have more variables.
/// </summary>
public sealed class BackendModel
{
    internal BackendModel()
    {
    }

    /// <summary>The number of variables.</summary>
    public int VariableCount => Kinds.Length;

    /// <summary>The number of rows.</summary>
    public int RowCount => RowLower.Length;

    /// <summary>The kind of each variable.</summary>
    public ReadOnlyMemory<VariableKind> Kinds { get; internal init; }

    /// <summary>The least value of each variable.</summary>
    public ReadOnlyMemory<double> Lower { get; internal init; }

    /// <summary>The greatest value of each variable.</summary>
    public ReadOnlyMemory<double> Upper { get; internal init; }

    /// <summary>The objective coefficient of each variable.</summary>
    public ReadOnlyMemory<double> Costs { get; internal init; }

    /// <summary>The least value of each row.</summary>
    public ReadOnlyMemory<double> RowLower { get; internal init; }

    /// <summary>The greatest value of each row.</summary>
    public ReadOnlyMemory<double> RowUpper { get; internal init; }

    /// <summary>Where each row begins in <see cref="Columns"/> and <see cref="Coefficients"/>, and then their length.</summary>
    public ReadOnlyMemory<int> RowStarts { get; internal init; }

    /// <summary>The variable of each nonzero; none is twice in a row.</summary>
    public ReadOnlyMemory<int> Columns { get; internal init; }

    /// <summary>The value of each nonzero.</summary>
    public ReadOnlyMemory<double> Coefficients { get; internal init; }

    /// <summary>
    /// Whether the solver's usual tolerance has let it miss a row. Magnifying the row does not help where that is relative.
    /// </summary>
    internal bool NeedsTightTolerance { get; init; }

    /// <summary>Whether a row is written digit by digit, as a chain of rows joined by carries.</summary>
    internal bool HasCarries => CarryRows.Length > 0;

    /// <summary>For each carry, the row whose last term it is. The carries are the last variables.</summary>
    internal int[] CarryRows { get; init; } = [];

    /// <summary>The conditions beyond rows. There are only those that the solver's <see cref="BackendTraits.Takes"/> names.</summary>
    internal IReadOnlyList<Construct> Constructs { get; set; } = [];

    /// <summary>Whether the solver must have each solution reviewed by <see cref="SearchHooks.Review"/> before it accepts it.</summary>
    internal bool HasLazyRows { get; set; }

    /// <summary>Whether other solvers may find solutions for <see cref="SearchHooks.NextSolution"/> to give.</summary>
    internal bool SharesSolutions { get; set; }

    /// <summary>The name of a variable, for an error.</summary>
    internal Func<int, string> NameOf { get; set; } = variable => $"x{variable}";

    /// <summary>Where a row lies in <see cref="Columns"/> and <see cref="Coefficients"/>.</summary>
    internal Range NonzerosOf(int row) => RowStarts.Span[row]..RowStarts.Span[row + 1];
}
