namespace Satchel.Instances;

/// <summary>Vector packing as VPSolver reads it: d, d capacities, n, then n rows of d sizes and a demand.</summary>
internal sealed class VbpFormat() : BinLayout("vbp")
{
    /// <summary>With one resource it looks like an mksp file with one knapsack, and only the count of rows tells them apart.</summary>
    public override bool Matches(Outline outline) =>
        outline.Widths is [1, int resources, 1, int row] && resources == outline.FirstNumber && (row == resources + 1 || row == 0)
        && (resources > 1 || IsWhole(outline.Source));

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        List<decimal> capacities = rows.Capacities(rows.Count("the number of resources"));
        ReadRows(reading, rows, rows.Count("the number of sizes"), capacities, hasDemands: true);
    }

    public override bool IsDetectedFor(Problem problem) => problem is GeneralKnapsackProblem { Resources.Count: > 0 };

    public override void Write(Problem problem, Stream stream)
    {
        var general = (GeneralKnapsackProblem)problem;
        int[] resources = [.. Enumerable.Range(0, general.ResourceCount)];
        using var rows = new RowWriter(stream);
        rows.Row(resources.Length);
        rows.Row([.. resources.Select(resource => general.CapacityOf(0, resource))]);
        rows.Row(problem.Table.Count);
        for (int item = 0; item < problem.Table.Count; item++)
            rows.Row([.. resources.Select(resource => general.OwnUsage(item, resource)), problem.Available(item)]);
    }
}
