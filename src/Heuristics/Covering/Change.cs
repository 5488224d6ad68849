namespace Satchel.Heuristics.Covering;

/// <summary>A change to the LP's solution.</summary>
/// <param name="Item">What is added or removed.</param>
/// <param name="Copies">How many copies are added; negative if they are removed.</param>
/// <param name="Cost">What it adds to the cost.</param>
/// <param name="Weight">What it adds to the sum.</param>
/// <param name="Loss">Its reduced cost times the break item's weight; never negative.</param>
internal readonly record struct Change(int Item, long Copies, long Cost, long Weight, Int128 Loss)
{
    public Change Times(long factor) => new(Item, Copies * factor, Cost * factor, Weight * factor, Loss * factor);
}
