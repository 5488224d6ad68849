using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Satchel;

/// <summary>The text of an error or a warning, with the options that it points to.</summary>
/// <remarks>
/// An interpolated string becomes one, and keeps each <see cref="OptionHint"/> and <see cref="HintedText"/> in its holes. Where such
/// strings are joined with +, every one of them must start with $: otherwise the compiler makes a plain string, which has no hints.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class HintedText
{
    private readonly StringBuilder text;
    private readonly List<OptionHint> hints;

    public HintedText(int literalLength, int formattedCount)
    {
        text = new(literalLength);
        hints = new(formattedCount);
    }

    public HintedText(string text, IEnumerable<OptionHint> hints)
    {
        this.text = new(text);
        this.hints = [.. hints];
    }

    /// <summary>The options, in the order in which the text names them.</summary>
    public IReadOnlyList<OptionHint> Hints => hints;

    public static implicit operator HintedText(string text) => new(text, []);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null)
    {
        if (value is OptionHint hint)
            hints.Add(hint);
        if (value is HintedText part)
            hints.AddRange(part.hints);
        text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString());
    }

    /// <summary>The text with other words for each option.</summary>
    public string Reword(Func<OptionHint, string> wording)
    {
        StringBuilder reworded = new();
        ReadOnlySpan<char> rest = ToString();
        foreach (OptionHint hint in hints)
        {
            string code = hint.ToString();
            int start = rest.IndexOf(code, StringComparison.Ordinal);
            if (start < 0)
                continue;
            reworded.Append(rest[..start]).Append(wording(hint));
            rest = rest[(start + code.Length)..];
        }

        return reworded.Append(rest).ToString();
    }

    public override string ToString() => text.ToString();
}
