using System.Collections;
using System.Globalization;
using System.Text.Json;
using Google.OrTools.Sat;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Satchel.Backends;

/// <summary>CP-SAT's parameters: ours, and then the user's by name, from text.</summary>
internal static class CpSatParameters
{
    public static SatParameters Of(SolveOptions options)
    {
        SatParameters parameters = new()
        {
            CatchSigintSignal = false,
            LogToStdout = false,
            AbsoluteGapLimit = 0,
            RelativeGapLimit = 0,
            RandomSeed = options.Seed,
            NumWorkers = Math.Min(options.ThreadCount, 256),
            MaxMemoryInMb = Math.Max(1, options.MemoryBudget >> 20),

            // In CP-SAT 9.15 these steps of presolve can lose the optimum. One of them adds up a row in 32 bits.
            PresolveInclusionWorkLimit = 0,
        };
        foreach ((string name, string value) in options.Parameters)
            parameters.MergeFrom(Parse(name, value));
        if (parameters.FixVariablesToTheirHintedValue)
            throw RefusedParameters.HidesSolutions("CP-SAT", "fix_variables_to_their_hinted_value");
        if (options.SolverLog is not null)
            parameters.LogSearchProgress = true;
        else if (parameters.LogSearchProgress && !options.Parameters.ContainsKey("log_to_stdout"))
            parameters.LogToStdout = true;
        return parameters;
    }

    /// <summary>Protobuf's text format, which is all that the native solver takes, and which the .NET library cannot write.</summary>
    public static string ToText(SatParameters parameters) => string.Join(' ',
        from field in SatParameters.Descriptor.Fields.InDeclarationOrder()
        where field.IsRepeated || field.Accessor.HasValue(parameters)
        let held = field.Accessor.GetValue(parameters)
        from value in field.IsRepeated ? ((IList)held).Cast<object>() : [held]
        select field.Name + ":" + value switch
        {
            bool flag => flag ? "true" : "false",
            string text => Quoted(text),
            Enum choice => choice.ToString("D"),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        });

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text)}\"";

    private static SatParameters Parse(string name, string value)
    {
        if (SatParameters.Descriptor.FindFieldByName(name) is not { } field)
        {
            string? nearest = Spelling.Nearest(name, SatParameters.Descriptor.Fields.InDeclarationOrder().Select(known => known.Name));
            string advice = nearest is null ? "Its names look like 'num_workers'." : $"Did you mean '{nearest}'?";
            throw new InvalidInputException($"CP-SAT has no parameter '{name}'. {advice}");
        }

        string json = field.IsRepeated ? $"[{string.Join(',', value.Split(',').Select(Literal))}]" : Literal(value);
        try
        {
            return SatParameters.Parser.ParseJson($"{{\"{name}\":{json}}}");
        }
        catch (Exception error) when (error is InvalidProtocolBufferException or InvalidJsonException)
        {
            throw new InvalidInputException($"CP-SAT's parameter '{name}', of type {field.FieldType.Code()}, cannot be '{value}'.");
        }

        string Literal(string text)
        {
            if (field.FieldType == FieldType.Bool && bool.TryParse(text, out bool flag))
                return flag ? "true" : "false";
            return Quoted(text);
        }
    }
}
