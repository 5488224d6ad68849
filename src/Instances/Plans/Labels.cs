using System.Globalization;

namespace Satchel.Instances;

/// <summary>Finds items or knapsacks by what a plan calls them: as typed, or else in any letter case and form of accents.</summary>
internal sealed class Labels
{
    /// <summary>The position of one that an earlier plan names, and that no longer exists.</summary>
    public const int Gone = -1;

    private const int Several = -2;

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

    public IEnumerable<string> All => names.OfType<string>();

    /// <summary>Whether an unknown name or position gives <see cref="Gone"/>, and a name counts for more than a position.</summary>
    public bool AllowsGone { get; set; }

    /// <summary>What was asked for and is <see cref="Gone"/>, as messages name it.</summary>
    public List<string> Missed { get; } = [];

    /// <summary>Whether any that was asked for exists.</summary>
    public bool HasMatched { get; private set; }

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
            return index != Several ? Matched(index)
                : throw new InvalidInputException($"Several {noun}s are called '{name}'. Say which by its position, counted from 0.");
        }

        return AllowsGone ? Miss($"'{name}'") : throw new InvalidInputException($"There is no {noun} '{name}'.{HintFor(name)}");
    }

    /// <exception cref="InvalidInputException">There is no such position.</exception>
    public int At(string position) => Parse(position) switch
    {
        int index when index < names.Length => Matched(index),
        int index when AllowsGone => Miss($"{noun} {index}"),
        _ => throw new InvalidInputException($"There is no {noun} at position '{position}': the {names.Length} {noun}s count from 0."),
    };

    /// <summary>Finds one by its position, its name, or both, which must then agree.</summary>
    public int Find(string? position, string? name)
    {
        if (string.IsNullOrEmpty(position))
            return string.IsNullOrEmpty(name) ? throw new InvalidInputException($"It names no {noun}.") : Find(name);
        if (AllowsGone && !string.IsNullOrEmpty(name) && !IsEmpty && !IsAt(position, name))
            return Find(name);
        int index = At(position);
        return string.IsNullOrEmpty(name) || index == Gone || names[index] is null || Fits(index, name)
            ? index
            : throw new InvalidInputException(
                $"The {noun} at position {index} is '{names[index]}', not '{name}'. Give only one of the two.");
    }

    private static Dictionary<string, int> Add(Dictionary<string, int> known, string name, int index)
    {
        known[name] = known.GetValueOrDefault(name, index) == index ? index : Several;
        return known;
    }

    private static int? Parse(string position) =>
        int.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : null;

    /// <summary>Whether the one at that position is called exactly so.</summary>
    private bool IsAt(string position, string name) => Parse(position) is { } index && index < names.Length && names[index] is { } own
        && (own.Trim() == name.Trim() || DelimitedOutput.AsText(own).Trim() == name.Trim());

    private int Matched(int index)
    {
        HasMatched = true;
        return index;
    }

    private int Miss(string label)
    {
        Missed.Add(label);
        return Gone;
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
