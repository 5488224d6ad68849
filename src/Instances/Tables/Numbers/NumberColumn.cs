namespace Satchel.Instances;

/// <summary>A column of cells read as numbers. A cell such as "1,200" waits until other cells show which mark is the decimal one.</summary>
internal sealed class NumberColumn
{
    private static readonly HashSet<string> Unlimited = new(
        ["unlimited", "unbounded", "infinite", "infinity", "inf", "∞", "no limit", "any", "unbegrenzt", "illimité", "ilimitado"],
        StringComparer.OrdinalIgnoreCase);

    private readonly Grid grid;
    private readonly NumberRules rules;
    private readonly List<(int Index, int Row, decimal WithComma)> doubtful = [];
    private int markRow = -1;
    private int unitRow = -1;
    private int bareRow = -1;

    /// <summary>The unit that feet and inches are read in, once the column has shown any.</summary>
    private string? lengthUnit;

    /// <summary>Reads the rows' cells, an empty one as 0. <see cref="Settle"/> must follow.</summary>
    public NumberColumn(Grid grid, IReadOnlyList<int> rows, int column, string header, NumberRules rules)
    {
        this.grid = grid;
        this.rules = rules;
        Index = column;
        Header = header;
        Mark = rules.Mark;
        Unit = Headers.UnitOf(header);
        Values = new decimal[rows.Count];
        for (int index = 0; index < Values.Length; index++)
        {
            ReadOnlySpan<char> text = grid.Text(rows[index], column);
            bool? answer = rules.MayBeYesOrNo && !NumberText.Of(text).IsNumber ? ItemColumns.YesOrNo(text) : null;
            HasYes |= answer == true;
            if (answer is { } isYes)
                Values[index] = isYes ? 1 : 0;
            else if (rules.AreQuantities && IsUnlimited(text))
                Values[index] = long.MaxValue;
            else if (!text.IsEmpty && !NumberText.IsDash(text) && !(rules.MayBeUnlimited && IsUnlimited(text)))
                Values[index] = Read(rows, index, text);
        }

        if (unitRow >= 0 && bareRow >= 0 && Unit == Units.Percent)
            throw Error(bareRow, $"{Quote(bareRow)} has no percent sign, but {Cite(unitRow)}. Write the column in one way.");
        if (unitRow >= 0 && bareRow >= 0 && !Units.IsCurrency(Unit!) && Headers.UnitOf(header) is null && !rules.AreQuantities)
            throw Error(bareRow, $"{Quote(bareRow)} has no unit, but {Cite(unitRow)}. Give it one, or put '({Unit})' in the header.");
        if (HoldsShares)
            Unit ??= Units.Percent;
    }

    public int Index { get; }

    public string Header { get; }

    public decimal[] Values { get; private set; }

    /// <summary>The decimal mark, if it was given or a cell shows it.</summary>
    public char? Mark { get; private set; }

    /// <summary>The unit that the header or the cells name.</summary>
    public string? Unit { get; private set; }

    /// <summary>Whether cells are percentages, which are held as shares of 1.</summary>
    public bool HoldsShares { get; private set; }

    /// <summary>Whether cells are written like 5' 6".</summary>
    public bool HasFootMarks { get; private set; }

    /// <summary>Whether a cell says yes in place of 1.</summary>
    public bool HasYes { get; }

    /// <summary>The numbers that have no exact decimal; null if there are none.</summary>
    public RoundedNumbers? Rounded { get; private set; }

    public static bool IsUnlimited(ReadOnlySpan<char> text) => Unlimited.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Decides doubtful cells by their own column, or else by the others if those agree.</summary>
    /// <param name="columns">The columns.</param>
    /// <param name="elsewhere">The mark that other columns have shown, which are settled already.</param>
    public static void Settle(IReadOnlyList<NumberColumn> columns, char? elsewhere = null)
    {
        char[] shown = [.. columns.Select(column => column.Mark).Append(elsewhere).OfType<char>().Distinct()];
        foreach (NumberColumn column in columns.Where(column => column.doubtful.Count > 0))
        {
            column.Mark ??= shown is [char only] ? only : column.MarkByDelimiter(isContested: shown.Length > 1);
            foreach ((int index, _, decimal withComma) in column.Mark == ',' ? column.doubtful : [])
                column.Values[index] = withComma;
        }
    }

    public void Remove(IReadOnlySet<int> indices) => Values = [.. Values.Where((_, index) => !indices.Contains(index))];

    public InvalidInputException Error(int row, HintedText cause) => grid.Error(row, Index, Header, cause);

    public string Quote(int row) => grid.Quote(row, Index);

    private string Cite(int row) => $"row {grid.Line(row)} has {Quote(row)}";

    /// <summary>Where commas separate the cells, 1.250 has a decimal point unless something says otherwise, as "1.250 €" does.</summary>
    private char MarkByDelimiter(bool isContested)
    {
        int withComma = doubtful.FindIndex(cell => grid.Text(cell.Row, Index).Contains(','));
        if (grid.Delimiter == ',' && withComma < 0 && !isContested && !(unitRow >= 0 && Unit == "€"))
            return '.';
        (int index, int row, decimal other) = doubtful[Math.Max(withComma, 0)];
        throw Error(row, $"{Quote(row)} is ambiguous. Add {Hints.DecimalMark('.')} to read it as {Values[index]:0.###}, "
            + $"or {Hints.DecimalMark(',')} to read it as {other:0.###}.");
    }

    /// <summary>What a workbook's cell that is not text holds as a number.</summary>
    private static NumberText Stored(ReadOnlySpan<char> text, CellKind kind) =>
        kind is CellKind.Number or CellKind.Percentage && NumberText.Invariant(text) is { } stored ? new(stored, stored) : default;

    private decimal Read(IReadOnlyList<int> rows, int index, ReadOnlySpan<char> text)
    {
        int row = rows[index];
        CellKind kind = grid.Kind(row, Index);
        NumberText number = kind == CellKind.Text ? NumberText.Of(text) : Stored(text, kind);
        if (!number.IsNumber)
            throw Error(row, $"Expected a number, but found {Describe(row, kind)}.");
        HoldsShares |= kind == CellKind.Percentage || number.Unit == Units.Percent;
        if (number.IsMixed || number.Unit is Units.Percent or MixedNumbers.Feet or MixedNumbers.Inches)
            number = InOwnUnit(number, rows, row);
        if (kind != CellKind.Percentage)
            NoteUnit(row, number);
        if (number is { WithPoint: { } point, WithComma: { } comma })
        {
            if (point != comma)
                doubtful.Add((index, row, comma));
            return point;
        }

        char needed = number.WithPoint is null ? ',' : '.';
        if (Mark is null)
        {
            Mark = needed;
            markRow = row;
        }

        if (Mark == needed)
            return number.WithPoint ?? number.WithComma!.Value;
        if (markRow < 0)
            throw Error(row, $"{Quote(row)} is not a number with {Hints.DecimalMark(Mark.Value)}.");
        string neededName = needed == '.' ? "point" : "comma";
        throw Error(row, $"{Quote(row)} needs a decimal {neededName}, but {Cite(markRow)}. Write the column in one way.");
    }

    /// <summary>Makes a share of a percentage, and brings feet and inches to the column's unit.</summary>
    private NumberText InOwnUnit(NumberText number, IReadOnlyList<int> rows, int row)
    {
        HasFootMarks |= number.HasFeet;
        string? unit = number.Unit;
        if (unit is MixedNumbers.Feet or MixedNumbers.Inches)
        {
            lengthUnit ??= ChooseLengthUnit(rows);
            unit = lengthUnit;
        }

        return new(Convert(number.WithPoint), Convert(number.WithComma), unit);

        decimal? Convert(decimal? typed)
        {
            if (typed is not { } value)
                return null;
            if (unit != number.Unit && Math.Abs(value) > 1e18m)
                throw Error(row, $"{Quote(row)} is too large for a length.");
            if (unit != number.Unit)
                value = unit == MixedNumbers.Feet ? value / MixedNumbers.InchesPerFoot : value * MixedNumbers.InchesPerFoot;
            decimal rounded = number.IsMixed || unit != number.Unit ? MixedNumbers.Round(value, up: rules.AreCapacities) : value;
            decimal divisor = unit == Units.Percent ? 100 : 1;
            if (rounded != value)
            {
                Rounded ??= new(row);
                Rounded.Add(value / divisor, rounded / divisor, grid.Text(row, Index));
            }

            return rounded / divisor;
        }
    }

    private string ChooseLengthUnit(IReadOnlyList<int> rows)
    {
        if (Unit is MixedNumbers.Feet or MixedNumbers.Inches)
            return Unit;
        bool hasFeet = rows.Any(row => NumberText.Of(grid.Text(row, Index)) is { HasFeet: true } or { Unit: MixedNumbers.Feet });
        return hasFeet && !rules.PrefersInches ? MixedNumbers.Feet : MixedNumbers.Inches;
    }

    private string Describe(int row, CellKind kind) => kind switch
    {
        CellKind.Date => $"the date or time {Quote(row)}",
        CellKind.Error => $"the error {Quote(row)}",
        CellKind.Formula => $"the formula {Quote(row)} with no saved result. Open the workbook in a spreadsheet program and save it",
        _ when kind == CellKind.Number || grid.Text(row, Index) is [>= '0' and <= '9', _, ..] text && double.TryParse(
            text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out _) =>
            $"{Quote(row)}, which is outside the range from 1e-28 to 7e28",
        _ => Quote(row),
    };

    private void NoteUnit(int row, NumberText number)
    {
        if (number.Unit is null)
        {
            if (bareRow < 0 && number.WithPoint != 0)
                bareRow = row;
            return;
        }

        // "$" stands for many currencies, so it goes with whichever the header names.
        if (Unit is not null && number.Unit != Unit && !(number.Unit == "$" && Unit is "CAD" or "AUD" or "NZD" or "HKD" or "MXN"))
        {
            string other = unitRow < 0 ? $"the header says {Unit}" : Cite(unitRow);
            throw Error(row, $"{Quote(row)} is in {number.Unit}, but {other}. Units are not converted: write the column in one.");
        }

        Unit ??= number.Unit;
        if (unitRow < 0)
            unitRow = row;
    }
}
