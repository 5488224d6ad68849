namespace Satchel.Instances;

/// <summary>
/// The headers of costs, floors, pairs and rules on sharing a knapsack. Some are plain notes or resources in other tables, so they count
/// only where the caller states a goal: see <see cref="ReadOptions.StatesGoal"/>.
/// </summary>
internal static class GoalHeaders
{
    private static readonly Dictionary<string, Role> Roles = new (Role Role, string Keys)[]
    {
        (Role.Together, "together keeptogether shiptogether packtogether togethergroup zusammen ensemble juntos"),
        (Role.Apart, "apart keepapart apartgroup antiaffinity antiaffinitygroup getrennt"),
        (Role.Class, "class hazardclass hazmatclass hazmat hazard klasse classe clase"),
        (Role.ApartFrom, "apartfrom keepapartfrom separatefrom keepawayfrom incompatiblewith notwith getrenntvon"),
    }.SelectMany(entry => entry.Keys.Split(' ').Select(key => KeyValuePair.Create(key, entry.Role))).ToDictionary();

    private static readonly HashSet<string> Costs = Set("cost costs kosten coût coûts cout coste costo custo koszt");
    private static readonly HashSet<string> Prices = Set("price prices preis prix precio prezzo preço prijs fee");
    private static readonly HashSet<string> Charges = Set("hire rent rental charge miete");
    private static readonly HashSet<string> Demands = Set("demand pieces pcs needed number stück bedarf");
    private static readonly HashSet<string> Floors = Set("min minimum least floor demand required requirement needed mindestens");

    private static readonly HashSet<string> Knapsacks = Set(
        "knapsack truck vehicle container bin bag worker agent employee person machine server host site plant warehouse supplier");

    /// <summary>The role that a header, or the caller's word for a role, stands for; null if it is none of these.</summary>
    public static Role? RoleOf(string header) => Roles.TryGetValue(Headers.Key(header), out Role role) ? role : null;

    public static bool IsCost(string header) => Costs.Contains(UsualHeaders.Core(header)) && !Headers.IsRate(Role.Value, header);

    public static bool IsPrice(string header) => Prices.Contains(UsualHeaders.Core(header)) && !Headers.IsRate(Role.Value, header);

    /// <summary>Whether a header speaks of what something costs, as "Fixed cost" and "Price per km" do, and not of a limit on it.</summary>
    public static bool MentionsCost(string header) => Headers.Words(header) is var words
        && words.Exists(word => Costs.Contains(word) || Prices.Contains(word) || Charges.Contains(word))
        && !words.Exists(RowLabels.IsLimitWord) && FloorOf(header) is null;

    /// <summary>Whether a header says how many of an item are wanted.</summary>
    public static bool IsDemand(string header) => Demands.Contains(Headers.Key(header));

    public static bool IsKnapsack(string header) =>
        Headers.Words(header) is [_] or [_, "name" or "id" or "no"] && Knapsacks.Contains(Headers.Words(header)[0]);

    /// <summary>Whether a header is that of the names in a table of knapsacks.</summary>
    public static bool NamesKind(string header) => IsKnapsack(header) || Headers.Key(header) is "stock" or "type" or "kind";

    /// <summary>What a header such as "Min weight" is the floor of: "" for "Min" alone, and null if it is no floor.</summary>
    public static string? FloorOf(string header) => Headers.Words(Headers.Bare(header)) switch
    {
        ["at", "least", .. var rest] => string.Join(' ', rest),
        ["min" or "minimum", .. var rest] => string.Join(' ', rest),
        [.. var rest, "minimum"] => string.Join(' ', rest),
        _ => null,
    };

    /// <summary>The side that the header of a column of limits, or a cell beside a limit, stands for; null if it names none.</summary>
    public static LimitSide? SideOf(string text) => text.Trim() switch
    {
        ">=" or "≥" or "=>" => LimitSide.AtLeast,
        "<=" or "≤" or "=<" => LimitSide.AtMost,
        "=" or "==" => LimitSide.Exactly,
        _ => Headers.Words(Headers.Bare(text)).FindAll(word => word is not ("at" or "total" or "amount" or "limit" or "bound")) switch
        {
            ["exactly" or "exact" or "equal"] => LimitSide.Exactly,
            ["max" or "maximum" or "most" or "upper"] => LimitSide.AtMost,
            [_, ..] words when words.TrueForAll(word => Floors.Contains(word) || word == "lower") => LimitSide.AtLeast,
            _ => null,
        },
    };

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
