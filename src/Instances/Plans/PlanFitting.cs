using static Satchel.Phrases;

namespace Satchel.Instances;

/// <summary>Fits a plan to a problem that has changed since, and says what no longer exists.</summary>
internal static class PlanFitting
{
    private const int MostNamed = 5;

    /// <exception cref="InvalidInputException">None of the plan's items exists.</exception>
    public static Selection Fit(Selection stated, Problem problem, PlanLayout layout, Action<string> warn)
    {
        string[] items = [.. layout.Items.Missed.Distinct()];
        if (items.Length > 0 && !layout.Items.HasMatched)
            throw new InvalidInputException($"This is no plan for this problem, which has none of its items: {Named(items)}.");
        if (items.Length > 0)
            warn($"Skipped {Count(items.Length, "item")} that the problem no longer has: {Named(items)}.");

        List<string> knapsacks = [.. layout.Knapsacks.Missed];
        List<Pick> picks = [];
        foreach (Pick pick in stated.Where(pick => pick.Item != Labels.Gone))
        {
            long supply = (uint)pick.Knapsack < problem.Knapsacks.Count ? problem.Knapsacks[pick.Knapsack].Supply : 0;
            long kept = Math.Clamp(supply - pick.Copy, 0, pick.Repeat);
            if (kept > 0)
                picks.Add(pick with { Repeat = kept });
            if (kept == pick.Repeat)
                continue;
            picks.Add(pick with { Knapsack = Labels.Gone, Copy = pick.Copy + kept, Repeat = pick.Repeat - kept });
            if ((uint)pick.Knapsack < problem.Knapsacks.Count)
                knapsacks.Add($"more than {Number(supply)} of {problem.DescribeKnapsack(pick.Knapsack)}");
            else if (pick.Knapsack != Labels.Gone)
                knapsacks.Add($"knapsack {Number(pick.Knapsack)}");
        }

        if (picks.Exists(pick => pick.Knapsack == Labels.Gone))
            warn($"It uses knapsacks that the problem no longer has, so their items move or drop out: {Named([.. knapsacks.Distinct()])}.");
        return new(picks);
    }

    private static string Named(string[] labels) => Listed(labels, MostNamed, label => label);
}
