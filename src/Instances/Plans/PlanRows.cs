using System.Globalization;
using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>Reads a plan that is a table: under a header, rows that name an item and may give a count and a knapsack.</summary>
internal sealed partial class PlanRows
{
    /// <summary>How many rows may stand above the header.</summary>
    public const int MostTitles = 20;

    private static readonly string[] NameWords = ["name", "item", "item name", "product", "article", "sku", "id"];
    private static readonly string[] MarkWords = ["taken", "take", "selected", "packed", "chosen", "picked"];
    private static readonly string[] CountWords = ["count", "copies", "quantity", "qty", "units", "amount"];
    private static readonly string[] KnapsackWords = ["knapsack", "bin", "bag", "truck", "vehicle", "container"];
    private static readonly string[] KindWords = ["bar", "board", "roll", "host", "box"];

    private readonly Grid grid;
    private readonly Problem problem;
    private readonly PlanLayout layout;
    private readonly int headerRow;
    private readonly string[] header;

    /// <summary>Whether the table repeats the input's columns, which then say nothing of the plan.</summary>
    private readonly bool repeatsInput;
    private readonly int? name, position, count, knapsack, copy, repeat;

    public PlanRows(Source source, Problem problem, PlanLayout layout)
        : this(GridFile.Read(source, knows: text => IsKnown(text, layout)), problem, layout)
    {
    }

    public PlanRows(Grid grid, Problem problem, PlanLayout layout)
    {
        this.problem = problem;
        this.layout = layout;
        this.grid = grid;
        headerRow = Enumerable.Range(0, Math.Min(grid.Count, MostTitles))
            .FirstOrDefault(row => grid.Row(row).Any(cell => NamesItems(cell.Text.Trim(), layout)), -1);
        if (headerRow < 0 && layout.IsEarlier && grid.Count > 0 && grid.Row(0).Any(cell => SaysWhatIsTaken(cell.Text.Trim(), layout)))
            headerRow = 0;
        if (headerRow < 0)
            throw new InvalidInputException(
                "No header names the items. A table needs 'name' or 'position', and may have 'count' and 'knapsack'.");
        header = [.. grid.Row(headerRow).Select(cell => cell.Text.Trim())];
        string? typedWeight = layout.IsEarlier ? ProblemHeadings.Of(problem).Resources[0].Text : null;
        repeatsInput = header.Any(text => PlanLayout.Same(layout.Input.WeightHeader, text) || PlanLayout.Same(typedWeight, text));
        position = Find(layout.Position, layout.Items.IsEmpty ? ["position", "item"] : []);
        name = layout.Items.IsEmpty ? null : Find(layout.Input.NameHeader, NameWords);
        if (name is null && layout.IsEarlier)
            name = FindRenamedNames();
        count = Find(layout.Taken, [.. MarkWords, .. CountWords]);
        knapsack = Find(layout.Knapsack, layout.HasCopies ? [.. KnapsackWords, .. KindWords] : KnapsackWords);
        copy = layout.HasCopies || layout.IsEarlier ? Find(layout.Copy, []) : null;
        repeat = layout.HasCopies || layout.IsEarlier ? Find(layout.Repeat, []) : null;
        if (name is null && position is null && layout.IsEarlier && !layout.Items.IsEmpty)
            throw new InvalidInputException("This is no plan for this problem: no column holds the names of its items.");
        if (name is null && position is null)
            throw new InvalidInputException($"The items have no names. List them under the header '{layout.Position}', counted from 0.");
    }

    /// <summary>Whether a header is that of a column which tells the items.</summary>
    public static bool NamesItems(string header, PlanLayout layout) => header.Length > 0
        && NameWords.Append(layout.Position).Append(layout.Input.NameHeader).Any(word => PlanLayout.Same(word, header));

    /// <summary>Whether a header is that of a column which says what is taken, or where it goes.</summary>
    public static bool SaysWhatIsTaken(string header, PlanLayout layout) => IsAny(header, [layout.Taken, .. MarkWords])
        || (IsAny(header, [layout.Knapsack, .. CountWords]) && !layout.IsInput(header));

    public static bool HasHeader(IEnumerable<string> lines, PlanLayout layout) => lines.Take(MostTitles).Any(line =>
        line.Split(',', ';', '\t', '|').Append(line).Any(cell => NamesItems(cell.Trim('"', ' '), layout) && !layout.Items.Contains(line)));

    public Selection Read(Action<string>? warn)
    {
        int end = grid.Count;
        if (end - 1 > headerRow && IsTotal(end - 1))
        {
            end--;
            warn?.Invoke($"{grid.File}: {grid.Place(end)} was taken for a row of totals, and skipped.");
        }

        if (count is null)
            RefuseDoubtfulColumns(end - headerRow - 1);
        return new(Enumerable.Range(headerRow + 1, end - headerRow - 1)
            .Select(row => PlanText.At(grid.Place(row), () => ReadRow(row))).Where(pick => pick.Count > 0));
    }

    /// <summary>A whole number that cannot be a mark of thousands: 2, 2.0 and 2,00, but not 2.000.</summary>
    [GeneratedRegex("^([0-9]+)([.,](0{1,2}|0{4,}))?$")]
    private static partial Regex WholeNumber();

    private static long Copies(string text) => text.ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "x" => 1,
        "no" or "n" or "false" => 0,
        _ => long.TryParse(WholeNumber().Match(text).Groups[1].ValueSpan, CultureInfo.InvariantCulture, out long copies)
            ? copies
            : throw new InvalidInputException($"'{text}' is not a count. Write yes, no, or a whole number with no separators."),
    };

    private static long Whole(string text, string header, long least) =>
        long.TryParse(WholeNumber().Match(text).Groups[1].ValueSpan, CultureInfo.InvariantCulture, out long number) && number >= least
            ? number
            : throw new InvalidInputException($"'{header}' is a whole number from {least} with no separators, not '{text}'.");

    private Pick ReadRow(int row)
    {
        int item = layout.Items.Find(Text(row, position), Text(row, name));
        if (item == Labels.Gone)
            return new(item, 0);
        string? copies = Text(row, count);
        string? place = Text(row, knapsack);
        if (copies is "" && place is not "" && !IsAny(header[count!.Value], [layout.Taken, .. MarkWords]))
            throw new InvalidInputException($"'{header[count.Value]}' is empty, which could mean one or none.");
        long taken = copies switch
        {
            null => place is "" ? 0 : 1,
            "" => 0,
            _ => Copies(copies),
        };
        bool isPlaced = !string.IsNullOrEmpty(place);
        bool areSeveral = problem.Knapsacks.Count > 1;
        if (areSeveral && taken > 0 && !isPlaced)
            throw new InvalidInputException($"It takes {problem.DescribeItem(item)}, but names no knapsack under '{layout.Knapsack}'.");
        if (areSeveral && taken == 0 && isPlaced)
            throw new InvalidInputException(
                $"It puts {problem.DescribeItem(item)} in '{place}', but takes none. Give a count, or no knapsack.");
        if ((layout.HasCopies || copy is not null) && taken > 0)
            return InCopies(new(item, taken), row, place ?? "");
        return new(item, taken, isPlaced && taken > 0 ? layout.Knapsacks.Find(place!) : 0);
    }

    private Pick InCopies(Pick pick, int row, string place)
    {
        KnapsackCopy first = Text(row, copy) is { Length: > 0 } number
            ? new(place.Length == 0 ? 0 : layout.Knapsacks.Find(place), Whole(number, layout.Copy, least: 0))
            : KnapsackCopies.FromLabel(place, problem, layout);
        long repeats = Text(row, repeat) is { Length: > 0 } times ? Whole(times, layout.Repeat, least: 1) : 1;
        return pick with { Knapsack = first.Knapsack, Copy = first.Copy, Repeat = repeats };
    }

    /// <summary>With no count, each row is one copy; unless something suggests that the table means more than that.</summary>
    private void RefuseDoubtfulColumns(int rows)
    {
        string remedy = $"Add a column '{layout.Taken}' with the number taken of each item.";
        if (repeatsInput && (problem.Stock is not null || (knapsack is null && rows == problem.Table.Count && rows > 0)))
            throw new InvalidInputException($"The table repeats the problem's columns, and none says what is taken. {remedy}");
        foreach (int column in Enumerable.Range(0, Enumerable.Range(headerRow, rows + 1).Max(grid.Width)))
        {
            string text = column < header.Length ? header[column] : "";
            bool isRead = column == name || column == position || column == knapsack || column == copy || column == repeat;
            bool isKnown = isRead || (layout.IsInput(text) && problem.Stock is null);
            if (!isKnown && Enumerable.Range(headerRow + 1, rows).Any(row => !grid.Text(row, column).IsEmpty))
                throw new InvalidInputException($"Column {Grid.Letter(column)} ('{text}') may or may not say what is taken. {remedy}");
        }
    }

    /// <summary>The column with the header that Satchel writes, or else the only one with a usual header.</summary>
    private int? Find(string? own, string[] usual)
    {
        int[] found = [.. Enumerable.Range(0, header.Length).Where(column => own is not "" && PlanLayout.Same(own, header[column]))];
        if (found.Length == 0 || !repeatsInput)
        {
            found = [.. found.Union(Enumerable.Range(0, header.Length).Where(column =>
                IsAny(header[column], usual) && !(layout.IsInput(header[column]) && (repeatsInput || found.Length > 0))
                && (found.Length == 0 || usual != NameWords)))];
        }

        return found.Length <= 1 ? found.Cast<int?>().SingleOrDefault() : throw new InvalidInputException(
            $"Columns '{header[found[0]]}' and '{header[found[1]]}' could say the same thing. Remove or rename one.");
    }

    /// <summary>The names may have had another header then. They are in the only column that has any of today's.</summary>
    private int? FindRenamedNames()
    {
        IEnumerable<int> rows = Enumerable.Range(headerRow + 1, grid.Count - headerRow - 1);
        int[] found = [.. Enumerable.Range(0, header.Length).Where(column =>
            !layout.IsInput(header[column]) && !SaysWhatIsTaken(header[column], layout) && column != position
            && rows.Any(row => layout.Items.Contains(Text(row, column)!) && !NumberText.Of(grid.Text(row, column)).IsNumber))];
        return found is [int only] ? only : null;
    }

    private static bool IsKnown(string header, PlanLayout layout) =>
        NamesItems(header, layout) || layout.IsInput(header)
        || IsAny(header, [layout.Taken, .. MarkWords, .. CountWords, .. KnapsackWords]);

    private static bool IsAny(string header, string[] words) => words.Contains(header, StringComparer.OrdinalIgnoreCase);

    private bool IsTotal(int row) => string.IsNullOrEmpty(Text(row, position)) && !layout.Items.Contains(Text(row, name) ?? "")
        && grid.Row(row).Any(cell => IsAny(cell.Text.Trim(' ', ':'), ["total", "totals", "sum", "grand total"]));

    private string? Text(int row, int? column) => column is { } known ? grid.Text(row, known).ToString() : null;
}
