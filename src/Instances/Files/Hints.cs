namespace Satchel.Instances;

/// <summary>The settings of <see cref="ReadOptions"/> that errors and warnings point to.</summary>
internal static class Hints
{
    public static OptionHint Capacities => Named(nameof(ReadOptions.Capacities));

    public static OptionHint AnyCapacity => Named(nameof(ReadOptions.Capacities), "C");

    public static OptionHint KnapsacksFile => Named(nameof(ReadOptions.KnapsacksFile));

    public static OptionHint AnyKnapsacksFile => Named(nameof(ReadOptions.KnapsacksFile), "FILE");

    public static OptionHint Sheet => Named(nameof(ReadOptions.SheetName));

    public static OptionHint AnySheet => Named(nameof(ReadOptions.SheetName), "NAME");

    public static OptionHint Columns => Named(nameof(ReadOptions.Columns));

    public static OptionHint RuleColumns =>
        Named(nameof(ReadOptions.Columns), "required=, group= or depends=HEADER", """["required"], ["group"] or ["depends"]""");

    public static OptionHint DecimalSeparator => Named(nameof(ReadOptions.DecimalSeparator));

    public static OptionHint Blank => Named(nameof(ReadOptions.Blank));

    public static OptionHint PackAll => Named(nameof(ReadOptions.PackAll));

    public static OptionHint AtLeast => Named(nameof(ReadOptions.AtLeast));

    public static OptionHint Exactly => Named(nameof(ReadOptions.Exactly));

    public static OptionHint AnyExactly => Named(nameof(ReadOptions.Exactly), "X");

    public static OptionHint FewestKnapsacks => new(
        nameof(SolveOptions.Then), "fewest-knapsacks", $"{nameof(SolveOptions)}.{nameof(SolveOptions.Then)} = TieBreak.FewestKnapsacks");

    public static OptionHint Kerf => Named(nameof(ReadOptions.Kerf));

    public static OptionHint Rules => Named(nameof(ReadOptions.Rules));

    public static OptionHint RulesFile => Named(nameof(ReadOptions.RulesFile));

    public static OptionHint Require => Named(nameof(ReadOptions.Require));

    public static OptionHint Forbid => Named(nameof(ReadOptions.Forbid));

    /// <summary>The sentence that says how to have the columns of <see cref="GoalHeaders"/> read.</summary>
    public static HintedText StateGoal =>
        $"Such columns are read once a goal is stated: {Goal(Satchel.Goal.Maximize)}, {Goal(Satchel.Goal.Minimize)} or {PackAll}.";

    public static OptionHint Goal(Goal goal) => Named(nameof(ReadOptions.Goal), goal.ToString().ToLowerInvariant(), $" = Goal.{goal}");

    public static OptionHint CapacityOf(string resource, decimal? amount = null)
    {
        string shown = amount?.ToString(System.Globalization.CultureInfo.InvariantCulture) ?? "...";
        return Named(nameof(ReadOptions.Capacities), $"{resource}={shown}", $" = [new({shown}, \"{resource}\")]");
    }

    public static OptionHint Column(string role) => Named(nameof(ReadOptions.Columns), role, $"[\"{role}\"]");

    /// <summary>An empty header says that no column plays the role.</summary>
    public static OptionHint Column(string role, string header) =>
        Named(nameof(ReadOptions.Columns), $"{role}={header}", $"[\"{role}\"] = \"{header}\"");

    public static OptionHint DecimalMark(char mark) =>
        Named(nameof(ReadOptions.DecimalSeparator), mark == '.' ? "point" : "comma", $" = '{mark}'");

    public static OptionHint BlankAs(BlankNumbers meaning) =>
        Named(nameof(ReadOptions.Blank), meaning.ToString().ToLowerInvariant(), $" = {nameof(BlankNumbers)}.{meaning}");

    public static OptionHint Problem(ProblemKind kind) =>
        Named(nameof(ReadOptions.Problem), kind.Code(), $" = {nameof(ProblemKind)}.{kind}");

    public static OptionHint Format(string format) => Named(nameof(ReadOptions.Format), format, $" = \"{format}\"");

    /// <summary>The setting is the C# that follows the property's name.</summary>
    private static OptionHint Named(string option, string? value = null, string setting = "") =>
        new(option, value, $"{nameof(ReadOptions)}.{option}{setting}");
}
