namespace Satchel;

/// <summary>The multiple-choice knapsack problem: one knapsack, and exactly one item (or at most one) of each group.</summary>
public sealed class MultipleChoiceKnapsackProblem : Problem
{
    /// <summary>Makes the problem from its groups. Items are numbered through the groups in turn.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62.</exception>
    public MultipleChoiceKnapsackProblem(IEnumerable<ItemGroup> groups, decimal capacity)
        : this(groups?.ToArray() ?? throw new ArgumentNullException(nameof(groups)), capacity)
    {
    }

    internal MultipleChoiceKnapsackProblem(ItemTable items, GroupTable groups, decimal capacity)
        : base(items, [new(capacity)], groups)
    {
    }

    private MultipleChoiceKnapsackProblem(ItemGroup[] groups, decimal capacity)
        : this(ItemTable.Of(groups.SelectMany(ItemsOf)), GroupTable.Of(groups), capacity)
    {
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Mckp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    /// <summary>The groups, in the order given.</summary>
    public IReadOnlyList<ItemGroup> Groups =>
        field ??= [.. Enumerable.Range(0, Grouping!.Count).Select(group => Grouping.ToItemGroup(group, Table))];

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) =>
        new MultipleChoiceKnapsackProblem(Table, Grouping!, capacity(0, 0));

    private static IEnumerable<Item> ItemsOf(ItemGroup? group, int index) =>
        group?.Items ?? throw new InvalidInputException($"Group {index} is null.");
}
