using System.CommandLine;
using System.Globalization;

namespace Satchel.Runner;

/// <summary>Declares flags as text and converts them here, in the invariant culture and with messages in the user's terms.</summary>
internal static class FlagParsing
{
    public static Option<string> Value(this Command command, string name, string placeholder, string description) =>
        command.With(new Option<string>(name) { HelpName = placeholder, Description = description });

    public static Option<string[]> Values(this Command command, string name, string placeholder, string description)
    {
        Option<string[]> option = new(name) { HelpName = placeholder, Description = description, Arity = ArgumentArity.OneOrMore };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Count < result.IdentifierTokenCount)
                result.AddError($"Each {name} needs a value.");
        });
        return command.With(option);
    }

    public static Option<bool> Switch(this Command command, string name, string description) =>
        command.With(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static int? Integer(this ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string text when int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) => number,
        string text => throw new InvalidInputException($"{option.Name} needs a whole number up to {int.MaxValue}, not '{text}'."),
    };

    public static double? Number(this ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        string text => throw new InvalidInputException($"{option.Name} needs a number, such as 10 or 0.01, not '{text}'."),
    };

    public static FormulationKind? Formulation(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } name ? Codes.Parse<FormulationKind>(name, "formulation") : null;

    /// <summary>The NAME=VALUE words that were given to a flag or a command.</summary>
    public static Dictionary<string, string> Settings(string[] settings, string owner)
    {
        Dictionary<string, string> values = [];
        foreach (string setting in settings)
        {
            if (setting.Split('=', 2) is not [{ Length: > 0 } name, string value])
                throw new InvalidInputException($"{owner} needs NAME=VALUE, not '{setting}'.");
            if (!values.TryAdd(name, value))
                throw new InvalidInputException($"{owner} sets '{name}' twice.");
        }

        return values;
    }

    /// <summary>Reads a value of the form [NAME=]AMOUNT, by a method that takes the amount and the name.</summary>
    public static T NamedAmount<T>(string text, string refusal, Func<string, string?, T> read)
    {
        int equals = text.LastIndexOf('=');
        if (equals == 0)
            throw new InvalidInputException(refusal);
        try
        {
            return read(text[(equals + 1)..], equals < 0 ? null : text[..equals]);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException(refusal, error);
        }
    }

    private static T With<T>(this Command command, T option)
        where T : Option
    {
        command.Options.Add(option);
        return option;
    }
}
