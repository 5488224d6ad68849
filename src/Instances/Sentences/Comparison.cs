using System.Globalization;

namespace Satchel.Instances;

/// <summary>The items whose number or date is below or above a value. An empty cell is neither.</summary>
/// <param name="Column">The column.</param>
/// <param name="Accepts">Is given the sign of the cell less the value.</param>
/// <param name="Value">A number, or a date such as 2026-03-01.</param>
internal sealed record Comparison(int Column, Func<int, bool> Accepts, string Value) : Condition
{
    public override IEnumerable<int> Columns => [Column];

    public override bool[] Match(ItemFacts facts, RuleText source)
    {
        if (DayOf(Value) is { } day)
            return Array.ConvertAll(facts.Texts(Column), cell => !Empty.Is(cell) && Accepts(DayIn(cell!).CompareTo(day)));
        TypedAmount typed = TypedAmount.Parse(Value)
            ?? throw source.Error($"Expected a number, or a date such as 2026-03-01, but found '{Value}'.");
        ItemNumbers numbers = facts.Numbers(Column);
        decimal amount = typed.In(numbers, source);
        return Array.ConvertAll(numbers.Values, cell => cell is { } number && Accepts(number.CompareTo(amount)));

        DateTime DayIn(string cell) =>
            DayOf(cell) ?? throw source.Error($"'{facts.Header[Column]}' has '{cell}', which is no date such as 2026-03-01.");
    }

    private static DateTime? DayOf(string text) =>
        DateTime.TryParseExact(text, ["yyyy-MM-dd", "s"], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime moment)
            ? moment.Date
            : null;
}
