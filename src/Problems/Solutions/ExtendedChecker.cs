using System.Numerics;
using static System.FormattableString;

namespace Satchel;

/// <summary>The checker for an extended problem. It goes pattern by pattern, so a million equal knapsacks cost no more than one.</summary>
internal static class ExtendedChecker
{
    /// <summary>The picks must name items and knapsacks that exist.</summary>
    public static Verdict Check(GeneralKnapsackProblem problem, Selection selection, List<string> violations)
    {
        if (problem.PacksAll)
            CheckAllPacked(problem, selection, violations);
        decimal[][] loads = [.. Enumerable.Range(0, problem.ResourceCount).Select(CheckLoads)];
        RuleChecker.CheckRules(problem, selection, violations);
        return new(Objective(problem, selection), loads[0], violations) { ResourceLoads = loads[1..] };

        decimal[] CheckLoads(int resource) => CheckResource(problem, resource, selection, violations);
    }

    private static decimal Objective(GeneralKnapsackProblem problem, Selection selection)
    {
        BigInteger units = 0;
        foreach (Pick pick in selection)
            units += Decimals.Units(problem.ProfitIn(pick.Item, pick.Knapsack)) * pick.Total;
        foreach (LoadPattern pattern in selection.Patterns)
            units += Decimals.Units(problem.Knapsacks[pattern.Knapsack].Cost) * pattern.Repeat * (problem.Maximizes ? -1 : 1);
        return Decimals.FromAllUnits(units);
    }

    private static void CheckAllPacked(GeneralKnapsackProblem problem, Selection selection, List<string> violations)
    {
        var packed = new BigInteger[problem.Table.Count];
        foreach (Pick pick in selection)
            packed[pick.Item] += pick.Total;
        for (int item = 0; item < packed.Length; item++)
        {
            long wanted = problem.Available(item);
            if (packed[item] < wanted)
                violations.Add($"Everything must be packed, but {problem.DescribeItem(item)} is taken {packed[item]} times of {wanted}.");
        }
    }

    /// <summary>Returns what all knapsacks of each kind hold together.</summary>
    private static decimal[] CheckResource(GeneralKnapsackProblem problem, int resource, Selection selection, List<string> violations)
    {
        var totals = new BigInteger[problem.Limits.Length];
        BigInteger kerf = resource == 0 ? Decimals.Units(problem.Kerf) : 0;
        foreach (LoadPattern pattern in selection.Patterns)
        {
            BigInteger load = 0;
            BigInteger cuts = -1;
            foreach (Pick pick in pattern.Picks)
            {
                load += Decimals.Units(problem.UsageIn(pick.Item, pick.Knapsack, resource)) * pick.Count;
                cuts += pick.Count;
            }

            totals[pattern.Knapsack] += load * pattern.Repeat;
            Hold(new(pattern.Knapsack, pattern.Copy), load + (cuts * kerf));
        }

        // A single knapsack is there even when it is empty, which a negative capacity does not allow.
        HashSet<int> used = [.. selection.Patterns.Select(pattern => pattern.Knapsack)];
        for (int knapsack = 0; knapsack < totals.Length; knapsack++)
        {
            if (problem.Knapsacks[knapsack].Quantity is null && !used.Contains(knapsack))
                Hold(new(knapsack, 0), 0);
        }

        return Array.ConvertAll(totals, Decimals.FromAllUnits);

        void Hold(KnapsackCopy place, BigInteger load)
        {
            decimal capacity = problem.CapacityOf(place.Knapsack, resource);
            if (load <= Decimals.Units(capacity))
                return;
            string copy = problem.Knapsacks[place.Knapsack].Quantity is null ? "" : $"copy {place.Copy} of ";
            string what = $"{problem.NameOfResource(resource)} in {copy}{problem.DescribeKnapsack(place.Knapsack)}";
            string withKerf = kerf.IsZero ? "" : " with the kerf";
            violations.Add(Invariant($"The {what} is {Decimals.FromAllUnits(load)}{withKerf}, over its capacity of {capacity}."));
        }
    }
}
