namespace Satchel.Modeling;

/// <summary>What the built-in back ends can do within a search, beyond reporting. None of it throws.</summary>
internal sealed class SearchHooks
{
    public static SearchHooks None { get; } = new();

    /// <summary>
    /// Judges a solution by the lazy constraints. Gives null if the solver may accept it, and otherwise rows that cut it off. If there
    /// are no such rows, the search has been told to end, and what it does from then on does not count.
    /// </summary>
    public Func<double[], BackendModel?> Review { get; init; } = _ => null;

    /// <summary>Gives, once, a solution of another solver that is better than any of this one's; null if there is none.</summary>
    public Func<double[]?> NextSolution { get; init; } = () => null;

    /// <summary>For a linear program, the basis at which it ended before its last edits; null for none.</summary>
    public Basis? StartBasis { get; init; }

    /// <summary>Takes the optimal basis of a linear program; null if it is not wanted.</summary>
    public Action<Basis>? KeepBasis { get; init; }
}
