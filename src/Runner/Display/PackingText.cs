using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>A plan for a problem with costs, supplies, a kerf or pairs: what each knapsack holds, which are used, and the totals.</summary>
internal sealed class PackingText(TextWriter output, GeneralKnapsackProblem problem, Selection selection)
{
    /// <summary>The most items that are listed for one knapsack.</summary>
    private const int MostListed = 40;

    private readonly string[] resources = ResourceUse.Names(problem);
    private readonly ResourceUse[] loads = ResourceUse.Of(problem, selection, problem.Check(selection));
    private readonly decimal[] used = ResourceUse.CopiesUsed(problem, selection);

    private bool HasOneKnapsack => problem.Knapsacks is [{ Quantity: null }];

    /// <summary>Where everything must be packed, what a bar or a bin has left is of no further use.</summary>
    private string Remainder => problem.PacksAll && problem.Knapsacks.Any(one => one.Quantity is not null) ? "waste" : "room left";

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
        if (HasOneKnapsack)
        {
            WritePicks();
            return;
        }

        WritePatterns();
        if (problem.Knapsacks.Count > 1 && problem.Knapsacks.Any(one => one.Quantity is not null || one.Cost != 0))
            WriteKinds();
    }

    public void WriteTotals(decimal objective)
    {
        string items = Count(problem.Items.Count, "item");
        string taken = problem.PacksAll ? $"Pack all {items}" : $"Take {selection.DistinctBy(pick => pick.Item).Count()} of {items}";
        decimal copies = problem.HasQuantities ? selection.Sum(pick => (decimal)pick.Count * pick.Repeat) : 0;
        string inAll = copies == 0 ? "" : $", {Number(copies)} {(copies == 1 ? "copy" : "copies")} in all";
        string within = HasOneKnapsack ? "" : $", in {Number(used.Sum())} {(used.Sum() == 1 ? "knapsack" : "knapsacks")}";
        output.WriteLine($"{taken}{inAll}{within}, {Worth(objective)}.");
        for (int resource = 0; resource < resources.Length; resource++)
            output.WriteLine(Total(resource));
    }

    private string Worth(decimal objective)
    {
        decimal hire = problem.Knapsacks.Select((knapsack, position) => knapsack.Cost * used[position]).Sum();
        if (problem.Maximizes)
            return hire == 0 ? $"worth {Number(objective)}" : $"worth {Number(objective)} after {Number(hire)} for the knapsacks";
        string share = hire == 0 || hire == objective ? "" : $", of which {Number(hire)} is for the knapsacks";
        return $"at a cost of {Number(objective)}{share}";
    }

    /// <summary>The use of a resource in the knapsacks that hold anything.</summary>
    private string Total(int resource)
    {
        ResourceUse[] parts =
            [.. loads.Where((load, at) => at % resources.Length == resource && (HasOneKnapsack || used[load.Knapsack] > 0))];
        decimal total = parts.Sum(part => part.Used);
        string opening = $"{Capitalised(resources[resource])} {Number(total)}";
        if (parts.Length == 0 || parts.Sum(part => Math.Abs((double?)part.Capacity ?? double.PositiveInfinity)) >= 1e28)
            return $"{opening}.";
        decimal capacity = parts.Sum(part => part.Capacity!.Value);
        string share = HasOneKnapsack || capacity <= 0 ? "" : $" ({Percent((double)(capacity - total) / (double)capacity)})";
        string kerf = resource == 0 && problem.Kerf != 0 ? $", which includes the kerf of {Number(problem.Kerf)} between items" : "";
        return $"{opening} of {Number(capacity)}; {Remainder} {Number(capacity - total)}{share}{kerf}.";
    }

    private void WritePicks()
    {
        bool hasCopies = problem.HasQuantities;
        string each = hasCopies ? " each" : "";
        PlainTable.Write(
            output,
            selection.Count,
            [
                new("Item (from 0)", row => Number(ItemAt(row))),
                new("Name", row => problem.Items[ItemAt(row)].Name, IsText: true),
                new("Count", row => hasCopies ? Number(selection[row].Count) : null),
                new("Available", row => hasCopies && problem.QuantityOf(ItemAt(row)) is < long.MaxValue and var all ? Number(all) : null),
                new((problem.Maximizes ? "Profit" : "Cost") + each, row => Number(problem.ProfitIn(ItemAt(row), 0))),
                .. resources.Select((name, resource) =>
                    new PlainTable.Field(Capitalised(name) + each, row => Number(problem.UsageIn(ItemAt(row), 0, resource)))),
            ]);

        int ItemAt(int row) => selection[row].Item;
    }

    private void WritePatterns()
    {
        IReadOnlyList<LoadPattern> patterns = selection.Patterns;
        bool hasProfits = selection.Any(pick => problem.ProfitIn(pick.Item, pick.Knapsack) != 0);
        PlainTable.Write(
            output,
            patterns.Count,
            [
                new("Count", row => problem.Knapsacks[patterns[row].Knapsack].Quantity is null ? null : $"{patterns[row].Repeat} x"),
                new("Knapsack", row => problem.Knapsacks is [{ Name: null }] ? null : NameOf(patterns[row].Knapsack), IsText: true),
                new(problem.Maximizes ? "Profit" : "Items' cost", row => hasProfits ? Number(ProfitOf(patterns[row])) : null),
                .. resources.Select((name, resource) => new PlainTable.Field(Capitalised(name), row => Filling(patterns[row], resource))),
                new(Capitalised(Remainder), row => resources.Length == 1 ? LeftIn(patterns[row]) : null),
                new("Holds", row => Contents(patterns[row]), IsText: true),
            ]);
    }

    private void WriteKinds() => PlainTable.Write(
        output,
        problem.Knapsacks.Count,
        new("Knapsack", NameOf, IsText: true),
        new("Used", row => Number(used[row])),
        new("Available", row => (problem.Knapsacks[row].Quantity ?? 1) is < long.MaxValue and var all ? Number(all) : "unlimited"),
        new("Cost each", row => Number(problem.Knapsacks[row].Cost)),
        new("Cost", row => Number(problem.Knapsacks[row].Cost * used[row])));

    private string NameOf(int knapsack) => problem.Knapsacks[knapsack].Name ?? Number(knapsack);

    private decimal ProfitOf(LoadPattern pattern) => pattern.Picks.Sum(pick => problem.ProfitIn(pick.Item, pick.Knapsack) * pick.Count);

    private decimal LoadOf(LoadPattern pattern, int resource) =>
        pattern.Picks.Sum(pick => problem.UsageIn(pick.Item, pick.Knapsack, resource) * pick.Count);

    private string Filling(LoadPattern pattern, int resource) => ResourceUse.CapacityOf(problem, pattern.Knapsack, resource) is { } capacity
        ? $"{Number(LoadOf(pattern, resource))} of {Number(capacity)}"
        : Number(LoadOf(pattern, resource));

    private string? LeftIn(LoadPattern pattern) =>
        ResourceUse.CapacityOf(problem, pattern.Knapsack, 0) is { } capacity ? Number(capacity - LoadOf(pattern, 0)) : null;

    private string Contents(LoadPattern pattern)
    {
        string listed = string.Join(", ", pattern.Picks.Take(MostListed).Select(Line));
        return pattern.Picks.Count <= MostListed ? listed : $"{listed} and {pattern.Picks.Count - MostListed} more";
    }

    /// <summary>An item without a name is easier to know by its weight than by its position.</summary>
    private string Line(Pick pick)
    {
        string name = problem.Items[pick.Item].Name ?? $"item {pick.Item} ({Number(problem.UsageIn(pick.Item, pick.Knapsack))})";
        return pick.Count == 1 ? name : $"{pick.Count} x {name}";
    }
}
