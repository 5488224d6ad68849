namespace Satchel.Instances;

/// <summary>On which side of a limit a sum must be.</summary>
internal enum LimitSide
{
    AtMost,
    AtLeast,
    Exactly,
}

/// <summary>A floor on the sum of a column of the items, or an amount that it must equal.</summary>
/// <param name="Limit">The column, and the one amount.</param>
/// <param name="IsExact">Whether the sum may not be larger either.</param>
/// <param name="Knapsack">The knapsack whose items are added up; null for all.</param>
internal sealed record SumLimit(Capacities.Limit Limit, bool IsExact, int? Knapsack = null)
{
    /// <inheritdoc cref="SumTarget.Typed"/>
    public TypedAmount? Typed { get; init; }

    public int Column => Limit.Column;

    public decimal Amount => Limit.Amounts[0];

    /// <summary>The sums that the caller asks for.</summary>
    /// <param name="options">The caller's options.</param>
    /// <param name="items">The table of items.</param>
    /// <param name="roles">The roles of its columns.</param>
    /// <param name="limited">The first column that has a capacity, if any has.</param>
    public static SumLimit[] Of(ReadOptions options, Table items, ColumnRoles roles, int? limited)
    {
        int[] named = [.. options.Targets.Select(target => target.Resource).OfType<string>()
            .Where(name => Headers.Key(name) != "weight").Select(items.Find).OfType<int>()];
        return [.. options.AtLeast.Select(target => From(target, false)), .. options.Exactly.Select(target => From(target, true))];

        SumLimit From(SumTarget target, bool isExact)
        {
            OptionHint option = isExact ? Hints.Exactly : Hints.AtLeast;
            int column = target.Resource is not { } name ? Weight(option) : roles.Resource(name, named) ?? throw items.HeaderError(
                $"There is no column '{name}' for {option} to add up. The headers are: {items.HeaderList}.");
            return new(new(column, [target.Amount], target.Unit) { AreShares = target.Unit == Units.Percent }, isExact)
            {
                Typed = target.Typed?.AtFirstSight == target.Amount ? target.Typed : null,
            };
        }

        // A list of coins or of invoices has one column of numbers, which may be headed like a value.
        int Weight(OptionHint option)
        {
            int? weight = roles.Find(Role.Weight, named) ?? limited;
            if (weight is { } cost && roles.IsCostByHeader(cost) && roles.FindValueBeside([cost, .. named]) is { } value)
                throw items.HeaderError($"The sum for {option} could be of {items.Alternatives([cost, value])}. Name it, as in HEADER=X.");
            return weight ?? roles.Find(Role.Value, named) ?? throw items.HeaderError(
                $"It is not clear which column {option} adds up. Name it, as in HEADER=X. The headers are: {items.HeaderList}.");
        }
    }

    public Rule ToRule(string resource)
    {
        SumRule rule = IsExact ? Rule.SumExactly(resource, Amount) : Rule.SumAtLeast(resource, Amount);
        return Knapsack is { } only ? rule.In(only) : rule;
    }
}
