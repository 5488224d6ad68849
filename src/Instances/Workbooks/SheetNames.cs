namespace Satchel.Instances;

/// <summary>How strongly a sheet suggests that it holds knapsacks or limits.</summary>
internal enum LimitSign
{
    None,

    /// <summary>It has a header such as "Capacity".</summary>
    Header,

    /// <summary>It is named after things that are often knapsacks, as "Trucks" is.</summary>
    Noun,

    /// <summary>It is named "Limits", "Knapsacks" or the like.</summary>
    Name,
}

/// <summary>What the name of a sheet says about its content.</summary>
internal static class SheetNames
{
    private static readonly HashSet<string> Rules = Set("rules rule constraints regeln règles reglas regole regels");
    private static readonly HashSet<string> Settings = Set("settings setting options einstellungen paramètres ajustes instellingen");
    private static readonly HashSet<string> Limits = Set("limits limit knapsacks knapsack capacities capacity constraints");
    private static readonly HashSet<string> Help = Set("help readme about instructions notes");

    private static readonly HashSet<string> Knapsacks = Set(
        "trucks vehicles vans lorries fleet hosts servers machines bins containers bags boxes stock bars budget budgets resources workers");

    public static bool IsRules(string name) => Rules.Contains(Key(name));

    public static bool IsSettings(string name) => Settings.Contains(Key(name));

    public static bool IsItems(string name) => Key(name) is "items";

    public static bool IsHelp(string name) => Help.Contains(Key(name));

    /// <summary>Whether it is one of the sheets that follow the first in a written plan.</summary>
    public static bool FollowsPlan(string name) =>
        Key(name).TrimEnd("0123456789".ToCharArray()) is "summary" or "loads" or "patterns" or "changes" or "plan" or "plans";

    public static bool MentionsRules(string name) => Headers.Words(name).Exists(Rules.Contains);

    public static bool MentionsSettings(string name) => Headers.Words(name).Exists(Settings.Contains);

    public static bool MentionsLimits(string name) => Headers.Words(name).Exists(Limits.Contains);

    public static LimitSign SignOf(Grid sheet)
    {
        string key = Key(sheet.SheetName!);
        if (Limits.Contains(key))
            return LimitSign.Name;
        if (!Enumerable.Range(0, sheet.Count).Any(row => HasNumber(sheet, row)))
            return LimitSign.None;
        if (Knapsacks.Contains(key))
            return LimitSign.Noun;
        bool hasHeader = Enumerable.Range(0, sheet.Count).Take(5).Where(row => !HasNumber(sheet, row)).SelectMany(sheet.Row).Any(
            cell => Headers.Words(Headers.Bare(cell.Text)) is ["limit"] or ["capacity"] or [_, "capacity"] or ["capacity", _]);
        return hasHeader ? LimitSign.Header : LimitSign.None;
    }

    public static bool HasNumber(Grid sheet, int row) => sheet.Row(row).Any(cell => NumberText.Of(cell.Text).IsNumber);

    private static string Key(string name) => string.Concat(Headers.Words(name));

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
