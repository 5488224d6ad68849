using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>A plan for a person: what it takes or what each knapsack holds, which knapsacks are used, and the totals.</summary>
internal sealed class PackingText(TextWriter output, Wording wording, Selection selection)
{
    /// <summary>The most items that are listed for one knapsack.</summary>
    private const int MostListed = 40;

    private readonly Problem problem = wording.Problem;
    private readonly PlanFigures figures = new(wording.Problem, selection);
    private readonly bool isPacking = Suits(wording.Problem);

    private GeneralKnapsackProblem? General => problem as GeneralKnapsackProblem;

    private string Remainder => figures.LeavesWaste ? "waste" : "room left";

    /// <summary>Whether a list of profits and of loads within capacities would not tell its plans.</summary>
    public static bool Suits(Problem problem)
    {
        foreach (Knapsack knapsack in problem.Knapsacks)
        {
            if (knapsack is not { Cost: 0, Quantity: null, Capacity: not Knapsack.NoLimit })
                return true;
        }

        return problem is GeneralKnapsackProblem general
            && (general is not { Maximizes: true, PacksAll: false, Kerf: 0, Placements.Count: 0 }
                || general.Resources.Any(resource => resource.Capacities.Contains(Knapsack.NoLimit)));
    }

    public void WriteTables()
    {
        if (isPacking && !figures.HasOneKnapsack)
        {
            WritePatterns();
            if (problem.Knapsacks.Count > 1 && problem.Knapsacks.Any(one => one.Quantity is not null || one.Cost != 0))
                WriteKinds();
            return;
        }

        WritePicks();
        if (!figures.HasOneKnapsack)
            WriteLoads();
    }

    public void WriteTotals(decimal objective)
    {
        string items = Count(problem.Items.Count, "item");
        bool packsAll = General is { PacksAll: true };
        string share = packsAll && figures.ItemsTaken == problem.Items.Count ? "all" : $"{Number(figures.ItemsTaken)} of";
        string taken = $"{(packsAll ? "Pack" : "Take")} {share} {items}";
        decimal copies = problem.HasQuantities ? figures.CopiesTaken : 0;
        string inAll = copies == 0 ? "" : $", {Number(copies)} {(copies == 1 ? "copy" : "copies")} in all";
        string within = isPacking && !figures.HasOneKnapsack ? $", in {Phrases.Count(figures.KnapsacksUsed, "knapsack")}" : "";
        output.WriteLine($"{taken}{inAll}{within}, {Worth(objective)}.");
        for (int resource = 0; resource < figures.ResourceCount && (isPacking || figures.HasOneKnapsack); resource++)
            output.WriteLine(Total(resource));
    }

    private string Worth(decimal objective)
    {
        decimal hire = isPacking ? figures.KnapsackCost : 0;
        string amount = wording.Value(objective);
        if (problem.Maximizes)
            return hire == 0 ? $"worth {amount}" : $"worth {amount} after {wording.Value(hire)} for the knapsacks";
        string share = hire == 0 || hire == objective ? "" : $", of which {wording.Value(hire)} is for the knapsacks";
        return $"at a cost of {amount}{share}";
    }

    private string Total(int resource)
    {
        ResourceTotal total = figures.Total(resource);
        string opening = $"{Printable(Phrases.Opening(wording.ResourceHeader(resource)))} {wording.Amount(resource, total.Used)}";
        if (total is not { Capacity: { } capacity, Left: { } left })
            return $"{opening}.";
        string share = figures.HasOneKnapsack || capacity <= 0 ? "" : $" ({Percent((double)left / (double)capacity)})";
        string kerf = resource == 0 && General is { Kerf: not 0 } cut
            ? $", which includes the kerf of {wording.Amount(0, cut.Kerf)} between items"
            : "";
        return $"{opening} of {wording.Amount(resource, capacity)}; {Remainder} {wording.Amount(resource, left)}{share}{kerf}.";
    }

    private void WritePicks()
    {
        bool hasCopies = problem.HasQuantities;
        bool hasValues = problem is not SubsetSumProblem && (problem.Maximizes || wording.ObjectiveHeader != Wording.NumberOfItems);
        string each = hasCopies ? " each" : "";
        PlainTable.Write(
            output,
            selection.Count,
            [
                new("Item (from 0)", row => wording.HasOwnName(ItemAt(row)) ? null : Number(ItemAt(row))),
                new(wording.Headings.Name, row => problem.Items[ItemAt(row)].Name, IsText: true),
                new("Count", row => hasCopies ? Number(selection[row].Count) : null),
                new("Available", row => hasCopies && problem.QuantityOf(ItemAt(row)) is < long.MaxValue and var all ? Number(all) : null),
                new(wording.ValueHeader + each, ValueAt),
                .. EachResource(each, (row, resource) => wording.Amount(resource, KnapsackLoad.UsageOf(problem, selection[row], resource))),
                new("Knapsack", row => figures.HasOneKnapsack ? null : NameOf(selection[row].Knapsack), IsText: true),
            ]);

        int ItemAt(int row) => selection[row].Item;

        string? ValueAt(int row) => hasValues ? wording.Value(KnapsackLoad.ValueOf(problem, selection[row])) : null;
    }

    private void WriteLoads()
    {
        ResourceUse[] uses = figures.Uses;
        bool hasResources = figures.ResourceCount > 1;
        PlainTable.Write(
            output,
            uses.Length,
            new("Knapsack", row => NameOf(uses[row].Knapsack), IsText: true),
            new("Resource", row => hasResources ? wording.ResourceHeader(uses[row].Position) : null, IsText: true),
            new(hasResources ? "Used" : wording.ResourceHeader(0), row => wording.Amount(uses[row].Position, uses[row].Used)),
            new("Capacity", row => wording.Limit(uses[row].Position, uses[row].Capacity)),
            new("Room left", row => wording.Amount(uses[row].Position, uses[row].Left)));
    }

    private void WritePatterns()
    {
        KnapsackLoad[] loads = figures.Loads;
        bool hasProfits = selection.Any(pick => KnapsackLoad.ValueOf(problem, pick) != 0);
        string ofItems = wording.ValueHeader == "Cost" ? "Items' cost" : wording.ValueHeader;
        PlainTable.Write(
            output,
            loads.Length,
            [
                new("Count", row => problem.Knapsacks[loads[row].Place.Knapsack].Quantity is null ? null : $"{loads[row].Place.Repeat} x"),
                new("Knapsack", row => problem.Knapsacks is [{ Name: null }] ? null : NameOf(loads[row].Place.Knapsack), IsText: true),
                new(ofItems, row => hasProfits ? wording.Value(loads[row].Value) : null),
                .. EachResource("", (row, resource) => Within(resource, loads[row].Used(resource), loads[row].Capacity(resource))),
                new(Capitalised(Remainder), row => figures.ResourceCount == 1 ? LeftIn(loads[row]) : null),
                new("Holds", row => Phrases.Listed(loads[row].Picks, MostListed, Line), IsText: true),
            ]);
    }

    private void WriteKinds() => PlainTable.Write(
        output,
        problem.Knapsacks.Count,
        new("Knapsack", NameOf, IsText: true),
        new("Used", row => Number(figures.CopiesUsed[row])),
        new("Available", row => (problem.Knapsacks[row].Quantity ?? 1) is < long.MaxValue and var all ? Number(all) : "unlimited"),
        new("Cost each", row => wording.Value(problem.Knapsacks[row].Cost)),
        new("Cost", row => wording.Value(problem.Knapsacks[row].Cost * figures.CopiesUsed[row])));

    private IEnumerable<PlainTable.Field> EachResource(string suffix, Func<int, int, string> cell) =>
        Enumerable.Range(0, figures.ResourceCount)
            .Select(resource => new PlainTable.Field(wording.ResourceHeader(resource) + suffix, row => cell(row, resource)));

    private string NameOf(int knapsack) => problem.Knapsacks[knapsack].Name is null ? Number(knapsack) : wording.Knapsack(knapsack);

    private string? LeftIn(KnapsackLoad load) => load.Left(0) is { } left ? wording.Amount(0, left) : null;

    private string Within(int resource, decimal used, decimal? capacity) =>
        capacity is null ? wording.Amount(resource, used) : $"{wording.Amount(resource, used)} of {wording.Amount(resource, capacity)}";

    /// <summary>An item without a name is easier to know by its weight than by its position.</summary>
    private string Line(Pick pick)
    {
        string weight = problem.Items[pick.Item].Name is null ? $" ({wording.Amount(0, KnapsackLoad.UsageOf(problem, pick, 0))})" : "";
        return wording.Copies(pick.Item, pick.Count) + weight;
    }
}
