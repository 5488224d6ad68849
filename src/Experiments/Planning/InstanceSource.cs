using System.Globalization;
using Microsoft.Extensions.FileSystemGlobbing;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>One file, or one call of a generator. It loads on demand, so an experiment holds one source in memory at a time.</summary>
/// <param name="Name">The path from the profile's folder, or the generator with its parameters and seed.</param>
/// <param name="Class">The group in which comparisons count its instances.</param>
/// <param name="Origin">The file or the generator.</param>
internal sealed record InstanceSource(string Name, string Class, InstanceOrigin Origin)
{
    public bool IsGenerated => Origin is InstanceOrigin.FromGenerator;

    public IReadOnlyList<LoadedInstance> Load() => Origin.Load();

    public static IEnumerable<InstanceSource> Expand(InstanceEntry entry, string folder, Action<string> warn) =>
        string.IsNullOrWhiteSpace(entry.Files) ? Generated(entry, entry.Generator!) : Matched(entry, entry.Files, folder, warn);

    private static IEnumerable<InstanceSource> Generated(InstanceEntry entry, string generator) =>
        from parameters in entry.Grid()
        let words = parameters.Select(parameter => parameter.Key == "class" ? parameter.Value : $"{parameter.Key}={parameter.Value}")
        let label = string.Join(' ', words.Prepend(generator))
        let named = parameters.Aggregate(
            entry.Class, (text, parameter) => text?.Replace($"{{{parameter.Key}}}", parameter.Value, StringComparison.Ordinal))
        from seed in entry.AllSeeds()
        let name = string.Create(CultureInfo.InvariantCulture, $"{label} seed={seed}")
        select new InstanceSource(name, named ?? label, new InstanceOrigin.FromGenerator(generator, parameters, seed));

    private static IEnumerable<InstanceSource> Matched(InstanceEntry entry, string glob, string folder, Action<string> warn)
    {
        ReadOptions options = entry.ToReadOptions() with { OnWarning = warn };
        string[] paths = [.. Match(glob, folder).Order(StringComparer.Ordinal)];
        if (paths.Length == 0)
            throw new InvalidInputException($"No file matches '{glob}'. Paths start at the profile's folder, {folder}.");
        return
            from path in paths
            let name = (Path.IsPathRooted(glob) ? path : Path.GetRelativePath(folder, path)).Replace(Path.DirectorySeparatorChar, '/')
            select new InstanceSource(
                (entry.Instance is null ? name : $"{name}#{entry.Instance}")
                    + (entry.Capacity is null ? "" : $" capacity={entry.Capacity}")
                    + (entry.Blank is null ? "" : $" blank={entry.Blank}")
                    + entry.GoalSuffix()
                    + entry.RulesSuffix(),
                entry.Class ?? glob,
                new InstanceOrigin.FromFile(path, options));
    }

    /// <summary>The matcher takes only patterns below its root, so the root is the glob's part before the first wildcard.</summary>
    private static IEnumerable<string> Match(string glob, string folder)
    {
        int wildcard = glob.IndexOf('*', StringComparison.Ordinal);
        if (wildcard < 0)
            return new[] { Path.GetFullPath(glob, folder) }.Where(File.Exists);
        int cut = glob.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        string root = Path.GetFullPath(Path.Combine(folder, glob[..cut]));
        try
        {
            return Directory.Exists(root) ? new Matcher(StringComparison.Ordinal).AddInclude(glob[cut..]).GetResultsInFullPath(root) : [];
        }
        catch (ArgumentException fault)
        {
            throw new InvalidInputException($"'{glob}' is not a valid pattern: {fault.Message}", fault);
        }
    }
}
