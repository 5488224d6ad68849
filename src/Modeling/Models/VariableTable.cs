using System.Collections.Concurrent;

namespace Satchel.Modeling;

/// <summary>The values that a variable may take; a null bound is infinite. Variables that are alike share one.</summary>
internal sealed record Domain(VariableKind Kind, decimal? Lower, decimal? Upper)
{
    public static Domain Binary { get; } = new(VariableKind.Binary, 0, 1);

    public bool IsInteger => Kind != VariableKind.Continuous;

    public bool IsBinary => IsInteger && Lower >= 0 && Upper <= 1;

    public bool IsBounded => Lower is not null && Upper is not null;

    public bool IsFixed => Lower is not null && Lower == Upper;

    public decimal Clamp(decimal value)
    {
        if (value < Lower)
            return Lower.Value;
        return value > Upper ? Upper.Value : value;
    }
}

/// <summary>The variables of a model: their domains and names.</summary>
internal sealed class VariableTable
{
    private readonly AppendList<Domain> domains = new();

    /// <summary>It ends at the last variable that was given a name.</summary>
    private readonly AppendList<string?> names = new();

    // A solve that was left to end in the background may still read names while the model grows.
    private readonly ConcurrentDictionary<string, int> indexOfName = new(concurrencyLevel: 1, capacity: 7);

    public int Count => domains.Count;

    public ReadOnlyMemory<Domain> Domains => domains.Memory;

    /// <summary>Names a variable that was given no name. It is asked only when the name is needed.</summary>
    public Func<int, string> DefaultName { get; set; } = index => $"x{index}";

    public Domain this[int index] => domains[index];

    public int Add(Domain domain, string? name)
    {
        if (name is not null && !indexOfName.TryAdd(name, Count))
            throw Taken(name);
        domains.Add(Count > 0 && domains[Count - 1] == domain ? domains[Count - 1] : domain);
        while (name is not null && names.Count < Count)
            names.Add(names.Count == Count - 1 ? name : null);
        return Count - 1;
    }

    public VariableTable Copy()
    {
        VariableTable copy = new() { DefaultName = DefaultName };
        for (int index = 0; index < Count; index++)
            copy.Add(domains[index], index < names.Count ? names[index] : null);
        return copy;
    }

    public int? IndexOf(string name) => indexOfName.TryGetValue(name, out int index) ? index : null;

    public void RequireUnused(string name)
    {
        if (indexOfName.ContainsKey(name))
            throw Taken(name);
    }

    public string NameOf(int index)
    {
        if (index < names.Count && names[index] is { } given)
            return given;
        string name = DefaultName(index);
        while (indexOfName.ContainsKey(name))
            name += "_";
        return name;
    }

    private static InvalidInputException Taken(string name) => new($"The model already has a variable named '{name}'.");
}
