namespace Satchel.Heuristics;

/// <summary>
/// Bounds what the decisions that are still open can do for a state. They fill its room at no more than the slope <c>Adding</c>, and remove
/// its excess at a loss of no less than the slope <c>Removing</c>. The first is never the steeper, so changes in both directions at once
/// gain nothing more.
/// </summary>
internal readonly record struct CompletionBound(Slope Adding, Slope Removing);
