namespace Satchel.Heuristics;

/// <summary>
/// What the decisions that are still open can do for a state: fill its room at no more than one slope, and shed its excess at no less
/// than another. The first is never the steeper, so changes in both directions at once gain nothing more.
/// </summary>
internal readonly record struct CompletionBound(Slope Adding, Slope Removing);
