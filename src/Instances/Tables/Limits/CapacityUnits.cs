namespace Satchel.Instances;

/// <summary>Brings a resource's capacities to the unit of its column. Only percentages, feet and inches are converted.</summary>
internal sealed class CapacityUnits(Table table, NumberColumn column, decimal[]? quantities)
{
    private string Name => table.Name(column.Index);

    /// <summary>The limit in the column's own numbers.</summary>
    public Capacities.Limit Align(Capacities.Limit limit)
    {
        string? own = column.Unit;
        if (limit.Unit is null)
        {
            RefuseDoubtfulScale(limit.Amounts);
            return limit;
        }

        if (limit.Unit == Units.Percent && own is null or Units.Percent)
            return AlignPercentages(limit);
        Func<decimal, decimal> convert = (limit.Unit, own) switch
        {
            _ when own is null || own == limit.Unit => amount => amount,
            (MixedNumbers.Feet, MixedNumbers.Inches) => MixedNumbers.InchesOf,
            (MixedNumbers.Inches, MixedNumbers.Feet) => inches => MixedNumbers.Round(inches / MixedNumbers.InchesPerFoot, up: true),
            _ => throw table.Error($"{Name} is in {own}, but its capacities are in {limit.Unit}. Units are not converted: use one."),
        };
        return Converted(limit, convert);
    }

    /// <summary>The kerf in the column's own numbers.</summary>
    public decimal AlignKerf(decimal kerf, string? unit)
    {
        if (unit is null && kerf != 0 && column is { Unit: MixedNumbers.Feet, HasFootMarks: true })
            throw table.Error($"{Name} holds feet and inches, so {Hints.Kerf} needs a unit, as in 1/8in.");
        if (unit is null || column.Unit is null || column.Unit == unit)
            return kerf;
        if (column.Unit is not (MixedNumbers.Feet or MixedNumbers.Inches))
            throw table.Error($"{Name} is in {column.Unit}, but the kerf is in {unit}. Units are not converted: use one.");
        decimal aligned = Align(new(column.Index, [kerf], unit)).Amounts[0];
        return unit == MixedNumbers.Feet || aligned * MixedNumbers.InchesPerFoot == kerf
            ? aligned
            : throw table.Error($"The kerf has no exact decimal in feet. Give the capacity in inches, and take any 'ft' out of {Name}.");
    }

    private static Capacities.Limit Converted(Capacities.Limit limit, Func<decimal, decimal> convert) =>
        limit with { Amounts = [.. limit.Amounts.Select(amount => amount == Knapsack.NoLimit ? amount : convert(amount))] };

    /// <summary>A cell of 5% is 0.05, but one of 5 under the header "Share (%)" is 5.</summary>
    private Capacities.Limit AlignPercentages(Capacities.Limit limit)
    {
        if (column.Unit is null && limit.AreShares && column.Values.Any(value => value > 1))
            throw table.Error($"The capacity is a percentage, but {Name} holds plain numbers. Give the capacity in the same numbers.");
        if (column.Unit is null || column.HoldsShares == limit.AreShares)
            return limit;
        decimal factor = limit.AreShares ? 100 : 0.01m;
        return Converted(limit, amount => Decimals.Trim(amount * factor));
    }

    /// <summary>A bare capacity that limits nothing, but would as a percentage or in inches, was most likely meant so.</summary>
    private void RefuseDoubtfulScale(decimal[] amounts)
    {
        bool isInFeet = column is { Unit: MixedNumbers.Feet, HasFootMarks: true };
        if (!column.HoldsShares && !isInFeet)
            return;
        double total = column.Values.Select((value, item) => (double)value * (double)(quantities?[item] ?? 1)).Sum();
        decimal smallest = column.Values.Where(value => value > 0).DefaultIfEmpty().Min();
        decimal factor = isInFeet ? MixedNumbers.InchesPerFoot : 100;
        bool IsDoubtful(decimal amount) => amount is > 1 and < 1e18m && (double)amount > total && amount / factor >= smallest;
        foreach (decimal amount in amounts.Where(IsDoubtful))
        {
            FormattableString cause = isInFeet
                ? (FormattableString)$"feet and inches, and {amount} feet would hold everything. Write it as {amount}in or as {amount}ft."
                : $"percentages, and {amount} is {amount * 100:0.##}%, which would hold everything. Write it as {amount}%.";
            throw table.Error($"The capacity needs a unit: {Name} holds {FormattableString.Invariant(cause)}");
        }
    }
}
