using System.Runtime.InteropServices;
using Satchel.Heuristics.Single;

using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// MTM (Martello and Toth 1981, as told in Pisinger 1995, section 11.3). The upper bound is the surrogate relaxation. The solution fills
/// each knapsack in turn with the best of the items left, and the branching follows it, most efficient item first. Exponential time at
/// worst. Unlike the source, it solves its 0-1 problems by MINKNAP, and the relaxation afresh at every node.
/// </summary>
internal sealed class Mtm(MultipleInstance instance, Search search) : BoundAndBound(instance, search, Minknap.Solve)
{
    /// <summary>The placements of the last solution that are still to be made. Making the first leaves the rest as they are.</summary>
    private readonly Queue<Branch> guide = [];

    public static void Solve(MultipleInstance instance, Search search) => new Mtm(instance, search).Run();

    protected override Branch? Visit(bool afterPlacing)
    {
        SolveSurrogate();
        if (IsOpen && !afterPlacing)
            FillInTurn();
        return IsOpen && guide.TryDequeue(out Branch branch) ? branch : null;
    }

    private void FillInTurn()
    {
        int[] knapsackOf = [.. Node.KnapsackOf];
        guide.Clear();
        for (int knapsack = 0; knapsack < Instance.KnapsackCount && !IsCutShort; knapsack++)
        {
            if (Node.Rooms[knapsack] == 0)
                continue;
            List<int> filling = BestFilling(knapsack, Node.FreeItems(knapsack).FindAll(item => knapsackOf[item] == Out));
            foreach (int item in filling)
                knapsackOf[item] = knapsack;

            // The last knapsack needs no branching: once the others are settled, its filling is optimal.
            if (knapsack == Instance.KnapsackCount - 1)
                break;
            IsCutShort |= !StoppableSort.TrySort(CollectionsMarshal.AsSpan(filling), Search, ByEfficiency);
            filling.ForEach(item => guide.Enqueue(new(item, knapsack)));
        }

        Instance.Offer(Search, knapsackOf);
    }
}
