namespace Satchel.Instances;

/// <summary>
/// What a problem's columns are called, and how they write their numbers: as in the table that it was read from, whether or not
/// <see cref="ReadOptions.KeepsColumns"/> was set. A problem from elsewhere has the names of its resources and the usual words.
/// </summary>
public sealed class ProblemHeadings
{
    private readonly Problem problem;
    private readonly TypedHeaders? typed;

    private ProblemHeadings(Problem problem)
    {
        this.problem = problem;
        typed = TypedHeaders.Of(problem);
        var resources = new Heading[General?.ResourceCount ?? 1];
        for (int resource = 0; resource < resources.Length; resource++)
            resources[resource] = ResourceHeading(resource);
        Resources = resources.AsReadOnly();
        Name = typed?.HeaderOf(typed.ColumnOf(Role.Name)) ?? "Name";
        Value = ValueHeading();
    }

    /// <summary>The header of the items' names.</summary>
    public string Name { get; }

    /// <summary>The items' profits or costs. It also formats the objective, a bound and a knapsack's cost.</summary>
    public Heading Value { get; }

    /// <summary>The weight, and then each of <see cref="GeneralKnapsackProblem.Resources"/>.</summary>
    public IReadOnlyList<Heading> Resources { get; }

    private GeneralKnapsackProblem? General => problem as GeneralKnapsackProblem;

    /// <summary>The headings of a problem. They outlast <see cref="Problem.WithRules"/> and <see cref="Problem.WithResources"/>.</summary>
    public static ProblemHeadings Of(Problem problem) => new(problem ?? throw new ArgumentNullException(nameof(problem)));

    private static int ScaleOf(IEnumerable<decimal> numbers)
    {
        int scale = 0;
        foreach (decimal number in numbers)
        {
            if (number.Scale > scale)
                scale = Math.Max(scale, Decimals.Trim(number).Scale);
        }

        return scale;
    }

    private Heading ValueHeading()
    {
        int? column = typed?.ColumnOf(Role.Value);
        if (column is null && problem is SubsetSumProblem)
            return Resources[0];
        AmountFormat amounts = typed?.FormatOf(column) ?? AmountFormat.Whole;
        if (General is not null && General.Knapsacks.Any(knapsack => knapsack.Cost != 0))
            amounts = amounts with { IsMoney = true };
        return new(typed?.HeaderOf(column) ?? (problem.Maximizes ? "Profit" : "Cost"), amounts.Holding(problem.ObjectiveScale));
    }

    private Heading ResourceHeading(int resource)
    {
        string name = General?.NameOfResource(resource) ?? "weight";
        int? column = typed?.ColumnOf(resource, name);
        int scale = resource == 0 ? problem.Table.Weights.Scale : ScaleOf(General!.Resources[resource - 1].Usage);
        if (General is { Placements.Count: > 0 } paired)
            scale = Math.Max(scale, ScaleOf(paired.Placements.Select(pair => paired.UsageIn(pair.Item, pair.Knapsack, resource))));
        AmountFormat amounts = typed?.FormatOf(column) ?? AmountFormat.Whole;
        return new(typed?.HeaderOf(column) ?? Phrases.Opening(name), amounts.Holding(scale));
    }
}
