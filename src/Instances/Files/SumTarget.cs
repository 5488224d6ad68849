namespace Satchel.Instances;

/// <summary>An amount that the items taken must add up to.</summary>
/// <param name="Amount">The amount.</param>
/// <param name="Resource">The resource, or the column of a table, that is added up; null for the weight.</param>
public sealed record SumTarget(decimal Amount, string? Resource = null)
{
    /// <summary>The unit that it was typed in, as <see cref="CapacityText"/> gives it.</summary>
    internal string? Unit { get; init; }

    /// <summary>What was typed, if its meaning depends on the column's unit or decimal mark, as in a sentence.</summary>
    internal TypedAmount? Typed { get; init; }

    /// <summary>
    /// Reads an amount as a person types it, in the forms of <see cref="ReadOptions.WithCapacity"/> or as in one of
    /// <see cref="ReadOptions.Rules"/>: "$1,250.75" or "50k".
    /// </summary>
    /// <exception cref="InvalidInputException">It is not an amount.</exception>
    public static SumTarget Parse(string amount, string? resource = null)
    {
        ArgumentNullException.ThrowIfNull(amount);
        if (CapacityText.Parse(amount) is { } plain)
            return new(plain.Amount, resource) { Unit = plain.Unit };

        // Nothing in a bare "1,200" shows that it was not meant as a list, or with a decimal comma.
        if (TypedAmount.Parse(amount.Trim()) is not { } typed || typed is { IsDoubtful: true, Number.Unit: null })
            throw new InvalidInputException($"'{amount}' is not an amount, such as 250, 12.5 or 8%.");
        string? measure = typed.Number.Unit is { } unit && !Units.IsCurrency(unit) ? unit : null;
        return new(typed.AtFirstSight, resource) { Unit = measure, Typed = typed };
    }
}
