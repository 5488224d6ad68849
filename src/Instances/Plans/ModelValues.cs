using System.Globalization;
using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>A model's solution as a table of names and values, or as the lines "name value" that MIP solvers write.</summary>
internal sealed partial class ModelValues(IReadOnlyList<string> variables)
{
    private readonly Dictionary<string, int> indexOf = variables.Index()
        .ToDictionary(variable => variable.Item, variable => variable.Index);
    private readonly bool[] isSet = new bool[variables.Count];

    public decimal[] Values { get; } = new decimal[variables.Count];

    public static OutputTable ToTable(IReadOnlyDictionary<string, decimal> values) =>
        new(["variable", "value"], values.Select(one => new[] { new(one.Key), OutputCell.Of(one.Value) }));

    public static StatedPlan<IReadOnlyList<decimal>> Read(Source source, IReadOnlyList<string> variables)
    {
        ModelValues found = new(variables);
        (int Number, string Text)[] lines = PlanText.Lines(source);
        if (lines.Length > 0 && Header().IsMatch(lines[0].Text))
        {
            Grid grid = GridFile.Read(source, knows: header => header.ToLowerInvariant() is "variable" or "name" or "value");
            for (int row = 1; row < grid.Count; row++)
                PlanText.At(grid.Place(row), () => found.Set(grid.Text(row, 0).ToString(), ValueIn(grid, row)));
            return new(found.Values);
        }

        decimal? claim = null;
        foreach ((int number, string text) in lines)
        {
            if (ObjectiveLine().Match(text) is { Success: true } objective)
                claim = PlanText.At($"Line {number}", () => Parse(objective.Groups[1].Value));
            else if (!text.StartsWith('#') && !text.StartsWith("solution status:", StringComparison.Ordinal))
                PlanText.At($"Line {number}", () => found.Set(text));
        }

        return new(found.Values, claim);
    }

    public static decimal Parse(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            ? value
            : throw new InvalidInputException($"'{text}' is not a number such as 12 or 0.5, of at most 28 digits.");

    /// <summary>Returns the variable's position.</summary>
    public int Set(string name, string value)
    {
        if (!indexOf.TryGetValue(name, out int index) && !(name is ['\'', .. var guarded] && indexOf.TryGetValue(guarded, out index)))
        {
            string hint = Spelling.Nearest(name, variables.Take(10_000)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
            throw new InvalidInputException($"The model has no variable '{name}'.{hint}");
        }

        if (isSet[index])
            throw new InvalidInputException($"Variable '{name}' is given twice.");
        Values[index] = Parse(value);
        isSet[index] = true;
        return index;
    }

    private int Set(string line) => ValueLine().Match(line) is { Success: true } match
        ? Set(match.Groups[1].Value, match.Groups[2].Value)
        : throw new InvalidInputException("Expected a variable's name and its value.");

    /// <summary>A comma marks decimals, unless it could mark thousands.</summary>
    private static string ValueIn(Grid grid, int row)
    {
        string text = grid.Text(row, 1).ToString();
        if (grid.Delimiter == ',' && grid.Width(row) > grid.Width(0))
            throw new InvalidInputException("It has more cells than the header.");
        bool couldMarkThousands = text.Length - text.IndexOf(',') == 4 && !text.TrimStart('-').StartsWith('0');
        return couldMarkThousands ? text : text.Replace(',', '.');
    }

    [GeneratedRegex("""^"?(variable|name)"?\s*[,;\t]\s*"?value""", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"^(?:#?\s*objective value\s*[:=]|=obj=)\s*(\S+)$", RegexOptions.IgnoreCase)]
    private static partial Regex ObjectiveLine();

    [GeneratedRegex(@"^(\S+?)(?:\s*[=,;]\s*|\s+)([^\s=,;]+)(?:\s+\(obj:\S*\))?$", RegexOptions.NonBacktracking)]
    private static partial Regex ValueLine();
}
