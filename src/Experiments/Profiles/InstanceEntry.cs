using System.Globalization;
using Microsoft.Extensions.Configuration;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>One of a profile's <c>instances</c>: files that match a glob, or a generator with a grid of parameters and seeds.</summary>
internal sealed class InstanceEntry
{
    /// <summary>With a generator, "{n}" in it stands for the value of that parameter.</summary>
    public string? Class { get; set; }

    public string? Files { get; set; }

    public string? Problem { get; set; }

    public string? Format { get; set; }

    public string? Instance { get; set; }

    /// <summary>In place of the files' own. A table that gives none needs it.</summary>
    public string? Capacity { get; set; }

    /// <summary>What an empty number in a table means: "zero" or "skip".</summary>
    public string? Blank { get; set; }

    /// <summary>"minimize" or "maximize", in place of the files' own.</summary>
    public string? Goal { get; set; }

    public bool PackAll { get; set; }

    /// <summary>An amount, or COLUMN=AMOUNT.</summary>
    public string? AtLeast { get; set; }

    /// <inheritdoc cref="AtLeast"/>
    public string? Exactly { get; set; }

    public string? Kerf { get; set; }

    /// <summary>The sheet of a workbook's items.</summary>
    public string? Sheet { get; set; }

    /// <summary>Sentences, which add to the files' own rules.</summary>
    public List<string> Rules { get; set; } = [];

    public string? Generator { get; set; }

    /// <summary>Each parameter has one value or a list of them.</summary>
    public IConfigurationSection? Parameters { get; set; }

    /// <summary>Each is a whole number, or a range such as "1..100".</summary>
    public List<string> Seeds { get; set; } = [];

    /// <summary>The names of the solvers that get these instances; empty for all.</summary>
    public List<string> Solvers { get; set; } = [];

    public int[] AllSeeds() => SeedList.Expand(Seeds.DefaultIfEmpty("1"), "seeds");

    /// <summary>The keys of the goal that are set, each as it follows a file's name in that of an instance.</summary>
    public string GoalSuffix() => string.Concat(
        new[] { ("goal", Goal), ("packAll", PackAll ? "true" : null), ("atLeast", AtLeast), ("exactly", Exactly), ("kerf", Kerf) }
            .Where(key => key.Item2 is not null).Select(key => $" {key.Item1}={key.Item2}"));

    /// <summary>The same for the sheet and the rules.</summary>
    public string RulesSuffix() => (Sheet is null ? "" : $" sheet={Sheet}") + string.Concat(Rules.Select(rule => $" rule={rule}"));

    public bool IsFor(SolverEntry solver) => Solvers.Count == 0 || Solvers.Exists(solver.IsCalled);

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
        Capacities = Capacity is null ? [] : [new(ParseNumber("capacity", Capacity))],
        Goal = Goal is null ? null : Codes.Parse<Goal>(Goal, "goal"),
        PackAll = PackAll,
        AtLeast = ParseTargets("atLeast", AtLeast),
        Exactly = ParseTargets("exactly", Exactly),
        Kerf = Kerf is null ? null : ParseNumber("kerf", Kerf),
        SheetName = Sheet,
        Rules = Rules,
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

    private static SumTarget[] ParseTargets(string key, string? text)
    {
        int equals = text?.LastIndexOf('=') ?? -1;
        return text is null ? [] : [new(ParseNumber(key, text[(equals + 1)..]), equals < 0 ? null : text[..equals])];
    }

    private static decimal ParseNumber(string key, string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : throw new InvalidInputException($"'{key}' needs a number, such as 250 or 12.5, not '{text}'.");
}
