namespace Satchel.Instances;

/// <summary>The files of Dell'Amico, Delorme, Iori and Martello (2019): m, n, m capacities, then n rows "weight profit".</summary>
internal sealed class MkspFormat() : FileFormat("mksp", ProblemKind.Mksp), IWritableFormat
{
    public override bool Matches(Outline outline) =>
        outline.Widths is [1, 1, 1, ..] || (outline.Widths is [1, 1, > 2 and var width, 2] && width == outline.FirstNumber);

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int knapsackCount = rows.Count("the number of knapsacks");
        int count = rows.Count("the number of items");
        Knapsack[] knapsacks = ReadKnapsacks(rows, knapsackCount);
        ColumnBuilder profits = rows.NewColumn(count);
        ColumnBuilder weights = rows.NewColumn(count);
        rows.Rows(count, new("weight", weights), new("profit", profits));
        rows.End($"the {count} rows that it announces");
        reading.AddOnly(new(ProblemKind.Mksp, ItemTable.Of(profits, weights), knapsacks));
    }

    public void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Row(problem.Knapsacks.Count);
        rows.Row(problem.Table.Count);
        foreach (Knapsack knapsack in problem.Knapsacks)
            rows.Row(knapsack.Capacity);
        rows.Pairs(problem.Table.Weights, problem.Table.Profits, 0, problem.Table.Count);
    }

    /// <summary>The capacities stand one to a line or all on one line, so that a row of an item is never taken for two of them.</summary>
    private static Knapsack[] ReadKnapsacks(RowReader rows, int count)
    {
        List<Knapsack> knapsacks = [];
        while (knapsacks.Count < count)
        {
            string what = $"capacity {knapsacks.Count + 1} of {count}";
            rows.StartLine(what);
            int width = rows.Scanner.Width();
            if (width != 1 && (width != count || knapsacks.Count > 0))
                throw rows.Error($"Expected {what} on a line of its own, but found {rows.Scanner.QuoteLine()}");
            while (rows.Scanner.HasToken())
                knapsacks.Add(new(rows.Value("a capacity")));
        }

        return [.. knapsacks];
    }
}
