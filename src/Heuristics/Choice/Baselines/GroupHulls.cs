using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// LP dominance (Wilbaut and others 2022, definition 2 and step 1 of algorithm 1). An item on or below the line between two others of its
/// group, of which one may be no item, is not needed by the LP. The others become steps, each from the one before. O(n log n).
/// Departure: groups are sorted here and have any size; an item also counts as dominated when another is no heavier and worth no less.
/// </summary>
internal sealed class GroupHulls
{
    private readonly ChoiceInstance instance;
    private readonly int[] byWeight;

    public GroupHulls(ChoiceInstance instance)
    {
        this.instance = instance;
        byWeight = [.. Enumerable.Range(0, instance.Count)];
        GroupOf = new int[instance.Count];
        Tops = new int[instance.GroupCount];
        IsOnHull = new bool[instance.Count];
        long[] weights = [.. instance.Weights];
        List<Candidate> steps = [];
        List<Candidate> hull = [];
        for (int group = 0; group < instance.GroupCount; group++)
        {
            Range items = instance.Starts[group]..instance.Starts[group + 1];
            weights.AsSpan(items).Sort(byWeight.AsSpan(items));
            GroupOf.AsSpan(items).Fill(group);
            Build(group, long.MaxValue, hull);
            Tops[group] = hull[^1].Index;
            steps.AddRange(hull);
        }

        foreach (Candidate step in steps)
            IsOnHull[step.Index] = true;
        Partition.Sort(CollectionsMarshal.AsSpan(steps));
        Steps = [.. steps];
    }

    /// <summary>The steps of all groups by falling efficiency, each with the item that it leads to.</summary>
    public Candidate[] Steps { get; }

    public int[] GroupOf { get; }

    /// <summary>The most profitable item of each group: the third, by the discount rules.</summary>
    public int[] Tops { get; }

    /// <summary>Whether each item is free of LP dominance.</summary>
    public bool[] IsOnHull { get; }

    /// <summary>Sets the list to the steps, of strictly falling efficiency, among a group's items that weigh less than the limit.</summary>
    public void Build(int group, long weightLimit, List<Candidate> hull)
    {
        hull.Clear();
        long profit = 0;
        long weight = 0;
        foreach (int item in byWeight.AsSpan(instance.Starts[group]..instance.Starts[group + 1]))
        {
            if (instance.Profits[item] <= profit || instance.Weights[item] >= weightLimit)
                continue;
            var step = new Candidate(instance.Profits[item] - profit, instance.Weights[item] - weight, item);
            for (; hull.Count > 0 && !hull[^1].IsMoreEfficientThan(step); hull.RemoveAt(hull.Count - 1))
                step = new(step.Profit + hull[^1].Profit, step.Weight + hull[^1].Weight, item);
            hull.Add(step);
            profit = instance.Profits[item];
            weight = instance.Weights[item];
        }
    }
}
