namespace Satchel.Heuristics.Multiple;

/// <summary>A move of the <see cref="BreakoutSearch"/>: some items leave a knapsack, and others enter it.</summary>
/// <param name="Cost">The change in the total penalty; negative for a move that helps.</param>
/// <param name="Leaving">The subset that leaves, as numbered by <see cref="ItemSubsets"/>.</param>
/// <param name="Entering">What enters: a subset of another knapsack, or a position in <see cref="UnpackedItems"/>.</param>
/// <param name="Companion">The position of a second unpacked item that enters; 0 for none.</param>
internal readonly record struct ExchangeMove(float Cost, int Leaving, int Entering, int Companion = 0)
{
    public static ExchangeMove None => new(float.PositiveInfinity, 0, 0);
}
