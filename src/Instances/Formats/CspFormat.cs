namespace Satchel.Instances;

/// <summary>
/// Cutting stock as in BPPLIB: the number of sizes, the capacity, then rows "weight demand". It has the shape of a plain knapsack problem,
/// so it must be named.
/// </summary>
internal sealed class CspFormat() : BinLayout("csp")
{
    public override bool MustBeNamed => true;

    public override bool Matches(Outline outline) => outline.Widths is [1, 1, 2, ..] or [2, 2, ..];

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int count = rows.Count("the number of sizes");
        ReadRows(reading, rows, count, [rows.Value("the capacity")], hasDemands: true);
    }

    public override string? WouldLose(Problem problem) =>
        problem is GeneralKnapsackProblem { Resources.Count: > 0 } ? "resources" : base.WouldLose(problem);

    public override void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Row(problem.Table.Count);
        rows.Row(problem.Knapsacks[0].Capacity);
        for (int item = 0; item < problem.Table.Count; item++)
            rows.Row(problem.Table.Weights[item], problem.Available(item));
    }
}
