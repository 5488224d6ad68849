namespace Satchel.Instances;

/// <summary>Reads a sheet with a sentence in each row. Under a header, further columns may hold notes or switch a rule off.</summary>
internal static class RulesSheet
{
    private static readonly HashSet<string> Notes =
        [.. "note notes comment comments why reason remark remarks description meaning explanation owner source no nr id name".Split(' ')];

    /// <summary>Whether it has a sentence, or nothing but a header and comments.</summary>
    public static bool Resembles(Grid sheet) => Rows(sheet).Any(row => HasSentence(sheet, row))
        || Rows(sheet).All(row => sheet.Row(row).Any(cell => RuleText.IsHeader(cell.Text)));

    public static bool IsMostlySentences(Grid sheet) => Rows(sheet).Count(row => HasSentence(sheet, row)) is > 0 and int sentences
        && 2 * sentences >= Rows(sheet).Count();

    public static bool HeadsNotes(string header) => header == "#" || Notes.Contains(Headers.Key(header));

    public static RuleText[] Read(Grid sheet, ReadOptions options)
    {
        (int headerRow, int? column) = FindHeader(sheet);
        string[] header = headerRow < 0 ? [] : [.. sheet.Row(headerRow).Select(cell => cell.Text.Trim())];
        int switches = Array.FindIndex(header, text => Headers.Key(text) is "on" or "active" or "use" or "enabled" or "apply");
        List<RuleText> rules = [];
        HashSet<int> doubted = [];
        int lastTitle = headerRow >= 0 ? headerRow - 1 : LoneTitle(sheet);
        foreach (int row in Rows(sheet).Where(row => row <= lastTitle))
            TellOfTitle(sheet, row, options);
        foreach (int row in Rows(sheet).Where(row => row > Math.Max(headerRow, lastTitle)))
        {
            int own = column ?? sheet.FirstFilled(row);
            string text = sheet.Text(row, own).ToString();
            if ((text.Length > 0 && RuleText.IsComment(text)) || (switches >= 0 && text.Length > 0 && !IsOn(row)))
                continue;
            foreach (int other in Enumerable.Range(0, sheet.Width(row)).Where(other => other != own && other != switches))
                Examine(row, other, hasRule: text.Length > 0);
            if (text.Length > 0)
                rules.Add(new(text, sheet.File, Place: sheet.Place(row)));
        }

        return [.. rules];

        // A new rule whose switch was forgotten must count.
        bool IsOn(int row) => sheet.Text(row, switches).ToString().ToLowerInvariant() switch
        {
            "" or "on" => true,
            "off" => false,
            string mark => ItemColumns.YesOrNo(mark)
                ?? throw sheet.Error(row, switches, header[switches], $"Expected yes or no, but found {sheet.Quote(row, switches)}."),
        };

        // A cell beside a rule may be the rest of its sentence, and the rule would mean something else without it.
        void Examine(int row, int other, bool hasRule)
        {
            string text = sheet.Text(row, other).ToString();
            string title = header.ElementAtOrDefault(other) ?? "";
            bool isNote = HeadsNotes(title);
            if (RuleText.IsComment(text) || (isNote && (hasRule || !SentenceParser.Resembles(text))))
                return;
            if (title.Length == 0 || isNote)
            {
                throw sheet.Error(row, other, title, $"{sheet.Quote(row, other)} is not in the column of the rules. Write each rule in "
                    + "one cell. For notes, head the columns 'Rule' and 'Note', or start each with #.");
            }

            if (doubted.Add(other))
            {
                options.ListenerFor(isDoubt: true)?.Invoke($"{sheet.File}: {sheet.Place(headerRow)}: '{title}' is ignored: a rule is "
                    + "the sentence in one cell. Head a column of notes 'Note'.");
            }
        }
    }

    /// <summary>With no header, the first row is a title if it is one cell that is no attempt at a rule, and a sentence follows.</summary>
    private static int LoneTitle(Grid sheet) => Rows(sheet).ToArray() is [int first, .. int[] rest]
        && sheet.Width(first) == sheet.FirstFilled(first) + 1 && !SentenceParser.MayBeMeant(FirstText(sheet, first))
        && Array.Exists(rest, row => SentenceParser.MayBeMeant(FirstText(sheet, row)))
        ? first
        : -1;

    /// <summary>A text that neither stands apart nor speaks of rules may be a rule in the user's own words.</summary>
    private static void TellOfTitle(Grid sheet, int row, ReadOptions options)
    {
        string text = FirstText(sheet, row);
        bool standsApart = sheet.Line(row + 1) > sheet.Line(row) + 1;
        bool isPlain = (standsApart || SheetNames.MentionsRules(text)) && !SentenceParser.MayBeMeant(text);
        options.ListenerFor(isDoubt: !isPlain)?.Invoke($"{sheet.File}: {sheet.Place(row)}: Skipped {Grid.Quote(text)} "
            + "as a title. If it is a rule, write it as a sentence among the others; if not, start it with #.");
    }

    private static string FirstText(Grid sheet, int row) => sheet.Text(row, sheet.FirstFilled(row)).ToString();

    /// <summary>What stands above a header is a title. No header comes after a sentence.</summary>
    private static (int Row, int? Column) FindHeader(Grid sheet)
    {
        foreach (int row in Enumerable.Range(0, sheet.Count).TakeWhile(row => !HasSentence(sheet, row)).Reverse())
        {
            GridCell[] cells = sheet.Row(row);
            if (Array.FindIndex(cells, cell => RuleText.IsHeader(cell.Text) && !cell.Text.Contains('#')) is >= 0 and int column)
                return (row, column);
        }

        return (-1, null);
    }

    private static IEnumerable<int> Rows(Grid sheet) => Enumerable.Range(0, sheet.Count)
        .Where(row => sheet.Text(row, sheet.FirstFilled(row)).ToString() is var first && (first == "#" || !RuleText.IsComment(first)));

    private static bool HasSentence(Grid sheet, int row) => sheet.Row(row).Any(cell => SentenceParser.Resembles(cell.Text.Trim()));
}
