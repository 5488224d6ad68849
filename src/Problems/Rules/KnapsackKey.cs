namespace Satchel;

/// <summary>Says which knapsack a <see cref="Rule"/> means. A name or a position converts to it.</summary>
public readonly record struct KnapsackKey
{
    private KnapsackKey(int position, string? name)
    {
        Position = position;
        Name = name;
    }

    internal int Position { get; }

    internal string? Name { get; }

    /// <summary>The knapsack at that position of <see cref="Problem.Knapsacks"/>, from 0.</summary>
    public static implicit operator KnapsackKey(int position) => new(position, null);

    /// <summary>The one knapsack of that name.</summary>
    public static implicit operator KnapsackKey(string name) => new(0, name ?? throw new ArgumentNullException(nameof(name)));
}
