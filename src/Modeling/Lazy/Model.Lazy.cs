namespace Satchel.Modeling;

/// <content>Constraints that are too many to write down.</content>
public sealed partial class Model
{
    private List<Func<Candidate, IEnumerable<LinearConstraint>>> lazyCallbacks = [];

    internal Func<Candidate, IEnumerable<LinearConstraint>>[] LazyCallbacks => [.. lazyCallbacks];

    /// <summary>Adds constraints that are stated only when a candidate breaks them. No solution is reported until it has passed.</summary>
    /// <remarks>
    /// Within a solve the callback is called on the solver's threads, one call at a time. An exception from it ends the solve, and is
    /// thrown again by that. Its constraints last for the solve, and are not added to the model.
    /// </remarks>
    /// <param name="broken">
    /// Gives constraints that the candidate breaks, and none to pass it. Each must hold for every solution that it would pass.
    /// </param>
    public void AddLazy(Func<Candidate, IEnumerable<LinearConstraint>> broken)
    {
        ArgumentNullException.ThrowIfNull(broken);
        lazyCallbacks.Add(broken);
    }
}
