namespace Satchel.Heuristics.Single;

/// <summary>
/// Bellman's table as lists (Buayen and Werapun 2022, algorithms 7 and 8). The forward list holds only the weights at which the best
/// profit rises. Each item keeps a backward list of the weights that it improved, from which the solution is read. O(n min(2^n, c)).
/// Departures: backward lists are bisected instead of trimmed, and for the heaviest optimum the forward list also keeps states that
/// only equal a lighter one, so that it is the heaviest of all.
/// </summary>
internal sealed class ListDp : IDisposable
{
    private const int StatesBetweenChecks = 1 << 16;

    /// <summary>A state in both forward lists, and its weight twice on the way to a backward list.</summary>
    private const int BytesPerState = 48;

    private readonly List<long[]> backward = [];
    private readonly long capacity;
    private readonly Tie tie;
    private readonly Search search;
    private (long Weight, long Profit)[] forward;
    private (long Weight, long Profit)[] merged = [];
    private long[] improved = [];
    private int count = 1;
    private long backwardStates;

    private ListDp(long capacity, Tie tie, Search search)
    {
        this.capacity = capacity;
        this.tie = tie;
        this.search = search;
        forward = search.Workspace.Rent<(long, long)>(1);
        forward[0] = (0, 0);
    }

    public static SolverParameter TieParameter { get; } = new("optimum", "lightest", "heaviest");

    public static void Solve(SingleInstance instance, Search search)
    {
        // The greedy solution lets a gap end the search early. But the first optimum offered is the one that stays, so it is skipped when
        // the user has chosen which optimum to get.
        string? chosen = TieParameter.ValueIn(search.Options);
        if (chosen is null)
            Greedy.Solve(instance, search);
        using var lists = new ListDp(instance.Capacity, chosen == "heaviest" ? Tie.Heaviest : Tie.Lightest, search);
        if (lists.Optimum(instance.Profits, instance.Weights) is not { } solution)
            return;
        search.Record("states", lists.backwardStates);
        search.Offer(instance.ProfitOf(solution), solution);
        search.Prove();
    }

    /// <summary>
    /// The best of those items, which need not fit, in the order given. Null when the search, which is offered nothing, stops first.
    /// </summary>
    public static int[]? Pack(Instance instance, int[] items, long capacity, Tie tie, Search search)
    {
        using var lists = new ListDp(capacity, tie, search);
        long[] profits = Array.ConvertAll(items, item => instance.Profits[item]);
        long[] weights = Array.ConvertAll(items, item => instance.Weights[item]);
        return lists.Optimum(profits, weights) is { } best ? Array.ConvertAll(best.Items, pick => items[pick]) : null;
    }

    public void Dispose()
    {
        search.Workspace.Return(ref forward);
        search.Workspace.Return(ref merged);
        search.Workspace.Return(ref improved);
    }

    private Selection? Optimum(ReadOnlySpan<long> profits, ReadOnlySpan<long> weights)
    {
        for (int item = 0; item < profits.Length; item++)
        {
            if (search.ShouldStop() || !Add(profits[item], weights[item]))
                return null;
        }

        return Track(weights);
    }

    /// <summary>Merges the forward list with itself shifted by the item. Returns false when the search was stopped.</summary>
    private bool Add(long profit, long weight)
    {
        long longest = Math.Min(2L * count - 1, capacity) + 1;
        if (longest > Array.MaxLength / 2 || (BytesPerState * longest) + (sizeof(long) * backwardStates) > search.MemoryBudget)
        {
            search.StopForMemory();
            return false;
        }

        // Arrays grow by a quarter at least, so that a list which grows slowly does not need new ones for each item.
        if (merged.Length < longest)
            search.Workspace.Renew(ref merged, (int)(longest + (longest / 4)));
        if (improved.Length < count)
            search.Workspace.Renew(ref improved, count + (count / 4));
        int old = 0;
        int shifted = 0;
        int length = 0;
        int added = 0;
        long least = 0;
        for (long steps = 1; ; steps++)
        {
            bool shifts = shifted < count && forward[shifted].Weight <= capacity - weight;
            if (!shifts && old == count)
                break;
            if (steps % StatesBetweenChecks == 0 && search.ShouldStop())
                return false;
            (long Weight, long Profit) state = shifts ? (forward[shifted].Weight + weight, forward[shifted].Profit + profit) : default;
            bool isNew = shifts && (old == count || state.Weight < forward[old].Weight
                || (state.Weight == forward[old].Weight && state.Profit > forward[old].Profit));
            if (isNew)
            {
                shifted++;
            }
            else
            {
                state = forward[old];
                old++;
            }

            if (state.Profit < least || (length > 0 && state.Weight == merged[length - 1].Weight))
                continue;
            merged[length] = state;
            length++;
            least = tie == Tie.Heaviest ? state.Profit : state.Profit + 1;
            if (isNew)
            {
                improved[added] = state.Weight;
                added++;
            }
        }

        search.AddWork(count);
        backward.Add(improved[..added]);
        (forward, merged) = (merged, forward);
        count = length;
        backwardStates += added;
        return true;
    }

    private Selection Track(ReadOnlySpan<long> weights)
    {
        bool[] taken = new bool[weights.Length];
        long weight = forward[count - 1].Weight;
        for (int item = weights.Length - 1; item >= 0; item--)
        {
            taken[item] = Array.BinarySearch(backward[item], weight) >= 0;
            if (taken[item])
                weight -= weights[item];
        }

        return Selection.FromFlags(taken);
    }
}
