namespace Satchel.Instances;

/// <summary>The shape of a file's first lines, by which formats recognise their own.</summary>
internal sealed class Outline
{
    private readonly int[] widths = new int[4];

    public Outline(Source source)
    {
        Source = source;
        var scanner = new Scanner(source);
        for (int line = 0; line < widths.Length && scanner.NextLine(); line++)
        {
            widths[line] = scanner.Width();
            decimal? opening = NumberParser.Parse(scanner.Token(), out decimal number) is null ? number : null;
            if (line == 0)
            {
                FirstNumber = opening;
                SecondOfFirstLine = NumberParser.Parse(scanner.Token(), out number) is null ? number : null;
            }
            else if (line == 1)
            {
                SecondNumber = opening;
            }
        }
    }

    public Source Source { get; }

    /// <summary>The number that the file starts with, if it does.</summary>
    public decimal? FirstNumber { get; }

    /// <summary>The number that follows it on the same line, if one does.</summary>
    public decimal? SecondOfFirstLine { get; }

    /// <summary>The number that its second line starts with, if it does.</summary>
    public decimal? SecondNumber { get; }

    /// <summary>How many tokens each of the first four lines has, 0 past the end; empty unless the file starts with a number.</summary>
    public ReadOnlySpan<int> Widths => FirstNumber is null ? [] : widths;

    /// <summary>Counts the lines of the whole file that have so many tokens, up to a limit.</summary>
    public int CountLines(int width, int limit = int.MaxValue)
    {
        var scanner = new Scanner(Source);
        int count = 0;
        while (count < limit && scanner.NextLine())
            count += scanner.Width() == width ? 1 : 0;
        return count;
    }
}
