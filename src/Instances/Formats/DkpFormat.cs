namespace Satchel.Instances;

/// <summary>
/// The files of Wilbaut, Todosijevic, Hanafi and Fréville (2022): the number of groups, the capacity, a row of three profits for
/// each group, then a row of three weights for each. A last line with two parameters of their generator is skipped.
/// </summary>
internal sealed class DkpFormat() : FileFormat("dkp", ProblemKind.Dkp), IWritableFormat
{
    /// <summary>Only the count of rows tells this from a plain file of three columns, which is tried first.</summary>
    public override bool Matches(Outline outline) => outline.Widths is [1, 1, 3 or 0, ..] or [2, 3, ..];

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int groups = rows.Count("the number of groups");
        decimal capacity = rows.Value("the capacity");
        ColumnBuilder profits = rows.NewColumn(3L * groups);
        ColumnBuilder weights = rows.NewColumn(3L * groups);
        rows.Rows(groups, new("profit", profits), new("profit", profits), new("profit", profits));
        rows.Rows(groups, new("weight", weights), new("weight", weights), new("weight", weights));
        if (rows.Scanner.NextLine())
        {
            if (rows.Scanner.Width() != 2 || !IsShare(rows.Scanner.Token()) || !IsShare(rows.Scanner.Token()))
                throw rows.Surplus($"the {groups} rows of weights that it announces");
            rows.End("the generator's parameters");
        }

        reading.AddOnly(new(ProblemKind.Dkp, ItemTable.Of(profits, weights), [new(capacity)]));
    }

    public void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Row(problem.Table.Count / 3);
        rows.Row(problem.Knapsacks[0].Capacity);
        foreach (Column column in (Column[])[problem.Table.Profits, problem.Table.Weights])
        {
            for (int first = 0; first < column.Count; first += 3)
                rows.Row(column[first], column[first + 1], column[first + 2]);
        }
    }

    private static bool IsShare(ReadOnlySpan<byte> token) => NumberParser.Parse(token, out decimal value) is null && value is >= 0 and <= 1;
}
