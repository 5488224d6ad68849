using System.Collections.Concurrent;

namespace Satchel.Modeling;

/// <summary>The variables of a model by slot: their domains and names.</summary>
internal sealed class VariableTable
{
    private readonly AppendList<Domain> domains = new();

    /// <summary>It ends at the last variable that was given a name.</summary>
    private readonly AppendList<string?> names = new();

    // A solve that was left to end in the background may still read names while the model grows.
    private readonly ConcurrentDictionary<string, int> slotOfName = new(concurrencyLevel: 1, capacity: 7);

    /// <summary>How many variables have been added, with those that were removed since.</summary>
    public int SlotCount => domains.Count;

    public int Count => SlotCount - Slots.RemovedCount;

    public Slots Slots { get; private init; } = new();

    /// <summary>Names a variable that was given no name. It is asked only when the name is needed.</summary>
    public Func<int, string> DefaultName { get; set; } = slot => $"x{slot}";

    public Domain this[int slot]
    {
        get => domains[slot];
        set => domains[slot] = value;
    }

    public int Add(Domain domain, string? name)
    {
        int slot = SlotCount;
        if (name is not null && !slotOfName.TryAdd(name, slot))
            throw Taken(name);
        domains.Add(slot > 0 && domains[slot - 1] == domain ? domains[slot - 1] : domain);
        while (name is not null && names.Count <= slot)
            names.Add(names.Count == slot ? name : null);
        return slot;
    }

    /// <summary>Frees the variable's name for another. Earlier results still know it by that name.</summary>
    public void Remove(int slot)
    {
        Slots.Remove(slot);
        if (GivenName(slot) is { } name)
            slotOfName.TryRemove(name, out _);
    }

    public VariableTable Copy()
    {
        VariableTable copy = new() { DefaultName = DefaultName, Slots = Slots.Copy() };
        copy.domains.AddRange(domains.Memory.Span);
        copy.names.AddRange(names.Memory.Span);
        foreach ((string name, int slot) in slotOfName)
            copy.slotOfName[name] = slot;
        return copy;
    }

    public int? SlotOf(string name) => slotOfName.TryGetValue(name, out int slot) ? slot : null;

    public void RequireUnused(string name)
    {
        if (slotOfName.ContainsKey(name))
            throw Taken(name);
    }

    public string NameOf(int slot)
    {
        if (GivenName(slot) is { } given)
            return given;
        string name = DefaultName(slot);
        while (slotOfName.ContainsKey(name))
            name += "_";
        return name;
    }

    private static InvalidInputException Taken(string name) => new($"The model already has a variable named '{name}'.");

    private string? GivenName(int slot) => slot < names.Count ? names[slot] : null;
}
