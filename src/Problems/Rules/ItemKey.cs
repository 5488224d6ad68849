namespace Satchel;

/// <summary>Says which item a <see cref="Rule"/> means. A name, a position or an <see cref="Satchel.Item"/> converts to it.</summary>
public readonly record struct ItemKey
{
    private ItemKey(int position, string? name, Item? item)
    {
        Position = position;
        Name = name;
        Item = item;
    }

    internal int Position { get; }

    internal string? Name { get; }

    internal Item? Item { get; }

    /// <summary>The item at that position of <see cref="Problem.Items"/>, from 0.</summary>
    public static implicit operator ItemKey(int position) => new(position, null, null);

    /// <summary>The one item of that name.</summary>
    public static implicit operator ItemKey(string name) => new(0, name ?? throw new ArgumentNullException(nameof(name)), null);

    /// <summary>The one item that equals this.</summary>
    public static implicit operator ItemKey(Item item) => new(0, null, item);
}
