namespace Satchel.Modeling;

/// <summary>Reads the LP format of CPLEX, with what other writers add to it: constants, ranges, and signs in names.</summary>
internal sealed class LpReader(ModelDraft draft, LpTokens tokens, LpHyphens hyphens)
{
    private readonly ModelText text = draft.Text;

    private LpToken Next => tokens.Next;

    private bool IsAtFree => Next.Kind == LpKind.Name && Next.Text.Equals("free", StringComparison.OrdinalIgnoreCase);

    public static ModelDraft Read(Source source) => Read(source, hyphenatedNames: []);

    private static ModelDraft Read(Source source, IEnumerable<string> hyphenatedNames)
    {
        var draft = new ModelDraft(new(source));
        var hyphens = new LpHyphens(draft.Text, hyphenatedNames);
        using IEnumerator<LpToken> tokens = new LpLexer(draft, hyphens).Tokens().GetEnumerator();
        tokens.MoveNext();
        new LpReader(draft, new(draft, tokens), hyphens).ReadSections();
        if (hyphens.NeedsSecondReading)
            return Read(source, hyphens.Names);
        hyphens.Verify();
        return draft;
    }

    private static void SetSide(string relation, Number value, Action<Number> setLower, Action<Number> setUpper)
    {
        if (relation != "<")
            setLower(value);
        if (relation != ">")
            setUpper(value);
    }

    private static string Mirrored(string relation) => relation switch { "<" => ">", ">" => "<", _ => relation };

    private void ReadSections()
    {
        ReadObjective();
        while (Next.Kind != LpKind.EndOfFile)
        {
            string section = tokens.Take(LpKind.Section) ?? throw tokens.Expected("'+', '-' or a section such as 'Subject To'");
            if (section is "Minimize" or "Maximize")
                throw text.Error("A model has only one objective.");
            if (section == "End" && Next.Kind != LpKind.EndOfFile)
                throw tokens.Expected("nothing after 'End'");
            if (section == "End")
                return;
            while (tokens.IsInSection)
                ReadEntry(section);
        }

        throw text.Error("The file ends without 'End', so it may have been cut short.");
    }

    private void ReadObjective()
    {
        if (Next.Kind == LpKind.Label && LpLexer.Section(Next.Text) is not null)
            throw text.Error($"'{Next.Text}:' with its colon {LpLexer.OtherFormat}");
        if (Next is not { Kind: LpKind.Section, Text: "Minimize" or "Maximize" })
            throw tokens.Expected("'Minimize' or 'Maximize'");
        draft.Maximises = tokens.Take(LpKind.Section) == "Maximize";
        draft.Objective = new(tokens.Take(LpKind.Label), Next.Line);
        if (ReadSum(draft.Objective) is { } constant)
            draft.Objective.Constant = text.Coefficient(constant, draft.Objective);
    }

    private void ReadEntry(string section)
    {
        switch (section)
        {
            case "Subject To":
                ReadConstraint();
                break;
            case "Bounds":
                ReadBound();
                break;
            case "Generals":
                tokens.TakeKnownColumn().IsInteger = true;
                break;
            case "Binaries":
                tokens.TakeKnownColumn().IsBinary = true;
                break;
            case "Semi-continuous":
                tokens.TakeKnownColumn().IsSemi = true;
                break;
            case "SOS" or "SOS1" or "SOS2":
                new LpSets(draft, tokens, hyphens).Read(section);
                break;
            case "Semi-integer":
                text.Line = Next.Line;
                throw text.Error("A section 'Semi-integer' is not supported. List its variables under 'Generals' and 'Semi-continuous'.");
            default:
                text.Line = Next.Line;
                throw text.Unsupported(section);
        }
    }

    private void ReadConstraint()
    {
        DraftRow row = new(tokens.Take(LpKind.Label), line: Next.Line);
        ReadComparison(row);
        if (tokens.Take(LpKind.Arrow) is not null)
        {
            row = new(row.Name, row.Line) { Switch = AsSwitch(row) };
            ReadComparison(row);
        }

        draft.AddConstraint(row);
        if (tokens.IsInSection && Next.Line == tokens.Line && Next.Kind != LpKind.Label)
            throw tokens.Expected("the end of the line, since a constraint has only a number on its right,");
    }

    /// <summary>What stands before the arrow of an indicator constraint.</summary>
    private (int Binary, bool Value) AsSwitch(DraftRow row) =>
        row is { Terms: [{ Coefficient: 1 } term], Constant: 0, Lower.Finite: 0 or 1 } && row.Lower == row.Upper
            ? (term.Variable, row.Lower.Finite == 1)
            : throw text.Error("An indicator constraint opens with a binary variable and its value, as in 'b = 1 ->' or 'b = 0 ->'.");

    private void ReadComparison(DraftRow row)
    {
        string? number = ReadSum(row);
        string relation = TakeRelation();
        if (number is null)
            Set(row, relation, TakeLimit());
        else
            ReadAfterNumber(row, number, relation);
    }

    /// <summary>Reads on from "number relation": a sum and perhaps a second side, or just a number.</summary>
    private void ReadAfterNumber(DraftRow row, string number, string relation)
    {
        Number first = text.Limit(number);
        if (ReadSum(row) is { } side)
        {
            row.Constant = text.Coefficient(number, row);
            Set(row, relation, text.Limit(side));
            return;
        }

        if (row.Terms.Count == 0)
            throw tokens.Expected("a number or a variable");
        Set(row, Mirrored(relation), first);
        if (Next.Kind == LpKind.Relation)
            Set(row, TakeSecondRelation(relation), TakeLimit());
    }

    private static void Set(DraftRow row, string relation, Number side) =>
        SetSide(relation, side, value => row.Lower = value, value => row.Upper = value);

    private void Set(DraftColumn column, string relation, Number bound)
    {
        SetSide(relation, bound, value => column.Lower = value, value => column.Upper = value);
        column.Line = tokens.Line;
    }

    private void ReadBound()
    {
        if (Next.Kind != LpKind.Name)
        {
            Number first = TakeLimit();
            string relation = TakeRelation();
            DraftColumn bounded = tokens.TakeKnownColumn();
            Set(bounded, Mirrored(relation), first);
            if (Next.Kind == LpKind.Relation)
                Set(bounded, TakeSecondRelation(relation), TakeLimit());
            ReadTrailingFree(bounded);
            return;
        }

        DraftColumn column = tokens.TakeKnownColumn();
        if (IsAtFree)
        {
            ReadFree(column);
            return;
        }

        Set(column, TakeRelation(), TakeLimit());
        ReadTrailingFree(column);
    }

    /// <summary>Reads the last word of "x &lt;= 3 free", unless it is a variable.</summary>
    private void ReadTrailingFree(DraftColumn column)
    {
        if (IsAtFree && Next.Line == tokens.Line && draft.Find(Next.Text) is null)
            ReadFree(column);
    }

    /// <summary>CBC writes a variable that has only an upper bound as "x &lt;= 3" and then "x Free", so that bound stays.</summary>
    private void ReadFree(DraftColumn column)
    {
        tokens.Take(LpKind.Name);
        string name = ModelText.Quote(column.Name);
        if (column.Lower?.Finite is not null)
            text.Warn($"'free' removes the lower bound of {name}, {column.Lower}.");
        if (column.Upper?.Finite is not null)
            text.Warn($"'free' opens only the lower bound of {name}, which keeps its upper bound of {column.Upper}.");
        column.Lower = Number.NegativeInfinity;
    }

    /// <summary>Adds terms and constants to the row. A sum that is one number, and so may be a side, is returned instead.</summary>
    private string? ReadSum(DraftRow row)
    {
        for (bool isFirst = true; Next.Kind == LpKind.Sign || (isFirst && Next.Kind is LpKind.Number or LpKind.Name); isFirst = false)
        {
            string sign = tokens.TakeSigns();
            string? number = tokens.Take(LpKind.Number);
            if (Next.Kind == LpKind.Name || number is null)
                row.Terms.Add(new(text.Coefficient(sign + (number ?? "1"), row), tokens.TakeColumn().Index));
            else if (isFirst && Next.Kind != LpKind.Sign)
                return sign + number;
            else
                row.Constant += text.Coefficient(sign + number, row);
        }

        return null;
    }

    private Number TakeLimit() => text.Limit(tokens.TakeNumber());

    private string TakeRelation() => tokens.Take(LpKind.Relation) ?? throw tokens.Expected("'<=', '>=' or '='");

    private string TakeSecondRelation(string first) =>
        TakeRelation() == first && first != "=" ? first : throw text.Error("A range needs '<=' twice or '>=' twice.");
}
