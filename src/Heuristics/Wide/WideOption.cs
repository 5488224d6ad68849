using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>One way to make a decision, in integers that hold every digit of the input.</summary>
/// <param name="Weight">The weight of all its copies.</param>
/// <param name="Profit">The profit of all its copies.</param>
/// <param name="Item">What it takes.</param>
/// <param name="Copies">How many copies it takes, which may be none.</param>
internal readonly record struct WideOption(BigInteger Weight, BigInteger Profit, int Item, long Copies)
{
    public static WideOption Nothing => default;

    /// <summary>The slope from a lighter option up to this one.</summary>
    public WideSlope SlopeFrom(WideOption lighter) => new(Profit - lighter.Profit, Weight - lighter.Weight);
}
