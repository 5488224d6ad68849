namespace Satchel.Instances;

/// <summary>The plans that have no header: a zero or a one for each item, or the names of the items taken.</summary>
internal static class PlanList
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>Null if the file is a table with a header.</summary>
    public static Selection? Read(Source source, Problem problem, PlanLayout layout)
    {
        (int Number, string Text)[] lines = PlanText.Lines(source);
        if (lines.Length == 0)
            throw new InvalidInputException("The file holds no rows.");
        string[] names = [.. lines.Select(line => Unquoted(line.Text, layout.Items))];
        if (names is [string only] && !layout.Items.Contains(only))
        {
            string[] parts = [.. lines[0].Text.Split([',', ';', '\t'], Tidy).Select(part => Unquoted(part, layout.Items))];
            names = parts.All(layout.Items.Contains) || only.AsSpan().ContainsAny(",;\t") ? parts : only.Split(' ', Tidy);
            if (!names.Any(layout.Items.Contains))
                names = [only];
        }

        bool areNames = names.All(layout.Items.Contains);
        bool areBinary = names.All(name => name.All("01 ,;\t".Contains));
        if (areBinary && FromZerosAndOnes(string.Concat(names), problem, areNames) is { } selection)
            return selection;
        if (areNames && PlanRows.NamesItems(names[0], layout))
            throw new InvalidInputException($"'{names[0]}' could be a header or an item. Add a column '{layout.Taken}' under a header.");
        if (!areNames && (PlanRows.HasHeader(lines.Select(line => line.Text), layout) || (lines.Length > 1 && IsWide(names, layout.Items))))
            return null;
        return OneCopyEach(names.Select((name, index) =>
            PlanText.At($"Line {lines[Math.Min(index, lines.Length - 1)].Number}", () => layout.Items.Find(name))), problem);
    }

    /// <summary>Reads the zeros and ones in a text. Null if it is a list of names.</summary>
    public static Selection? FromZerosAndOnes(string text, Problem problem, bool areNames)
    {
        bool[] taken = [.. text.Where(char.IsAsciiDigit).Select(digit => digit == '1')];
        if (areNames && taken.Length == problem.Table.Count)
            throw new InvalidInputException("These could be names, or a zero or one for each item. Give a table with a header.");
        if (areNames)
            return null;
        if (taken.Length == problem.Table.Count)
            return OneCopyEach(Enumerable.Range(0, taken.Length).Where(item => taken[item]), problem);
        throw new InvalidInputException($"There are {taken.Length} zeros and ones, but {problem.Table.Count} items. "
            + "To list the items taken by number, put them under the header 'position', counted from 0.");
    }

    /// <summary>One copy for each mention.</summary>
    public static Selection OneCopyEach(IEnumerable<int> items, Problem problem)
    {
        Selection selection = new(items.Select(item => new Pick(item)));
        if (problem.Knapsacks is [{ Supply: > 1 }] && selection.Count > 0)
            throw new InvalidInputException("The plan does not say which knapsack each item enters. Add a 'copy' column, counted from 0.");
        return problem.Knapsacks.Count <= 1 || selection.Count == 0 ? selection : throw new InvalidInputException(
            $"The plan does not say which of the {problem.Knapsacks.Count} knapsacks each item enters. Add a 'knapsack' column.");
    }

    private static bool IsWide(string[] lines, Labels items) =>
        lines.All(line => !items.Contains(line) && line.AsSpan().ContainsAny(",;\t"));

    private static string Unquoted(string text, Labels items) =>
        text is ['"', .. var inner, '"'] && inner.Replace("\"\"", "\"", StringComparison.Ordinal) is var name && items.Contains(name)
            ? name
            : text;
}
