namespace Satchel.Instances;

/// <summary>What the layouts of bin packing share: all items go into the fewest knapsacks of one unlimited kind.</summary>
internal abstract class BinLayout(string name) : FileFormat(name, ProblemKind.Bpp), IWritableFormat
{
    public virtual string? WouldLose(Problem problem)
    {
        var general = (GeneralKnapsackProblem)problem;
        if (general.Maximizes)
            return "goal of most profit";
        if (general.Rules.Count > 0)
            return "rules";
        if (general.Knapsacks is not [{ Cost: 1, Quantity: long.MaxValue }])
            return "costs and quantities of knapsacks";
        if (general.Kerf != 0)
            return "kerf";
        if (general.Placements.Count > 0)
            return "numbers that depend on the knapsack";
        return general.Items.Any(item => item.Profit != 0) ? "costs of items" : null;
    }

    public virtual bool IsDetectedFor(Problem problem) => !MustBeNamed;

    public abstract void Write(Problem problem, Stream stream);

    /// <summary>Reads the rows that end the file, each a size for every capacity and perhaps a demand.</summary>
    protected static void ReadRows(Reading reading, RowReader rows, int count, List<decimal> capacities, bool hasDemands)
    {
        List<ColumnBuilder> usage = capacities.ConvertAll(_ => new ColumnBuilder());
        List<long> demands = [];
        List<Field> fields = usage.ConvertAll(column => new Field("weight", column));
        if (hasDemands)
            fields.Add(new("demand", Quantities: demands));
        rows.Rows(count, [.. fields]);
        if (count > 0 && rows.Scanner.HasQuotedComma())
            throw rows.Error($"{rows.Scanner.QuoteLine()} has a comma in quotes; write decimals with a point, and no thousands separators");
        rows.End($"the {count} rows that it announces");
        reading.AddOnly(ProblemBuilder.BinPacking(usage, capacities, hasDemands ? [.. demands] : null));
    }
}
