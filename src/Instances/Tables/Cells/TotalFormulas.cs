using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Instances;

/// <summary>Finds what a worksheet declares as totals: formulas that sum up their own column, and the totals rows of its tables.</summary>
internal sealed partial class TotalFormulas(WorksheetPart part)
{
    private readonly X.Table[] tables = [.. part.TableDefinitionParts.Select(definition => definition.Table).OfType<X.Table>()];

    /// <summary>A shared formula has its text in its first cell only. The others refer to their own columns as that one does.</summary>
    private readonly Dictionary<uint, int?> shared = [];

    public IEnumerable<int> TotalsLines =>
        from table in tables
        where table.TotalsRowCount?.Value > 0 && table.Reference?.Value is not null
        select WorksheetReader.LineOf(table.Reference!.Value!.Split(':')[^1]);

    /// <summary>The value for <see cref="Grid.Aggregates"/>; null if the formula does not sum up its column.</summary>
    public int? FirstLineOf(X.CellFormula formula, int column)
    {
        if (formula.SharedIndex?.Value is not { } index)
            return FirstLineOf(formula.Text, column);
        if (formula.Text.Length > 0)
            shared[index] = FirstLineOf(formula.Text, column);
        return shared.GetValueOrDefault(index);
    }

    private int? FirstLineOf(string formula, int column)
    {
        string text = Noise().Replace(formula, "");
        Match[] all = [.. Reference().Matches(text).Cast<Match>()];
        Match[] own = Array.FindAll(all, reference => Covers(reference, column));
        if (Aggregate().IsMatch(text) && (own.Any(reference => reference.Groups["to"].Success) || NamesOwnColumn(formula, column)))
            return int.MaxValue;
        bool onlyAdds = own.Length > 0 && own.Length == all.Length && Addition().IsMatch(Reference().Replace(text, "#"));
        return onlyAdds ? own.Min(reference => int.Parse(reference.Groups["line"].ValueSpan, CultureInfo.InvariantCulture)) : null;
    }

    private static bool Covers(Match reference, int column) =>
        WorksheetReader.ColumnOf(reference.Groups["from"].Value) == column
        && (!reference.Groups["to"].Success || WorksheetReader.ColumnOf(reference.Groups["to"].Value) == column);

    /// <summary>Whether a formula refers to its column by name, as in SUBTOTAL(109,[Value]) or SUM(Table1[Value]).</summary>
    private bool NamesOwnColumn(string formula, int column) => tables.Any(table =>
    {
        int offset = column - WorksheetReader.ColumnOf(table.Reference?.Value ?? "A");
        string? name = table.TableColumns?.Elements<X.TableColumn>().ElementAtOrDefault(offset)?.Name?.Value;
        return name is not null && ((string?[])[table.DisplayName?.Value, "(", ","]).Any(before =>
            formula.Contains($"{before}[{name}]", StringComparison.OrdinalIgnoreCase)
                && !formula.Contains("#This Row", StringComparison.Ordinal));
    });

    /// <summary>Texts in quotes, spaces, and the $ of absolute references.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\s$]
        """)]
    private static partial Regex Noise();

    /// <summary>A cell or a range of this sheet.</summary>
    [GeneratedRegex(@"(?<![\w!:.\[])(?<from>[A-Z]{1,3})(?<line>[0-9]{1,7})(?::(?<to>[A-Z]{1,3})[0-9]{1,7})?(?![\w(!'])")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\b(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MAX|MIN|COUNT|STDEV)[A-Z.]*\(", RegexOptions.IgnoreCase)]
    private static partial Regex Aggregate();

    /// <summary>Cells that are added or subtracted and nothing else, where # stands for a cell.</summary>
    [GeneratedRegex(@"^[=+]*(#([-+]#)+|(SUM\(|SUBTOTAL\([0-9]+,)#([,+]#)*\))$", RegexOptions.IgnoreCase)]
    private static partial Regex Addition();
}
