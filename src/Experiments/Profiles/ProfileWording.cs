using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>Words the options that a reader's errors and warnings point to as the keys of an <see cref="InstanceEntry"/>.</summary>
internal static class ProfileWording
{
    public static string Of(OptionHint hint) => hint.Option switch
    {
        nameof(ReadOptions.Problem) => Key("problem", hint.Value),
        nameof(ReadOptions.Format) => Key("format", hint.Value),
        nameof(ReadOptions.Blank) => Key("blank", hint.Value),
        nameof(ReadOptions.Goal) => Key("goal", hint.Value),
        nameof(ReadOptions.PackAll) => Key("packAll", null),
        nameof(ReadOptions.AtLeast) => Key("atLeast", null),
        nameof(ReadOptions.Exactly) => Key("exactly", null),
        nameof(ReadOptions.Kerf) => Key("kerf", null),
        nameof(ReadOptions.Capacities) when hint.Value?.Contains('=') == true => OfConvert("capacity", hint.Value),
        nameof(ReadOptions.Capacities) => Key("capacity", null),
        nameof(ReadOptions.KnapsacksFile) => OfConvert("knapsacks", hint.Value),
        nameof(ReadOptions.Columns) => OfConvert("column", hint.Value),
        nameof(ReadOptions.DecimalSeparator) => OfConvert("decimal", hint.Value),
        nameof(ReadOptions.SheetName) => Key("sheet", hint.Value),
        nameof(ReadOptions.Rules) => Key("rules", null),
        _ => hint.ToString(),
    };

    private static string Key(string key, string? value) => value is null ? $"the key \"{key}\"" : $"\"{key}\": \"{value}\"";

    /// <summary>A profile has no key for these, so the file must first be converted to one that needs none.</summary>
    private static string OfConvert(string flag, string? value) => $"satchel convert's --{flag} {value}".TrimEnd();
}
