namespace Satchel.Instances;

/// <summary>Tells the plain layout from files of bare numbers that resemble it: a table with no header, or the capacity first.</summary>
internal static class BareNumbers
{
    public const string AddHeader = "add a first row that names the columns, such as 'value,weight'";

    /// <summary>What the shape of a file that could not be read suggests; null if nothing.</summary>
    public static string? Diagnose(Source source)
    {
        Outline outline = new(source);
        if (outline.Widths is not [int first, int second, int third, _] || second == 0)
            return null;
        int rows = outline.CountLines(Math.Max(third, second));
        (decimal? announced, decimal? other, int expected) = (first, second, third) switch
        {
            (2, _, _) => (outline.FirstNumber, outline.SecondOfFirstLine, second == 2 ? rows - 1 : outline.CountLines(second)),
            (1, 1, _) => (outline.FirstNumber, outline.SecondNumber, third == 1 ? rows - 2 : rows),
            _ => (outline.FirstNumber, null, rows),
        };
        const string Layout = "The plain layout opens with the number of items, and then the capacity.";
        if (other == expected && announced != expected)
            return $"The file seems to give its capacity first. {Layout} Swap the two.";
        if (first == 1 && second > 1 && announced != expected)
            return $"The file seems to give its capacity first, and no number of items. {Layout}";
        if (first == 1 && second == 2)
            return $"The capacity seems to be missing, or to come last. {Layout}";
        bool isRectangle = first == second && (third == 0 || third == first) && announced != expected;
        return isRectangle ? $"If this is a table with no header row, {AddHeader}." : null;
    }

    /// <summary>
    /// A table with no header reads as the plain layout if its first number happens to count the other rows. The sign of that is a
    /// "capacity" no larger than an item's weight.
    /// </summary>
    public static void CheckOpening(Reading reading, decimal capacity, Column weights, int width)
    {
        Source source = reading.Source;
        if (reading.Options.Format is not null || weights.Count == 0 || new Outline(source).Widths is not [int first, ..] || first != width)
            return;
        bool isLikeItem = Enumerable.Range(0, weights.Count).Any(item => weights[item] >= capacity);
        bool isSavedAsTable = TableFile.IsNamedSo(source) || source.Text.AsSpan(0, Math.Min(source.Text.Count, 200)).ContainsAny(",;"u8);
        bool hasCapacity = reading.Options.Capacities.Count > 0;
        HintedText remedy = $"If this is a table with no header row, {AddHeader}. If not, add {Hints.Format("plain")}.";
        if (isLikeItem && isSavedAsTable && hasCapacity)
            throw InvalidInputException.Hinting($"The first numbers could be an item, or the number of items and a capacity. {remedy}");
        bool isNamedAsTable = TableFile.IsNamedSo(source);
        bool isDoubtful = hasCapacity ? isLikeItem || isNamedAsTable : isLikeItem && isNamedAsTable;
        if (isDoubtful)
            reading.Warn(1, $"The first numbers were read as the number of items and a capacity. {remedy}");
    }
}
