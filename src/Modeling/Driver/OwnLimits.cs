using System.Globalization;

namespace Satchel.Modeling;

/// <summary>
/// A solver's own time and gap parameters. The solver would apply them to one call and to a scaled objective, so the incumbent enforces
/// them instead, for the whole solve and in the model's own terms.
/// </summary>
internal static class OwnLimits
{
    /// <summary>A larger number of seconds means no limit.</summary>
    private const double LongestTime = 1e9;

    /// <summary>A larger absolute gap is cut to this, which a decimal can hold.</summary>
    private const double LargestGap = 1e20;

    /// <summary>Gives those limits to the incumbent, and returns the back end with the parameters that are left.</summary>
    public static Prover MoveTo(Incumbent incumbent, IBackend backend)
    {
        var traits = BackendTraits.Of(backend);
        Dictionary<string, string> parameters = new(incumbent.Options.Parameters);
        double? seconds = Take(traits.TimeParameter);
        double relativeGap = Take(traits.GapParameter) ?? 0;
        double absoluteGap = Take(traits.AbsoluteGapParameter) ?? 0;
        TimeSpan? time = seconds < LongestTime ? TimeSpan.FromSeconds(seconds.Value) : null;
        incumbent.AddLimits(time, relativeGap, (decimal)Math.Min(absoluteGap, LargestGap));
        return new(backend, parameters);

        double? Take(string? name)
        {
            if (name is null || !parameters.Remove(name, out string? text))
                return null;
            if (text == "inf")
                return double.PositiveInfinity;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 0)
                return value;
            throw new InvalidInputException(
                $"The parameter '{name}' of solver '{backend.Name}' is a number from 0 up, and cannot be '{text}'.");
        }
    }
}
