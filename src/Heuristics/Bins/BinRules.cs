namespace Satchel.Heuristics.Bins;

/// <summary>
/// What bin packing can hold of a problem's rules, by the shapes of their rows. Items that go together become one piece, a ban bars an
/// item from kinds of bin, and a few upper limits on each bin become resources. Leaving out the other rows keeps every bound valid.
/// </summary>
internal sealed class BinRules
{
    /// <summary>More limits than this would slow every test of a fit.</summary>
    private const int MostLimits = 6;

    private readonly GeneralKnapsackProblem problem;
    private readonly int[] leaders;

    public BinRules(GeneralKnapsackProblem problem)
    {
        this.problem = problem;
        leaders = [.. Enumerable.Range(0, problem.Table.Count)];
        Barred = new bool[problem.Table.Count][];
        List<RuleRow> limits = [];
        foreach (RuleRow row in problem.RuleRows)
        {
            if (IsLimitOnEachBin(row))
                limits.Add(row);
            else if (!TryJoin(row) && !TryBar(row) && !IsMetByPackingAll(row))
                HasOthers = true;
        }

        HasOthers |= limits.Count > MostLimits;
        Limits = [.. limits.OrderByDescending(BinsNeededBy).Take(HasOthers ? 1 : MostLimits)];
    }

    /// <summary>For each item, whether it may not enter each knapsack; null where it may enter all.</summary>
    public bool[]?[] Barred { get; }

    /// <summary>The rows that serve as resources. Where rows are left out anyway, it is only the one that needs the most bins.</summary>
    public RuleRow[] Limits { get; }

    /// <summary>Whether some row was left out.</summary>
    public bool HasOthers { get; }

    /// <summary>The item that stands for all that go together with this one.</summary>
    public int LeaderOf(int item)
    {
        while (leaders[item] != item)
        {
            leaders[item] = leaders[leaders[item]];
            item = leaders[item];
        }

        return item;
    }

    private bool AreSingle(RuleRow row) => Array.TrueForAll(row.Items, item => problem.Available(item) == 1);

    private bool IsOnEachBin(RuleRow row) => row.IsPerKnapsack && row.CountsAllOf(problem.Limits.Length);

    private bool IsLimitOnEachBin(RuleRow row) => IsOnEachBin(row) && row is { Least: null or <= 0, Most: >= 0 }
        && (row.Measure == Measure.Copies || (row.Measure == Measure.Presence && AreSingle(row)))
        && Array.TrueForAll(row.Coefficients ?? [], coefficient => coefficient >= 0);

    private double BinsNeededBy(RuleRow row) =>
        row.Items.Select((item, index) => (double)(row.Coefficients?[index] ?? 1) * problem.Available(item)).Sum() / (double)row.Most!;

    private bool TryJoin(RuleRow row)
    {
        if (!row.IsCompanionship || !AreSingle(row))
            return false;
        leaders[LeaderOf(row.Items[1])] = LeaderOf(row.Items[0]);
        return true;
    }

    private bool TryBar(RuleRow row)
    {
        if (row.CountLimits is not (0, 0))
            return false;
        foreach (int item in row.Items)
        {
            bool[] barred = Barred[item] ??= new bool[problem.Limits.Length];
            foreach (int knapsack in row.Knapsacks ?? Enumerable.Range(0, barred.Length))
                barred[knapsack] = true;
        }

        return true;
    }

    private bool IsMetByPackingAll(RuleRow row) => row.IgnoresKnapsacks && row.CountLimits is var (least, most)
        && row.Items.Sum(item => (decimal)problem.Available(item)) is var copies && copies >= least && !(copies > most);
}
