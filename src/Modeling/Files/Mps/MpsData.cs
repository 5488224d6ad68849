using static Satchel.Modeling.ModelText;

namespace Satchel.Modeling;

/// <summary>Gives the data lines of each MPS section their meaning.</summary>
internal sealed class MpsData(ModelDraft draft)
{
    private readonly ModelText text = draft.Text;
    private readonly Dictionary<string, Entry> rows = [];
    private readonly Dictionary<string, string> firstSetOfSection = [];
    private readonly HashSet<(string Section, string Set)> skippedSets = [];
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
                isInMarkers = marker is "'INTORG'" or "'INTEND'" ? marker == "'INTORG'" : throw text.Unsupported($"Markers {marker}");
                break;
            case ("COLUMNS", { Length: 3 or 5 }):
                AddCoefficients(fields);
                break;
            case ("RHS" or "RANGES", { Length: >= 2 and <= 5 }):
                AddSides(section, fields);
                break;
            case ("BOUNDS", { Length: >= 2 and <= 4 }):
                AddBound(fields[0].ToUpperInvariant(), fields[1..]);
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

        foreach (DraftColumn column in draft.Columns)
            column.IsBinary = column is { IsInteger: true, Lower: null, Upper: null };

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
            draft.AddRow(row);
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
        for (int field = 1; field < fields.Length; field += 2)
        {
            List<Term> terms = Find(fields[field]).Row.Terms;
            if (terms.Count > 0 && terms[^1].Variable == column.Index)
                text.Warn($"Column {Quote(column.Name)} already has a coefficient in row {Quote(fields[field])}. The two are added up.");
            terms.Add(new(text.Coefficient(fields[field + 1]), column.Index));
        }
    }

    private void AddSides(string section, string[] fields)
    {
        int first = fields.Length % 2;
        if (first == 1 && IsSkipped(section, fields[0]))
            return;
        for (int field = first; field < fields.Length; field += 2)
        {
            Entry entry = Find(fields[field]);
            bool isConstant = section == "RHS" && entry.Row == draft.Objective;
            Number value = isConstant ? text.Coefficient(fields[field + 1]) : text.Limit(fields[field + 1]);

            // Solvers differ on which of two values counts.
            if ((section == "RHS" ? entry.Side : entry.Range) is { } earlier && earlier != value)
                throw text.Error($"Row {Quote(fields[field])} already has another value in {section}, {earlier}. Delete one of the two.");
            entry.Row.Line = text.Line;
            if (section == "RANGES")
                entry.Range = value;
            else
                entry.Side = value;
            if (isConstant)
                entry.Row.Constant = -value.Finite!.Value;
        }
    }

    private void AddBound(string type, string[] fields)
    {
        if (type is "SC" or "SI")
            throw text.Unsupported("Semi-continuous and semi-integer variables");
        bool needsValue = type is "LO" or "UP" or "FX" or "LI" or "UI";
        if (!needsValue && type is not ("FR" or "MI" or "PL" or "BV"))
            throw text.Error($"A bound's type is LO, UP, FX, FR, MI, PL, BV, LI or UI, not {Quote(type)}.");
        bool hasSet = HasSet(fields, needsValue);
        if (hasSet && IsSkipped("BOUNDS", fields[0]))
            return;
        string name = fields[hasSet ? 1 : 0];
        bool hasValue = fields.Length == (hasSet ? 3 : 2);
        if (needsValue && !hasValue)
            throw text.Error($"The {type} bound of {Quote(name)} needs a value.");
        if (draft.Find(name) is null)
        {
            // In fixed MPS, a name with a blank would otherwise pass for a new column and a value.
            if (hasValue && !needsValue && !IsNumber(fields[^1]))
                throw text.Error($"COLUMNS has no column {Quote(name)}.");

            // OR-Tools and PuLP write a variable that has no coefficient in BOUNDS alone.
            text.Warn($"{Quote(name)} is in no constraint and not in the objective. Is it misspelt?");
        }

        DraftColumn column = draft.FindOrAdd(name);
        Number value = needsValue ? text.Limit(fields[^1]) : default;
        column.Line = text.Line;
        column.IsInteger |= type is "BV" or "LI" or "UI";
        column.Lower = type switch { "LO" or "LI" or "FX" or "BV" => value, "FR" or "MI" => Number.NegativeInfinity, _ => column.Lower };
        column.Upper = type switch
        {
            "UP" or "UI" or "FX" => value,
            "BV" => (Number)1L,
            "FR" or "PL" => Number.PositiveInfinity,
            _ => column.Upper,
        };
    }

    /// <summary>Whether a bound's fields open with the name of a set. Two fields may be "set column" or "column value".</summary>
    private bool HasSet(string[] fields, bool needsValue)
    {
        if (fields is not [string first, string second])
            return fields.Length == 3;
        if (draft.Find(first) is not null)
            return !needsValue && (draft.Find(second) is not null || !IsNumber(second));
        return !IsNumber(second) || draft.Find(second) is not null || firstSetOfSection.GetValueOrDefault("BOUNDS") == first;
    }

    /// <summary>A file may offer several sets of sides, ranges or bounds, and the first of each is the model's.</summary>
    private bool IsSkipped(string section, string set)
    {
        if (firstSetOfSection.TryAdd(section, set) || firstSetOfSection[section] == set)
            return false;
        if (skippedSets.Add((section, set)))
            text.Warn($"The set {Quote(set)} is left out: only the first set of {section}, {Quote(firstSetOfSection[section])}, is read.");
        return true;
    }

    private sealed record Entry(string Type, DraftRow Row)
    {
        public Number? Side { get; set; }

        public Number? Range { get; set; }
    }
}
