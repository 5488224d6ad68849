namespace Satchel.Instances;

/// <summary>A knapsack with its capacity of every resource, as a file gives it.</summary>
internal sealed record KnapsackLimits(string? Name, decimal[] Capacities)
{
    /// <summary>
    /// Capacities named after resources replace those alone, one for each knapsack. Any others are knapsacks, which replace the file's.
    /// </summary>
    public static IReadOnlyList<KnapsackLimits> Replace(
        IReadOnlyList<KnapsackLimits> inFile, IReadOnlyList<string> resources, IReadOnlyList<Knapsack> given)
    {
        if (given.Count == 0)
            return inFile;
        ILookup<string?, decimal> byName = given.ToLookup(one => one.Name, one => one.Capacity, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(named => !resources.Contains(named.Key, StringComparer.OrdinalIgnoreCase)) is { } other)
        {
            if (resources.Count == 1)
                return OfOne(resources[0], given);
            if (other.Key is not null)
                throw new InvalidInputException(Spelling.Unknown("resource", other.Key, resources));
            throw InvalidInputException.Hinting(
                $"There are several resources, so name the one that a capacity is for: {Hints.CapacityOf(resources[0], other.First())}.");
        }

        decimal[][] values = [.. resources.Select(resource => byName[resource].ToArray())];
        int count = values.Max(ofOne => ofOne.Length);
        bool keepsKnapsacks = count == inFile.Count;
        if (Array.FindIndex(values, ofOne => ofOne.Length != count && !(keepsKnapsacks && ofOne is [])) is >= 0 and int lacking)
        {
            string fileHas = inFile.Count > 1 ? $"; the file has {inFile.Count}" : "";
            throw InvalidInputException.Hinting(
                $"Give {Hints.CapacityOf(resources[lacking])} too, or each resource once for every knapsack{fileHas}.");
        }

        return [.. Enumerable.Range(0, count).Select(knapsack => new KnapsackLimits(
            keepsKnapsacks ? inFile[knapsack].Name : null,
            [.. values.Select((ofOne, resource) => ofOne is [] ? inFile[knapsack].Capacities[resource] : ofOne[knapsack])]))];
    }

    public static Knapsack[] Knapsacks(IEnumerable<KnapsackLimits> all) =>
        [.. all.Select(one => new Knapsack(one.Capacities[0], one.Name))];

    /// <summary>The resources after the first, from what each item uses of them.</summary>
    public static Resource[] Resources(IReadOnlyList<KnapsackLimits> all, IReadOnlyList<string> names, List<List<decimal>> usage) =>
        [.. names.Skip(1).Select((name, further) =>
            new Resource(name, usage.ElementAtOrDefault(further) ?? [], all.Select(one => one.Capacities[further + 1])))];

    /// <summary>The knapsacks of a file with one resource. A name that is meant as another resource must not become a knapsack.</summary>
    private static KnapsackLimits[] OfOne(string resource, IReadOnlyList<Knapsack> given)
    {
        bool IsCalled(Knapsack one, string name) => name.Equals(one.Name, StringComparison.OrdinalIgnoreCase);
        Knapsack[] others = [.. given.Where(one => !IsCalled(one, resource) && !IsCalled(one, "weight"))];
        bool namesResource = others.Length < given.Count;
        if (Array.Find(others, one => one.Name is not null && (namesResource || IsCalled(one, "volume"))).Name is { } stray)
            throw InvalidInputException.Hinting($"The file has no resource '{stray}' for {Hints.Capacities} to limit, only {resource}.");
        return [.. given.Select(one => new KnapsackLimits(namesResource ? null : one.Name, [one.Capacity]))];
    }
}
