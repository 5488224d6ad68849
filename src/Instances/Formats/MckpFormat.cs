namespace Satchel.Instances;

/// <summary>"groups c", then for each group its size and that many rows "profit weight". One item of each group must be taken.</summary>
internal sealed class MckpFormat() : FileFormat("mckp", ProblemKind.Mckp), IWritableFormat
{
    /// <summary>A second line of two numbers tells this from a plain file of one column.</summary>
    public override bool Matches(Outline outline) =>
        outline.Widths is [2, 0, ..] || (outline.Widths is [2, 1, ..] && outline.CountLines(2, limit: 2) == 2);

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int groups = rows.Count("the number of groups");
        decimal capacity = rows.Value("the capacity");
        ColumnBuilder profits = new();
        ColumnBuilder weights = new();
        GroupTable required = rows.Groups(groups, [new("profit", profits), new("weight", weights)]);
        reading.AddOnly(new(ProblemKind.Mckp, ItemTable.Of(profits, weights), [new(capacity)]) { Groups = required });
    }

    public void Write(Problem problem, Stream stream)
    {
        GroupTable groups = problem.Grouping!;
        if (Array.IndexOf(groups.Required, false) is >= 0 and int optional)
        {
            throw new InvalidInputException($"The mckp format takes exactly one item of each group, but {groups.Describe(optional)} "
                + "may be left out. Make it required and give it an item of profit 0 and weight 0.");
        }

        using var rows = new RowWriter(stream);
        rows.Row(groups.Count, problem.Knapsacks[0].Capacity);
        for (int group = 0; group < groups.Count; group++)
        {
            rows.Row(groups.Starts[group + 1] - groups.Starts[group]);
            rows.Pairs(problem.Table.Profits, problem.Table.Weights, groups.Starts[group], groups.Starts[group + 1]);
        }
    }
}
