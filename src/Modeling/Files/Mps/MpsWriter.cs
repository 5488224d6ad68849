namespace Satchel.Modeling;

/// <summary>Writes MPS. Fields keep to the fixed form's columns if they fit, so that form only needs short names and numbers.</summary>
internal sealed class MpsWriter(Export export, TextWriter output)
{
    private const int FixedNumberWidth = 12;

    private readonly ModelSnapshot model = export.Model;

    public void Write()
    {
        foreach (string note in export.Notes)
            output.WriteLine($"* {note}");
        output.WriteLine($"NAME          {export.Name}");
        if (model.Objective.Maximises)
            output.WriteLine("OBJSENSE\n    MAX");
        output.WriteLine("ROWS");
        Line("N", export.Objective);
        foreach (ExportRow row in export.Rows)
            Line(TypeOf(row), row.Name);
        WriteColumns();
        WriteSides();
        output.WriteLine("BOUNDS");
        for (int variable = 0; variable < export.Variables.Length; variable++)
            WriteBounds(export.Variables[variable], model.Domains[variable]);
        output.WriteLine("ENDATA");
    }

    private void WriteColumns()
    {
        var columns = new List<(string Row, decimal Value)>?[export.Variables.Length];
        Collect(export.Objective, model.Objective.Terms.Span);
        foreach (ExportRow row in export.Rows)
            Collect(row.Name, model.TermsOf(row.Index));

        output.WriteLine("COLUMNS");
        bool isInMarkers = false;
        for (int variable = 0; variable < columns.Length; variable++)
        {
            Mark(model.Domains[variable].IsInteger);
            foreach ((string row, decimal value) in columns[variable] ?? [(export.Objective, 0)])
                Line("", export.Variables[variable], row, Text(value));
        }

        Mark(false);

        void Collect(string row, ReadOnlySpan<Term> terms)
        {
            foreach ((decimal coefficient, int variable) in terms)
            {
                columns[variable] ??= [];
                columns[variable]!.Add((row, coefficient));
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
        if (model.Objective.Constant != 0)
            Line("", "RHS", export.Objective, Text(-model.Objective.Constant));
        foreach (ExportRow row in export.Rows.Where(row => (row.Lower ?? row.Upper) != 0))
            Line("", "RHS", row.Name, (row.Lower ?? row.Upper) is { } side ? Text(side) : "1e30");
        ExportRow[] ranges = Array.FindAll(export.Rows, row => row.Lower < row.Upper);
        if (ranges.Length > 0)
            output.WriteLine("RANGES");
        foreach (ExportRow row in ranges)
            Line("", "RNG", row.Name, Text(row.Upper!.Value - row.Lower!.Value));
    }

    /// <summary>Readers differ on an integer's default upper bound, so it is always written.</summary>
    private void WriteBounds(string name, Domain domain)
    {
        if (domain is { Kind: VariableKind.Binary } or { Lower: null, Upper: null })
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

    private string Text(decimal value)
    {
        string text = Export.Text(value);
        if (export.Format != ModelFormats.FixedMps || text.Length <= FixedNumberWidth)
            return text;
        string digits = text.Replace(".", "", StringComparison.Ordinal).TrimStart('-', '0');
        string significant = digits.TrimEnd('0');
        int exponent = digits.Length - significant.Length - Decimals.Trim(value).Scale;
        string brief = FormattableString.Invariant($"{(value < 0 ? "-" : "")}{significant}e{exponent}");
        return brief.Length <= FixedNumberWidth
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
