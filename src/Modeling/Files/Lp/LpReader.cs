namespace Satchel.Modeling;

/// <summary>Reads the LP format of CPLEX, with what other writers add to it: constants, ranges, and signs in names.</summary>
internal sealed class LpReader(ModelDraft draft, IEnumerator<LpToken> tokens)
{
    private readonly ModelText text = draft.Text;

    /// <summary>The line of the last token that was taken.</summary>
    private int line = 1;

    private LpToken Next => tokens.Current;

    private bool IsInSection => Next.Kind is not (LpKind.Section or LpKind.EndOfFile);

    private bool IsAtFree => Next.Kind == LpKind.Name && Next.Text.Equals("free", StringComparison.OrdinalIgnoreCase);

    public static ModelDraft Read(Source source) => Read(source, hyphenatedNames: []);

    private static ModelDraft Read(Source source, IEnumerable<string> hyphenatedNames)
    {
        var draft = new ModelDraft(new(source));
        var hyphens = new LpHyphens(draft.Text, hyphenatedNames);
        using IEnumerator<LpToken> tokens = new LpLexer(draft, hyphens).Tokens().GetEnumerator();
        tokens.MoveNext();
        new LpReader(draft, tokens).ReadSections();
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
            string section = Take(LpKind.Section) ?? throw Expected("'+', '-' or a section such as 'Subject To'");
            if (section is "Minimize" or "Maximize")
                throw text.Error("A model has only one objective.");
            if (section == "End" && Next.Kind != LpKind.EndOfFile)
                throw Expected("nothing after 'End'");
            if (section == "End")
                return;
            while (IsInSection)
                ReadEntry(section);
        }

        throw text.Error("The file ends without 'End', so it may have been cut short.");
    }

    private void ReadObjective()
    {
        if (Next.Kind == LpKind.Label && LpLexer.Section(Next.Text) is not null)
            throw text.Error($"'{Next.Text}:' with its colon {LpLexer.OtherFormat}");
        if (Next is not { Kind: LpKind.Section, Text: "Minimize" or "Maximize" })
            throw Expected("'Minimize' or 'Maximize'");
        draft.Maximises = Take(LpKind.Section) == "Maximize";
        draft.Objective = new(Take(LpKind.Label), Next.Line);
        if (ReadSum(draft.Objective) is { } constant)
            draft.Objective.Constant = text.Coefficient(constant);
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
                TakeColumn(isNewDoubtful: true).IsInteger = true;
                break;
            case "Binaries":
                TakeColumn(isNewDoubtful: true).IsBinary = true;
                break;
            default:
                text.Line = Next.Line;
                throw text.Unsupported(section);
        }
    }

    private void ReadConstraint()
    {
        DraftRow row = new(Take(LpKind.Label), line: Next.Line);
        draft.AddRow(row);
        string? number = ReadSum(row);
        string relation = TakeRelation();
        if (number is null)
            Set(row, relation, TakeLimit());
        else
            ReadAfterNumber(row, number, relation);
        if (IsInSection && Next.Line == line && Next.Kind != LpKind.Label)
            throw Expected("the end of the line, since a constraint has only a number on its right,");
    }

    /// <summary>Reads on from "number relation": a sum and perhaps a second side, or just a number.</summary>
    private void ReadAfterNumber(DraftRow row, string number, string relation)
    {
        Number first = text.Limit(number);
        if (ReadSum(row) is { } side)
        {
            row.Constant = text.Coefficient(number);
            Set(row, relation, text.Limit(side));
            return;
        }

        if (row.Terms.Count == 0)
            throw Expected("a number or a variable");
        Set(row, Mirrored(relation), first);
        if (Next.Kind == LpKind.Relation)
            Set(row, TakeSecondRelation(relation), TakeLimit());
    }

    private static void Set(DraftRow row, string relation, Number side) =>
        SetSide(relation, side, value => row.Lower = value, value => row.Upper = value);

    private void Set(DraftColumn column, string relation, Number bound)
    {
        SetSide(relation, bound, value => column.Lower = value, value => column.Upper = value);
        column.Line = line;
    }

    private void ReadBound()
    {
        if (Next.Kind != LpKind.Name)
        {
            Number first = TakeLimit();
            string relation = TakeRelation();
            DraftColumn bounded = TakeColumn(isNewDoubtful: true);
            Set(bounded, Mirrored(relation), first);
            if (Next.Kind == LpKind.Relation)
                Set(bounded, TakeSecondRelation(relation), TakeLimit());
            ReadTrailingFree(bounded);
            return;
        }

        DraftColumn column = TakeColumn(isNewDoubtful: true);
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
        if (IsAtFree && Next.Line == line && draft.Find(Next.Text) is null)
            ReadFree(column);
    }

    /// <summary>CBC writes a variable that has only an upper bound as "x &lt;= 3" and then "x Free", so that bound stays.</summary>
    private void ReadFree(DraftColumn column)
    {
        Take(LpKind.Name);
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
            string sign = TakeSigns();
            string? number = Take(LpKind.Number);
            if (Next.Kind == LpKind.Name || number is null)
                row.Terms.Add(new(text.Coefficient(sign + (number ?? "1")), TakeColumn().Index));
            else if (isFirst && Next.Kind != LpKind.Sign)
                return sign + number;
            else
                row.Constant += text.Coefficient(sign + number);
        }

        return null;
    }

    private string TakeSigns()
    {
        bool isNegative = false;
        while (Take(LpKind.Sign) is { } sign)
            isNegative ^= sign == "-";
        return isNegative ? "-" : "";
    }

    private Number TakeLimit() => text.Limit(TakeSigns() + (Take(LpKind.Number) ?? throw Expected("a number")));

    private string TakeRelation() => Take(LpKind.Relation) ?? throw Expected("'<=', '>=' or '='");

    private string TakeSecondRelation(string first) =>
        TakeRelation() == first && first != "=" ? first : throw text.Error("A range needs '<=' twice or '>=' twice.");

    private DraftColumn TakeColumn(bool isNewDoubtful = false)
    {
        string name = Take(LpKind.Name) ?? throw Expected("a variable");
        if (isNewDoubtful && draft.Find(name) is null)
            text.Warn($"{ModelText.Quote(name)} is in no constraint and not in the objective. Is it misspelt?");
        return draft.FindOrAdd(name);
    }

    private string? Take(LpKind kind)
    {
        LpToken token = Next;
        if (token.Kind != kind)
            return null;
        tokens.MoveNext();
        line = token.Line;
        text.Line = line;
        return token.Text;
    }

    private InvalidInputException Expected(string what)
    {
        text.Line = Next.Line;
        string found = Next.Kind == LpKind.EndOfFile ? "the end of the file" : ModelText.Quote(Next.Text);
        bool mayBeName = Next.Kind == LpKind.Number && Next.Line == line;
        string hint = mayBeName ? " A variable's name cannot start with a digit, or be 'inf'; an MPS file can hold such names." : "";
        return text.Error($"Expected {what} but found {found}.{hint}");
    }
}
