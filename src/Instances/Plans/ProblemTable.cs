namespace Satchel.Instances;

/// <summary>A problem as a table of items. A table has no place for capacities, so they come as the options to read it with.</summary>
internal sealed class ProblemTable
{
    private readonly Problem problem;
    private readonly InputColumns columns;
    private readonly string format;

    /// <exception cref="InvalidInputException">The table, read with those options, would not be the same problem.</exception>
    public ProblemTable(Problem problem, string format)
    {
        (this.problem, this.format, columns) = (problem, format, new(problem));
        if (columns.Sheet is not null)
            return;
        if (General is { Rules.Count: > 0 })
            throw CannotHold("rules");
        if (General is { Resources.Count: > 0, Knapsacks.Count: > 1 })
            throw CannotHold("several resources in several knapsacks");
        if (problem.Grouping is { } groups && groups.Required.Distinct().Count() > 1)
            throw CannotHold("groups of which only some need an item");
    }

    /// <summary>Whether the table repeats the one that the problem was read from.</summary>
    public bool CopiesInput => columns.Sheet is not null;

    /// <summary>Whether <see cref="Capacities"/> cannot say all the limits.</summary>
    public bool NeedsKnapsackTable => General is { Resources.Count: > 0, Knapsacks.Count: > 1 };

    /// <summary>Whether a name gets an apostrophe, lest it be taken for a formula.</summary>
    public bool GuardsNames =>
        format != OutputTable.Xlsx && problem.Items.Any(item => item.Name is { } name && DelimitedOutput.AsText(name) != name);

    private GeneralKnapsackProblem? General => problem as GeneralKnapsackProblem;

    public ProblemKind? Kind => problem switch
    {
        UnboundedKnapsackProblem or SubsetSumProblem or { Grouping.Required: [true, ..] } => problem.Kind,
        BoundedKnapsackProblem bounded when bounded.Quantities.All(quantity => quantity is 1 or long.MaxValue) => problem.Kind,
        _ => null,
    };

    public IReadOnlyList<Knapsack> Capacities => General is { Resources.Count: > 0 } general
        ? [new(problem.Knapsacks[0].Capacity, general.WeightName),
            .. general.Resources.Select(one => new Knapsack(one.Capacities[0], one.Name))]
        : problem.Knapsacks.Count == 1 ? [new(problem.Knapsacks[0].Capacity)] : problem.Knapsacks;

    /// <summary>The file's content. It is read back first, so that nothing is written that would be understood in another way.</summary>
    public byte[] ToBytes()
    {
        using MemoryStream stream = new();
        IEnumerable<OutputCell[]> rows = Enumerable.Range(0, problem.Table.Count).Select(columns.Row);
        new OutputTable(columns.Header, rows) { Delimiter = OutputTable.DelimiterFor(columns.Sheet) }.Write(stream, format);
        byte[] bytes = stream.ToArray();
        if (columns.Sheet is not null)
            return bytes;
        try
        {
            ReadOptions options = new() { Format = format, Problem = Kind, Capacities = Capacities };
            Problem read = ProblemFile.Read(new Source("The table", bytes), options)[0];
            return Numbers(read).SequenceEqual(Numbers(problem)) ? bytes : throw new InvalidInputException("It would be read as another.");
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"A table cannot hold this problem, but JSON can. {error.Message}", error);
        }
    }

    private static IEnumerable<decimal> Numbers(Problem problem) => new[]
    {
        [problem.Table.Count, problem.Knapsacks.Count, (problem as GeneralKnapsackProblem)?.Rules.Count ?? 0],
        problem.Items.SelectMany((item, index) => new[] { item.Profit, item.Weight, problem.Available(index) }),
        problem.Knapsacks.Select(knapsack => knapsack.Capacity),
        ((problem as GeneralKnapsackProblem)?.Resources ?? []).SelectMany(resource => resource.Usage.Concat(resource.Capacities)),
        (problem.Grouping?.Starts ?? []).Select(start => (decimal)start),
        (problem.Grouping?.Required ?? []).Select(isRequired => isRequired ? 1m : 0m),
    }.SelectMany(part => part);

    private static InvalidInputException CannotHold(string what) => new($"A table cannot hold {what}. Write the problem as JSON.");
}
