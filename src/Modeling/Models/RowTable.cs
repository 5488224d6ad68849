namespace Satchel.Modeling;

/// <summary>The constraints of a model by slot. Terms are only ever appended, so snapshots can share them.</summary>
internal sealed class RowTable
{
    private readonly AppendList<Row> rows = new();
    private readonly Dictionary<int, CoefficientEdits> edits = [];

    /// <summary>The slots of each name, among the first <see cref="indexed"/> rows. It is filled when a name is looked up.</summary>
    private readonly Dictionary<string, Queue<int>> slotsOfName = [];
    private int indexed;

    /// <summary>The terms as they were written. A new row's are appended here before it is added.</summary>
    public AppendList<Term> Terms { get; } = new();

    /// <summary>How many constraints have been added, with those that were removed since.</summary>
    public int SlotCount => rows.Count;

    public int Count => SlotCount - Slots.RemovedCount;

    public Slots Slots { get; private init; } = new();

    public bool HasCoefficientEdits => edits.Count > 0;

    public Row this[int slot]
    {
        get => rows[slot];
        set => rows[slot] = value;
    }

    public int Add(Row row)
    {
        rows.Add(row);
        return rows.Count - 1;
    }

    public int Add(LinearRow row, string? name, RowForm? form = null)
    {
        int first = Terms.Count;
        Terms.AddRange(row.Terms);
        return Add(new Row(first, row.Terms.Length, row.Lower, row.Upper, name) { IsComputed = row.IsComputed, Form = form });
    }

    public void SetCoefficient(int slot, int variable, Number coefficient)
    {
        edits.TryAdd(slot, new());
        edits[slot].Set(variable, coefficient);
    }

    /// <summary>The row's terms as they are now, with those of removed variables.</summary>
    public ReadOnlySpan<Term> TermsOf(int slot)
    {
        ReadOnlySpan<Term> written = Terms.Memory.Span.Slice(rows[slot].Start, rows[slot].Count);
        return edits.TryGetValue(slot, out CoefficientEdits? edited) ? edited.ApplyTo(written) : written;
    }

    /// <summary>A coefficient as it is now; 0 if the row lacks the variable.</summary>
    public decimal CoefficientOf(int slot, int variable)
    {
        if (edits.GetValueOrDefault(slot)?.Find(variable) is { } edited)
            return edited;
        foreach (Term term in Terms.Memory.Span.Slice(rows[slot].Start, rows[slot].Count))
        {
            if (term.Variable == variable)
                return term.Coefficient;
        }

        return 0;
    }

    public bool IsComputed(int slot) =>
        rows[slot].IsComputed || rows[slot].HasComputedSides || (edits.Count > 0 && edits.GetValueOrDefault(slot)?.AnyIsComputed == true);

    /// <summary>The first constraint of that name that has not been removed.</summary>
    public int? SlotOf(string name)
    {
        lock (slotsOfName)
        {
            for (; indexed < rows.Count; indexed++)
            {
                if (rows[indexed].Name is not { } given)
                    continue;
                slotsOfName.TryAdd(given, new(capacity: 1));
                slotsOfName[given].Enqueue(indexed);
            }

            Queue<int> slots = slotsOfName.GetValueOrDefault(name) ?? [];
            while (slots.Count > 0 && Slots.IsRemoved(slots.Peek()))
                slots.Dequeue();
            return slots.Count > 0 ? slots.Peek() : null;
        }
    }

    public RowTable Copy()
    {
        RowTable copy = new() { Slots = Slots.Copy() };
        copy.rows.AddRange(rows.Memory.Span);
        copy.Terms.AddRange(Terms.Memory.Span);
        foreach ((int slot, CoefficientEdits edited) in edits)
            copy.edits[slot] = edited.Copy();
        return copy;
    }
}
