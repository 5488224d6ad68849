namespace Satchel.Heuristics;

/// <summary>A problem's rules, split into the limits on each item's copies and the other rows.</summary>
internal sealed class CopyLimits
{
    public CopyLimits(GeneralKnapsackProblem problem)
    {
        Most = [.. problem.Quantities];
        Least = problem.PacksAll ? [.. Most] : new long[Most.Length];
        int knapsacks = problem.Knapsacks.Count;
        foreach (RuleRow row in problem.RuleRows)
        {
            bool countsEverywhere = row.CountsAllOf(knapsacks) && (!row.IsPerKnapsack || knapsacks == 1);
            if (countsEverywhere && row.CountLimits is { } limits && (row.Items.Length == 1 || limits is (0, 0)))
                Array.ForEach(row.Items, item => Narrow(item, limits.Least, limits.Most ?? long.MaxValue));
            else if (row is not { Knapsacks: [], CountLimits: (0, _) })
                OtherRows.Add(row);
        }
    }

    public long[] Least { get; }

    /// <summary><see cref="long.MaxValue"/> for no limit.</summary>
    public long[] Most { get; }

    public List<RuleRow> OtherRows { get; } = [];

    /// <summary>Whether some item must have more copies than it may.</summary>
    public bool Contradict { get; private set; }

    private void Narrow(int item, long least, long most)
    {
        Least[item] = Math.Max(Least[item], least);
        Most[item] = Math.Min(Most[item], most);
        Contradict |= Least[item] > Most[item];
    }
}
