namespace Satchel.Modeling;

/// <summary>Writes MPS. Fields keep to the fixed form's columns if they fit, so that form only needs short names and numbers.</summary>
internal sealed class MpsWriter(Export export, TextWriter output)
{
    private const int FixedNumberWidth = 12;

    private readonly Objective objective = export.Objective;

    public void Write()
    {
        foreach (string note in export.Notes)
            output.WriteLine($"* {note}");
        output.WriteLine($"NAME          {export.Name}");
        if (objective.Maximises)
            output.WriteLine("OBJSENSE\n    MAX");
        output.WriteLine("ROWS");
        Line("N", export.ObjectiveName);
        foreach (ExportRow row in export.Rows)
            Line(TypeOf(row), row.Name);
        WriteColumns();
        WriteSides();
        output.WriteLine("BOUNDS");
        for (int variable = 0; variable < export.Variables.Length; variable++)
            WriteBounds(export.Variables[variable], export.Domains[variable]);
        WriteSets();
        WriteIndicators();
        output.WriteLine("ENDATA");
    }

    private void WriteColumns()
    {
        var columns = new List<(string Row, decimal Value, bool IsComputed)>?[export.Variables.Length];
        Collect(export.ObjectiveName, objective.Terms.Span, objective.IsComputed);
        foreach (ExportRow row in export.Rows)
            Collect(row.Name, row.Terms.Span, row.IsComputed);

        output.WriteLine("COLUMNS");
        bool isInMarkers = false;
        for (int variable = 0; variable < columns.Length; variable++)
        {
            Mark(export.Domains[variable].IsInteger);
            foreach ((string row, decimal value, bool isComputed) in columns[variable] ?? [(export.ObjectiveName, 0, false)])
                Line("", export.Variables[variable], row, Text(value, isComputed));
        }

        Mark(false);

        void Collect(string row, ReadOnlySpan<Term> terms, bool isComputed)
        {
            foreach ((decimal coefficient, int variable) in terms)
            {
                columns[variable] ??= [];
                columns[variable]!.Add((row, coefficient, isComputed));
            }
        }

        void Mark(bool isInteger)
        {
            if (isInteger != isInMarkers)
                output.WriteLine($"    MARKER    'MARKER'                 '{(isInteger ? "INTORG" : "INTEND")}'");
            isInMarkers = isInteger;
        }
    }

    private void WriteSides()
    {
        output.WriteLine("RHS");
        if (objective.Constant != 0)
            Line("", "RHS", export.ObjectiveName, Text(-objective.Constant, objective.IsComputed));
        foreach (ExportRow row in export.Rows.Where(row => (row.Lower ?? row.Upper) != 0))
            Line("", "RHS", row.Name, (row.Lower ?? row.Upper) is { } side ? Text(side, row.IsComputed) : "1e30");
        ExportRow[] ranges = Array.FindAll(export.Rows, row => row.Lower < row.Upper);
        if (ranges.Length > 0)
            output.WriteLine("RANGES");
        foreach (ExportRow row in ranges)
            Line("", "RNG", row.Name, Text(row.Upper!.Value - row.Lower!.Value, row.IsComputed));
    }

    /// <summary>Readers differ on an integer's default upper bound, so it is always written.</summary>
    private void WriteBounds(string name, Domain domain)
    {
        if (domain.IsSemi)
        {
            Line("LO", "BND", name, Text(domain.Lower!.Value));
            Line(domain.IsInteger ? "SI" : "SC", "BND", name, domain.Upper is { } most ? Text(most) : "1e30");
            return;
        }

        if (domain is { Kind: VariableKind.Binary, IsFixed: false } or { Lower: null, Upper: null })
        {
            Line(domain.Lower is null ? "FR" : "BV", "BND", name);
            return;
        }

        bool isFixed = domain.Lower == domain.Upper;
        if (domain.Lower is not { } lower)
            Line("MI", "BND", name);
        else if (lower != 0 || isFixed)
            Line(isFixed ? "FX" : "LO", "BND", name, Text(lower));
        if (domain.Upper is { } upper && !isFixed)
            Line("UP", "BND", name, Text(upper));
        else if (domain.IsInteger && !isFixed)
            Line("PL", "BND", name);
    }

    private void WriteSets()
    {
        if (export.Sets.Length > 0)
            output.WriteLine("SOS");
        foreach (ExportSet set in export.Sets)
        {
            Line(set.Type == 1 ? "S1" : "S2", set.Name);
            foreach ((int index, int member) in set.Members.Index())
                Line("", export.Variables[member], number: Text(index + 1));
        }
    }

    private void WriteIndicators()
    {
        if (Array.Exists(export.Rows, row => row.Switch is not null))
            output.WriteLine("INDICATORS");
        foreach (ExportRow row in export.Rows)
        {
            if (row.Switch is (int binary, int value))
                Line("IF", row.Name, export.Variables[binary], Text(value));
        }
    }

    private string Text(decimal value) => Fitted(Export.Text(value), value);

    private string Text(decimal value, bool isComputed) => Fitted(Export.Text(value, isComputed), value);

    /// <summary>The number's text; in fixed MPS with an exponent if it is too long without one. A computed double never fits.</summary>
    private string Fitted(string text, decimal value)
    {
        if (export.Format != ModelFormats.FixedMps || text.Length <= FixedNumberWidth)
            return text;
        string digits = text.Replace(".", "", StringComparison.Ordinal).TrimStart('-', '0');
        string significant = digits.TrimEnd('0');
        int exponent = digits.Length - significant.Length - Decimals.Trim(value).Scale;
        string brief = FormattableString.Invariant($"{(value < 0 ? "-" : "")}{significant}e{exponent}");
        return brief.Length <= FixedNumberWidth && text == Export.Text(value)
            ? brief
            : throw new InvalidInputException($"{text} does not fit the 12 characters of a number in fixed MPS. Write 'mps' instead.");
    }

    private static string TypeOf(ExportRow row)
    {
        if (row.Lower is null)
            return "L";
        return row.Lower == row.Upper ? "E" : "G";
    }

    private void Line(string type, string first, string second = "", string number = "") =>
        output.WriteLine($" {type,-2} {first,-8}  {second,-8}  {number}".TrimEnd());
}
