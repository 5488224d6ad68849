using Satchel.Instances;
using static Satchel.Phrases;

namespace Satchel;

/// <summary>A problem's headers, amounts, items and knapsacks in its user's words. Resources count from 0, which is the weight.</summary>
/// <param name="problem">The problem.</param>
/// <param name="format">Writes an amount of a column; null for <see cref="Heading.Format"/>.</param>
internal sealed class Wording(Problem problem, Func<Heading, decimal, string>? format = null)
{
    public const string NoLimit = "no limit";
    public const string NumberOfItems = "Number of items";
    public const string NumberOfKnapsacks = "Number of knapsacks";

    public Problem Problem => problem;

    public ProblemHeadings Headings { get; } = ProblemHeadings.Of(problem);

    /// <summary>The header of the items' own profits or costs.</summary>
    public string ValueHeader => Headings.Value.Text;

    /// <summary>What the objective is called: the header of the values, unless it counts something or includes the knapsacks.</summary>
    public string ObjectiveHeader => field ??= NameObjective();

    /// <summary>Whether the items' values tell them apart: they are not all 0, not all 1, and not their weights.</summary>
    public bool HasValues => problem is not SubsetSumProblem && !AllAreWorth(0) && !AllAreWorth(1);

    private HashSet<string?> SharedItemNames => field ??= Repeated(problem.Items.Select(item => item.Name));

    private HashSet<string?> SharedKnapsackNames => field ??= Repeated(problem.Knapsacks.Select(knapsack => knapsack.Name));

    public string ResourceHeader(int resource) => Headings.Resources[resource].Text;

    /// <summary>The position of the resource that the problem calls so.</summary>
    public int ResourceNamed(string name) => Array.IndexOf(ResourceUse.Names(problem), name);

    /// <summary>An objective, a bound, a profit or a cost.</summary>
    public string Value(decimal? amount) => amount is { } known ? Format(Headings.Value, known) : Missing;

    public string Amount(int resource, decimal? amount) => amount is { } known ? Format(Headings.Resources[resource], known) : Missing;

    /// <summary>A capacity, of which null is no limit.</summary>
    public string Limit(int resource, decimal? capacity) => capacity is null ? NoLimit : Amount(resource, capacity);

    /// <summary>Whether the item has a name, and no other has the same.</summary>
    public bool HasOwnName(int item) => problem.Items[item].Name is { Length: > 0 } name && !SharedItemNames.Contains(name);

    /// <summary>The item's name, with its position where that name does not tell it from the others.</summary>
    public string Item(int item)
    {
        if (problem.Items[item].Name is not { Length: > 0 } name)
            return $"item {Number(item)}";
        return HasOwnName(item) ? name : $"{name} (item {Number(item)})";
    }

    /// <summary>The name of a knapsack or of its kind, with its position where that name does not tell it from the others.</summary>
    public string Knapsack(int knapsack)
    {
        if (IsGone(knapsack))
            return "a knapsack that is gone";
        if (problem.Knapsacks[knapsack].Name is not { Length: > 0 } name)
            return problem.Knapsacks.Count == 1 ? "knapsack" : $"knapsack {Number(knapsack)}";
        return SharedKnapsackNames.Contains(name) ? $"{name} #{Number(knapsack)}" : name;
    }

    /// <summary>The same, and for a kind which ones of it, counted from 1: "van no. 3 to 5".</summary>
    public string Knapsack(KnapsackRange range)
    {
        string kind = Knapsack(range.Knapsack);
        if (IsGone(range.Knapsack) || problem.Knapsacks[range.Knapsack].Quantity is null)
            return kind;
        string first = $"{kind} no. {Number(range.Copy + 1m)}";
        return range.Repeat == 1 ? first : $"{first} to {Number((decimal)range.Copy + range.Repeat)}";
    }

    /// <summary>So many copies of an item: "tent", or "3 x peg".</summary>
    public string Copies(int item, decimal count) => count == 1 ? Item(item) : $"{Number(count)} x {Item(item)}";

    private static HashSet<string?> Repeated(IEnumerable<string?> names)
    {
        HashSet<string> seen = [];
        return [.. names.Where(name => name is not null && !seen.Add(name))];
    }

    private bool IsGone(int knapsack) => knapsack < 0 || knapsack >= problem.Knapsacks.Count;

    private string Format(Heading heading, decimal amount) => format is null ? heading.Format(amount) : format(heading, amount);

    private bool AllAreWorth(decimal value) => problem.Items.All(item => item.Profit == value)
        && (problem is not GeneralKnapsackProblem general || general.Placements.All(pair => (pair.Profit ?? value) == value));

    private string NameObjective()
    {
        if (problem.Knapsacks.All(knapsack => knapsack.Cost == 0))
            return ValueHeader is "Cost" or "Profit" && AllAreWorth(1) ? NumberOfItems : ValueHeader;
        if (problem.Maximizes)
            return $"{ValueHeader} less the knapsacks' cost";
        return AllAreWorth(0) && problem.Knapsacks.All(knapsack => knapsack.Cost == 1) ? NumberOfKnapsacks : "Total cost";
    }
}
