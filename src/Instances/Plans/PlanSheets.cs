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
            if (!HasAddedSheets(names, read) && !(names is [First, ..] && Array.Exists(names, FurtherPlan().IsMatch)))
                return null;
            int[] plans = [.. Enumerable.Range(0, names.Length).Where(sheet => !IsAdded(names[sheet]) && IsPlan(sheet))];
            return plans.Length == 0 ? null : [.. plans.Take(most).Select(sheet => read(sheet, int.MaxValue))];

            // A sheet that was renamed is known by its header. One that was not is a plan whatever became of it, so none goes unchecked.
            bool IsPlan(int sheet) =>
                names[sheet] == First || FurtherPlan().IsMatch(names[sheet]) || HasPlanHeader(read(sheet, PlanRows.MostTitles), layout);
        }
    }

    /// <summary>
    /// A way to read sheets in which the added ones of a plan's workbook seem empty until they are read whole. So a plan that is read as a
    /// table of items gives its first sheet, unless another is asked for.
    /// </summary>
    public static Func<int, int, Grid> WithoutAdded(string file, string[] names, Func<int, int, Grid> read) => HasAddedSheets(names, read)
        ? (sheet, most) => most < int.MaxValue && IsAdded(names[sheet]) ? new(file) { SheetName = names[sheet] } : read(sheet, most)
        : read;

    /// <summary>A user's own workbook may have sheets of these names, so one of them must also hold what a plan's does.</summary>
    private static bool HasAddedSheets(string[] names, Func<int, int, Grid> read)
    {
        return names.Length > 1 && (Holds(Summary, "Items taken", "Items left out") || Holds(Loads, "Knapsack", "Holds"));

        bool Holds(string name, params string[] labels)
        {
            if (Array.IndexOf(names, name) is not (>= 0 and int sheet))
                return false;
            Grid opening = read(sheet, PlanRows.MostTitles);
            return !labels.Except(Enumerable.Range(0, opening.Count).SelectMany(opening.Row).Select(cell => cell.Text)).Any();
        }
    }

    private static bool IsAdded(string name) => name is Summary or Loads or Patterns or Changes;

    private static bool HasPlanHeader(Grid opening, PlanLayout layout) => Enumerable.Range(0, opening.Count)
        .Any(row => opening.Row(row).Any(cell => PlanRows.NamesItems(cell.Text.Trim(), layout)) && opening.Row(row).Any(cell =>
            PlanRows.SaysWhatIsTaken(cell.Text.Trim(), layout)));

    [GeneratedRegex("^Plan [0-9]+$")]
    private static partial Regex FurtherPlan();
}
