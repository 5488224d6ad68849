namespace Satchel.Instances;

/// <summary>The files of Jooken, Leyman and De Causmaecker (2022): n, then n rows "index profit weight", then the capacity.</summary>
internal sealed class JookenFormat() : FileFormat("jooken", ProblemKind.Kp)
{
    public override bool Matches(Outline outline) => outline.Widths is [1, 3, ..] or [1, 2 or 4, 3, ..];

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int count = rows.Count("the number of items");
        ColumnBuilder profits = rows.NewColumn(count);
        ColumnBuilder weights = rows.NewColumn(count);
        rows.Rows(count, Field.Index, new("profit", profits), new("weight", weights));
        decimal capacity = rows.Value("the capacity");
        if (rows.Scanner.HasToken())
            throw rows.Error($"Expected the capacity alone after the {count} rows announced, but found {rows.Scanner.QuoteLine()}");
        rows.End("the capacity");
        reading.AddOnly(new(ProblemKind.Kp, ItemTable.Of(profits, weights), [new(capacity)]));
    }
}
