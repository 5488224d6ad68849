namespace Satchel.Instances;

/// <summary>What is asked of a table's items: the goal, and the column of their profits or costs.</summary>
/// <param name="Goal">The goal.</param>
/// <param name="Column">The column; null if every item has the same number.</param>
/// <param name="Each">That number.</param>
internal sealed record TableGoal(Goal Goal, int? Column, decimal Each = 0)
{
    /// <summary>
    /// Whether least cost is wanted, as far as the headers tell. With a sum to reach and no goal given, it is, unless the items have
    /// values and something stops them from all being taken.
    /// </summary>
    public static bool IsLeastCost(Table table, ReadOptions options)
    {
        if (options.Goal is { } goal)
            return goal == Goal.Minimize;
        if (options.PackAll)
            return true;
        if (!options.Targets.Any() || options.Problem == ProblemKind.Ssp)
            return false;
        if (options.Columns.Keys.Any(GoalHeaders.IsCost))
            return true;
        ColumnRoles roles = new(table, options, setsCostsApart: true);
        bool isLimited = options is { Exactly.Count: > 0 } or { Capacities.Count: > 0 } or { KnapsacksFile: not null }
            or { LimitsSheet: not null } or { SheetCapacities: not null }
            || StatedCapacities.Read(table, roles, options.DecimalSeparator) is not null;
        if (!isLimited)
            return true;

        // A floor may be on the value itself, but an exact sum leaves nothing to maximise.
        int[] named = [.. options.Exactly.Select(target => target.Resource).OfType<string>().Select(table.Find).OfType<int>()];
        if (options.Targets.All(target => target.Resource is not null))
            return roles.FindValueBeside(named) is null;
        return roles.Find(Role.Weight, named) is not { } weight || roles.FindValueBeside([weight, .. named]) is null;
    }

    public static TableGoal Of(ColumnRoles roles, Capacities capacities, ReadOptions options, bool hasPairs, IEnumerable<int> exactSums)
    {
        int[] resources = [.. capacities.Limits.Select(limit => limit.Column)];
        if (!roles.SetsCostsApart)
        {
            if (options.Problem == ProblemKind.Ssp)
            {
                int? weight = resources is [] ? null : resources[0];
                return new(Goal.Maximize, roles.Find(Role.Value, guesses: false) ?? weight ?? roles.Require(Role.Weight));
            }

            return new(Goal.Maximize, options.PackAll ? roles.FindValueBeside(resources) : roles.Require(Role.Value, resources));
        }

        // The costs of items that are all packed add the same to every plan, unless they depend on the knapsack.
        if (options is { PackAll: true, Goal: null } && !hasPairs && !roles.IsChosen(Role.Value))
            return new(Goal.Minimize, null);
        int[] fixedSums = options.PackAll ? resources : [.. capacities.Sums.Where(sum => sum.IsExact).Select(sum => sum.Column)];
        if (roles.FindCost(besides: [.. fixedSums, .. exactSums]) is { } cost)
            return new(Goal.Minimize, cost);
        if (options is { PackAll: true, Goal: null } && roles.FindValueBeside(resources) is { } value)
            return new(Goal.Maximize, value);
        return new(Goal.Minimize, null, options.PackAll ? 0 : 1);
    }

    /// <summary>Tells of a column that may have been meant as the costs, where the items have none.</summary>
    public void WarnOfLostCosts(Table table, IEnumerable<int> ignored, ColumnRoles roles, bool costsMatter)
    {
        if (Goal != Goal.Minimize || Column is not null || !costsMatter || roles.IsChosen(Role.Value))
            return;
        foreach (int column in ignored.Where(column => MayBeCost(table.Header[column]) && table.HoldsNumbers(column)))
        {
            table.Tell(table.HeaderRow, $"{table.Name(column)} is not read as a cost, so each item costs {Each}. To minimise it, add "
                + $"{Hints.Column("cost", table.Header[column])}; to maximise it, {Hints.Goal(Goal.Maximize)}.", isDoubt: true);
        }
    }

    private static bool MayBeCost(string header) => GoalHeaders.MentionsCost(header) || Headers.RoleOf(header) == Role.Value
        || UsualHeaders.Suggests(header, Role.Value) || UsualHeaders.Suggests(header, Role.Weight) || UsualHeaders.IsAmount(header);
}
