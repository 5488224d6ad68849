namespace Satchel.Instances;

/// <summary>The items whose cell is a value: as a number in a column of numbers, as yes or no in a column of those, or as text.</summary>
/// <param name="Column">The column.</param>
/// <param name="Value">The value.</param>
/// <param name="IsQuoted">Whether it stood in quotes, and so is no number.</param>
/// <param name="IsNegated">Whether the sentence wants the other items, so that it makes sense though none has the value.</param>
internal sealed record Equality(int Column, string Value, bool IsQuoted, bool IsNegated) : Condition
{
    /// <summary>An error lists a column's values if it has no more than these.</summary>
    private const int MostListed = 10;

    public override IEnumerable<int> Columns => [Column];

    public override bool[] Match(ItemFacts facts, RuleText source)
    {
        string?[] cells = facts.Texts(Column);
        bool? mark = Value.ToLowerInvariant() is "yes" or "no" or "true" or "false" ? ItemColumns.YesOrNo(Value) : null;
        if (mark is not null && Array.TrueForAll(cells, cell => ItemColumns.YesOrNo(cell) is not null))
            return Array.ConvertAll(cells, cell => ItemColumns.YesOrNo(cell) == mark);
        bool holdsNumbers = Column != facts.NameColumn && Array.TrueForAll(cells, cell => Empty.Is(cell) || NumberText.Of(cell).IsNumber);
        if (holdsNumbers && !IsQuoted && TypedAmount.Parse(Value) is not null)
            return new Comparison(Column, sign => sign == 0, Value).Match(facts, source);

        string key = ItemColumns.GroupKey(Value.Trim());
        bool IsValue(string? cell) => cell is not null && Accents.Same(ItemColumns.GroupKey(cell), key);
        bool[] matches = Array.ConvertAll(cells, IsValue);
        if (!matches.Contains(true))
            ReportAbsence(cells, facts, source);
        bool MeansSame(string? cell) => mark is not null && cell is not null && !IsValue(cell) && ItemColumns.YesOrNo(cell) == mark;
        if (Array.Find(cells, MeansSame) is { } like)
        {
            facts.Doubt(source.Remark($"'{facts.Header[Column]}' holds more than yes and no, so '{like}' is not taken for '{Value}'. "
                + "Write the column in one way."));
        }

        return matches;
    }

    private void ReportAbsence(string?[] cells, ItemFacts facts, RuleText source)
    {
        string[] known = [.. cells.OfType<string>().Distinct(Accents.Comparer)];
        string guess = SentenceCursor.Guess(Value, known);
        string listed = known.Length is > 0 and <= MostListed ? $" It has: {string.Join(", ", known)}." : "";
        string absence = $"No row has '{Value}' under '{facts.Header[Column]}'.{guess}{listed}";
        if (!IsNegated || guess.Length > 0)
            throw source.Error(absence);
        facts.Doubt(source.Remark(absence));
    }
}
