namespace Satchel.Instances;

/// <summary>A row of a sheet of settings: a name, and a value in the cell to its right.</summary>
internal sealed class SettingRow(Grid sheet, int row)
{
    private readonly int column = sheet.FirstFilled(row);

    public string Name => sheet.Text(row, column).TrimEnd(':').Trim().ToString();

    /// <summary>The words of the name in lower case, without a unit in brackets.</summary>
    public List<string> Words => Headers.Words(Headers.Bare(Name));

    public string Value => sheet.Text(row, column + 1).ToString();

    /// <summary>The value's words, joined, so that "Fewest items" and "fewest-items" are the same.</summary>
    public string Key => string.Concat(Headers.Words(Value));

    /// <summary>Whether the row has nothing but its name.</summary>
    public bool IsLone => sheet.Width(row) == column + 1;

    public string Remark(string text) => $"{sheet.File}: {sheet.Place(row)}: {text}";

    public InvalidInputException Error(HintedText cause) => InvalidInputException.Hinting(sheet.File, $"{sheet.Place(row)}: {cause}");

    /// <summary>The meaning of the value. Each choice lists its spellings, of which the first is the one to suggest.</summary>
    public T Choose<T>(params (string Spellings, T Meaning)[] choices)
    {
        foreach ((string spellings, T meaning) in choices)
        {
            if (spellings.Split('|').Any(one => one == Value || (Key.Length > 0 && string.Concat(Headers.Words(one)) == Key)))
                return meaning;
        }

        throw Error(Spelling.Unknown($"value for '{Name}':", Value, choices.Select(choice => choice.Spellings.Split('|')[0])));
    }

    /// <summary>The value as a number, with the unit that it or the name gives. A percentage is a share of 1.</summary>
    /// <param name="mark">The decimal mark, if it was given.</param>
    /// <param name="part">The part of the value that is the number; null for all.</param>
    public (decimal Amount, string? Unit) Number(char? mark, string? part = null)
    {
        Grid cell = new(sheet.File) { SheetName = sheet.SheetName };
        cell.Add(column + 1, part ?? Value, part is null ? sheet.Kind(row, column + 1) : CellKind.Text);
        cell.EndRow(sheet.Line(row), fields: 0);
        if (cell.Count == 0 || NumberText.IsDash(cell.Text(0, column + 1)))
            throw Error($"'{Name}' needs a number, not '{Value}'. Leave the cell empty for none.");
        NumberColumn number = new(cell, [0], column + 1, Name, new(mark) { AreCapacities = true });
        NumberColumn.Settle([number]);
        bool isInPercent = number is { Unit: Units.Percent, HoldsShares: false };
        return (isInPercent ? number.Values[0] / 100 : number.Values[0], number.Unit);
    }

    /// <summary>An amount, and what it is for: that follows the first words of the name, or stands before "=" in the value.</summary>
    public (decimal Amount, string? Unit, string? Of) NamedNumber(int words, char? mark)
    {
        int equals = Value.LastIndexOf('=');
        string rest = Name;
        foreach (string word in Words.Take(words))
            rest = rest[(rest.IndexOf(word, StringComparison.OrdinalIgnoreCase) + word.Length)..];
        rest = rest.TrimStart(' ', ':', '-');
        if (rest.StartsWith("of ", StringComparison.OrdinalIgnoreCase) || rest.StartsWith("for ", StringComparison.OrdinalIgnoreCase))
            rest = rest.Split(' ', 2)[1];
        if (rest is ['(', .., ')'])
            rest = Units.Find(rest.AsSpan(1..^1)) is null ? rest[1..^1] : "";
        if (equals > 0 && rest.Length > 0)
            throw Error($"Name the column either in '{Name}' or in '{Value}', not in both.");
        (decimal amount, string? unit) = Number(mark, equals > 0 ? Value[(equals + 1)..] : null);
        string of = equals > 0 ? Value[..equals].Trim() : rest;
        return (amount, unit, of.Length > 0 ? of : null);
    }
}
