using static Satchel.Modeling.ModelText;

namespace Satchel.Modeling;

/// <summary>Reads the lines of an MPS file's section BOUNDS.</summary>
internal sealed class MpsBounds(ModelDraft draft)
{
    private readonly ModelText text = draft.Text;
    private readonly MpsVectors vectors = new(draft.Text);

    public void Read(string type, string[] fields)
    {
        bool needsValue = type is "LO" or "UP" or "FX" or "LI" or "UI" or "SC" or "SI";
        if (!needsValue && type is not ("FR" or "MI" or "PL" or "BV"))
            throw text.Error($"A bound's type is LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI, not {Quote(type)}.");
        bool hasSet = HasSet(fields, needsValue);
        if (hasSet && vectors.IsSkipped("BOUNDS", fields[0]))
            return;
        string name = fields[hasSet ? 1 : 0];
        bool hasValue = fields.Length == (hasSet ? 3 : 2);
        if (needsValue && !hasValue)
            throw text.Error($"The {type} bound of {Quote(name)} needs a value.");

        // In fixed MPS, a name with a blank would otherwise pass for a new column and a value.
        if (hasValue && !needsValue && draft.Find(name) is null && !IsNumber(fields[^1]))
            throw text.Error($"COLUMNS has no column {Quote(name)}.");

        // OR-Tools and PuLP write a variable that has no coefficient in BOUNDS alone.
        Set(draft.FindOrDoubt(name), type, needsValue ? text.Limit(fields[^1]) : default);
    }

    /// <summary>Settles what depends on all of a column's bounds.</summary>
    public void Finish()
    {
        foreach (DraftColumn column in draft.Columns)
        {
            column.IsBinary = column is { IsInteger: true, Lower: null, Upper: null };
            if (column.IsSemi)
                VerifySemi(column);
        }
    }

    private void VerifySemi(DraftColumn column)
    {
        text.Line = column.Line;
        string name = Quote(column.Name);
        double lower = column.Lower?.ToDouble() ?? 0;
        if (column.Upper?.Finite == 0 && lower >= 0)
            throw text.Error($"The semi-continuous bound 0 of {name} is 0 to some solvers and infinite to others. Write 1e30 for none.");
        if (column is { Lower: null, IsInteger: false } && column.Upper?.ToDouble() > 0)
            text.Warn($"{name} is semi-continuous with no lower bound, so it may be any value from 0 up. SCIP would assume a bound of 1.");
    }

    private void Set(DraftColumn column, string type, Number value)
    {
        Number? earlierUpper = column.IsSemi || column.Upper?.Finite is not null ? column.Upper : null;
        column.Line = text.Line;
        column.IsInteger |= type is "BV" or "LI" or "UI" or "SI";
        column.IsSemi |= type is "SC" or "SI";
        column.Lower = type switch { "LO" or "LI" or "FX" or "BV" => value, "FR" or "MI" => Number.NegativeInfinity, _ => column.Lower };
        column.Upper = type switch
        {
            "UP" or "UI" or "FX" or "SC" or "SI" => value,
            "BV" => (Number)1L,
            "FR" or "PL" => Number.PositiveInfinity,
            _ => column.Upper,
        };

        // Solvers differ on which of the two counts, and on whether the value of SC is then the lower end of the range.
        if (column.IsSemi && earlierUpper is not null && earlierUpper != column.Upper)
            throw text.Error($"{Quote(column.Name)} has two upper bounds, {earlierUpper} and {column.Upper}. Keep only that of SC or SI.");
    }

    /// <summary>Whether a bound's fields open with the name of a set. Two fields may be "set column" or "column value".</summary>
    private bool HasSet(string[] fields, bool needsValue)
    {
        if (fields is not [string first, string second])
            return fields.Length == 3;
        if (draft.Find(first) is not null)
            return !needsValue && (draft.Find(second) is not null || !IsNumber(second));
        return !IsNumber(second) || draft.Find(second) is not null || vectors.FirstOf("BOUNDS") == first;
    }
}
