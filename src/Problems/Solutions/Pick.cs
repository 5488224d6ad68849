using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace Satchel;

/// <summary>One line of a solution: so many copies of an item, in one knapsack.</summary>
/// <param name="Item">The position in <see cref="Problem.Items"/>, from 0.</param>
/// <param name="Count">How many copies.</param>
/// <param name="Knapsack">The position in <see cref="Problem.Knapsacks"/>, from 0.</param>
public readonly record struct Pick(int Item, long Count = 1, int Knapsack = 0)
{
    private readonly long furtherRepeats;

    /// <summary>For a knapsack with a quantity: which one of that kind, from 0.</summary>
    public long Copy { get; init; }

    /// <summary>The same line holds for so many knapsacks from <see cref="Copy"/> on. It is 1 unless it is set.</summary>
    public long Repeat
    {
        get => furtherRepeats + 1;
        init => furtherRepeats = value - 1;
    }

    /// <summary>The knapsack, or the first of those that it is repeated in.</summary>
    internal KnapsackCopy Place => new(Knapsack, Copy);

    /// <summary>The copies of the item in all those knapsacks.</summary>
    internal Int128 Total => Math.BigMul(Count, Repeat);

    [SuppressMessage("CodeQuality", "IDE0051", Justification = "The record's ToString calls it.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append(CultureInfo.InvariantCulture, $"Item = {Item}, Count = {Count}, Knapsack = {Knapsack}");
        if (Copy != 0 || Repeat != 1)
            builder.Append(CultureInfo.InvariantCulture, $", Copy = {Copy}, Repeat = {Repeat}");
        return true;
    }
}

/// <summary>One knapsack of a kind.</summary>
/// <param name="Knapsack">The position in <see cref="Problem.Knapsacks"/>.</param>
/// <param name="Copy">Which one of that kind.</param>
internal readonly record struct KnapsackCopy(int Knapsack, long Copy);
