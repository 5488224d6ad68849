namespace Satchel.Heuristics.Single;

/// <summary>The part of a problem that is still open, with the search that leads back to the whole.</summary>
internal sealed class ReducedProblem
{
    public ReducedProblem(SingleInstance instance, Search search)
    {
        Instance = Divisibility.Apply(instance, search);
        Search = search;
    }

    public SingleInstance Instance { get; private set; }

    public Search Search { get; private set; }

    public bool IsOver => Search.ShouldStop();

    /// <summary>Takes the items that are fixed in, drops those that are fixed out or no longer fit, and goes on with the rest.</summary>
    public void Fix(ItemStatus[] statuses)
    {
        if (!statuses.AsSpan().ContainsAnyExcept(ItemStatus.Open))
            return;
        long[] profits = Instance.Profits;
        long[] weights = Instance.Weights;
        long offset = 0;
        long room = Instance.Capacity;
        for (int item = 0; item < statuses.Length; item++)
        {
            // A mask of -1 for an item that is in, and 0 for any other.
            long taken = -(long)(statuses[item] & ItemStatus.In);
            offset += profits[item] & taken;
            room -= weights[item] & taken;
        }

        // A better solution would need all the items that are fixed in, and they do not fit.
        if (room < 0)
        {
            Search.Prove();
            return;
        }

        int[] open = new int[statuses.AsSpan().Count(ItemStatus.Open) + 1];
        int count = 0;
        for (int item = 0; item < statuses.Length; item++)
        {
            open[count] = item;
            count += (statuses[item] == ItemStatus.Open) & (weights[item] <= room) ? 1 : 0;
        }

        long[] openProfits = GC.AllocateUninitializedArray<long>(count);
        long[] openWeights = GC.AllocateUninitializedArray<long>(count);
        for (int index = 0; index < count; index++)
        {
            openProfits[index] = profits[open[index]];
            openWeights[index] = weights[open[index]];
        }

        Replace(new(new SingleInstance(openProfits, openWeights, room), offset, Restore));

        Selection Restore(Selection solution)
        {
            bool[] taken = new bool[statuses.Length];
            for (int item = 0; item < taken.Length; item++)
                taken[item] = statuses[item] == ItemStatus.In;
            foreach (int index in solution.Items)
                taken[open[index]] = true;
            return Selection.FromFlags(taken);
        }
    }

    /// <summary>Goes on with another form of the remainder.</summary>
    public void Replace(NormalForm form)
    {
        Search = Search.Within(form);
        Instance = Divisibility.Apply((SingleInstance)form.Instance, Search);
    }
}
