namespace Satchel.Instances;

/// <summary>
/// "n c", then n rows "profit weight", "profit weight count" (bounded) or "weight" (subset sum).
/// A last line of n zeros and ones, someone's solution, is skipped.
/// </summary>
internal sealed class PlainFormat()
    : FileFormat("plain", ProblemKind.Kp, ProblemKind.Bkp, ProblemKind.Ukp, ProblemKind.Ssp), IWritableFormat
{
    /// <summary>A dkp file has twice as many rows of three; mckp and mksp files follow their single numbers with rows of two.</summary>
    public override bool Matches(Outline outline) => outline.Widths switch
    {
        [2, 2 or 0, ..] or [1, 1, 2 or 0, ..] => true,
        [2, 3, ..] or [1, 1, 3, not 2] => outline.CountLines(3) / 1.5m <= outline.FirstNumber,
        [2, 1, ..] => outline.CountLines(2, limit: 2) == 1,
        [1, 1, 1, ..] => outline.SecondNumber != 0 && outline.CountLines(2, limit: 1) == 0,
        _ => false,
    };

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int count = rows.Count("the number of items");
        Knapsack[] knapsacks = [new(rows.Value("the capacity"))];
        ProblemKind kind = KindOf(reading, count);
        ColumnBuilder profits = rows.NewColumn(kind == ProblemKind.Ssp ? 0 : count);
        ColumnBuilder weights = rows.NewColumn(count);
        List<long> quantities = [];
        Field profit = new("profit", profits);
        Field weight = new("weight", weights);
        Field[] fields = kind switch
        {
            ProblemKind.Kp or ProblemKind.Ukp => [profit, weight],
            ProblemKind.Bkp => [profit, weight, new("count", Quantities: quantities)],
            ProblemKind.Ssp => [weight],
            _ => throw NoRowsFor(kind),
        };
        rows.Rows(count, fields);
        if (count > 0 && rows.Scanner.HasQuotedComma())
            throw rows.Error($"{rows.Scanner.QuoteLine()} has a comma in quotes; write decimals with a point, and no thousands separators");
        if (rows.Scanner.NextLine())
        {
            if (!IsSolution(rows.Scanner, count))
                throw rows.Surplus($"the {count} rows that it announces");
            if (count == fields.Length)
                reading.Warn(rows.Scanner.Line, $"{rows.Scanner.QuoteLine()} was taken for a solution, not for one more item.");
            rows.End("the line of zeros and ones");
        }

        ProblemBuilder parts = kind == ProblemKind.Ssp
            ? ProblemBuilder.SubsetSum(weights, knapsacks[0].Capacity)
            : new(kind, ItemTable.Of(profits, weights), knapsacks);
        if (kind == ProblemKind.Bkp)
            parts = parts with { Quantities = [.. quantities] };
        if (kind == ProblemKind.Bkp && reading.Options.Problem is null && NumbersTheRows(parts.Items.Profits))
            reading.Warn(rows.Scanner.Line, "The rows were read as 'profit weight count'. If the first column is an index, remove it.");
        if (kind == ProblemKind.Kp && reading.Options is { PackAll: true, Format: null, Problem: null })
            reading.Warn(1, $"The rows were read as 'profit weight'. If they are 'weight demand', add {Hints.Format("csp")}.");
        BareNumbers.CheckOpening(reading, knapsacks[0].Capacity, parts.Items.Weights, fields.Length);
        reading.AddOnly(parts);
    }

    public void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        Column profits = problem.Table.Profits;
        Column weights = problem.Table.Weights;
        rows.Row(weights.Count, problem.Knapsacks[0].Capacity);
        for (int item = 0; item < weights.Count; item++)
        {
            if (problem.Kind == ProblemKind.Ssp)
                rows.Row(weights[item]);
            else if (problem.Kind == ProblemKind.Bkp)
                rows.Row(profits[item], weights[item], problem.Available(item));
            else if (problem.Kind is ProblemKind.Kp or ProblemKind.Ukp)
                rows.Row(profits[item], weights[item]);
            else
                throw NoRowsFor(problem.Kind);
        }
    }

    private static InvalidOperationException NoRowsFor(ProblemKind kind) => new($"The plain format has no rows for {kind}.");

    /// <summary>The width of the first row tells the kind. A file with no rows is of the kind that the caller expects.</summary>
    private ProblemKind KindOf(Reading reading, int count)
    {
        if (count == 0)
            return reading.Options.Problem is { } asked && Holds(asked) ? asked : ProblemKind.Kp;
        return new Outline(reading.Source).Widths switch
        {
            [2, 3, ..] or [1, 1, 3, ..] => ProblemKind.Bkp,
            [2, 1, ..] or [1, 1, 1, ..] => ProblemKind.Ssp,
            _ => ProblemKind.Kp,
        };
    }

    private static bool NumbersTheRows(Column column) =>
        column.Count > 2 && column[0] is 0 or 1 && Enumerable.Range(0, column.Count).All(row => column[row] == column[0] + row);

    private static bool IsSolution(Scanner scanner, int count)
    {
        while (scanner.HasToken())
        {
            if (NumberParser.Parse(scanner.Token(), out decimal taken) is not null || taken is not (0 or 1))
                return false;
        }

        return scanner.Width() == count;
    }
}
