using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>The names of the sheets of a plan's workbook, and the way back from such a workbook to its plans.</summary>
internal static partial class PlanSheets
{
    public const string First = "Sheet1";
    public const string Summary = "Summary";
    public const string Loads = "Loads";
    public const string Patterns = "Patterns";
    public const string Changes = "Changes";

    /// <summary>The sheet of the plan of that rank, from 1.</summary>
    public static string Of(int rank) => rank == 1 ? First : $"Plan {Phrases.Number(rank)}";

    /// <summary>The sheets that hold plans, in the workbook's order; null unless the file is a workbook with the added sheets.</summary>
    public static Grid[]? Read(Source source, PlanLayout layout, int most)
    {
        if (!GridFile.IsWorkbook(source))
            return null;
        return source.Text[0] == 'P' ? Workbook.Read(source, Choose) : BinaryWorkbook.Read(source, Choose);

        Grid[]? Choose(string[] names, Func<int, int, Grid> read)
        {
            if (!Array.Exists(names, IsAdded) && !Array.Exists(names, FurtherPlan().IsMatch))
                return null;
            int[] plans = [.. Enumerable.Range(0, names.Length).Where(sheet => !IsAdded(names[sheet]) && IsPlan(sheet))];
            return plans.Length == 0 ? null : [.. plans.Take(most).Select(sheet => read(sheet, int.MaxValue))];

            // A sheet that was renamed is known by its header. One that was not is a plan whatever became of it, so none goes unchecked.
            bool IsPlan(int sheet) => FurtherPlan().IsMatch(names[sheet]) || HasPlanHeader(read(sheet, PlanRows.MostTitles), layout);
        }
    }

    private static bool IsAdded(string name) => name is Summary or Loads or Patterns or Changes;

    private static bool HasPlanHeader(Grid opening, PlanLayout layout) => Enumerable.Range(0, opening.Count)
        .Any(row => opening.Row(row).Any(cell => PlanRows.NamesItems(cell.Text.Trim(), layout)) && opening.Row(row).Any(cell =>
            PlanRows.SaysWhatIsTaken(cell.Text.Trim(), layout)));

    [GeneratedRegex("^Plan [0-9]+$")]
    private static partial Regex FurtherPlan();
}
