using static System.FormattableString;

namespace Satchel.Modeling;

/// <summary>Refuses what would corrupt a native solver, in time linear in the arguments and without allocating.</summary>
internal sealed class RelaxationChecks
{
    /// <summary>Solvers take a number of this size for infinity.</summary>
    private const double Largest = 1e20;

    /// <summary>For each index, the number of the last list in which it was seen.</summary>
    private long[] seenIn = [];
    private long lists;

    public static void Bounds(int count, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Length(count, lower.Length, "lower bounds");
        Length(count, upper.Length, "upper bounds");
        for (int index = 0; index < count; index++)
        {
            double least = lower[index];
            double most = upper[index];
            if (!(least <= most))
                throw Invalid($"No number lies between the bounds {least} and {most}.");
            if (!(Math.Abs(least) < Largest || double.IsNegativeInfinity(least)) || !(Math.Abs(most) < Largest || most > double.MaxValue))
                throw Invalid($"The bounds {least} and {most} must be below 1e20 in size, or infinite on their own side.");
        }
    }

    public static void Numbers(int count, ReadOnlySpan<double> numbers, string what)
    {
        Length(count, numbers.Length, what);
        foreach (double number in numbers)
        {
            if (!(Math.Abs(number) < Largest))
                throw Invalid($"The {what} must be numbers below 1e20 in size, and one is {number}.");
        }
    }

    /// <summary>Each index must be below the limit, and in the list only once.</summary>
    public void Indices(ReadOnlySpan<int> indices, int limit, string what)
    {
        if (seenIn.Length < limit)
            seenIn = new long[Math.Max(limit, 2 * seenIn.Length)];
        lists++;
        foreach (int index in indices)
        {
            if ((uint)index >= (uint)limit)
                throw Invalid($"There is no {what} {index}: the relaxation has {limit}, numbered from 0.");
            if (seenIn[index] == lists)
                throw Invalid($"The {what} {index} is given twice.");
            seenIn[index] = lists;
        }
    }

    public void Entries(int count, SparseVectors entries, int limit, string what)
    {
        Length(count, entries.Starts.Length, "starts");
        Numbers(entries.Indices.Length, entries.Coefficients, "coefficients");
        int end = entries.Indices.Length;
        while (count > 0 && (uint)entries.Starts[count - 1] <= (uint)end)
        {
            int start = entries.Starts[count - 1];
            Indices(entries.Indices[start..end], limit, what);
            end = start;
            count--;
        }

        if (count > 0 || end > 0)
            throw Invalid($"The starts must begin at 0, never fall, and not pass the number of entries, {entries.Indices.Length}.");
    }

    private static void Length(int expected, int actual, string what)
    {
        if (expected != actual)
            throw Invalid($"The number of {what} must be {expected}, not {actual}.");
    }

    private static InvalidInputException Invalid(FormattableString message) => new(Invariant(message));
}
