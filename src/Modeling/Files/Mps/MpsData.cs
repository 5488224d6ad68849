using static Satchel.Modeling.ModelText;

namespace Satchel.Modeling;

/// <summary>Gives the data lines of each MPS section their meaning.</summary>
internal sealed class MpsData(ModelDraft draft)
{
    private readonly ModelText text = draft.Text;
    private readonly Dictionary<string, Entry> rows = [];
    private readonly MpsVectors vectors = new(draft.Text);
    private readonly MpsBounds bounds = new(draft);
    private readonly MpsSets sets = new(draft);
    private string? objectiveName;
    private bool isInMarkers, hasSense;
    private DraftColumn? lastColumn;

    /// <summary>The line of PuLP's comment "*SENSE:Maximize", if there is one.</summary>
    private int? lineOfMaximise;

    /// <summary>PuLP gives the sense only in a comment. Gurobi may write a maximisation as the minimisation of its negative.</summary>
    public void ReadComment(string line)
    {
        string comment = string.Concat(line.Where(letter => letter != '*' && !char.IsWhiteSpace(letter)));
        if (comment.StartsWith("SENSE:Max", StringComparison.OrdinalIgnoreCase))
            lineOfMaximise = text.Line;
        if (comment == "MaxproblemisconvertedintoMinone")
            text.Warn("The file's writer negated the objective to make it a minimisation. The original's optimum is minus this one's.");
    }

    public void Read(string section, string[] fields)
    {
        switch (section, fields)
        {
            case ("OBJSENSE", [string sense]):
                draft.Maximises = sense.ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
                    "MIN" or "MINIMIZE" or "MINIMISE" => false,
                    _ => throw text.Error($"The objective's sense is MAX or MIN, not {Quote(sense)}."),
                };
                hasSense = true;
                break;
            case ("OBJNAME", [string name]):
                objectiveName = name;
                break;
            case ("ROWS", [string type, string name]):
                AddRow(type.ToUpperInvariant(), name);
                break;
            case ("ROWS", ["N", _, string priority, _, _, _]) when IsNumber(priority):
                throw text.Unsupported("Several objectives");
            case ("COLUMNS", [.., "'MARKER'", string marker]):
                ReadMarker(marker, fields[..^2]);
                break;
            case ("COLUMNS", { Length: 3 or 5 }):
                AddCoefficients(fields);
                break;
            case ("RHS" or "RANGES", { Length: >= 2 and <= 5 }):
                AddSides(section, fields);
                break;
            case ("BOUNDS", { Length: >= 2 and <= 4 }):
                bounds.Read(fields[0].ToUpperInvariant(), fields[1..]);
                break;
            case ("SOS" or "SETS", [_, ..]):
                sets.Read(section, fields);
                break;
            case ("INDICATORS", ["IF" or "if", string row, string column, string value]):
                AddIndicator(row, column, value);
                break;
            default:
                throw Misfit(section, fields);
        }
    }

    public void Finish()
    {
        if (objectiveName is not null && draft.Objective.Name != objectiveName)
            throw text.Error($"OBJNAME names {Quote(objectiveName)}, but no row of type N after it has that name.");
        foreach (Entry entry in rows.Values.Where(entry => entry.Type != "N"))
        {
            Number side = entry.Side ?? 0L;
            bool isUpper = entry.Type == "L" || (entry.Type == "E" && entry.Range?.ToDouble() < 0);
            Number other = isUpper ? Number.NegativeInfinity : Number.PositiveInfinity;
            if (entry.Range is null && entry.Type == "E")
                other = side;
            else if (side.Finite is { } near && entry.Range?.Finite is { } width)
                other = isUpper ? near - Math.Abs(width) : near + Math.Abs(width);
            entry.Row.Lower = isUpper ? other : side;
            entry.Row.Upper = isUpper ? side : other;
        }

        bounds.Finish();
        sets.Finish();
        if (lineOfMaximise is not { } line)
            return;
        text.Line = line;
        if (!hasSense)
            draft.Maximises = true;
        else if (!draft.Maximises)
            text.Warn("This comment says to maximise, but OBJSENSE says to minimise, and OBJSENSE counts.");
    }

    private InvalidInputException Misfit(string section, string[] fields) => MpsReader.Unsupported(section) is { } feature
        ? text.Unsupported(feature)
        : text.Error($"{Quote(string.Join(' ', fields))} is neither a known section nor " + section switch
        {
            "ROWS" => "'type name', a line of ROWS.",
            "COLUMNS" => "'column row value [row value]', a line of COLUMNS.",
            "RHS" or "RANGES" => $"'[set] row value [row value]', a line of {section}.",
            "BOUNDS" => "'type [set] column [value]', a line of BOUNDS.",
            "INDICATORS" => "'IF row column value', a line of INDICATORS.",
            _ => "data that can stand here.",
        });

    /// <summary>The first free row is the objective. The others constrain nothing.</summary>
    private void AddRow(string type, string name)
    {
        if (type is not ("N" or "L" or "G" or "E"))
            throw text.Error($"A row's type is N, L, G or E, not {Quote(type)}.");
        DraftRow row = new(name, text.Line);
        if (!rows.TryAdd(name, new(type, row)))
            throw text.Error($"There is already a row {Quote(name)}.");
        if (type != "N")
            draft.AddConstraint(row);
        else if (draft.Objective.Name is null && (objectiveName ?? name) == name)
            draft.Objective = row;
        else if (objectiveName is null)
            text.Warn($"The free row {Quote(name)} is left out; the objective is {Quote(draft.Objective.Name!)}.");
    }

    private Entry Find(string name) => rows.GetValueOrDefault(name) ?? throw text.Error($"ROWS has no row {Quote(name)}.");

    private void AddCoefficients(string[] fields)
    {
        DraftColumn column = draft.FindOrAdd(fields[0]);
        if (column != lastColumn && column.Line != text.Line)
            text.Warn($"Column {Quote(column.Name)} began on line {column.Line}, and goes on here. Its entries are added up.");
        lastColumn = column;
        column.IsInteger |= isInMarkers;
        sets.Note(column);
        for (int field = 1; field < fields.Length; field += 2)
        {
            DraftRow row = Find(fields[field]).Row;
            List<Term> terms = row.Terms;
            if (terms.Count > 0 && terms[^1].Variable == column.Index)
                text.Warn($"Column {Quote(column.Name)} already has a coefficient in row {Quote(fields[field])}. The two are added up.");
            terms.Add(new(text.Coefficient(fields[field + 1], row), column.Index));
        }
    }

    private void AddSides(string section, string[] fields)
    {
        int first = fields.Length % 2;
        if (first == 1 && vectors.IsSkipped(section, fields[0]))
            return;
        for (int field = first; field < fields.Length; field += 2)
        {
            Entry entry = Find(fields[field]);
            bool isConstant = section == "RHS" && entry.Row == draft.Objective;
            Number value = isConstant ? text.Coefficient(fields[field + 1], entry.Row) : text.Limit(fields[field + 1]);

            // Solvers differ on which of two values counts.
            if ((section == "RHS" ? entry.Side : entry.Range) is { } earlier && earlier != value)
                throw text.Error($"Row {Quote(fields[field])} already has another value in {section}, {earlier}. Delete one of the two.");
            entry.Row.Line = text.Line;
            entry.Row.IsComputed |= value.IsComputed;
            if (section == "RANGES")
                entry.Range = value;
            else
                entry.Side = value;
            if (isConstant)
                entry.Row.Constant = -value.Finite!.Value;
        }
    }

    private void ReadMarker(string marker, string[] before)
    {
        if (marker is "'INTORG'" or "'INTEND'")
            isInMarkers = marker == "'INTORG'";
        else if (marker == "'SOSORG'")
            sets.OpenMarked(before);
        else if (marker == "'SOSEND'")
            sets.CloseMarked();
        else
            throw text.Unsupported($"Markers {marker}");
    }

    private void AddIndicator(string rowName, string columnName, string value)
    {
        (string type, DraftRow row) = Find(rowName);
        if (type == "N")
            throw text.Error($"Row {Quote(rowName)} is of type N, so it cannot have an indicator.");
        if (row.Switch is not null)
            throw text.Error($"Row {Quote(rowName)} already has an indicator.");
        DraftColumn binary = draft.Find(columnName) ?? throw text.Error($"COLUMNS has no column {Quote(columnName)}.");
        row.Line = text.Line;
        row.Switch = text.Limit(value).Finite switch
        {
            0 => (binary.Index, false),
            1 => (binary.Index, true),
            _ => throw text.Error($"An indicator's value is 0 or 1, not {Quote(value)}."),
        };
    }

    private sealed record Entry(string Type, DraftRow Row)
    {
        public Number? Side { get; set; }

        public Number? Range { get; set; }
    }
}
