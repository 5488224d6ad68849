using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>
/// What fixings leave open of a problem, in all its digits, as groups of which exactly one option is taken. An item is a group of itself
/// and nothing, and its copies come in lots of 1, 2, 4 and so on. Several knapsacks become one with the capacity of all.
/// </summary>
internal sealed class WideForm
{
    private readonly Problem problem;
    private readonly Fixings fixings;
    private readonly int profitScale;
    private readonly int weightScale;

    private WideForm(Problem problem, Fixings fixings)
    {
        this.problem = problem;
        this.fixings = fixings;
        profitScale = problem.Table.Profits.FullScale();
        weightScale = problem.Table.Weights.FullScale();
        foreach (Knapsack knapsack in problem.Knapsacks)
            Room += Decimals.Floor(knapsack.Capacity, weightScale);
    }

    /// <summary>The options of each group, by rising weight and strictly rising profit. A group with none makes it infeasible.</summary>
    public List<WideOption[]> Groups { get; } = [];

    /// <summary>The capacity less the weight of the copies that are fixed.</summary>
    public BigInteger Room { get; private set; }

    /// <summary>The profit of the copies that are fixed.</summary>
    public BigInteger Offset { get; private set; }

    /// <summary>Null when the search stops first.</summary>
    public static WideForm? Of(Problem problem, Fixings fixings, Pacer pacer)
    {
        var form = new WideForm(problem, fixings);
        for (int index = 0; index < (problem.Grouping?.Count ?? problem.Table.Count); index++)
        {
            if (pacer.ShouldStop())
                return null;
            if (problem.Grouping is { } groups)
                form.AddGroup(groups, index);
            else
                form.AddItem(index);
        }

        return form;
    }

    public BigInteger ProfitOf(Selection solution)
    {
        BigInteger profit = 0;
        foreach (Pick pick in solution)
            profit += Decimals.Floor(problem.Table.Profits[pick.Item], profitScale) * pick.Count;
        return profit;
    }

    /// <summary>The solution of the problem that takes that option of each group.</summary>
    public Selection Restore(int[] choices)
    {
        long[] counts = [.. fixings.Least];
        for (int group = 0; group < choices.Length; group++)
        {
            WideOption option = Groups[group][choices[group]];
            if (option.Copies > 0)
                counts[option.Item] += option.Copies;
        }

        var selection = Selection.FromCounts(counts);
        return problem.Stock is null ? new(selection.Items) : selection;
    }

    private static WideOption[] Undominated(List<WideOption> options)
    {
        options.Sort(static (x, y) => x.Weight != y.Weight ? x.Weight.CompareTo(y.Weight) : y.Profit.CompareTo(x.Profit));
        List<WideOption> kept = [];
        foreach (WideOption option in options)
        {
            if (kept.Count == 0 || option.Profit > kept[^1].Profit)
                kept.Add(option);
        }

        return [.. kept];
    }

    private void AddItem(int item)
    {
        Settle(item);
        long left = fixings.Most[item] - fixings.Least[item];
        for (long size = 1; left > 0; size = Math.Min(left, 2 * size))
        {
            Groups.Add(Undominated([WideOption.Nothing, Lot(item, size)]));
            left -= size;
        }
    }

    private void AddGroup(GroupTable groups, int group)
    {
        List<WideOption> options = groups.Required[group] ? [] : [WideOption.Nothing];
        for (int item = groups.Starts[group]; item < groups.Starts[group + 1]; item++)
        {
            if (fixings.Least[item] > 0)
            {
                Settle(item);
                return;
            }

            if (fixings.Most[item] > 0)
                options.Add(Lot(item, 1));
        }

        Groups.Add(Undominated(options));
    }

    private void Settle(int item)
    {
        if (fixings.Least[item] == 0)
            return;
        WideOption settled = Lot(item, fixings.Least[item]);
        Room -= settled.Weight;
        Offset += settled.Profit;
    }

    private WideOption Lot(int item, long copies)
    {
        BigInteger weight = Decimals.Floor(problem.Table.Weights[item], weightScale);
        BigInteger profit = Decimals.Floor(problem.Table.Profits[item], profitScale);
        return new(weight * copies, profit * copies, item, copies);
    }
}
