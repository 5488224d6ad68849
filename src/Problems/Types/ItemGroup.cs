namespace Satchel;

/// <summary>Alternatives, of which a solution takes one at the most.</summary>
public sealed class ItemGroup
{
    private ItemGroup(IEnumerable<Item> items, bool isRequired, string? name)
    {
        ArgumentNullException.ThrowIfNull(items);
        Items = [.. items];
        IsRequired = isRequired;
        Name = name;
    }

    /// <summary>The alternatives.</summary>
    public IReadOnlyList<Item> Items { get; }

    /// <summary>Whether a solution must take one of them.</summary>
    public bool IsRequired { get; }

    /// <summary>A label for output and messages.</summary>
    public string? Name { get; }

    /// <summary>A group of which every solution takes one item.</summary>
    public static ItemGroup ExactlyOne(IEnumerable<Item> items, string? name = null) => new(items, isRequired: true, name);

    /// <summary>A group that a solution may also leave out.</summary>
    public static ItemGroup AtMostOne(IEnumerable<Item> items, string? name = null) => new(items, isRequired: false, name);
}
