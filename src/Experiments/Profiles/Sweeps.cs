using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>
/// The lists in a profile's solvers. Each combination of their values becomes a solver of its own, in the JSON and before anything is
/// bound, so that it is checked like one written out. Lists of seeds are set aside, since they make repetitions and not solvers.
/// </summary>
internal sealed partial class Sweeps
{
    private const int MostSolvers = 10_000;
    private const string Parameters = "parameters";

    private static readonly string[] Keys = ["solver", "ssit", "warmStart", "reduce", "formulation"];

    private readonly int[]? commonSeeds;
    private readonly List<(int Place, string? Family, int[]? Seeds)> origins = [];

    /// <summary>Expands a profile that is known to be a JSON object.</summary>
    /// <exception cref="InvalidInputException">A list is empty or too long, or holds what is no single value.</exception>
    public Sweeps(byte[] profile)
    {
        try
        {
            JsonObject root = Overrides.Parse(profile).AsObject();
            commonSeeds = TakeSeeds(root, "");
            if (root["solvers"] is JsonArray entries)
                root["solvers"] = new JsonArray([.. entries.SelectMany(Expand)]);
            Text = JsonSerializer.SerializeToUtf8Bytes(root);
        }
        catch (ArgumentException fault) when (fault is not InvalidInputException)
        {
            // A section that is written twice cannot be edited, but binding merges the two. Any list is then refused as one.
            commonSeeds = null;
            origins.Clear();
            Text = profile;
        }
    }

    /// <summary>The profile without lists.</summary>
    public byte[] Text { get; }

    /// <summary>Tells the bound profile what its JSON no longer says.</summary>
    public void Complete(Profile profile)
    {
        profile.Seeds.AddRange(commonSeeds ?? []);
        foreach ((int index, SolverEntry entry) in profile.Solvers.Index())
        {
            (int place, string? family, int[]? seeds) = OriginOf(index);
            entry.Seeds.AddRange(seeds ?? []);
            entry.NoteOrigin(place, family);
        }
    }

    /// <summary>Makes a fault in an expanded solver point to the entry that the user wrote.</summary>
    public string Locate(string fault) =>
        SolverPlace().Replace(fault, place => $"{OriginOf(int.Parse(place.Value, CultureInfo.InvariantCulture)).Place}");

    private static int[]? TakeSeeds(JsonObject owner, string place)
    {
        if (owner["seed"] is not JsonArray list)
            return null;
        owner.Remove("seed");
        int[] seeds = SeedList.Expand(ValuesOf(list, $"{place}seed").Select(seed => seed?.ToString()), $"{place}seed");
        return seeds.CountBy(seed => seed).FirstOrDefault(seed => seed.Value > 1) is { Value: > 1 } twice
            ? throw new InvalidInputException($"{place}seed: {twice.Key} is listed twice. To repeat a seed, set 'repetitions'.")
            : seeds;
    }

    private static JsonNode?[] ValuesOf(JsonArray list, string place) => list.Count > 0 && list.All(value => value is null or JsonValue)
        ? [.. list]
        : throw new InvalidInputException($"{place}: Expected a value, or a list of one or more single values.");

    private static IEnumerable<Axis> AxesOf(JsonObject entry, string place)
    {
        foreach (string key in Keys)
        {
            if (entry[key] is JsonArray list)
                yield return new(key, IsParameter: false, ValuesOf(list, place + key));
        }

        foreach ((string key, JsonNode? value) in entry[Parameters] as JsonObject ?? [])
        {
            if (value is JsonArray list)
                yield return new(key, IsParameter: true, ValuesOf(list, $"{place}{Parameters}.{key}"));
        }
    }

    /// <summary>The entry with one value of an axis. Where there are others, its name tells which.</summary>
    private static JsonObject With(JsonObject entry, Axis axis, JsonNode? value)
    {
        JsonObject copy = entry.DeepClone().AsObject();
        JsonObject owner = axis.IsParameter ? copy[Parameters]!.AsObject() : copy;
        owner[axis.Key] = value?.DeepClone();
        if (value is null)
            owner.Remove(axis.Key);
        if (axis.Values.Length == 1)
            return copy;

        string text = value?.ToString() ?? "default";
        bool isSolver = axis is { Key: "solver", IsParameter: false };
        string? name = copy["name"]?.ToString() ?? (isSolver ? null : copy["solver"]?.ToString() ?? SolveOptions.Auto);
        copy["name"] = $"{name} {(isSolver ? text : $"{axis.Key}={text}")}".Trim();
        return copy;
    }

    [GeneratedRegex(@"(?<=^solvers\[)\d+(?=\])")]
    private static partial Regex SolverPlace();

    private (int Place, string? Family, int[]? Seeds) OriginOf(int index) => index < origins.Count ? origins[index] : (index, null, null);

    private IEnumerable<JsonNode?> Expand(JsonNode? given, int place)
    {
        if (given?.DeepClone() is not JsonObject entry)
        {
            origins.Add((place, null, null));
            return [given?.DeepClone()];
        }

        string prefix = $"solvers[{place}].";
        int[]? seeds = TakeSeeds(entry, prefix);
        JsonObject[] entries = [entry];
        foreach (Axis axis in AxesOf(entry, prefix))
        {
            if (origins.Count + ((long)entries.Length * axis.Values.Length) > MostSolvers)
                throw new InvalidInputException($"solvers[{place}]: The lists make more than {MostSolvers} solvers.");
            entries = [.. entries.SelectMany(one => axis.Values.Select(value => With(one, axis, value)))];
        }

        // An entry that held nothing but its seeds must not look empty.
        if (entry.Count == 0 && seeds is not null)
            entry["solver"] = SolveOptions.Auto;
        origins.AddRange(entries.Select(_ => (place, entry["name"]?.ToString(), seeds)));
        return entries;
    }

    private sealed record Axis(string Key, bool IsParameter, JsonNode?[] Values);
}
