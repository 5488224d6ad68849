namespace Satchel.Instances;

/// <summary>A knapsack with its capacity of every resource, as a file gives it.</summary>
internal sealed record KnapsackLimits(string? Name, decimal[] Capacities)
{
    /// <inheritdoc cref="Knapsack.Cost"/>
    public decimal Cost { get; init; }

    /// <inheritdoc cref="Knapsack.Quantity"/>
    public long? Quantity { get; init; }

    private bool HasTerms => Cost != 0 || Quantity is not null;

    /// <summary>
    /// Capacities named after resources replace those alone, one for each knapsack. Any others are knapsacks, which replace the file's.
    /// The file's costs and quantities stay.
    /// </summary>
    public static IReadOnlyList<KnapsackLimits> Replace(
        IReadOnlyList<KnapsackLimits> inFile, IReadOnlyList<string> resources, IReadOnlyList<Knapsack> given)
    {
        if (given.Count == 0)
            return inFile;
        KnapsackLimits[] replaced = Replacements(inFile, resources, given);
        if (!inFile.Any(one => one.HasTerms))
            return replaced;
        return [.. replaced.Select((one, position) => one.HasTerms ? one : one.WithTermsOf(Counterpart(one, position)))];

        KnapsackLimits Counterpart(KnapsackLimits one, int position)
        {
            if (inFile.FirstOrDefault(other => one.Name is not null && other.Name == one.Name) is { } namesake)
                return namesake;
            if (inFile.Count == 1)
                return inFile[0] with { Name = replaced.Length == 1 ? inFile[0].Name : null };
            return one.Name is null && inFile.Count == replaced.Length ? inFile[position] : throw InvalidInputException.Hinting(
                $"The file's {inFile.Count} knapsacks have costs or quantities. Give {Hints.Capacities} once for each, or by their names.");
        }
    }

    public static Knapsack[] Knapsacks(IEnumerable<KnapsackLimits> all) =>
        [.. all.Select(one => new Knapsack(one.Capacities[0], one.Name) { Cost = one.Cost, Quantity = one.Quantity })];

    /// <summary>The resources after the first, from what each item uses of them.</summary>
    public static Resource[] Resources(IReadOnlyList<KnapsackLimits> all, IReadOnlyList<string> names, List<List<decimal>> usage) =>
        [.. names.Skip(1).Select((name, further) =>
            new Resource(name, usage.ElementAtOrDefault(further) ?? [], all.Select(one => one.Capacities[further + 1])))];

    private static KnapsackLimits[] Replacements(
        IReadOnlyList<KnapsackLimits> inFile, IReadOnlyList<string> resources, IReadOnlyList<Knapsack> given)
    {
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

    /// <summary>The knapsacks of a file with one resource. A name that is meant as another resource must not become a knapsack.</summary>
    private static KnapsackLimits[] OfOne(string resource, IReadOnlyList<Knapsack> given)
    {
        bool IsCalled(Knapsack one, string name) => name.Equals(one.Name, StringComparison.OrdinalIgnoreCase);
        Knapsack[] others = [.. given.Where(one => !IsCalled(one, resource) && !IsCalled(one, "weight"))];
        bool namesResource = others.Length < given.Count;
        if (Array.Find(others, one => one.Name is not null && (namesResource || IsCalled(one, "volume"))).Name is { } stray)
            throw InvalidInputException.Hinting($"The file has no resource '{stray}' for {Hints.Capacities} to limit, only {resource}.");
        return [.. given.Select(one =>
            new KnapsackLimits(namesResource ? null : one.Name, [one.Capacity]) { Cost = one.Cost, Quantity = one.Quantity })];
    }

    private KnapsackLimits WithTermsOf(KnapsackLimits other) => other with { Name = Name ?? other.Name, Capacities = Capacities };
}
