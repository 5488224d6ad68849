namespace Satchel.Runner;

/// <summary>What turns one plan into another, for a person: what to drop, to move and to add.</summary>
internal sealed class ChangesText(Wording wording, Selection earlier, Selection later)
{
    private readonly ChangeList list = new(wording, Problem.ChangesBetween(earlier, later));

    /// <inheritdoc cref="ChangeList.Tally"/>
    public string Tally => list.Tally;

    /// <summary>Writes an empty line and the table, or nothing if there are no changes.</summary>
    public void WriteTable(TextWriter output)
    {
        Change[] rows = list.Changes;
        bool hasCounts = list.HasCounts;
        bool hasPlaces = list.HasPlaces;
        PlainTable.WriteRows(
            output,
            rows.Length,
            "A plan in .xlsx or .html lists the changes.",
            [
                new("Change", row => ChangeList.ActionOf(rows[row]), IsText: true),
                new(wording.Headings.Name, row => wording.Item(rows[row].Item), IsText: true),
                new("Copies", row => hasCounts ? Words.Number(rows[row].Count) : null),
                new("From", row => hasPlaces ? list.Place(rows[row].From) : null, IsText: true),
                new("To", row => hasPlaces ? list.Place(rows[row].To) : null, IsText: true),
            ]);
    }
}
