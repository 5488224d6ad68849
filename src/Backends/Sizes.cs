namespace Satchel.Backends;

/// <summary>Measures a model's numbers, since each solver needs other settings for large ones.</summary>
internal static class Sizes
{
    /// <summary>The largest absolute value that is finite; 0 if there is none.</summary>
    public static double LargestFinite(ReadOnlyMemory<double> numbers)
    {
        double largest = 0;
        foreach (double number in numbers.Span)
        {
            if (double.IsFinite(number))
                largest = Math.Max(largest, Math.Abs(number));
        }

        return largest;
    }
}
