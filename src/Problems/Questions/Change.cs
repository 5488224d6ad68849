namespace Satchel;

/// <summary>Copies of an item that one plan has in another place than an earlier plan. Each copy counts as one change.</summary>
/// <param name="Item">The position in <see cref="Problem.Items"/>.</param>
/// <param name="Count">How many copies in all.</param>
/// <param name="From">Where they were; null if they are added.</param>
/// <param name="To">Where they are now; null if they are dropped.</param>
public readonly record struct Change(int Item, long Count, KnapsackRange? From, KnapsackRange? To);

/// <summary>One knapsack, or several of a kind that follow one another.</summary>
/// <param name="Knapsack">The position in <see cref="Problem.Knapsacks"/>; -1 for a knapsack that no longer exists.</param>
/// <param name="Copy">The first of that kind, from 0.</param>
/// <param name="Repeat">How many knapsacks.</param>
public readonly record struct KnapsackRange(int Knapsack, long Copy = 0, long Repeat = 1);
