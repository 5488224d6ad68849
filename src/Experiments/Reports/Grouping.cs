using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>Puts instances into classes by keys such as <c>n</c> or <c>correlation,knapsacks</c>, in place of the profile's.</summary>
internal static class Grouping
{
    public const string Folder = "folder";

    private const string Class = "class";
    private const string Correlation = "correlation";

    /// <summary>The keys whose values need no name beside them.</summary>
    private static readonly string[] Plain = [Class, Correlation, Folder, "problem"];

    public static string[] KeysOf(string? by) => (by ?? Class).ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The class of an instance in a folder.</summary>
    public static string ClassOf(InstanceInfo instance, string folder, string[] keys)
    {
        Dictionary<string, string> values = ValuesOf(instance, folder);
        return string.Join(' ', keys.Select(Label));

        string Label(string key)
        {
            if (!values.TryGetValue(key, out string? value))
                return $"no {key}";
            return Plain.Contains(key) ? value : $"{key}={value}";
        }
    }

    /// <exception cref="InvalidInputException">No instance has a value for one of the keys.</exception>
    public static void Require(string[] keys, IEnumerable<InstanceInfo> instances)
    {
        HashSet<string> known = [.. instances.SelectMany(instance => ValuesOf(instance, "").Keys)];
        if (Array.Find(keys, key => !known.Contains(key)) is { } unknown)
            throw new InvalidInputException(Spelling.Unknown("key to group by", unknown, known));
    }

    /// <summary>
    /// A generated instance's name holds its parameters, as in "mksp weak n=50 seed=1". The bare word is its correlation.
    /// </summary>
    private static Dictionary<string, string> ValuesOf(InstanceInfo instance, string folder)
    {
        bool isModel = instance.Problem == ProblemKind.Mip;
        Dictionary<string, string> values = new()
        {
            [Class] = instance.Class,
            [Folder] = folder,
            ["problem"] = instance.Problem.Code(),
            [isModel ? "variables" : "items"] = Invariant($"{(isModel ? instance.Variables : instance.Items)}"),
            [isModel ? "constraints" : "knapsacks"] = Invariant($"{(isModel ? instance.Constraints : instance.Knapsacks)}"),
        };
        string[] words = instance.Name.Split(' ');
        bool isGenerated = words[^1].StartsWith("seed=", StringComparison.Ordinal);
        foreach (string word in words.Skip(1))
        {
            if (word.Split('=', 2) is [string key, string value])
                values[key.Equals(Class, StringComparison.OrdinalIgnoreCase) ? Correlation : key.ToLowerInvariant()] = value;
            else if (isGenerated)
                values[Correlation] = word;
        }

        return values;
    }
}
