namespace Satchel.Instances;

/// <summary>Tells of each row that is skipped, or kept in doubt. After the first few of a kind, the rest are told together.</summary>
internal sealed class RowReport(Table table, RowShapes shapes)
{
    private const int MostOfAKind = 10;
    private const int MostListed = 20;

    private readonly OrderedDictionary<(string Text, bool IsDoubt), List<int>> kinds = [];

    /// <summary>A row that is plainly not an item.</summary>
    public void Skip(int row, string what) => Add(row, "Skipped", $", {what}.", isDoubt: false);

    /// <summary>A row that is skipped on evidence which a real item could give too.</summary>
    public void SkipInDoubt(int row, string what) => Add(row, "Skipped", $", {what}.", isDoubt: true);

    public void Keep(int row, string rest) => Add(row, "Kept", $" {rest}.", isDoubt: true);

    public void Finish()
    {
        foreach (((string text, bool isDoubt), List<int> rows) in kinds.Where(kind => kind.Value.Count > MostOfAKind))
        {
            string lines = string.Join(", ", rows.Skip(MostOfAKind).Take(MostListed).Select(table.Grid.Line));
            string more = rows.Count > MostOfAKind + MostListed ? $" and others, {rows.Count - MostOfAKind} in all" : "";
            table.Tell(rows[MostOfAKind], $"{text} This goes for rows {lines}{more}.", isDoubt);
        }
    }

    private void Add(int row, string verb, string rest, bool isDoubt)
    {
        (string, bool) kind = ($"{verb} this{rest}", isDoubt);
        kinds.TryAdd(kind, []);
        kinds[kind].Add(row);
        if (kinds[kind].Count <= MostOfAKind)
            table.Tell(row, $"{verb} {shapes.Quote(row)}{rest}", isDoubt);
    }
}
