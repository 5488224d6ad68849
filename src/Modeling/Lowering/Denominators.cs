using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// The least whole number that a quantity can be multiplied by so that it is always whole. Null stands for none, and for one too large
/// to count in.
/// </summary>
internal static class Denominators
{
    private const long Largest = 1_000_000_000;

    /// <summary>That of a number over a whole divisor.</summary>
    public static long? Of(decimal number, decimal divisor = 1)
    {
        BigInteger whole = BigInteger.Pow(10, number.Scale) * new BigInteger(divisor);
        return Bounded(whole / BigInteger.GreatestCommonDivisor(Decimals.Digits(number), whole));
    }

    /// <param name="expression">The sum.</param>
    /// <param name="ofVariable">Gives that of a variable.</param>
    public static long? Of(in LinearExpression expression, Func<int, long?> ofVariable) => expression.IsComputed
        ? null
        : Common(expression.Merged()
            .Select(term => ofVariable(term.Variable) is { } own ? Of(term.Coefficient, own) : null)
            .Append(Of(expression.Constant)));

    /// <summary>The least common multiple.</summary>
    public static long? Common(IEnumerable<long?> denominators)
    {
        long? common = 1;
        foreach (long? denominator in denominators)
        {
            if (denominator is not { } next || common is not { } sofar)
                return null;
            common = Bounded(sofar / BigInteger.GreatestCommonDivisor(sofar, next) * next);
        }

        return common;
    }

    private static long? Bounded(BigInteger denominator) => denominator <= Largest ? (long)denominator : null;
}
