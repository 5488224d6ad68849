namespace Satchel.Instances;

/// <summary>
/// The multiple-choice problem with several resources: "groups resources", the capacities, then for each group its size and that many
/// rows "profit usage...". One item of each group must be taken.
/// </summary>
internal sealed class MmkpFormat() : FileFormat("mmkp", ProblemKind.Mdkp), IWritableFormat
{
    /// <summary>With one resource it opens like an mckp file, so only a whole one is taken.</summary>
    public override bool Matches(Outline outline) =>
        outline.Widths is [2, int resources, 1, int row] && row == resources + 1 && resources == outline.SecondOfFirstLine
        && (resources > 1 || IsWhole(outline.Source));

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int groups = rows.Count("the number of groups");
        List<decimal> capacities = rows.Capacities(rows.Count("the number of resources"));
        ColumnBuilder profits = new();
        List<ColumnBuilder> usage = capacities.ConvertAll(_ => new ColumnBuilder());
        GroupTable required = rows.Groups(groups, [new("profit", profits), .. usage.Select(column => new Field("weight", column))]);
        reading.AddOnly(ProblemBuilder.OfColumns(profits, usage, capacities) with { Groups = required });
    }

    public string? WouldLose(Problem problem)
    {
        var general = (GeneralKnapsackProblem)problem;
        if (IWritableFormat.TermsOf(general) is { } terms)
            return terms;
        if (general.Knapsacks.Count != 1)
            return "knapsacks";
        if (general.Quantities.Any(copies => copies != 1))
            return "quantities";
        bool areGroups = general.Rules.All(rule => rule is CountRule { Least: 1, Most: 1 })
            && general.ResolvedRules.SelectMany(rule => rule.Items).SequenceEqual(Enumerable.Range(0, general.Table.Count));
        if (areGroups)
            return null;
        return general.Rules.Count > 0 ? "rules" : "items outside groups";
    }

    public void Write(Problem problem, Stream stream)
    {
        var general = (GeneralKnapsackProblem)problem;
        int[] resources = [.. Enumerable.Range(0, general.ResourceCount)];
        using var rows = new RowWriter(stream);
        rows.Row(general.Rules.Count, resources.Length);
        rows.Row([.. resources.Select(resource => general.CapacityOf(0, resource))]);
        foreach (ResolvedRule group in general.ResolvedRules)
        {
            rows.Row(group.Items.Length);
            foreach (int item in group.Items)
                rows.Row([general.Table.Profits[item], .. resources.Select(resource => general.OwnUsage(item, resource))]);
        }
    }
}
