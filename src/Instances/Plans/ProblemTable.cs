namespace Satchel.Instances;

/// <summary>A problem as a table of items. A table has no place for capacities, so they come as options to read it with.</summary>
internal sealed class ProblemTable
{
    private readonly Problem problem;
    private readonly InputColumns columns;
    private readonly string format;

    /// <exception cref="InvalidInputException">The table, read with <see cref="ReadOptions"/>, would not be the same problem.</exception>
    public ProblemTable(Problem problem, string format)
    {
        this.problem = problem;
        this.format = format;
        columns = new(problem);
        if (columns.Sheet is not null)
            return;
        if (General?.Rules.All(IsTarget) == false)
            throw CannotHold("rules");
        if (General is { Placements.Count: > 0 })
            throw CannotHold("the numbers that depend on the knapsack");
        bool areBare = General is { PacksAll: true };
        if (!problem.Knapsacks.All(one => areBare ? one is { Cost: 1, Quantity: long.MaxValue } : one is { Cost: 0, Quantity: null }))
            throw CannotHold("the costs and quantities of these knapsacks");
        if (General is { Resources.Count: > 0, Knapsacks.Count: > 1 })
            throw CannotHold("several resources in several knapsacks");
        if (problem.Grouping is { } groups && groups.Required.Distinct().Count() > 1)
            throw CannotHold("groups of which only some need an item");
    }

    /// <summary>What tells the reader the rest of the problem.</summary>
    public ReadOptions ReadOptions => new()
    {
        Format = format,
        Problem = Kind,
        Capacities = Capacities,
        Goal = General is { Maximizes: false } or { PacksAll: true } || Sums.Any() ? General!.Terms.Goal : null,
        PackAll = General is { PacksAll: true },
        Kerf = General is { Kerf: not 0 } ? General.Kerf : null,
        AtLeast = [.. Sums.Where(sum => sum.Most is null).Select(sum => new SumTarget(sum.Least!.Value, sum.Resource))],
        Exactly = [.. Sums.Where(sum => sum.Most is not null).Select(sum => new SumTarget(sum.Least!.Value, sum.Resource))],
    };

    /// <summary>Whether a name gets an apostrophe, so that it is not taken for a formula.</summary>
    public bool EscapesNames =>
        format != OutputTable.Xlsx && problem.Items.Any(item => item.Name is { } name && DelimitedOutput.AsText(name) != name);

    private GeneralKnapsackProblem? General => problem as GeneralKnapsackProblem;

    private IEnumerable<SumRule> Sums => General?.Rules.Where(IsTarget).Cast<SumRule>() ?? [];

    private ProblemKind? Kind => problem switch
    {
        UnboundedKnapsackProblem or SubsetSumProblem or { Grouping.Required: [true, ..] } => problem.Kind,
        BoundedKnapsackProblem bounded when bounded.Quantities.All(quantity => quantity is 1 or long.MaxValue) => problem.Kind,
        _ => null,
    };

    private IReadOnlyList<Knapsack> Capacities =>
        [.. Limits.Where(one => one.Capacity != Knapsack.NoLimit).Select(one => new Knapsack(one.Capacity, one.Name))];

    private IReadOnlyList<Knapsack> Limits
    {
        get
        {
            if (General is not { Resources.Count: > 0 } general)
                return problem.Knapsacks.Count == 1 ? [new(problem.Knapsacks[0].Capacity)] : problem.Knapsacks;
            Knapsack weight = new(problem.Knapsacks[0].Capacity, general.WeightName);
            return [weight, .. general.Resources.Select(resource => new Knapsack(resource.Capacities[0], resource.Name))];
        }
    }

    /// <summary>The file's content. It is read back first, so that nothing is written that would be understood in another way.</summary>
    public byte[] ToBytes()
    {
        using MemoryStream stream = new();
        IEnumerable<OutputCell[]> rows = columns.Sheet?.Pairs is { } pairs
            ? pairs.All.Select(pair => columns.Row(pair.Item, pair.Knapsack))
            : Enumerable.Range(0, problem.Table.Count).Select(item => columns.Row(item));
        new OutputTable(columns.Header, rows) { Delimiter = OutputTable.DelimiterFor(columns.Sheet) }.Write(stream, format);
        byte[] bytes = stream.ToArray();
        if (columns.Sheet is not null)
            return bytes;
        try
        {
            Problem read = ProblemFile.Read(new Source("The table", bytes), ReadOptions)[0];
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
        problem.Knapsacks.SelectMany(knapsack => new[] { knapsack.Capacity, knapsack.Cost, knapsack.Quantity ?? -1 }),
        problem is GeneralKnapsackProblem { Terms: var terms } ? [(int)terms.Goal, terms.PacksAll ? 1 : 0, terms.Kerf] : [0, 0, 0],
        ((problem as GeneralKnapsackProblem)?.Resources ?? []).SelectMany(resource => resource.Usage.Concat(resource.Capacities)),
        (problem.Grouping?.Starts ?? []).Select(start => (decimal)start),
        (problem.Grouping?.Required ?? []).Select(isRequired => isRequired ? 1m : 0m),
    }.SelectMany(part => part);

    /// <summary>Whether a rule is one that <see cref="ReadOptions.AtLeast"/> or <see cref="ReadOptions.Exactly"/> can give.</summary>
    private static bool IsTarget(Rule rule) =>
        rule is SumRule { Least: not null, Items: null, Knapsacks: [], IsPerKnapsack: false } sum && (sum.Most ?? sum.Least) == sum.Least;

    private static InvalidInputException CannotHold(string what) => new($"A table cannot hold {what}. Write the problem as JSON.");
}
