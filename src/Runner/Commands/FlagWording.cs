using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>Words the options that the libraries' errors and warnings point to as the command's flags.</summary>
internal static class FlagWording
{
    private static readonly Dictionary<string, string> FlagOf = new()
    {
        [nameof(ReadOptions.Problem)] = "--problem",
        [nameof(ReadOptions.Format)] = "--format",
        [nameof(ReadOptions.Capacities)] = "--capacity",
        [nameof(ReadOptions.KnapsacksFile)] = "--knapsacks",
        [nameof(ReadOptions.Columns)] = "--column",
        [nameof(ReadOptions.DecimalSeparator)] = "--decimal",
        [nameof(ReadOptions.Blank)] = "--blank",
        [nameof(ReadOptions.SheetName)] = "--sheet",
        [nameof(ReadOptions.PackAll)] = "--pack-all",
        [nameof(ReadOptions.AtLeast)] = "--at-least",
        [nameof(ReadOptions.Exactly)] = "--exactly",
        [nameof(ReadOptions.Kerf)] = "--kerf",
        [nameof(ReadOptions.Rules)] = "--rule",
        [nameof(ReadOptions.RulesFile)] = "--rules",
        [nameof(ReadOptions.Require)] = "--require",
        [nameof(ReadOptions.Forbid)] = "--forbid",
        [nameof(SolveOptions.Then)] = "--then",
    };

    public static string Of(OptionHint hint)
    {
        if (hint.Option == nameof(ReadOptions.Goal))
            return $"--{hint.Value}";
        if (!FlagOf.TryGetValue(hint.Option, out string? flag))
            return hint.ToString();
        if (hint.Value is null)
            return flag;

        // A table's own header may hold spaces, so the shell needs it in quotes.
        bool namesHeader = hint.Option == nameof(ReadOptions.Columns) && hint.Value.Split('=', 2) is [_, not ""]
            && !hint.Value.EndsWith("=HEADER", StringComparison.Ordinal);
        return namesHeader ? $"{flag} \"{hint.Value}\"" : $"{flag} {hint.Value}";
    }
}
