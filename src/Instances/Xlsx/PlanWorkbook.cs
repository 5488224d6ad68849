namespace Satchel.Instances;

/// <summary>The workbook to hand over: the first plan's table, the summary, the loads, and then what else applies.</summary>
internal static class PlanWorkbook
{
    public static void Write(Handover handover, Stream stream) => XlsxOutput.Write(Sheets(handover), stream);

    private static IEnumerable<OutputSheet> Sheets(Handover handover)
    {
        yield return SheetOf(handover.Plans[0]);
        yield return new(PlanSheets.Summary) { Sections = [.. Summary(handover)] };
        PlanTables tables = new(handover);
        yield return new(PlanSheets.Loads, tables.OfAllPlans(tables.Loads));
        if (handover.IsCutList)
            yield return new(PlanSheets.Patterns, tables.OfAllPlans(tables.Patterns));
        if (handover.Plans[0].Changes is not null)
            yield return new(PlanSheets.Changes, tables.OfAllPlans(tables.Changes));
        foreach (HandedPlan plan in handover.Plans.Skip(1))
            yield return SheetOf(plan);

        OutputSheet SheetOf(HandedPlan plan) =>
            new(PlanSheets.Of(plan.Rank), handover.Layout.ToTable(plan.Result.Selection, isForWorkbook: true));
    }

    private static IEnumerable<Section> Summary(Handover handover)
    {
        PlanSummary summary = new(handover);
        HandedPlan best = handover.Plans[0];
        bool areSeveral = handover.Plans.Length > 1;
        string title = areSeveral ? $"{handover.Title}: plan 1 of {handover.Plans.Length}" : handover.Title;
        yield return new(title, summary.Verdict(best), summary.Facts(best));
        yield return new("Notes", handover.Notes);
        yield return new("Warnings", handover.Warnings);
        if (areSeveral)
        {
            string where = $"Plan 1 is on the sheet {PlanSheets.First}, and each other plan on the sheet of its name.";
            yield return new("The plans compared", [where], summary.Comparison());
            yield return new("Differences from plan 1", summary.Differences());
        }

        string ofBest = areSeveral ? " of plan 1" : "";
        yield return summary.Totals(best, $"Totals{ofBest}");
        yield return new($"Knapsacks{ofBest}", [], summary.Kinds(best));
        yield return new("Rules", new RuleLines(handover).Of(best));
    }
}
