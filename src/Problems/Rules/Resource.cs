namespace Satchel;

/// <summary>Something that items use up beside their weight, such as volume or budget. Immutable.</summary>
public sealed class Resource
{
    /// <summary>Makes a resource from a copy of its numbers.</summary>
    /// <param name="name">What output and messages call it.</param>
    /// <param name="usage">How much each item uses, in the order of <see cref="Problem.Items"/>.</param>
    /// <param name="capacities">How much each knapsack has, in the order of <see cref="Problem.Knapsacks"/>.</param>
    public Resource(string name, IEnumerable<decimal> usage, params IEnumerable<decimal> capacities)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(usage);
        ArgumentNullException.ThrowIfNull(capacities);
        Name = name;
        Usage = [.. usage];
        Capacities = [.. capacities];
    }

    /// <summary>What output and messages call it.</summary>
    public string Name { get; }

    /// <summary>How much one copy of each item uses.</summary>
    public IReadOnlyList<decimal> Usage { get; }

    /// <summary>How much each knapsack has.</summary>
    public IReadOnlyList<decimal> Capacities { get; }
}
