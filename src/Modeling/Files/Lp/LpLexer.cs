using static Satchel.Modeling.LpWords;

namespace Satchel.Modeling;

internal enum LpKind
{
    /// <summary>A section's keyword, in its one spelling of <see cref="LpLexer.Section"/>.</summary>
    Section,

    /// <summary>A name and its colon.</summary>
    Label,
    Name,
    Number,
    Sign,

    /// <summary>"&lt;", "&gt;" or "=".</summary>
    Relation,

    /// <summary>The "-&gt;" of an indicator constraint.</summary>
    Arrow,

    /// <summary>The type of a special ordered set, and its two colons.</summary>
    SetType,
    EndOfFile,
}

internal readonly record struct LpToken(LpKind Kind, string Text, int Line);

/// <summary>Splits an LP file into tokens. Only a section's keyword depends on the line breaks: it opens a line.</summary>
internal sealed class LpLexer(ModelDraft draft, LpHyphens hyphens)
{
    /// <summary>Ends the message about a construct of lp_solve's.</summary>
    public const string OtherFormat = "belongs to lp_solve's LP format, and only the LP format of CPLEX is read. "
        + "Have lp_solve write the model as MPS: lp_solve -parse FILE -wfmps FILE.mps";

    private const string GurobiComment = "\\ LP format - for model browsing";

    private readonly ModelText text = draft.Text;

    /// <summary>The keyword of the open section as it was written, if that section is a bare list of variables.</summary>
    private string? listKeyword;

    private string? openSection;

    /// <summary>Where the last hyphenated word that is read as a subtraction ends in this line.</summary>
    private int endOfSubtraction;

    /// <summary>The section that the words open, or null.</summary>
    public static string? Section(string words) => words.ToLowerInvariant() switch
    {
        "min" or "minimize" or "minimise" or "minimum" => "Minimize",
        "max" or "maximize" or "maximise" or "maximum" => "Maximize",
        "subject to" or "such that" or "st" or "s.t." or "st." or "lazy constraints" or "user cuts" => "Subject To",
        "bound" or "bounds" => "Bounds",
        "gen" or "general" or "generals" or "int" or "integer" or "integers" => "Generals",
        "bin" or "binary" or "binaries" => "Binaries",
        "semi" or "semis" or "semi-continuous" or "semi continuous" => "Semi-continuous",
        "sos" => "SOS",
        "sos1" => "SOS1",
        "sos2" => "SOS2",
        "semi-integer" or "semi-integers" or "semi integer" or "semi integers" => "Semi-integer",
        "general constraints" or "general constraint" or "gencons" or "genconstrs" or "g.c." => "General constraints",
        "pwl" or "pwlobj" => "Piecewise functions",
        "scenario" => "Scenarios",
        "end" => "End",
        _ => null,
    };

    public IEnumerable<LpToken> Tokens()
    {
        using IEnumerator<string> lines = text.Lines().GetEnumerator();
        while (openSection != "End" && lines.MoveNext())
        {
            hyphens.IsWrittenByGurobi |= openSection is null && lines.Current.StartsWith(GurobiComment, StringComparison.Ordinal);
            string line = WithoutComment(lines.Current);
            int number = text.Line;
            int position = 0;
            endOfSubtraction = 0;
            if (Keyword(line, ref position) is { } section)
            {
                openSection = section;
                yield return new(LpKind.Section, section, number);
            }

            for (position = SkipBlanks(line, position); position < line.Length; position = SkipBlanks(line, position))
            {
                text.Line = number;
                (LpKind kind, string token) = Next(line, ref position);
                yield return new(kind, token, number);
            }
        }

        PassOverNotes(lines);
        yield return new(LpKind.EndOfFile, "", text.Line);
    }

    private static string WithoutComment(string line) => line.IndexOf('\\') is >= 0 and int comment ? line[..comment] : line;

    /// <summary>Notes may follow End. What could be more of the model may not, such as LINDO's declarations.</summary>
    private void PassOverNotes(IEnumerator<string> lines)
    {
        bool hasWarned = false;
        while (lines.MoveNext())
        {
            string line = WithoutComment(lines.Current);
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0)
                continue;
            bool isKeyword = Section(words[0]) is not null || words[0].ToUpperInvariant() is "GIN" or "FREE" or "SLB" or "SUB";
            bool hasVariable = line.Split([' ', '\t', '+', '-', '<', '>', '=', ':'])
                .Any(word => draft.Find(WithoutCoefficient(word)) is not null);
            if (isKeyword || (hasVariable && line.AsSpan().ContainsAny("<>=")))
                throw text.Error("This line stands after 'End', but looks like a part of the model. Move it before 'End', or delete it.");
            if (!hasWarned)
                text.Warn("The text after 'End' is left out.");
            hasWarned = true;
        }
    }

    /// <summary>A keyword is a name after all before a colon or a relation, or if it is indented and already names a variable.</summary>
    private string? Keyword(string line, ref int position)
    {
        int start = SkipBlanks(line, 0);
        int first = SkipWord(line, start);
        int gap = SkipBlanks(line, first);
        int second = SkipWord(line, gap);
        string word = line[start..first];
        string? twoWordSection = Section($"{word} {line[gap..second]}");
        string? section = twoWordSection ?? Section(word);
        int end = twoWordSection is null ? first : second;
        if (section is null || line.AsSpan(end).TrimStart() is [':' or '<' or '>' or '=', ..])
            return null;
        if (start > 0 && draft.Find(word) is not null)
            return null;
        if (listKeyword is not null && end == first && draft.Find(word) is not null)
        {
            // PuLP does not indent its lists, and capitalises its keywords.
            if (char.IsUpper(listKeyword[0]) && !IsCapitalised(word, like: listKeyword))
                return null;
            text.Warn($"{ModelText.Quote(word)} is read as a keyword, though a variable has that name. To list the variable, indent it.");
        }

        listKeyword = section is "Generals" or "Binaries" or "Semi-continuous" ? word : null;
        position = end;
        string rest = line[end..].Trim();
        if (section is "Minimize" or "Maximize" && rest.Equals("multi-objectives", StringComparison.OrdinalIgnoreCase))
            throw text.Unsupported("Several objectives");

        // Gurobi may give the level of laziness, which changes only how it searches.
        if (word.Equals("lazy", StringComparison.OrdinalIgnoreCase) && rest is "1" or "2" or "3")
            position = line.Length;
        return section;

        static bool IsCapitalised(string word, string like) => char.IsUpper(word[0]) && char.IsUpper(word[1]) == char.IsUpper(like[1]);
    }

    private (LpKind Kind, string Text) Next(string line, ref int position)
    {
        int start = position;
        position++;
        switch (line.AsSpan(start))
        {
            case ['-', '>', ..]:
                position++;
                return (LpKind.Arrow, "->");
            case ['<', '-', '>', ..]:
                throw text.Error("'<->' is not supported. Write two indicator constraints with '->', one for each value of the binary.");
            case ['[' or '^', ..]:
                throw text.Unsupported("Quadratic terms");
            case ['+' or '-', ..]:
                return (LpKind.Sign, line[start] == '+' ? "+" : "-");
            case ['<' or '>' or '=', '=', ..] or ['=', '<' or '>', ..]:
                position++;
                return (LpKind.Relation, line[line[start] == '=' ? start + 1 : start].ToString());
            case ['<' or '>' or '=', ..]:
                return (LpKind.Relation, line[start].ToString());
            case ['*', ..]:
                throw text.Error("'*' cannot stand here. Write a term as '3 x'; quadratic terms are not supported.");
            case [',', ..]:
                throw text.Error("',' cannot stand here. Numbers have a decimal point, and only blanks part the names of a list.");
            case [';', ..]:
                throw text.Error($"A ';' at the end of a statement {OtherFormat}");
            case ['/', '*' or '/', ..]:
                throw text.Error($"A comment that opens with '{line.Substring(start, 2)}' {OtherFormat}");
        }

        position = EndOfName(line, start);
        if (position == start)
            throw text.Error($"'{line[start]}' cannot stand here.");
        int endOfWord = EndOfHyphenated(line, position);
        if (SkipBlanks(line, endOfWord) is int colon && line.AsSpan(colon) is [':', ..])
        {
            bool isSetType = openSection is "SOS" or "SOS1" or "SOS2" && line.AsSpan(colon + 1).TrimStart() is [':', ..];
            position = (isSetType ? SkipBlanks(line, colon + 1) : colon) + 1;
            return (isSetType ? LpKind.SetType : LpKind.Label, line[start..endOfWord]);
        }

        if (StartsNumber(line.AsSpan(start)))
        {
            position = EndOfNumber(line, start);
            return (LpKind.Number, line[start..position]);
        }

        if (endOfWord > position && start >= endOfSubtraction && IsHyphenatedName(line, start, endOfWord))
            position = endOfWord;
        string name = line[start..position];
        if (name.Equals("nan", StringComparison.OrdinalIgnoreCase))
            throw text.Error("A model cannot hold NaN, and in an LP file no variable can have that name.");
        if (ModelText.IsInfinity(name))
            return (LpKind.Number, name);
        if (start >= endOfSubtraction)
            hyphens.NotePlainName(name);
        return (LpKind.Name, name);
    }

    /// <summary>Whether the hyphenated word in this range is one name, as far as is known.</summary>
    private bool IsHyphenatedName(string line, int start, int end)
    {
        string word = line[start..end];
        if (openSection is "Bounds" or "Generals" or "Binaries" or "Semi-continuous")
            hyphens.Declare(word, isBound: openSection == "Bounds");
        if (hyphens.IsName(word))
            return true;

        int next = SkipBlanks(line, end);
        hyphens.NoteSubtraction(word, isBeforeVariable: IsInName(line, next) && !StartsNumber(line.AsSpan(next)));
        endOfSubtraction = end;
        return false;
    }
}
