namespace Satchel.Instances;

/// <summary>A grid with its header found, and the rows below it.</summary>
internal sealed class Table
{
    private readonly ReadOptions options;
    private readonly HeaderRows headers;

    public Table(Grid grid, Func<string, bool> knows, ReadOptions options)
    {
        this.options = options;
        Grid = grid;
        HeaderRow = GridFile.FindHeader(Grid, knows).Row;
        if (HeaderRow < 0)
            throw Error(Grid.SheetName is null ? "The table is empty." : $"Sheet '{Grid.SheetName}' is empty.");
        headers = new(Grid, HeaderRow);
        Rows = [.. Enumerable.Range(headers.Last + 1, Grid.Count - headers.Last - 1)];
        Rows.RemoveAll(IsComment);
    }

    public Grid Grid { get; }

    public int HeaderRow { get; }

    public string[] Header => headers.Names;

    /// <summary>The sentence that says where the header is; null if it is the first row alone.</summary>
    public string? HeaderNote => headers switch
    {
        { Last: 0 } => null,
        _ when headers.First == headers.Last => $"The header is row {Grid.Line(HeaderRow)}; what is above it is skipped.",
        _ => $"The header is rows {Grid.Line(headers.First)} and {Grid.Line(headers.Last)}.",
    };

    /// <summary>How many empty cells were read as 0.</summary>
    public int ZeroedCells { get; private set; }

    /// <summary>The rows that hold data.</summary>
    public List<int> Rows { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Header.Length);

    public string HeaderList => string.Join(", ", Columns.Where(column => Header[column].Length > 0).Take(30).Select(Name));

    /// <summary>The column as messages name it.</summary>
    public string Name(int column) => Header[column].Length > 0 ? Grid.Quote(Header[column]) : $"column {Grid.Letter(column)}";

    /// <summary>The column that the user means by a header, typed in full or without its unit.</summary>
    public int? Find(string header)
    {
        string key = Headers.Key(header);
        int[] found = [.. Columns.Where(column => Accents.Same(Header[column], header.Trim()))];
        if (found.Length == 0 && key.Length > 0)
            found = [.. Columns.Where(column => Headers.Key(Header[column]) == key)];
        if (found.Length == 0 && key.Length > 0)
            found = [.. Columns.Where(column => headers.Aliases[column].Any(alias => Headers.Key(alias) == key))];
        return found.Length <= 1 ? found.Cast<int?>().FirstOrDefault() : throw HeaderError(
            $"'{header}' could mean {Alternatives(found)}. Give the header in full, or rename one of them.");
    }

    public string Alternatives(IEnumerable<int> columns) =>
        string.Join(" or ", columns.Select(column => $"{Name(column)} (column {Grid.Letter(column)})"));

    public bool HoldsNumbers(int column) => Rows.Exists(row => NumberText.Of(Grid.Text(row, column)).IsNumber);

    /// <summary>Whether a row has the same cells as a row of the header, as each section or printed page may.</summary>
    public bool RepeatsHeader(int row) => Enumerable.Range(headers.First, headers.Last - headers.First + 1).Any(header =>
        Columns.All(column => Grid.Text(row, column).Equals(Grid.Text(header, column), StringComparison.OrdinalIgnoreCase)));

    /// <summary>Reads columns as numbers, and removes the rows that are not data.</summary>
    /// <param name="columns">The columns of amounts. One may be listed more than once.</param>
    /// <param name="quantity">The column of quantities.</param>
    /// <param name="name">The column of names.</param>
    /// <param name="holdsItems">False for a table of knapsacks.</param>
    /// <param name="inInches">The columns whose feet and inches are wanted in inches.</param>
    /// <param name="optional">The columns of limits, whose cells may be empty or say "unlimited". Both are read as 0.</param>
    public Dictionary<int, NumberColumn> ReadNumbers(
        IEnumerable<int> columns, int? quantity, int? name, bool holdsItems = true, int[]? inInches = null, int[]? optional = null)
    {
        int[] amounts = [.. columns.Distinct()];
        int? unitRow = TakeUnitRow(amounts);
        RowShapes shapes = new(this, name, amounts);
        RowReport report = new(this, shapes);
        bool isClosed = new FootRows(this, shapes, report, holdsItems).Remove();
        new TextRows(this, shapes, report, holdsItems).Remove();
        RefuseShiftedRows();

        Dictionary<int, NumberColumn> numbers = (quantity is { } counts ? amounts.Union([counts]) : amounts)
            .ToDictionary(column => column, column => new NumberColumn(Grid, Rows, column, Titled(column), RulesOf(column)));
        NumberColumn.Settle([.. numbers.Values]);
        NumberColumn? quantities = quantity is { } copies ? numbers[copies] : null;
        TotalRows totals = new(this, shapes, report, [.. amounts.Select(column => numbers[column])], quantities);
        Remove(totals.Find(holdsItems, isClosed), numbers.Values);
        int[] mayBeEmpty = options.Blank == BlankNumbers.Error ? optional ?? [] : [];
        Remove(SettleBlanks([.. numbers.Values.ExceptBy(mayBeEmpty, column => column.Index)], quantity, report), numbers.Values);
        report.Finish();
        foreach (NumberColumn column in numbers.Values)
        {
            WarnOfShownUnits(column.Index);
            if (column.Rounded is { FirstRow: int row })
                Warn(row, $"{column.Quote(row)} has no exact decimal here, so such numbers are rounded to {MixedNumbers.Places} places.");
        }

        return Rows.Count > 0 ? numbers : throw HeaderError("There are no rows of data below this header.");

        NumberRules RulesOf(int column) => new(options.DecimalSeparator)
        {
            AreQuantities = column == quantity,
            AreCapacities = !holdsItems,
            MayBeYesOrNo = column == quantity && !holdsItems && Headers.Key(Header[column]) == "available",
            MayBeUnlimited = optional?.Contains(column) == true,
            PrefersInches = inInches?.Contains(column) == true,
        };

        string Titled(int column) =>
            unitRow is { } row && UnitIn(row, column) is { } unit ? $"{Headers.Bare(Header[column])} ({unit})" : Header[column];
    }

    public string?[] ReadTexts(int column) =>
        [.. RowsShown(column).Select(row => Grid.Text(row, column) is { IsEmpty: false } text ? text.ToString() : null)];

    /// <summary>For each of <see cref="Rows"/>, the row whose cell it shows in a column: its own, or the first of a merged cell.</summary>
    public IEnumerable<int> RowsShown(int column)
    {
        var lastLines = Grid.Merges.Where(merge => merge.Column == column).DistinctBy(merge => merge.First)
            .ToDictionary(merge => merge.First, merge => merge.Last);
        int top = 0;
        int mergedTo = 0;
        foreach (int row in Rows)
        {
            if (lastLines.TryGetValue(Grid.Line(row), out int last))
            {
                top = row;
                mergedTo = last;
            }

            yield return Grid.Line(row) <= mergedTo ? top : row;
        }
    }

    /// <summary>The sentence that lists the columns which hold something and are not used; empty if there are none.</summary>
    public string Ignored(IEnumerable<int> used) =>
        Columns.Except(used).Where(column => Header[column].Length > 0 || Rows.Exists(row => !Grid.Text(row, column).IsEmpty))
            .Select(Name).ToArray() is { Length: > 0 } names ? $" Ignored: {string.Join(", ", names)}." : "";

    public void Warn(int row, HintedText text) => Tell(row, text, isDoubt: false);

    /// <summary>Gives a warning. A doubt is one that belongs beside the answer, which may not be what the user wants.</summary>
    public void Tell(int row, HintedText text, bool isDoubt) =>
        options.ListenerFor(isDoubt)?.Invoke(options.Word($"{Grid.File}: {Grid.Place(row)}: {text}"));

    public InvalidInputException Error(HintedText cause) => InvalidInputException.Hinting(Grid.File, cause);

    public InvalidInputException HeaderError(HintedText cause) => Error($"{Grid.Place(HeaderRow)}: {cause}");

    /// <summary>Removes the rows at those places in <see cref="Rows"/>, and their numbers.</summary>
    public void Remove(HashSet<int> indices, IEnumerable<NumberColumn> numbers)
    {
        if (indices.Count == 0)
            return;
        foreach (NumberColumn column in numbers)
            column.Remove(indices);
        HashSet<int> gone = [.. indices.Select(index => Rows[index])];
        Rows.RemoveAll(gone.Contains);
    }

    /// <summary>Deals with empty numbers as the options say, and returns the indices of the rows to leave out.</summary>
    private HashSet<int> SettleBlanks(NumberColumn[] numbers, int? quantity, RowReport report)
    {
        HashSet<int> skipped = [];
        for (int index = 0; index < Rows.Count; index++)
        {
            foreach (NumberColumn column in numbers)
            {
                if (column.Values[index] != 0 || !Grid.Text(Rows[index], column.Index).IsEmpty)
                    continue;
                if (options.Blank == BlankNumbers.Error)
                {
                    string unlimited = column.Index == quantity ? " If there are as many as needed, write 'unlimited'." : "";
                    throw column.Error(Rows[index], $"Expected a number, but the cell is empty.{unlimited} "
                        + $"Add {Hints.BlankAs(BlankNumbers.Zero)} to read empty numbers as 0, or {Hints.BlankAs(BlankNumbers.Skip)} to "
                        + $"leave their rows out.");
                }

                if (options.Blank == BlankNumbers.Zero)
                    ZeroedCells++;
                else if (skipped.Add(index))
                    report.Skip(Rows[index], $"whose {Name(column.Index)} is empty");
            }
        }

        return skipped;
    }

    /// <summary>A format is often a leftover, so this is no error, as two units that were typed are.</summary>
    private void WarnOfShownUnits(int column)
    {
        string[] shown = [.. Grid.ShownUnits.Where(unit => unit.Key.Column == column && unit.Value > Grid.Line(HeaderRow))
            .Select(unit => $"{unit.Key.Unit} (row {unit.Value})")];
        if (shown.Length > 1)
            Warn(HeaderRow, $"The formats of {Name(column)} show {string.Join(" and ", shown)}. Units are not converted.");
    }

    private string? UnitIn(int row, int column) => Units.Find(Grid.Text(row, column).Trim("()[] "));

    /// <summary>Removes a row below the header that gives the columns' units and no number.</summary>
    private int? TakeUnitRow(int[] amounts)
    {
        if (Rows is not [int row, ..] || amounts.All(column => UnitIn(row, column) is null)
            || Columns.Any(column => NumberText.Of(Grid.Text(row, column)).IsNumber))
            return null;
        Warn(row, "Skipped a row of units.");
        Rows.RemoveAt(0);
        return row;
    }

    private bool IsComment(int row)
    {
        if (Grid.Width(row) > 1 || Grid.Text(row, 0) is not (['#', ' ', ..] or "```"))
            return false;
        Warn(row, $"Skipped {Grid.Quote(row, 0)}, which is not data.");
        return true;
    }

    /// <summary>A delimiter in a cell without quotes, such as a decimal comma, moves the cells after it into the wrong columns.</summary>
    private void RefuseShiftedRows()
    {
        int expected = Math.Max(Grid.Fields(headers.First), Grid.Fields(headers.Last));
        int usual = Rows.Count == 0 ? 0 : Rows.Min(Grid.Fields);
        int headed = Math.Max(Grid.Width(headers.First), Grid.Width(headers.Last));
        foreach (int row in Rows)
        {
            int width = Grid.Width(row);
            bool spills = width > headed || (width == expected && Grid.Fields(row) > usual && Grid.Delimiter == ',');
            if (Grid.Fields(row) > expected && spills)
            {
                throw Grid.Error(row, width - 1, "", $"The row has {Grid.Fields(row)} cells, up to {Grid.Quote(row, width - 1)}, but the "
                    + $"header has {expected}. Put quotes around a cell that holds the delimiter, and give each column a header.");
            }
        }
    }
}
