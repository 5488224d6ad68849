namespace Satchel.Instances;

/// <content>The line that says what was understood.</content>
internal sealed partial class ItemSheet
{
    private string Describe(ItemConditions conditions, Problem problem)
    {
        Grid grid = table.Grid;
        int items = problem.Items.Count;
        int ungrouped = items - conditions.Groups.Sum(group => group.Items.Length);
        int unlimited = conditions.Quantities?.Count(long.MaxValue) ?? 0;
        string fromSheet = grid.SheetName is { } sheet ? $" from sheet '{sheet}'" : "";
        string knapsacks = problem.Knapsacks.Any(one => one.Quantity is not null)
            ? $"{Count(problem.Knapsacks.Count, "kind")} of knapsack"
            : Count(problem.Knapsacks.Count, "knapsack");
        string markName = DecimalMark == '.' ? "point" : "comma";
        IEnumerable<string> roleColumns = columns.OrderBy(pair => pair.Key)
            .Select(pair => $"{WordOf(pair.Key)} = {WithUnit(pair.Value)}")
            .Concat(capacities.Limits.Skip(1).Select(limit => $"further resource = {WithUnit(limit.Column)}"));
        string?[] facts =
        [
            $"{grid.File}: Read {Count(items, "item")}{fromSheet} for {knapsacks}, as {problem.Kind.Code()}.",
            $"Columns: {string.Join(", ", roleColumns)}.{table.Ignored(Used)}",
            options.StatesGoal ? DescribeGoal(problem) : null,
            sentences.Length > 0 ? DescribeSentences() : null,
            pairs is null ? null : $"Each row is one item in one knapsack; barred for want of a row: {Count(pairs.Missing, "pair")}.",
            table.HeaderNote,
            grid.EncodingNote,
            DecimalMark is null ? null : $"Numbers have a decimal {markName}.",
            conditions.Groups.Length > 0 ? DescribeGroups(conditions) : null,
            conditions.Groups.Length > 0 && ungrouped > 0 ? $"In no group: {Count(ungrouped, "item")}." : null,
            conditions.Required.Length > 0 ? $"Required: {Count(conditions.Required.Length, "item")}." : null,
            conditions.Dependencies.Length > 0 ? $"Dependencies: {conditions.Dependencies.Length}." : null,
            table.ZeroedCells > 0 ? $"Read as 0: {Count(table.ZeroedCells, "empty cell")}." : null,
            numbers.Values.Any(column => column.HoldsShares) ? "Percentages are shares of 1: 5% is 0.05." : null,
            unlimited > 0 ? $"Unlimited: {Count(unlimited, "item")}." : null,
        ];
        return string.Join(' ', facts.OfType<string>());
    }

    private string DescribeGoal(Problem problem)
    {
        List<string> parts = [problem.Maximizes ? "the most value" : "the least cost"];
        if (options.PackAll)
            parts.Add("everything packed");
        if (goal.Each != 0)
            parts.Add("each item at a cost of 1");
        if (capacities.Costs is null && problem.Knapsacks is [{ Cost: 1 }, ..])
            parts.Add("each knapsack at a cost of 1");
        foreach (SumLimit sum in capacities.Sums.Where(sum => sum.Knapsack is null))
            parts.Add(FormattableString.Invariant($"{table.Name(sum.Column)} {(sum.IsExact ? "exactly" : "at least")} {sum.Amount}"));
        if (kerf != 0)
            parts.Add(FormattableString.Invariant($"a kerf of {kerf}"));
        return $"Goal: {string.Join(", ", parts)}.";
    }

    private string DescribeGroups(ItemConditions conditions)
    {
        string groups = Count(conditions.Groups.Length, "group");
        string copies = conditions.HasCopies ? ", up to its quantity" : "";
        if (conditions.TakesOneOfEach)
            return $"{groups}: exactly one item of each{copies}.";
        return options.Word($"{groups}: at most one item of each{copies} ({Hints.Problem(ProblemKind.Mckp)} takes exactly one).");
    }

    private string WordOf(Role role) => role == Role.Value && goal.Goal == Goal.Minimize ? "cost" : ColumnRoles.Word(role);

    private string WithUnit(int column) =>
        numbers.GetValueOrDefault(column)?.Unit is { } unit && Headers.UnitOf(table.Header[column]) is null
        ? $"{table.Name(column)} in {unit}"
        : table.Name(column);

    private static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
