using System.Globalization;
using Microsoft.Extensions.Configuration;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>One of a profile's <c>instances</c>: files that match a glob, or a generator with a grid of parameters and seeds.</summary>
internal sealed class InstanceEntry
{
    private const int MostSeeds = 1_000_000;

    public string? Class { get; set; }

    public string? Files { get; set; }

    public string? Problem { get; set; }

    public string? Format { get; set; }

    public string? Instance { get; set; }

    /// <summary>In place of the files' own. A table has none, and needs it.</summary>
    public string? Capacity { get; set; }

    /// <summary>What an empty number in a table means: "zero" or "skip".</summary>
    public string? Blank { get; set; }

    public string? Generator { get; set; }

    /// <summary>Each parameter has one value or a list of them.</summary>
    public IConfigurationSection? Parameters { get; set; }

    /// <summary>Each is a whole number, or a range such as "1..100".</summary>
    public List<string> Seeds { get; set; } = [];

    public int[] AllSeeds() => [.. Seeds.DefaultIfEmpty("1").SelectMany(Expand)];

    public ReadOptions ToReadOptions() => new()
    {
        Problem = Problem is null ? null : Codes.Parse<ProblemKind>(Problem, "problem"),
        Format = Format,
        Instance = Instance,
        Blank = Blank?.ToLowerInvariant() switch
        {
            null => BlankNumbers.Error,
            "zero" => BlankNumbers.Zero,
            "skip" => BlankNumbers.Skip,
            _ => throw new InvalidInputException($"'blank' needs zero or skip, not '{Blank}'."),
        },
        Capacities = Capacity is null ? [] : [new(ParseCapacity(Capacity))],
    };

    /// <summary>Every combination of the parameters' values.</summary>
    public IEnumerable<Dictionary<string, string>> Grid()
    {
        IEnumerable<Dictionary<string, string>> points = [[]];
        foreach (IConfigurationSection parameter in Parameters?.GetChildren() ?? [])
        {
            string[] values = [.. parameter.GetChildren().DefaultIfEmpty(parameter).Select(value => value.Value ?? "")];
            if (values.Contains(""))
                throw new InvalidInputException($"Parameter '{parameter.Key}' needs a value or a list of values.");
            points = points.SelectMany(point => values.Select(value => new Dictionary<string, string>(point) { [parameter.Key] = value }));
        }

        return points;
    }

    private static decimal ParseCapacity(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal capacity)
            ? capacity
            : throw new InvalidInputException($"'capacity' needs a number, such as 250 or 12.5, not '{text}'.");

    private static IEnumerable<int> Expand(string? seeds, int place)
    {
        string[] ends = (seeds ?? "").Split("..", 2);
        return Quantities.Whole(ends[0]) is { } first && Quantities.Whole(ends[^1]) is { } last
            && (long)last - first is >= 0 and < MostSeeds
            ? Enumerable.Range(first, last - first + 1)
            : throw new InvalidInputException(
                $"seeds[{place}]: Expected a whole number, or a range of up to {MostSeeds} such as \"1..10\", not '{seeds}'.");
    }
}
