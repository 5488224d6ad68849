using System.Runtime.CompilerServices;

namespace Satchel.Instances;

/// <summary>A table's headers and number formats. It holds none of the rows, so it is kept for every table.</summary>
internal sealed class TypedHeaders
{
    /// <summary>By a problem's items, which the problems that are made from it share.</summary>
    private static readonly ConditionalWeakTable<ItemTable, TypedHeaders> Kept = [];

    private readonly IReadOnlyList<string> header;
    private readonly IReadOnlyDictionary<Role, int> columns;
    private readonly IReadOnlyList<int> resourceColumns;
    private readonly Dictionary<int, AmountFormat> formats = [];

    public TypedHeaders(Sheet sheet, IEnumerable<NumberColumn> numbers)
    {
        header = sheet.Header;
        columns = sheet.Columns;
        resourceColumns = sheet.ResourceColumns;
        foreach (NumberColumn column in numbers)
            formats[column.Index] = FormatIn(sheet, column);
    }

    public static TypedHeaders? Of(Problem problem) => Kept.TryGetValue(problem.Table, out TypedHeaders? headers) ? headers : null;

    public void KeepFor(Problem problem) => Kept.AddOrUpdate(problem.Table, this);

    public int? ColumnOf(Role role) => columns.TryGetValue(role, out int column) ? column : null;

    /// <summary>The column of a resource, of which 0 is the weight. One that was added after the reading is found by its name.</summary>
    public int? ColumnOf(int resource, string name)
    {
        if (resource == 0)
            return ColumnOf(Role.Weight);
        if (resource <= resourceColumns.Count)
            return resourceColumns[resource - 1];
        int[] named = [.. Enumerable.Range(0, header.Count).Where(column =>
            Accents.Same(header[column], name) || Accents.Same(Headers.Bare(header[column]), name))];
        return named is [int only] ? only : null;
    }

    /// <summary>The header on one line; null if there is none.</summary>
    public string? HeaderOf(int? column) =>
        column is { } known && header[known].Length > 0 ? header[known].ReplaceLineEndings(" ") : null;

    public AmountFormat? FormatOf(int? column) => column is { } known ? formats.GetValueOrDefault(known) : null;

    private static AmountFormat FormatIn(Sheet sheet, NumberColumn column)
    {
        CellStyle style = sheet.UsualStyle(column.Index);
        string? unit = column.Unit ?? style.Unit;
        bool isInHeader = Headers.UnitOf(sheet.Header[column.Index]) is not null;
        return new()
        {
            Places = Math.Max(style.Places, sheet.TypedPlaces(column.Index).Most),
            Unit = isInHeader || unit == Units.Percent ? null : unit,
            IsMoney = unit is not null && Units.IsCurrency(unit),
            IsPercentage = column.HoldsShares,
            Style = style,
        };
    }
}
