namespace Satchel.Modeling;

/// <summary>Finds the simple fraction that a computed double stands for.</summary>
internal static class ContinuedFractions
{
    /// <summary>The relative error within which a double counts as a fraction.</summary>
    private const double Noise = 1e-13;

    /// <summary>
    /// The denominator of the first convergent that equals the number but for noise, or else the first that is above the limit.
    /// </summary>
    /// <param name="number">It is not negative.</param>
    /// <param name="largest">The limit.</param>
    public static double Denominator(double number, double largest)
    {
        double earlier = 0;
        double denominator = 1;
        double rest = number % 1;
        while (denominator <= largest && !IsWhole(number * denominator))
        {
            double next = (Math.Floor(1 / rest) * denominator) + earlier;
            rest = 1 / rest % 1;
            earlier = denominator;
            denominator = next;
        }

        return denominator;
    }

    private static bool IsWhole(double product) => Math.Abs(product - Math.Round(product)) <= Noise * Math.Max(1, product);
}
