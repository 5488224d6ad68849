namespace Satchel.Modeling;

/// <summary>Reads MPS with CPLEX's extensions: finds the sections, and hands their data to <see cref="MpsData"/>.</summary>
internal static class MpsReader
{
    /// <summary>Names with blanks make a fixed file fail as a free one. If both forms fail, the one that got further says why.</summary>
    public static ModelDraft ReadEitherForm(Source source)
    {
        try
        {
            return Read(source, isFixed: false);
        }
        catch (InvalidInputException asFree)
        {
            try
            {
                return Read(source, isFixed: true);
            }
            catch (InvalidInputException asFixed) when (asFixed.Line <= asFree.Line)
            {
                throw asFree;
            }
        }
    }

    public static ModelDraft Read(Source source, bool isFixed)
    {
        var text = new ModelText(source);
        var draft = new ModelDraft(text);
        var data = new MpsData(draft);
        string section = "";
        using IEnumerator<string> lines = text.Lines().GetEnumerator();
        while (section != "ENDATA" && lines.MoveNext())
        {
            string line = lines.Current;
            if (IsBlankOrComment(line))
            {
                data.ReadComment(line);
                continue;
            }

            string[] words = MpsFields.Free(line);
            if (Header(words, char.IsWhiteSpace(line[0]), section) is not { } header)
            {
                data.Read(section, isFixed && section != "OBJSENSE" ? MpsFields.Fixed(line, text) : words);
                continue;
            }

            section = header;
            string rest = line.TrimStart()[words[0].Length..].Trim();
            if (section == "NAME")
                draft.Name = words.ElementAtOrDefault(1);
            else if (section is "OBJSENSE" or "OBJNAME" && rest.Length > 0)
                data.Read(section, [rest]);
        }

        if (section != "ENDATA")
            throw text.Error("The file ends without ENDATA, so it may have been cut short.");
        PassOverNotes(lines, text);
        data.Finish();
        return draft;
    }

    /// <summary>What a section holds that a model cannot; null for any other section.</summary>
    public static string? Unsupported(string section) => section switch
    {
        "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "CSECTION" => "Quadratic terms and cones",
        "GENCONS" or "PWLOBJ" or "PWLNAM" or "PWLCON" or "SCENARIOS" => "General constraints, piecewise functions and scenarios",
        _ => null,
    };

    private static bool IsBlankOrComment(string line) => line.AsSpan().TrimStart() is [] or ['*'] || line[0] == '*';

    /// <summary>Notes and a solver's own hints may follow ENDATA. More of the model, such as a quadratic objective, may not.</summary>
    private static void PassOverNotes(IEnumerator<string> lines, ModelText text)
    {
        bool hasWarned = false;
        while (lines.MoveNext())
        {
            string line = lines.Current;
            if (IsBlankOrComment(line))
                continue;
            string[] words = MpsFields.Free(line);
            if (words.Length <= 2 && Header(words, char.IsWhiteSpace(line[0]), "ENDATA") is { } section and not "ENDATA")
                throw text.Error($"There is a section {section} after ENDATA; a file holds one linear model.");
            if (!hasWarned)
                text.Warn("The text after ENDATA is left out.");
            hasWarned = true;
        }
    }

    /// <summary>Free MPS need not indent its data, so a keyword with other words after it may be a name.</summary>
    private static string? Header(string[] words, bool isIndented, string section)
    {
        if (words.Length > 1 && isIndented && section != "")
            return null;
        string word = words[0].ToUpperInvariant();
        return word switch
        {
            "NAME" when section is "" or "OBJSENSE" or "OBJNAME" => word,
            "OBJSENSE" or "OBJSEN" when words.Length <= 2 => "OBJSENSE",
            "OBJNAME" when words.Length <= 2 => word,
            "ROWS" or "LAZYCONS" or "USERCUTS" when words.Length == 1 => "ROWS",
            "LAZYCONS" when words is [_, "1" or "2" or "3"] => "ROWS",
            "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA" when words.Length == 1 => word,
            "SOS" or "SETS" or "INDICATORS" when words.Length == 1 && !(isIndented && section == word) => word,
            _ => !isIndented && Unsupported(word) is not null ? word : null,
        };
    }
}
