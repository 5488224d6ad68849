namespace Satchel.Heuristics.Single;

/// <summary>The part of a problem that is still open, with the search that leads back to the whole.</summary>
internal sealed class ReducedProblem
{
    public ReducedProblem(SingleInstance instance, Search search) => (Instance, Search) = (Divisibility.Apply(instance, search), search);

    public SingleInstance Instance { get; private set; }

    public Search Search { get; private set; }

    public bool IsOver => Search.ShouldStop();

    /// <summary>Settles the items that are not open.</summary>
    public void Fix(ItemStatus[] statuses)
    {
        if (!statuses.AsSpan().ContainsAnyExcept(ItemStatus.Open))
            return;
        (long[] profits, long[] weights) = (Instance.Profits, Instance.Weights);
        (long offset, long room) = (0, Instance.Capacity);
        for (int item = 0; item < statuses.Length; item++)
        {
            long taken = -(long)(statuses[item] & ItemStatus.In);
            (offset, room) = (offset + (profits[item] & taken), room - (weights[item] & taken));
        }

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

        long[] openProfits = GC.AllocateUninitializedArray<long>(count), openWeights = GC.AllocateUninitializedArray<long>(count);
        for (int index = 0; index < count; index++)
            (openProfits[index], openWeights[index]) = (profits[open[index]], weights[open[index]]);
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
