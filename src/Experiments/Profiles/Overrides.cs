using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Satchel.Experiments;

/// <summary>
/// KEY=VALUE changes to a profile. They edit its JSON before anything is bound, so they are checked as the file is, and a list replaces
/// a list, where a further configuration source would merge the two.
/// </summary>
internal static class Overrides
{
    public const string Prefix = "SATCHEL_SET_";

    private static readonly JsonNodeOptions Nodes = new() { PropertyNameCaseInsensitive = true };
    private static readonly JsonDocumentOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <summary>The overrides among environment variables: <c>SATCHEL_SET_SLURM__PARTITION=x</c> is <c>SLURM.PARTITION=x</c>.</summary>
    public static IEnumerable<string> In(IDictionary environment) => environment.Keys.Cast<string>()
        .Where(name => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)).Order(StringComparer.Ordinal)
        .Select(name => $"{name[Prefix.Length..].Replace("__", ".", StringComparison.Ordinal)}={environment[name]}");

    /// <summary>A profile as JSON that can be edited. As in binding, the case of a key does not matter.</summary>
    public static JsonNode Parse(ReadOnlySpan<byte> profile) => JsonNode.Parse(profile, Nodes, Lenient)!;

    public static byte[] Apply(ReadOnlySpan<byte> profile, IEnumerable<string> overrides)
    {
        JsonNode root = Parse(profile);
        foreach (string change in overrides)
        {
            try
            {
                if (change.Split('=', 2) is not [string key, string value] || value.Length == 0)
                    throw new InvalidInputException("Expected KEY=VALUE, such as timeLimit=5. The value null removes a key.");
                Set(root, key.Replace('[', '.').Replace("]", "", StringComparison.Ordinal).Trim(), ToNode(value));
            }
            catch (Exception fault) when (fault is InvalidInputException or JsonException or ArgumentException)
            {
                string why = fault is InvalidInputException ? fault.Message : "The value is not valid JSON. Put text in double quotes.";
                throw new InvalidInputException($"Override '{change}': {why}", fault);
            }
        }

        return JsonSerializer.SerializeToUtf8Bytes(root);
    }

    private static JsonNode? ToNode(string value) =>
        value is "null" or ['[' or '{' or '"', ..] ? JsonNode.Parse(value, Nodes, Lenient) : JsonValue.Create(value);

    private static void Set(JsonNode owner, string path, JsonNode? value)
    {
        // The user's own names may hold dots.
        bool holdsNames = owner.Parent is JsonObject && owner.GetPropertyName().ToUpperInvariant() is "PARAMETERS" or "OPTIMA";
        string[] steps = holdsNames ? [path] : path.Split('.', 2);
        if (steps[0].Length == 0 || owner is JsonValue)
            throw new InvalidInputException("There is no such key.");
        if (owner is JsonArray list)
        {
            int place = PlaceIn(list, steps[0]);
            if (steps is [_, string inner])
            {
                list[place] ??= new JsonObject(Nodes);
                Set(list[place]!, inner, value);
            }
            else if (value is null)
            {
                list.RemoveAt(place);
            }
            else
            {
                list[place] = value;
            }

            return;
        }

        string key = holdsNames ? path : string.Concat(steps[0].Split('_', '-'));
        if (steps is [_, string rest])
        {
            owner[key] ??= new JsonObject(Nodes);
            Set(owner[key]!, rest, value);
        }
        else if (value is null && owner.AsObject().ContainsKey(key))
        {
            owner.AsObject().Remove(key);
        }
        else
        {
            owner[key] = value;
        }
    }

    /// <summary>An element by its place from 0, or a solver by its name. The place after the last adds an element.</summary>
    private static int PlaceIn(JsonArray list, string step)
    {
        if (int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int place))
        {
            if (place == list.Count)
                list.Add(null);
            return place < list.Count ? place : throw new InvalidInputException($"The list has {list.Count} elements, counted from 0.");
        }

        List<string?> names =
            [.. list.Select(element => element is JsonObject entry ? (entry["name"] ?? entry["solver"])?.ToString() : null)];
        place = names.Contains(step) ? names.IndexOf(step) : names.FindIndex(name => step.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (place >= 0)
            return place;
        throw new InvalidInputException(names.Exists(name => name is not null)
            ? Spelling.Unknown("solver", step, names.OfType<string>())
            : $"Expected a place in the list, from 0, not '{step}'.");
    }
}
