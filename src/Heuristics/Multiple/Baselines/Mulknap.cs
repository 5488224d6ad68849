using System.Runtime.InteropServices;
using Satchel.Heuristics.Single;
using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// MULKNAP (Pisinger 1995, chapter 11). At each node, subset sums tighten the capacities, and then try to split the solution of the
/// surrogate relaxation among the knapsacks; where that succeeds, the node is solved. Exponential time at worst, but one node when many
/// items share a knapsack. The source's MINKNAP is altered to give the lightest optimum. Here a second 0-1 problem finds it, and only
/// when the first optimum does not split.
/// </summary>
internal sealed class Mulknap(MultipleInstance instance, Search search, SeparableSubsetSum subsetSum, Action<SingleInstance, Search> single)
    : BoundAndBound(instance, search, single)
{
    public static void Solve(MultipleInstance instance, Search search) => Solve(instance, search, Minknap.Solve);

    /// <summary>The same with another exact solver for one knapsack.</summary>
    public static void Solve(MultipleInstance instance, Search search, Action<SingleInstance, Search> single)
    {
        using var subsetSum = new SeparableSubsetSum(instance.Weights, search);
        new Mulknap(instance, search, subsetSum, single).Run();
    }

    protected override Branch? Visit(bool afterPlacing)
    {
        Tighten();
        List<int> chosen = SolveSurrogate();
        if (IsOpen)
            Split(chosen);
        if (IsOpen && LighterOptimum(chosen) is { } lightest)
            Split(lightest);
        if (!IsOpen)
            return null;
        Reduce();
        return ChooseBranch();
    }

    /// <summary>No solution puts more into a knapsack than the largest sum of the items allowed there (section 11.6).</summary>
    private void Tighten()
    {
        for (int knapsack = 0; knapsack < Instance.KnapsackCount && !IsCutShort; knapsack++)
        {
            if (Node.Rooms[knapsack] > 0 && Fill(Node.FreeItems(knapsack), knapsack) is { } filling)
                Node.SetRoom(knapsack, WeightOf(filling));
        }
    }

    /// <summary>Fills each knapsack in turn as full as the chosen items allow, and then greedily from all that are left.</summary>
    private void Split(List<int> chosen)
    {
        int[] knapsackOf = [.. Node.KnapsackOf];
        long[] rooms = [.. Node.Rooms];
        List<int> left = [.. chosen];
        for (int knapsack = 0; knapsack < rooms.Length && Fill(left, knapsack) is { } filling; knapsack++)
        {
            filling.ForEach(item => Put(item, knapsack));
            left.RemoveAll(item => knapsackOf[item] != Out);
        }

        long largest = rooms.Max();
        left = Node.FreeItems().FindAll(item => knapsackOf[item] == Out && Instance.Weights[item] <= largest);
        if (!IsCutShort)
            IsCutShort = !StoppableSort.TrySort(CollectionsMarshal.AsSpan(left), Search, ByEfficiency);
        for (int knapsack = 0; knapsack < rooms.Length; knapsack++)
        {
            IsCutShort |= Search.ShouldStop();
            if (IsCutShort)
                break;
            foreach (int item in left)
            {
                if (knapsackOf[item] == Out && Instance.Weights[item] <= rooms[knapsack])
                    Put(item, knapsack);
            }
        }

        Instance.Offer(Search, knapsackOf);

        void Put(int item, int knapsack)
        {
            knapsackOf[item] = knapsack;
            rooms[knapsack] -= Instance.Weights[item];
        }
    }

    /// <summary>
    /// The lightest surrogate optimum; null if the chosen one is that. It is found by leaving out the most weight for the same profit.
    /// </summary>
    private List<int>? LighterOptimum(List<int> chosen)
    {
        List<int> free = Node.FreeItems();
        long profitOut = free.Sum(item => Instance.Profits[item]) - chosen.Sum(item => Instance.Profits[item]);
        long weightOut = WeightOf(free) - WeightOf(chosen);
        List<int> leftOut = Knapsack(profits: Instance.Weights, weights: Instance.Profits, free, profitOut, weightOut).Items;
        return WeightOf(leftOut) > weightOut ? [.. free.Except(leftOut)] : null;
    }

    /// <summary>Drops each item with which the bound of Dembo and Hammer cannot beat the incumbent (section 11.7).</summary>
    private void Reduce()
    {
        List<int> free = Node.FreeItems();
        long[] profits = [.. free.Select(item => Instance.Profits[item])];
        long[] weights = [.. free.Select(item => Instance.Weights[item])];
        if (free.Count == 0)
            return;
        using var split = BreakSplit.Of(profits, weights, Node.TotalRoom);
        Int128 allowance = split.Allowance(Search.Target - Node.Profit);
        for (int position = 0; position < free.Count; position++)
        {
            if (split.Slope.Surplus(profits[position], weights[position]) + allowance < 0)
                Node.Drop(free[position]);
        }
    }

    /// <summary>The most efficient item in the best filling of the smallest knapsack that can take one.</summary>
    private Branch? ChooseBranch()
    {
        for (int knapsack = 0; knapsack < Instance.KnapsackCount && !IsCutShort; knapsack++)
        {
            if (Node.Rooms[knapsack] > 0 && BestFilling(knapsack, Node.FreeItems(knapsack)) is { Count: > 0 } filling)
                return new(filling.Min(Comparer<int>.Create(ByEfficiency)), knapsack);
        }

        return null;
    }

    private List<int>? Fill(List<int> items, int knapsack)
    {
        List<int>? filling = subsetSum.Fill(items, Node.Rooms[knapsack]);
        IsCutShort |= filling is null;
        return filling;
    }

    private long WeightOf(List<int> items) => items.Sum(item => Instance.Weights[item]);
}
