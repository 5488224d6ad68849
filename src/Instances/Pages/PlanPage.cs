using static Satchel.Instances.HtmlPage;
using static Satchel.Phrases;

namespace Satchel.Instances;

/// <summary>The page to hand over: each plan's headline figures, its loads or cuts drawn, and what it takes and leaves out.</summary>
internal sealed class PlanPage
{
    /// <summary>The rows of each list of items, which the plans share so that a browser stays quick.</summary>
    private const int MostRows = 10_000;

    /// <summary>The loads that are drawn, which the plans share too.</summary>
    private const int MostLoads = 1500;

    /// <summary>What each of very many plans still gets of either.</summary>
    private const int LeastShare = 30;

    /// <summary>A longer list that is not the plan itself starts closed, and so is not printed unless it is opened.</summary>
    private const int LongestOpen = 60;

    private readonly Handover handover;
    private readonly HtmlPage page;
    private readonly PlanSummary summary;
    private readonly Problem problem;

    private PlanPage(Handover handover, HtmlPage page)
    {
        this.handover = handover;
        this.page = page;
        summary = new(handover);
        problem = handover.Problem;
    }

    private bool AreSeveral => handover.Plans.Length > 1;

    private int RowsEach => Math.Max(LeastShare, MostRows / handover.Plans.Length);

    public static void Write(Handover handover, Stream stream)
    {
        using HtmlPage page = new(stream, handover.Title);
        new PlanPage(handover, page).Write();
    }

    private void Write()
    {
        if (AreSeveral)
            WriteComparison();
        foreach (HandedPlan plan in handover.Plans)
            WritePlan(plan);
        List<string> rules = new RuleLines(handover).Of(handover.Plans[0]);
        if (rules.Count > 0)
            page.Folding("Rules", rules.Count <= LongestOpen, () => page.List(rules));
    }

    private void WriteRemarks()
    {
        page.Box("Notes", handover.Notes, "notes");
        page.Box("Warnings", handover.Warnings, "warnings");
    }

    private void WriteComparison()
    {
        WriteRemarks();
        page.Element("h2", $"{Count(handover.Plans.Length, "plan")} compared");
        page.Table(summary.Comparison());
        page.Element("h2", "Differences from plan 1");
        page.List(summary.Differences());
        IEnumerable<string> links = handover.Plans.Select(plan => $"<a href=\"#plan-{plan.Rank}\">Plan {plan.Rank}</a>");
        page.Markup($"<nav>{string.Join(' ', links)}</nav>");
    }

    private void WritePlan(HandedPlan plan)
    {
        page.Markup($"<section class=\"plan\" id=\"plan-{plan.Rank}\">");
        if (AreSeveral)
            page.Element("h2", $"Plan {Number(plan.Rank)}", "rank");
        WriteHeadlines(plan);
        page.Verdict(summary.Verdict(plan), isProved: plan.Result.Status == SolveStatus.Optimal);
        if (!AreSeveral)
            WriteRemarks();
        if (plan.Changes is { } changes)
        {
            page.Element("h2", "Changes since the earlier plan");
            page.Element("p", $"{changes.Tally}.");
            if (changes.Changes.Length > 0)
                page.Table(new PlanTables(handover).Changes(plan), RowsEach);
        }

        if (!plan.Figures.HasOneKnapsack)
            WriteTotals(plan);
        new LoadDrawing(handover, page).Write(plan.Figures, Math.Max(LeastShare, MostLoads / handover.Plans.Length));
        WriteItems(plan.Figures);
        page.Markup("</section>");
    }

    private void WriteHeadlines(HandedPlan plan)
    {
        PlanFigures figures = plan.Figures;
        page.Markup("<dl class=\"headlines\">");
        string objective = handover.Wording.ObjectiveHeader;
        Add(objective, handover.Value(plan.Result.Objective).Text);
        bool packsAllCopies = problem is GeneralKnapsackProblem { PacksAll: true, HasQuantities: true };
        if (!packsAllCopies && (objective != Wording.NumberOfItems || problem.HasQuantities))
            Add("Items taken", $"{Figure.Count(figures.ItemsTaken).Text} of {Figure.Count(problem.Items.Count).Text}");
        if (problem.HasQuantities)
            Add(handover.IsCutList ? "Pieces" : "Copies", Figure.Count(figures.CopiesTaken).Text);
        if (!figures.HasOneKnapsack && objective != Wording.NumberOfKnapsacks)
            Add(handover.IsCutList ? "Stock used" : "Knapsacks used", Figure.Count(figures.KnapsacksUsed).Text);
        if (handover.IsCutList && figures.Total(0) is { Capacity: > 0 and decimal stock, Left: { } waste })
            Add(figures.LeavesWaste ? "Waste" : "Room left", Phrases.Percent((double)waste / (double)stock));
        if (plan.Result.Gap > 0)
            Add("Gap", Phrases.Percent(plan.Result.Gap));
        page.Markup("</dl>");

        void Add(string label, string figure) => page.Markup($"<div><dt>{Isolated(label)}<dd>{Escaped(figure)}</div>");
    }

    private void WriteTotals(HandedPlan plan)
    {
        Section totals = summary.Totals(plan, "Totals");
        page.Element("h2", totals.Title);
        page.Element("p", string.Join(' ', totals.Lines), "aside");
        page.Markup("<div class=\"pair\">");
        page.Table(totals.Table!);
        if (summary.Kinds(plan) is { } kinds)
            page.Table(kinds, RowsEach);
        page.Markup("</div>");
    }

    private void WriteItems(PlanFigures figures)
    {
        ItemTables tables = new(handover, figures);
        int taken = figures.ItemsTaken;
        int leftOut = problem.Items.Count - taken;
        bool isThePlan = figures.HasOneKnapsack;
        if (taken > 0)
            page.Folding($"Taken: {Count(taken, "item")}", isThePlan || IsShort(taken), () => page.Table(tables.Taken(), RowsEach));
        if (leftOut > 0)
            page.Folding($"Left out: {Count(leftOut, "item")}", IsShort(leftOut), () => page.Table(tables.LeftOut(), RowsEach));

        bool IsShort(int rows) => !AreSeveral && rows <= LongestOpen;
    }
}
