using System.Globalization;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Finds the plain reasons for having no solution, which sums alone show, and says them in numbers. It takes a sort at most.
/// </summary>
internal sealed partial class Overload
{
    /// <summary>What is said when sums show no cause.</summary>
    public const string NoPlainCause = "No selection keeps to the capacities and the rules.";

    private readonly GeneralKnapsackProblem problem;

    /// <summary>The knapsacks of which there is at least one.</summary>
    private readonly int[] kinds;

    /// <summary>The resources of which no item gives any back. One that does could make up for any need.</summary>
    private readonly int[] resources;

    /// <summary>The copies of each item that every solution has.</summary>
    private readonly long[] required;

    /// <summary>The number of knapsacks; null for no end of them.</summary>
    private readonly decimal? knapsacks;

    private Overload(GeneralKnapsackProblem problem)
    {
        this.problem = problem;
        kinds = [.. Enumerable.Range(0, problem.Limits.Length).Where(kind => problem.Knapsacks[kind].Supply > 0)];
        bool isEndless = problem.Knapsacks.Any(knapsack => knapsack.Supply == long.MaxValue);
        knapsacks = isEndless ? null : problem.Knapsacks.Sum(knapsack => (decimal)knapsack.Supply);
        resources = [.. Enumerable.Range(0, kinds.Length == 0 ? 0 : problem.ResourceCount)
            .Where(resource => Items.All(item => LeastUsage(item, resource) >= 0))];
        required = [.. Items.Select(item => problem.PacksAll ? problem.Available(item) : 0)];
        foreach (RuleRow row in problem.PacksAll ? [] : problem.RuleRows)
        {
            if (row is { Items: [int item], CountLimits.Least: > 0 and long least } && IsOnAll(row))
                required[item] = Math.Max(required[item], least);
        }
    }

    private IEnumerable<int> Items => Enumerable.Range(0, problem.Table.Count);

    private string RequiredItems => problem.PacksAll ? "items" : "required items";

    /// <summary>Why a problem that is known to have no solution has none, as far as that takes no search.</summary>
    public static string Explain(Problem problem) => (problem is GeneralKnapsackProblem general ? Find(general) : null) ?? NoPlainCause;

    /// <summary>A sentence; null if there is no plain overload.</summary>
    public static string? Find(GeneralKnapsackProblem problem) => First(() => new Overload(problem).Sentences());

    /// <summary>For items that cannot all be packed though the sums allow it: how near the sums come. Null if no room is limited.</summary>
    public static string? DescribeTightest(GeneralKnapsackProblem problem) => First(() => new Overload(problem).Tightest());

    /// <summary>A number as these sentences write it.</summary>
    public static string Number(decimal number) => number.ToString("#,0.############################", CultureInfo.InvariantCulture);

    private static string? First(Func<IEnumerable<string?>> sentences)
    {
        try
        {
            return sentences().FirstOrDefault(sentence => sentence is not null);
        }
        catch (OverflowException)
        {
            // A rule can demand more than a decimal can add up.
            return null;
        }
    }

    private IEnumerable<string?> Sentences() => resources.Select(OfRequired)
        .Prepend(OfNoKnapsack())
        .Concat(resources.Select(OfLargest))
        .Concat(OfMisfits())
        .Concat(resources.Select(OfLargeItems))
        .Concat(OnRows(OfUpperLimit))
        .Concat(OnRows(OfClash))
        .Concat(OnRows(OfFloor))
        .Concat(problem.ResolvedRules.SelectMany(
            rule => resources.SelectMany(resource => rule.Rows.Select(row => OfLowerLimit(rule, row, resource)))));

    private IEnumerable<string?> Tightest() =>
        from resource in resources
        where Room(resource) > 0
        orderby Need(resource) / Room(resource) descending
        select $"The items need {Amount(Need(resource), resource)}{KerfOf(required.Sum(copies => (decimal)copies), knapsacks, resource)} "
            + $"and {Holding(resource)}, but no way of dividing them fits.";

    private string? OfNoKnapsack() => kinds.Length == 0 && problem.Extension is not null && required.Any(copies => copies > 0)
        ? $"There is no knapsack for the {RequiredItems}: the supply is 0."
        : null;

    private string? OfRequired(int resource)
    {
        decimal copies = required.Sum(count => (decimal)count);
        decimal need = Need(resource) + Lost(copies, knapsacks, resource);
        return need > 0 && need > Room(resource)
            ? $"The {RequiredItems} need {Amount(Need(resource), resource)}{KerfOf(copies, knapsacks, resource)}; {Holding(resource)}."
                + Cite(Requiring(Items))
            : null;
    }

    private string? OfLargest(int resource)
    {
        decimal largest = kinds.Max(kind => problem.CapacityOf(kind, resource));
        foreach (int item in Items.Where(item => required[item] > 0 && LeastUsage(item, resource) > largest))
        {
            return $"It takes {Amount(LeastUsage(item, resource), resource)} to pack {problem.DescribeItem(item)}"
                + $"{(problem.PacksAll ? "" : ", which is required")}; no knapsack holds more than {Number(largest)}."
                + Cite(Requiring([item]));
        }

        return null;
    }

    /// <summary>No knapsack holds two copies that each take more than half of the largest.</summary>
    private string? OfLargeItems(int resource)
    {
        if (problem.Extension is null || Room(resource) is null)
            return null;
        decimal largest = kinds.Max(kind => problem.CapacityOf(kind, resource));
        decimal half = (largest - Lost(2, 1, resource)) / 2;
        decimal copies = Items.Where(item => LeastUsage(item, resource) > half).Sum(item => (decimal)required[item]);
        return copies > knapsacks
            ? $"{Number(copies)} {RequiredItems} each take more than {Amount(half, resource)}, so no two share a knapsack of "
                + $"{Number(largest)}; the supply is {Number(knapsacks.Value)}."
            : null;
    }

    /// <summary>A required item, or group that goes together, which each knapsack refuses for a reason of its own.</summary>
    private IEnumerable<string?> OfMisfits()
    {
        ILookup<int, RuleRow> bars = problem.RuleRows.Where(row => row.CountLimits is (_, 0))
            .SelectMany(row => row.Items, (row, item) => (Row: row, Item: item)).ToLookup(bar => bar.Item, bar => bar.Row);
        IEnumerable<int> single = problem.Extension is null ? [] : Items.Where(item => required[item] > 0);
        IEnumerable<ResolvedRule> groups =
            problem.ResolvedRules.Where(rule => rule.Source is TogetherRule && rule.Items.Any(item => required[item] > 0));
        return single.Select(item => Misfit([new(item)], null, () => $"No knapsack can take {problem.DescribeItem(item)}"))
            .Concat(groups.Select(rule => Misfit(
                [.. rule.Items.Select(item => new Pick(item, Math.Max(1, required[item])))],
                rule,
                () => $"No knapsack can take {rule.ItemNames}, which go together")));

        string? Misfit(Pick[] load, ResolvedRule? joining, Func<string> claim)
        {
            if (kinds.Length == 0 || Array.Exists(kinds, kind => Refusal(load, kind) is null))
                return null;
            string reasons = string.Join("; ", kinds.Take(ResolvedRule.MostNamed).Select(kind => Refusal(load, kind)));
            int[] items = [.. load.Select(pick => pick.Item)];
            IEnumerable<ResolvedRule> barring = problem.ResolvedRules.Where(
                rule => Array.Exists(rule.Rows, row => row.CountLimits is (_, 0) && row.Items.Intersect(items).Any()));
            return $"{claim()}: {reasons}{(kinds.Length > ResolvedRule.MostNamed ? "; and so on" : "")}."
                + Cite([.. joining is null ? [] : (ResolvedRule[])[joining], .. Requiring(items), .. barring]);
        }

        string? Refusal(Pick[] load, int kind)
        {
            foreach (Pick pick in load.Where(pick => bars[pick.Item].Any(row => row.Counts(kind))))
                return $"a rule keeps {problem.DescribeItem(pick.Item)} out of {problem.DescribeKnapsack(kind)}";
            return resources.Select(resource => Excess(load, kind, resource)).FirstOrDefault(excess => excess is not null);
        }
    }

    /// <summary>The rules that make some of these items required.</summary>
    private IEnumerable<ResolvedRule> Requiring(IEnumerable<int> items)
    {
        HashSet<int> among = [.. problem.PacksAll ? [] : items];
        return problem.ResolvedRules.Where(rule =>
            Array.Exists(rule.Rows, row => row is { Items: [int item], CountLimits.Least: > 0 } && IsOnAll(row) && among.Contains(item)));
    }

    /// <summary>A further sentence that quotes the user's own for these rules; empty if they have none.</summary>
    private static string Cite(IEnumerable<ResolvedRule> rules) =>
        RuleQuotes.Of(rules).ToArray() is [_, ..] quotes ? $" This follows from {string.Join(" and ", quotes)}." : "";

    private string? Excess(Pick[] load, int kind, int resource)
    {
        decimal copies = load.Sum(pick => (decimal)pick.Count);
        decimal need = load.Sum(pick => pick.Count * problem.UsageIn(pick.Item, kind, resource));
        decimal capacity = problem.CapacityOf(kind, resource);
        return need + Lost(copies, 1, resource) > capacity
            ? $"{problem.DescribeKnapsack(kind)} holds {Number(capacity)}, and it takes {Amount(need, resource)}"
                + KerfOf(copies, 1, resource)
            : null;
    }

    private decimal LeastUsage(int item, int resource) => problem.Placements.Count == 0
        ? problem.OwnUsage(item, resource)
        : kinds.Min(kind => problem.UsageIn(item, kind, resource));

    private decimal Need(int resource) => Items.Sum(item => required[item] * LeastUsage(item, resource));

    /// <summary>What the kerf takes at least: a cut for each copy but the last of each knapsack.</summary>
    private decimal Lost(decimal copies, decimal? among, int resource) =>
        resource == 0 && copies > among ? (copies - among.Value) * problem.Kerf : 0;

    private string KerfOf(decimal copies, decimal? among, int resource) =>
        Lost(copies, among, resource) is > 0 and decimal lost ? $" plus {Number(lost)} for the kerf" : "";

    /// <summary>What all knapsacks hold together; null if that has no limit.</summary>
    private decimal? Room(int resource) => knapsacks is null || Array.Exists(kinds, kind => problem.RoomOf(kind, resource) is null)
        ? null
        : kinds.Sum(kind => problem.Knapsacks[kind].Supply * GeneralStock.Room([problem.CapacityOf(kind, resource)]));

    private string Holding(int resource) => knapsacks == 1
        ? $"the knapsack holds {Number(problem.CapacityOf(kinds[0], resource))}"
        : $"the {Number(knapsacks!.Value)} knapsacks hold {Number(Room(resource)!.Value)}";

    private string Amount(decimal amount, int resource) =>
        problem.NameOfResource(resource) is not "weight" and string name ? $"{Number(amount)} {name}" : $"a weight of {Number(amount)}";
}
