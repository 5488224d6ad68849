namespace Satchel.Tests;

/// <summary>Every plan of a small problem, with the measures of the tie-breaks stated apart from the product's.</summary>
internal sealed class PlanSpace(Referee referee)
{
    /// <summary>The referee lists no more of an unlimited item than an optimum needs, and a tie-break may want more.</summary>
    public const Features Limited = Features.All & ~Features.UnlimitedItem;

    public Referee Referee => referee;

    public GeneralKnapsackProblem Problem => referee.Problem;

    public int Sign => Problem.Maximizes ? 1 : -1;

    public List<Load[]> Plans { get; } = referee.Solutions();

    public static decimal WorthOf(Load[] plan) => plan.Sum(load => load.Worth);

    /// <summary>The plans whose gap to the optimum is no larger.</summary>
    public IEnumerable<Load[]> Within(decimal gap) =>
        Plans.Where(plan => Math.Abs(referee.Optimum.Value - WorthOf(plan)) <= gap * Math.Abs(WorthOf(plan)))
            .Where(plan => WorthOf(plan) == referee.Optimum || Math.Sign(WorthOf(plan)) == Math.Sign(referee.Optimum.Value));

    public decimal Measure(TieBreak tieBreak, Load[] plan) => tieBreak switch
    {
        TieBreak.FewestItems => plan.Sum(load => load.Counts.Sum()),
        TieBreak.FewestKnapsacks => plan.Length,
        _ => Fullness(plan),
    };

    /// <summary>The changes since an earlier plan, with the copies numbered as they are.</summary>
    public long Changes(Selection earlier, Selection later)
    {
        Dictionary<(int Item, int Kind, long Copy), long> before = Cells(earlier);
        long kept = Cells(later).Sum(cell => Math.Min(cell.Value, before.GetValueOrDefault(cell.Key)));
        return LargerTotals(earlier, referee.PlanOf(later)) - kept;
    }

    /// <summary>The same under the best numbering of the copies of each kind.</summary>
    public long FewestChanges(Selection earlier, Load[] plan)
    {
        var before = Cells(earlier).Where(cell => cell.Key.Kind >= 0 && cell.Key.Copy < (Problem.Knapsacks[cell.Key.Kind].Quantity ?? 1))
            .GroupBy(cell => (cell.Key.Kind, cell.Key.Copy)).ToArray();
        return LargerTotals(earlier, plan) - MostKept(0, 0);

        long MostKept(int load, int matched) => load == plan.Length ? 0 : Enumerable.Range(0, before.Length)
            .Where(old => (matched >> old & 1) == 0 && before[old].Key.Kind == plan[load].Kind)
            .Select(old => before[old].Sum(cell => Math.Min(cell.Value, plan[load].Counts[cell.Key.Item]))
                + MostKept(load + 1, matched | 1 << old))
            .Append(MostKept(load + 1, matched))
            .Max();
    }

    /// <summary>A plan of the problem, or random picks that may overfill, exceed the stock, or be in knapsacks that do not exist.</summary>
    public Selection AnyEarlier(Random random)
    {
        if (Plans.Count > 0 && random.Next(2) == 0)
            return Referee.SelectionOf(Plans[random.Next(Plans.Count)]);
        return new(
            from item in Enumerable.Range(0, Problem.Items.Count)
            where random.Next(4) > 0
            let kind = random.Next(12) == 0 ? -1 : random.Next(Problem.Knapsacks.Count)
            let hasCopies = kind >= 0 && Problem.Knapsacks[kind].Quantity is not null
            select new Pick(item, random.Next(6) == 0 ? 2 : 1, kind) { Copy = hasCopies ? random.Next(3) : 0 });
    }

    private static Dictionary<(int Item, int Kind, long Copy), long> Cells(Selection plan) => plan
        .SelectMany(pick => Enumerable.Range(0, (int)pick.Repeat),
            (pick, at) => (Key: (pick.Item, pick.Knapsack, pick.Copy + at), pick.Count))
        .GroupBy(cell => cell.Key).ToDictionary(cell => cell.Key, cell => cell.Sum(one => one.Count));

    private long LargerTotals(Selection earlier, Load[] plan) => Enumerable.Range(0, Problem.Items.Count).Sum(item =>
        Math.Max(earlier.Where(pick => pick.Item == item).Sum(pick => pick.Count * pick.Repeat), plan.Sum(load => load.Counts[item])));

    private decimal Fullness(Load[] plan)
    {
        decimal[][] capacities =
            [[.. Problem.Knapsacks.Select(one => one.Capacity)], .. Problem.Resources.Select(resource => resource.Capacities.ToArray())];
        int[] limited = [.. Enumerable.Range(0, capacities.Length).Where(resource => capacities[resource].Any(IsLimit)).DefaultIfEmpty(0)];
        bool isShare = limited.Length > 1 || capacities[limited[0]].Distinct().Count() > 1;
        IEnumerable<decimal> measures =
            from load in plan
            from resource in limited
            where !isShare || IsLimit(capacities[resource][load.Kind])
            let kerfs = resource == 0 ? (load.Counts.Sum() - 1) * Problem.Kerf : 0
            let used = load.Counts.Zip(load.Usage[resource], (count, usage) => count * usage).Sum() + kerfs
            select isShare ? Math.Ceiling(used * 1_000_000 / capacities[resource][load.Kind]) / 1_000_000 : used;
        return measures.Append(0).Max();

        static bool IsLimit(decimal capacity) => capacity is > 0 and < Knapsack.NoLimit;
    }
}
