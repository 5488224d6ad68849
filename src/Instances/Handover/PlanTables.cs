namespace Satchel.Instances;

/// <summary>The long tables of a plan: its loads, its cutting patterns and its changes.</summary>
internal sealed class PlanTables(Handover handover)
{
    /// <summary>The most items that are named for one knapsack. The plan's own table has them all.</summary>
    private const int MostListed = 200;

    private readonly Problem problem = handover.Problem;
    private readonly Wording wording = handover.Wording;

    /// <summary>The tables of all plans as one, with the plan's rank first where there are several.</summary>
    public OutputTable OfAllPlans(Func<HandedPlan, OutputTable> tableOf)
    {
        OutputTable first = tableOf(handover.Plans[0]);
        if (handover.Plans.Length == 1)
            return first;
        IEnumerable<OutputCell[]> rows =
            handover.Plans.SelectMany(plan => tableOf(plan).Rows.Select(row => row.Prepend(Figure.Count(plan.Rank)).ToArray()));
        return first with { Header = ["Plan", .. first.Header], Rows = rows };
    }

    /// <summary>A row for each knapsack, or each run that holds the same. Its figures are those of one knapsack.</summary>
    public OutputTable Loads(HandedPlan plan)
    {
        bool hasCopies = handover.Layout.HasCopies;
        TableColumns<KnapsackLoad> columns = new();
        columns.AddText("Knapsack", load => wording.Knapsack(load.Place));
        columns.Add(handover.Layout.Copy, load => OutputCell.Of(load.Place.Copy), hasCopies);
        columns.Add(handover.Layout.Repeat, load => Figure.Count(load.Place.Repeat), hasCopies);
        columns.Add(handover.IsCutList ? "Pieces" : "Items", load => Figure.Count(load.Pieces));
        columns.Add($"{wording.ValueHeader} loaded", load => handover.Value(load.Value), handover.HasValues);
        foreach (int resource in handover.Resources)
        {
            string name = wording.ResourceHeader(resource);
            bool isLimited = problem.Knapsacks.Where((_, one) => ResourceUse.CapacityOf(problem, one, resource) is not null).Any();
            bool isCut = resource == 0 && handover.Kerf != 0;
            columns.Add($"{name} used", load => handover.Amount(resource, load.Used(resource)));
            columns.Add($"{name} limit", load => handover.Limit(resource, load.Capacity(resource)), isLimited);
            columns.Add($"{name} left", load => handover.Amount(resource, load.Left(resource)), isLimited && !isCut);
            columns.Add("Lost to kerf", load => handover.Amount(0, load.KerfLoss), isCut);
            columns.Add("Offcut", load => handover.Amount(0, load.Offcut), isLimited && isCut);
            columns.Add($"{name} full", load => Figure.Share(load.Used(resource), load.Capacity(resource)), isLimited);
        }

        columns.AddText("Holds", load => Phrases.Listed(load.Picks, MostListed, pick => wording.Copies(pick.Item, pick.Count)));
        return columns.ToTable(WithEmptyKnapsacks(plan.Figures));
    }

    /// <summary>A row for each piece of each pattern. The offcut is in a pattern's first row.</summary>
    public OutputTable Patterns(HandedPlan plan)
    {
        TableColumns<(int Number, KnapsackLoad Load, Pick Pick)> columns = new();
        columns.Add("Pattern", row => Figure.Count(row.Number));
        columns.Add("Cut from", row => handover.Stock(row.Load));
        columns.Add("Times", row => Figure.Count(row.Load.Place.Repeat));
        columns.AddText("Piece", row => wording.Item(row.Pick.Item));
        columns.Add(wording.ResourceHeader(0), row => handover.Amount(0, KnapsackLoad.UsageOf(problem, row.Pick, 0)));
        columns.Add("In each", row => Figure.Count(row.Pick.Count));
        columns.Add("In all", row => Figure.Count((decimal)row.Pick.Count * row.Load.Place.Repeat));
        columns.Add("Offcut", row => handover.Amount(0, row.Pick == row.Load.Picks[0] ? row.Load.Offcut : null));
        return columns.ToTable(plan.Figures.Loads.SelectMany((load, place) => load.Picks.Select(pick => (place + 1, load, pick))));
    }

    /// <summary>What to drop, move and add since the earlier plan, which there must be.</summary>
    public OutputTable Changes(HandedPlan plan)
    {
        bool hasPlaces = Array.Exists(handover.Plans, one => one.Changes!.HasPlaces);
        ChangeList changes = plan.Changes!;
        TableColumns<Change> columns = new();
        columns.AddText("Change", ChangeList.ActionOf);
        columns.AddText(wording.Headings.Name, change => wording.Item(change.Item));
        columns.Add("Copies", change => Figure.Count(change.Count), Array.Exists(handover.Plans, one => one.Changes!.HasCounts));
        columns.AddText("From", change => changes.Place(change.From), hasPlaces);
        columns.AddText("To", change => changes.Place(change.To), hasPlaces);
        return columns.ToTable(changes.Changes);
    }

    /// <summary>The loads, and in their places the single knapsacks that stay empty.</summary>
    private IEnumerable<KnapsackLoad> WithEmptyKnapsacks(PlanFigures figures)
    {
        IEnumerable<KnapsackLoad> empty = Enumerable.Range(0, problem.Knapsacks.Count)
            .Where(one => !figures.HasOneKnapsack && problem.Knapsacks[one].Quantity is null && figures.CopiesUsed[one] == 0)
            .Select(one => new KnapsackLoad(problem, new(one, 0, 1), []));
        return figures.Loads.Concat(empty).OrderBy(load => load.Place.Knapsack);
    }
}
