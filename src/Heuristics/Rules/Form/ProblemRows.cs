namespace Satchel.Heuristics.Rules;

/// <summary>A row of a problem, on the places of a <see cref="Fleet"/>, with its numbers in each kind of knapsack.</summary>
/// <param name="Shape">What it adds up, and where. Its knapsacks are places.</param>
/// <param name="LimitsIn">Its limits, given a place. Those of a row on several knapsacks together do not depend on that.</param>
/// <param name="Number">The coefficient, given an index into the items and a kind of knapsack; null when all are 1.</param>
internal sealed record ProblemRow(RuleRow Shape, Func<int, (decimal? Least, decimal? Most)> LimitsIn, Func<int, int, decimal>? Number);

/// <summary>All that a problem demands, as rows.</summary>
internal sealed class ProblemRows
{
    public ProblemRows(Problem problem, Fleet fleet)
    {
        var general = problem as GeneralKnapsackProblem;
        EveryItem = new(Measure.Copies, [.. Enumerable.Range(0, problem.Table.Count)]) { IsPerKnapsack = true };
        Capacities = general is null
            ? [new(EveryItem, place => (null, problem.Knapsacks[place].Capacity), (item, _) => problem.Table.Weights[item])]
            : [.. Enumerable.Range(0, general.ResourceCount).Select(Capacity)];
        IEnumerable<RuleRow> rules = general?.RuleRows ?? GroupRows(problem.Grouping);
        Rules = [.. rules.Concat(general is { PacksAll: true } ? EveryItem.Items.Select(AllCopies) : []).Select(OnPlaces)];

        ProblemRow Capacity(int resource) => new(
            EveryItem,
            place => (null, general.RoomOf(fleet.KindOf(place), resource)),
            (item, kind) => general.SizeIn(item, kind, resource));

        RuleRow AllCopies(int item) => new(Measure.Copies, [item]) { Least = problem.Available(item) };

        ProblemRow OnPlaces(RuleRow row) => new(
            row.Knapsacks is null ? row : row.In(fleet.PlacesOf(row.Knapsacks)),
            _ => (row.Least, row.Most),
            row.Coefficients is null ? null : (index, kind) => row.CoefficientIn(general!, index, kind));
    }

    /// <summary>The shape of a capacity: the copies of all items, in each knapsack.</summary>
    public RuleRow EveryItem { get; }

    /// <summary>The weight, and then the further resources.</summary>
    public ProblemRow[] Capacities { get; }

    /// <summary>The rules, the groups, and the demand to pack everything.</summary>
    public ProblemRow[] Rules { get; }

    /// <summary>Whether some row on each knapsack would not let the one at that place be empty.</summary>
    public bool ForbidEmpty(int place) => Capacities.Concat(Rules)
        .Any(row => row.Shape.IsPerKnapsack && row.Shape.Counts(place) && row.LimitsIn(place) is ( > 0, _) or (_, < 0));

    private static IEnumerable<RuleRow> GroupRows(GroupTable? groups)
    {
        for (int group = 0; group < groups?.Count; group++)
        {
            int[] items = [.. Enumerable.Range(groups.Starts[group], groups.Starts[group + 1] - groups.Starts[group])];
            yield return new(Measure.Copies, items) { Least = groups.Required[group] ? 1 : 0, Most = 1 };
        }
    }
}
