namespace Satchel.Modeling;

/// <summary>
/// The assignment model, with rows for further resources and for rules. Where a rule asks whether an item of several copies is
/// taken at all, a binary variable says so. Where two classes clash, one for each knapsack says which of them it may hold.
/// </summary>
internal sealed class RuledAssignment : IEncoding
{
    private const int Everywhere = -1;

    private readonly GeneralKnapsackProblem problem;
    private readonly Model model;

    /// <summary>By an item and then some places, the variable that is 1 exactly when a copy is in them.</summary>
    private readonly Dictionary<int[], Variable> presences = new(new ArrayComparer<int>());

    public RuledAssignment(GeneralKnapsackProblem problem, Fixings? fixings, Model model, bool isFinal)
    {
        this.problem = problem;
        this.model = model;
        Assignment = new(problem, fixings, model, isFinal);
        for (int index = 0; index < problem.Resources.Count; index++)
            Assignment.AddCapacityRows(index + 1, $"resource{index}_");
        RowsOfRule = [.. problem.ResolvedRules.Select(AddRule)];
    }

    /// <summary>The model without the rules.</summary>
    public Assignment Assignment { get; }

    /// <summary>The rows that state each rule.</summary>
    public int[][] RowsOfRule { get; }

    public int DecidingVariables => Assignment.DecidingVariables;

    private Places Places => Assignment.Places;

    public Variable Variable(int item, int knapsack) => Assignment.Variable(item, knapsack);

    public LinearExpression Count(int item) => Assignment.Count(item);

    public Selection Read(decimal[] values) => Assignment.Read(values);

    public void Write(Selection selection, decimal[] values) => Assignment.Write(selection, values);

    /// <summary>Returns the positions of the rule's rows, which follow those of any flags that it needs.</summary>
    private int[] AddRule(ResolvedRule rule, int index)
    {
        LinearConstraint[] constraints = [.. rule.Rows.SelectMany(Write)];
        return [.. constraints.Select((constraint, part) => model.Add(constraint, $"rule{index}_{part}").Index)];
    }

    private IEnumerable<LinearConstraint> Write(RuleRow row)
    {
        int[]? places = Places.Of(row.Knapsacks);
        if (row.Measure == Measure.Clash)
            return Listed(places).SelectMany(place => Separate(row, place));
        return row.IsPerKnapsack
            ? Listed(places).SelectMany(place => Assignment.Within(place, Sum(row, [place]), row.Least, row.Most))
            : [new(Sum(row, places), row.Least, row.Most)];
    }

    private IEnumerable<int> Listed(int[]? places) => places ?? Enumerable.Range(0, Places.Count);

    /// <summary>The row's sum over some places, or over all for null.</summary>
    private LinearExpression Sum(RuleRow row, int[]? places)
    {
        bool dependsOnPlace = row.Resource is not null && problem.Placements.Count > 0;
        LinearExpression sum = default;
        foreach ((int index, int item) in row.Items.Index())
        {
            if (dependsOnPlace)
                sum += Listed(places).Sum(place => row.CoefficientIn(problem, index, Places.KindOf(place)) * Amount(row, item, [place]));
            else
                sum += row.Coefficients is null ? Amount(row, item, places) : row.Coefficients[index] * Amount(row, item, places);
        }

        return sum;
    }

    private LinearExpression Amount(RuleRow row, int item, int[]? places) => row.Measure switch
    {
        Measure.Copies => Copies(item, places),
        Measure.Presence => Presence(item, places),
        Measure.Spread => Listed(places).Sum(place => Presence(item, [place])),
        _ => throw new InvalidOperationException($"A row of measure {row.Measure} is not a sum."),
    };

    /// <summary>The first class may enter the place when its flag is 1, and the other when it is 0.</summary>
    private IEnumerable<LinearConstraint> Separate(RuleRow row, int place)
    {
        int[] first = Array.FindAll(row.Items, item => Assignment.CanHold(place, item));
        int[] second = Array.FindAll(row.Opposed, item => Assignment.CanHold(place, item));
        if (first.Length == 0 || second.Length == 0)
            return [];
        LinearExpression holdsFirst = Assignment.Flags.Add(first.Sum(item => Assignment.Copies(item, place)));
        return [.. Admit(first, holdsFirst), .. Admit(second, Assignment.UseOf(place) - holdsFirst)];

        IEnumerable<LinearConstraint> Admit(int[] items, LinearExpression isOpen) =>
            items.Select(item => Assignment.Copies(item, place) <= Assignment.MostIn(item, place) * isOpen);
    }

    private LinearExpression Copies(int item, int[]? places) => places?.Sum(place => Assignment.Copies(item, place)) ?? Count(item);

    private LinearExpression Presence(int item, int[]? places)
    {
        // The room of a knapsack limits the flag only where the stock may be no true limit, or may be spread over many.
        int? only = places is [int place] && (problem.Extension is not null || !problem.StockHoldsAllSolutions) ? place : null;
        long most = Assignment.MostIn(item, only);
        if (most <= 1 || (only is { } one && !Assignment.CanHold(one, item)))
            return Copies(item, places);
        int[] key = [item, .. places ?? [Everywhere]];
        if (presences.TryGetValue(key, out Variable known))
            return known;

        LinearExpression copies = Copies(item, places);
        Variable flag = Assignment.Flags.Add(copies);
        presences[key] = flag;
        model.Add(copies <= most * flag);
        model.Add(copies >= flag);
        return flag;
    }
}
