using static Satchel.Phrases;

namespace Satchel.Instances;

/// <summary>The sentences and small tables that sum up plans, for the workbook and the page alike.</summary>
internal sealed class PlanSummary(Handover handover)
{
    /// <summary>The most items that are named for each kind of difference between two plans.</summary>
    private const int MostNamed = 12;

    private readonly Problem problem = handover.Problem;
    private readonly Wording wording = handover.Wording;

    public List<string> Verdict(HandedPlan plan) => ProofText.Of(plan.Result, wording, problem.Maximizes, isRunnerUp: plan.Rank > 1);

    /// <summary>A label and a figure in each row.</summary>
    public OutputTable Facts(HandedPlan plan)
    {
        (_, Result result, PlanFigures figures, ChangeList? changes) = plan;
        List<OutputCell[]> rows = [];
        Add("Status", new(result.Status.Code()));
        Add(wording.ObjectiveHeader, handover.Value(result.Objective));
        Add("Bound", result.Bound is null ? new("none known") : handover.Value(result.Bound));
        Add("Gap", Figure.Gap(result.Gap), result.Gap is not null);
        Add("Evidence", new(result.Evidence?.Code() ?? ""), result.Evidence is not null);
        Add("Items taken", Figure.Count(figures.ItemsTaken));
        Add("Items left out", Figure.Count(problem.Items.Count - figures.ItemsTaken));
        Add("Copies in all", Figure.Count(figures.CopiesTaken), problem.HasQuantities);
        Add("Knapsacks used", Figure.Count(figures.KnapsacksUsed), !figures.HasOneKnapsack);
        decimal hire = figures.KnapsackCost;
        Add("Cost of the knapsacks", handover.Value(hire), hire != 0 && hire != result.Objective);
        Add("Changes", Figure.Count(changes?.Total), changes is not null);
        Add("Solver", new(result.Solver));
        return new([], rows);

        void Add(string label, OutputCell figure, bool applies = true)
        {
            if (applies)
                rows.Add([new(label), figure]);
        }
    }

    /// <summary>Each resource against its limit.</summary>
    public Section Totals(HandedPlan plan, string title)
    {
        PlanFigures figures = plan.Figures;
        TableColumns<(int Resource, ResourceTotal Sum)> columns = new();
        columns.AddText("Resource", row => wording.ResourceHeader(row.Resource));
        columns.Add("Used", row => handover.Amount(row.Resource, row.Sum.Used));
        columns.Add("Limit", row => figures.Loads.Length == 0 ? new("") : handover.Limit(row.Resource, row.Sum.Capacity));
        columns.Add(figures.LeavesWaste && handover.IsCutList ? "Waste" : "Room left", row => handover.Amount(row.Resource, row.Sum.Left));
        columns.Add("Full", row => Figure.Share(row.Sum.Used, row.Sum.Capacity));
        OutputTable table = columns.ToTable(handover.Resources.Select(resource => (resource, figures.Total(resource))));
        return new(title, AboutTotals(figures), table);
    }

    /// <summary>How many of each kind are used, and at what cost; null where that would tell nothing new.</summary>
    public OutputTable? Kinds(HandedPlan plan)
    {
        bool hasCosts = problem.Knapsacks.Any(knapsack => knapsack.Cost != 0);
        bool isOnlyCounted = problem.Knapsacks is [{ Cost: 1, Quantity: long.MaxValue }];
        if (isOnlyCounted || (!hasCosts && !handover.Layout.HasCopies))
            return null;
        decimal[] used = plan.Figures.CopiesUsed;
        TableColumns<int> columns = new();
        columns.AddText("Knapsack", wording.Knapsack);
        columns.Add("Used", kind => Figure.Count(used[kind]));
        columns.Add("Available", kind => Supply(problem.Knapsacks[kind].Supply));
        columns.Add("Cost each", kind => handover.Value(problem.Knapsacks[kind].Cost), hasCosts);
        columns.Add("Cost", kind => handover.Value(problem.Knapsacks[kind].Cost * used[kind]), hasCosts);
        return columns.ToTable(Enumerable.Range(0, used.Length));
    }

    /// <summary>A row for each plan.</summary>
    public OutputTable Comparison()
    {
        HandedPlan best = handover.Plans[0];
        int sense = problem.Maximizes ? 1 : -1;
        TableColumns<HandedPlan> columns = new();
        columns.AddText("Plan", plan => $"Plan {Number(plan.Rank)}");
        columns.Add(wording.ObjectiveHeader, plan => handover.Value(plan.Result.Objective));
        columns.Add("Behind plan 1", plan => handover.Value(sense * (best.Result.Objective - plan.Result.Objective)));
        columns.AddText("Status", plan => ProofText.Status(plan.Result));
        columns.Add("Items", plan => Figure.Count(plan.Figures.CopiesTaken));
        columns.Add("Knapsacks", plan => Figure.Count(plan.Figures.KnapsacksUsed), !best.Figures.HasOneKnapsack);
        columns.Add("Changes", plan => Figure.Count(plan.Changes?.Total), best.Changes is not null);
        foreach (int resource in handover.Resources)
            columns.Add(wording.ResourceHeader(resource), plan => handover.Amount(resource, plan.Figures.Total(resource).Used));
        return columns.ToTable(handover.Plans);
    }

    /// <summary>For each plan after the first, what turns the first into it.</summary>
    public string[] Differences() => [.. handover.Plans.Skip(1).Select(plan =>
    {
        ChangeList changes = new(wording, Problem.ChangesBetween(handover.Plans[0].Result.Selection, plan.Result.Selection));
        return $"Plan {Number(plan.Rank)}: {(changes.Changes.Length == 0 ? "the same" : changes.InBrief(MostNamed))}.";
    })];

    private static OutputCell Supply(long supply) => supply == long.MaxValue ? new("unlimited") : Figure.Count(supply);

    private List<string> AboutTotals(PlanFigures figures)
    {
        List<string> lines = [];
        if (!figures.HasOneKnapsack)
            lines.Add($"In the {Count(figures.KnapsacksUsed, "knapsack")} that the plan uses.");
        if (handover.Kerf != 0)
        {
            lines.Add($"The kerf is {wording.Amount(0, handover.Kerf)} between two pieces, {wording.Amount(0, figures.KerfLoss)} in all. "
                + "It does not count as used.");
        }

        return lines;
    }
}
