namespace Satchel.Instances;

/// <summary>Makes a table from its columns, each a header and the cell that it has for a row.</summary>
internal sealed class TableColumns<TRow>
{
    private readonly List<string> header = [];
    private readonly List<Func<TRow, OutputCell>> cells = [];

    public void Add(string name, Func<TRow, OutputCell> cell, bool applies = true)
    {
        if (!applies)
            return;
        header.Add(name);
        cells.Add(cell);
    }

    /// <summary>A column of text, cut to what a workbook's cell holds.</summary>
    public void AddText(string name, Func<TRow, string?> text, bool applies = true) =>
        Add(name, row => new(XlsxCells.Fitted(text(row) ?? "")), applies);

    public OutputTable ToTable(IEnumerable<TRow> rows) =>
        new(header, rows.Select(row => cells.Select(cell => cell(row)).ToArray())) { HasFilter = true };
}
