namespace Satchel.Instances;

/// <summary>A sweep as a page: its chart, and its table.</summary>
internal static class SweepPage
{
    public static void Write(SweepTables sweep, Stream stream)
    {
        using HtmlPage page = new(stream, sweep.Title);
        bool isProved = Array.TrueForAll(sweep.Steps, step => step.Result.Status is SolveStatus.Optimal or SolveStatus.Infeasible);
        page.Verdict(sweep.About, isProved);
        page.Box("Notes", sweep.Notes, "notes");
        page.Box("Warnings", sweep.Warnings, "warnings");
        if (Array.Exists(sweep.Steps, step => step.Result.Objective is not null))
            new SweepChart(sweep, page).Write();
        page.Table(sweep.ForPeople());
    }
}
