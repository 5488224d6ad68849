using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Satchel.Runner;

/// <summary>The one <c>--capacity</c> of a sweep that is a range, among any that are not.</summary>
internal sealed partial class CapacityRange
{
    private const int MostPoints = 10_000;
    private const string Form = "[RESOURCE=]FROM..TO:STEP, such as 100..200:10 or Budget=1e6..2e6:50000";

    private readonly string[] typed;
    private readonly int position;
    private readonly string prefix, unit;
    private readonly decimal first, step;
    private readonly int count;

    /// <param name="typed">The texts of all <c>--capacity</c> flags.</param>
    public CapacityRange(string[] typed)
    {
        this.typed = typed;
        position = Array.FindIndex(typed, IsRange);
        if (position < 0 || position != Array.FindLastIndex(typed, IsRange))
            throw new InvalidInputException($"A sweep needs one --capacity {Form}.");
        Match match = Pattern().Match(typed[position]);
        prefix = match.Groups["name"].Value;
        unit = match.Groups["unit"].Value;
        first = NumberOf("from");
        step = NumberOf("step");
        decimal last = NumberOf("to");
        if (step <= 0 || last < first)
            throw new InvalidInputException($"In --capacity {typed[position]}, STEP must be above 0, and TO must not be below FROM.");
        if ((double)(last - first) / (double)step >= MostPoints)
            throw new InvalidInputException($"--capacity {typed[position]} has more than {MostPoints} points. Take a larger STEP.");
        count = (int)((last - first) / step) + 1;

        decimal NumberOf(string part) =>
            decimal.TryParse(match.Groups[part].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            && Math.Abs(number) <= long.MaxValue
                ? number
                : throw new InvalidInputException($"--capacity needs {Form}, not '{typed[position]}'.");
    }

    /// <summary>The points as they were typed.</summary>
    public IEnumerable<decimal> Points => Enumerable.Range(0, count).Select(point => first + (point * step));

    public decimal Last => first + ((count - 1) * step);

    public decimal BeyondLast => Last + step;

    /// <summary>Whether the numbers have a unit, so that the problem may hold them in another.</summary>
    public bool HasUnit => unit != "";

    /// <summary>The texts of all the flags, with one amount in place of the range.</summary>
    public string[] At(decimal amount) => [.. typed[..position], Invariant($"{prefix}{amount}{unit}"), .. typed[(position + 1)..]];

    private static bool IsRange(string text) => text[(text.LastIndexOf('=') + 1)..].Contains("..", StringComparison.Ordinal);

    [GeneratedRegex(@"^(?<name>.+=)?(?<from>[-+\d.eE ]+?)(?<unit>%|in|ft|)\.\.(?<to>[-+\d.eE ]+)\k<unit>:(?<step>[-+\d.eE ]+)\k<unit>$")]
    private static partial Regex Pattern();
}
