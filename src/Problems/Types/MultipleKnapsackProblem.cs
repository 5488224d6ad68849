namespace Satchel;

/// <summary>The multiple knapsack problem: each item goes into one of several knapsacks, or is left.</summary>
public sealed class MultipleKnapsackProblem : Problem
{
    /// <summary>Makes the problem from a copy of the items and the knapsacks.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62.</exception>
    public MultipleKnapsackProblem(IEnumerable<Item> items, IEnumerable<Knapsack> knapsacks)
        : this(ItemTable.Of(items), [.. knapsacks ?? throw new ArgumentNullException(nameof(knapsacks))])
    {
    }

    /// <summary>Makes the problem with a nameless knapsack for each capacity.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62.</exception>
    public MultipleKnapsackProblem(IEnumerable<Item> items, IEnumerable<decimal> capacities)
        : this(items, (capacities ?? throw new ArgumentNullException(nameof(capacities))).Select(capacity => new Knapsack(capacity)))
    {
    }

    internal MultipleKnapsackProblem(ItemTable items, Knapsack[] knapsacks)
        : base(items, knapsacks)
    {
        if (PackingTerms.None.FirstExtension(knapsacks) is { } extension)
            throw new InvalidInputException($"A multiple knapsack problem does not know {extension}. Use a GeneralKnapsackProblem.");
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Mksp;

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) =>
        new MultipleKnapsackProblem(Table, [.. Knapsacks.Select((one, position) => one with { Capacity = capacity(position, 0) })]);
}
