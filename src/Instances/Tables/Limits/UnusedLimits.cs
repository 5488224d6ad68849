namespace Satchel.Instances;

/// <summary>Tells which unused columns of a table of limits may have been meant as limits, and says how to have them read.</summary>
internal static class UnusedLimits
{
    public const string Ignored = "holds numbers, but is ignored, so the plan may go against it.";

    /// <summary>Whether a column holds mostly numbers, and its header does not call them labels or notes.</summary>
    public static bool IsFigure(Table table, int column)
    {
        string header = table.Header[column];
        if (IsLabel(header) || RulesSheet.HeadsNotes(header) || Headers.Words(header) is ["note", ..])
            return false;
        string[] cells = [.. table.ReadTexts(column).OfType<string>().Where(cell => !NumberColumn.IsUnlimited(cell))];
        return 2 * cells.Count(cell => NumberText.Of(cell).IsNumber) >= cells.Length;
    }

    /// <summary>"Truck no" heads labels, but "No of seats" and "Pallet" do not.</summary>
    private static bool IsLabel(string header) =>
        Headers.RoleOf(header) == Role.Name || Headers.Words(header) is [.., "id" or "no" or "nr" or "code" or "ref"];

    /// <summary>What follows the name of such a column, in a table with a row for each knapsack.</summary>
    public static HintedText InWideTable(Table items, IEnumerable<int> limited, bool statesGoal)
    {
        string[] open = [.. items.Columns.Except(limited).Where(items.HoldsNumbers).Take(8).Select(items.Name)];
        string choices = open is [] ? "" : $" ({string.Join(", ", open)})";
        HintedText cost = "If it is what a knapsack costs, head it 'Fixed cost'.";
        if (!statesGoal)
            cost = $"If it is what a knapsack costs, head it 'Fixed cost' and add {Hints.Goal(Goal.Maximize)}.";
        return $"{Ignored} If it is a limit, head it like the column of the items that it limits{choices}. {cost} "
            + $"If it is a note, start its header with 'Note'.";
    }
}
