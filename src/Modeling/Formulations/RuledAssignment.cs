namespace Satchel.Modeling;

/// <summary>
/// The assignment model, with rows for further resources and for rules. Where a rule asks whether an item of several copies is
/// taken at all, a binary variable says so.
/// </summary>
internal sealed class RuledAssignment : IEncoding
{
    private readonly GeneralKnapsackProblem problem;
    private readonly Assignment assignment;
    private readonly Model model;

    /// <summary>For an item, the variables that are 1 exactly when some copy is in their knapsacks, or in any.</summary>
    private readonly Dictionary<int, List<(int[]? Knapsacks, Variable Flag)>> flags = [];

    public RuledAssignment(GeneralKnapsackProblem problem, Fixings? fixings, Model model)
    {
        this.problem = problem;
        this.model = model;
        assignment = new(problem, fixings, model, isFinal: false);
        foreach ((int index, Resource resource) in problem.Resources.Index())
        {
            foreach ((int knapsack, decimal capacity) in resource.Capacities.Index())
                model.Add(Enumerable.Range(0, problem.Table.Count)
                    .Sum(item => resource.Usage[item] * assignment.Copies(item, knapsack)) <= capacity, $"resource{index}_{knapsack}");
        }

        RowsOfRule = [.. problem.ResolvedRules.Select(AddRule)];
    }

    /// <summary>The rows that state each rule.</summary>
    public int[][] RowsOfRule { get; }

    public int DecidingVariables => assignment.DecidingVariables;

    public Variable Variable(int item, int knapsack) => assignment.Variable(item, knapsack);

    public LinearExpression Count(int item) => assignment.Count(item);

    public Selection Read(decimal[] values) => assignment.Read(values);

    public void Write(Selection selection, decimal[] values)
    {
        assignment.Write(selection, values);
        foreach (Pick pick in selection)
        {
            foreach ((int[]? knapsacks, Variable flag) in flags.GetValueOrDefault(pick.Item) ?? [])
            {
                if (knapsacks?.Contains(pick.Knapsack) ?? true)
                    values[flag.Index] = 1;
            }
        }
    }

    private static bool AreSame(int[]? first, int[]? second) =>
        first is null || second is null ? first == second : first.SequenceEqual(second);

    /// <summary>Returns the positions of the rule's rows, which follow those of any flags that it needs.</summary>
    private int[] AddRule(ResolvedRule rule, int index)
    {
        LinearConstraint[] constraints =
            [.. rule.Rows.SelectMany(row => row.Scopes(problem.Limits.Length).Select(scope => Write(row, scope)))];
        return [.. constraints.Select((constraint, part) => model.Add(constraint, $"rule{index}_{part}").Index)];
    }

    private LinearConstraint Write(RuleRow row, int[]? knapsacks)
    {
        LinearExpression sum = default;
        foreach ((int index, int item) in row.Items.Index())
        {
            LinearExpression amount = row.Measure == Measure.Presence ? Presence(item, knapsacks) : Copies(item, knapsacks);
            sum += row.Coefficients is null ? amount : row.Coefficients[index] * amount;
        }

        return new(sum, row.Least, row.Most);
    }

    private LinearExpression Copies(int item, int[]? knapsacks) =>
        knapsacks?.Sum(knapsack => assignment.Copies(item, knapsack)) ?? Count(item);

    private LinearExpression Presence(int item, int[]? knapsacks)
    {
        long stock = problem.StockOf(item);
        if (stock <= 1)
            return Copies(item, knapsacks);
        flags.TryAdd(item, []);
        foreach ((int[]? known, Variable existing) in flags[item])
        {
            if (AreSame(known, knapsacks))
                return existing;
        }

        Variable flag = model.AddBinary();
        flags[item].Add((knapsacks, flag));
        model.Add(Copies(item, knapsacks) <= stock * flag);
        model.Add(Copies(item, knapsacks) >= flag);
        return flag;
    }
}
