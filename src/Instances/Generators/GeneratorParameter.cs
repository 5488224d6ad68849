using System.Globalization;
using System.Text;

namespace Satchel.Instances;

/// <summary>A setting of a generator.</summary>
public sealed class GeneratorParameter
{
    private readonly Func<string, string> normalise;

    private GeneratorParameter(string name, string fallback, string description, string[] choices, Func<string, string> normalise)
    {
        Name = name;
        Default = fallback;
        Description = description;
        Choices = choices.AsReadOnly();
        this.normalise = normalise;
    }

    /// <summary>Its key among the parameters of <see cref="Generator.Generate"/>.</summary>
    public string Name { get; }

    /// <summary>The value that it has when left out.</summary>
    public string Default { get; }

    /// <summary>What it sets.</summary>
    public string Description { get; }

    /// <summary>The words that it takes; empty if it takes only numbers.</summary>
    public IReadOnlyList<string> Choices { get; }

    /// <summary>One of some words, of which the first is the default.</summary>
    internal static GeneratorParameter Choice(string name, string description, params string[] choices) =>
        new(name, choices[0], description, choices, text =>
            Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidInputException(Spelling.Unknown(name, text, choices)));

    internal static GeneratorParameter Whole(string name, string description, int fallback, int least, int most) =>
        new(name, Spell(fallback), description, [], text => Parse(text) is { } value && value >= least && value <= most && value % 1 == 0
            ? Spell(value)
            : throw new InvalidInputException($"The parameter '{name}' must be a whole number from {least} to {most}, not '{text}'."));

    /// <summary>A number from 0 to 1.</summary>
    internal static GeneratorParameter Share(string name, string description, decimal fallback) =>
        new(name, Spell(fallback), description, [], text => Parse(text) is >= 0 and <= 1 and decimal value
            ? Spell(value)
            : throw new InvalidInputException($"The parameter '{name}' must be a number from 0 to 1, not '{text}'."));

    /// <summary>Checks a value and gives its one spelling.</summary>
    internal string Normalise(string? text) => normalise(text?.Trim() ?? "");

    private static decimal? Parse(string text) =>
        NumberParser.Parse(Encoding.UTF8.GetBytes(text), out decimal value) is null ? value : null;

    private static string Spell(decimal value) => value.ToString(CultureInfo.InvariantCulture);
}
