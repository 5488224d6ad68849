namespace Satchel.Instances;

/// <summary>An amount that the items taken must add up to.</summary>
/// <param name="Amount">The amount.</param>
/// <param name="Resource">The resource, or the column of a table, that is added up; null for the weight.</param>
public sealed record SumTarget(decimal Amount, string? Resource = null)
{
    /// <summary>The unit that it was typed in, as <see cref="CapacityText"/> gives it.</summary>
    internal string? Unit { get; init; }

    /// <summary>Reads an amount as a person types it, in the forms of <see cref="ReadOptions.WithCapacity"/>.</summary>
    /// <exception cref="InvalidInputException">It is not an amount.</exception>
    public static SumTarget Parse(string amount, string? resource = null)
    {
        ArgumentNullException.ThrowIfNull(amount);
        return CapacityText.Parse(amount) is { } typed
            ? new(typed.Amount, resource) { Unit = typed.Unit }
            : throw new InvalidInputException($"'{amount}' is not an amount, such as 250, 12.5 or 8%.");
    }
}
