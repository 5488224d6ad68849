namespace Satchel.Instances;

/// <summary>Bin packing as in BPPLIB: n, the capacity, then n weights. A plain subset sum looks the same.</summary>
internal sealed class BppFormat() : BinLayout("bpp")
{
    public override bool MustBeNamed => true;

    public override bool Matches(Outline outline) => outline.Widths is [1, 1, 1 or 0, 1 or 0] or [2, 1 or 0, ..];

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int count = rows.Count("the number of items");
        ReadRows(reading, rows, count, [rows.Value("the capacity")], hasDemands: false);
    }

    public override string? WouldLose(Problem problem)
    {
        var general = (GeneralKnapsackProblem)problem;
        if (general.Resources.Count > 0)
            return "resources";
        return base.WouldLose(problem) ?? (general.Quantities.Any(copies => copies != 1) ? "quantities" : null);
    }

    public override void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Row(problem.Table.Count);
        rows.Row(problem.Knapsacks[0].Capacity);
        foreach (Item item in problem.Items)
            rows.Row(item.Weight);
    }
}
