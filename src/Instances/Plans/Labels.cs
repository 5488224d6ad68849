using System.Globalization;

namespace Satchel.Instances;

/// <summary>Finds items or knapsacks by what a plan calls them: as typed, or else in any letter case and form of accents.</summary>
internal sealed class Labels
{
    private const int Several = -1;

    private readonly Dictionary<string, int> exact = new(StringComparer.Ordinal);
    private readonly string?[] names;
    private readonly string noun;

    private Labels(string noun, string?[] names)
    {
        this.noun = noun;
        this.names = names;
        foreach ((int index, string? name) in names.Index())
        {
            if (string.IsNullOrWhiteSpace(name))
                continue;
            Add(exact, name.Trim(), index);
            Add(exact, DelimitedOutput.AsText(name).Trim(), index);
        }
    }

    /// <summary>Whether each one has a name of its own.</summary>
    public bool AreDistinct => names.All(name => !string.IsNullOrWhiteSpace(name)) && !exact.ContainsValue(Several);

    public bool IsEmpty => exact.Count == 0;

    private Dictionary<string, int> Loose => field ??= exact.Aggregate(
        new Dictionary<string, int>(Accents.Comparer), (loose, pair) => Add(loose, pair.Key, pair.Value));

    public string? this[int index] => names[index];

    public static Labels OfItems(Problem problem) =>
        new("item", [.. Enumerable.Range(0, problem.Table.Count).Select(problem.Table.NameOf)]);

    /// <summary>A knapsack goes by its name, or else by its position; where two would be called alike, all get their position.</summary>
    public static Labels OfKnapsacks(Problem problem)
    {
        Labels plain = new(
            "knapsack", [.. problem.Knapsacks.Select((one, index) => one.Name ?? index.ToString(CultureInfo.InvariantCulture))]);
        return plain.AreDistinct ? plain : new("knapsack", [.. problem.Knapsacks.Select((one, index) => $"{one.Name} #{index}".Trim())]);
    }

    /// <summary>Knapsacks that go by these names alone.</summary>
    public static Labels OfKnapsacks(string?[] names) => new("knapsack", names);

    public bool Contains(string name) => exact.ContainsKey(name.Trim()) || Loose.ContainsKey(name.Trim());

    /// <summary>Whether the one at that position may be called so.</summary>
    public bool Fits(int index, string name) => names[index] is { } own
        && (Accents.Same(own.Trim(), name.Trim()) || DelimitedOutput.AsText(own).Trim() == name.Trim());

    /// <exception cref="InvalidInputException">None has the name, or several do.</exception>
    public int Find(string name)
    {
        name = name.Trim();
        if (exact.TryGetValue(name, out int index) || Loose.TryGetValue(name, out index))
        {
            return index != Several ? index
                : throw new InvalidInputException($"Several {noun}s are called '{name}'. Say which by its position, counted from 0.");
        }

        throw new InvalidInputException($"There is no {noun} '{name}'.{HintFor(name)}");
    }

    /// <exception cref="InvalidInputException">There is no such position.</exception>
    public int At(string position) =>
        int.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < names.Length
            ? index
            : throw new InvalidInputException($"There is no {noun} at position '{position}': the {names.Length} {noun}s count from 0.");

    /// <summary>Finds one by its position, its name, or both, which must then agree.</summary>
    public int Find(string? position, string? name)
    {
        if (string.IsNullOrEmpty(position))
            return string.IsNullOrEmpty(name) ? throw new InvalidInputException($"It names no {noun}.") : Find(name);
        int index = At(position);
        return string.IsNullOrEmpty(name) || names[index] is null || Fits(index, name)
            ? index
            : throw new InvalidInputException(
                $"The {noun} at position {index} is '{names[index]}', not '{name}'. Give only one of the two.");
    }

    private static Dictionary<string, int> Add(Dictionary<string, int> known, string name, int index)
    {
        known[name] = known.GetValueOrDefault(name, index) == index ? index : Several;
        return known;
    }

    private string HintFor(string unknown)
    {
        if (IsEmpty)
            return $" The {noun}s have no names; list them under the header 'position', counted from 0.";
        if (names.Length <= 8)
            return $" The {noun}s are {string.Join(", ", names.OfType<string>().Select(known => $"'{known}'"))}.";
        return Spelling.Nearest(unknown, names.OfType<string>().Take(10_000)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
    }
}
