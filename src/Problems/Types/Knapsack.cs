using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace Satchel;

/// <summary>Something to pack items into.</summary>
/// <param name="Capacity">The most that its items may weigh together.</param>
/// <param name="Name">A label for output and messages.</param>
public readonly record struct Knapsack(decimal Capacity, string? Name = null)
{
    /// <summary>The capacity of a knapsack that does not limit the weight, or a further resource.</summary>
    public const decimal NoLimit = decimal.MaxValue;

    /// <summary>What it costs if it holds anything; 0 or more. Only a <see cref="GeneralKnapsackProblem"/> takes a cost.</summary>
    public decimal Cost { get; init; }

    /// <summary>
    /// How many of this kind there are; <see cref="long.MaxValue"/> stands for no end of them, and null for a single knapsack. A rule that
    /// names it means the kind, and a rule on each knapsack passes over the copies that stay empty. Only a
    /// <see cref="GeneralKnapsackProblem"/> takes a quantity.
    /// </summary>
    public long? Quantity { get; init; }

    /// <summary>How many of this kind there are, whether or not it has a quantity.</summary>
    internal long Supply => Quantity ?? 1;

    [SuppressMessage("CodeQuality", "IDE0051", Justification = "The record's ToString calls it.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append(CultureInfo.CurrentCulture, $"Capacity = {Capacity}, Name = {Name}");
        if (Cost != 0 || Quantity is not null)
            builder.Append(CultureInfo.CurrentCulture, $", Cost = {Cost}, Quantity = {Quantity}");
        return true;
    }
}
