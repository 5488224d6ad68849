namespace Satchel.Modeling;

/// <summary>Writes the part of the LP format that CPLEX, Gurobi, HiGHS and SCIP share.</summary>
internal sealed class LpWriter(Export export, TextWriter output)
{
    private const int Width = 100;

    private readonly ModelSnapshot model = export.Model;
    private int column;

    public void Write()
    {
        foreach (string note in export.Notes.Prepend($"Model {export.Name}"))
            output.WriteLine($"\\ {note}");
        WriteObjective();
        output.WriteLine("Subject To");
        foreach (ExportRow row in export.Rows)
            WriteRow(row);
        WriteSection("Bounds", domain => domain is not ({ Kind: VariableKind.Binary } or { Lower: 0, Upper: null }), WriteBounds);
        WriteSection("Generals", domain => domain.Kind == VariableKind.Integer, variable => Put(export.Variables[variable]));
        WriteSection("Binaries", domain => domain.Kind == VariableKind.Binary, variable => Put(export.Variables[variable]));
        output.WriteLine("End");
    }

    private static string Signed(decimal value) => (value < 0 ? "- " : "+ ") + Export.Text(Math.Abs(value));

    /// <summary>Every variable is listed, since readers number them in the order in which they meet them.</summary>
    private void WriteObjective()
    {
        output.WriteLine(model.Objective.Maximises ? "Maximize" : "Minimize");
        Put($"{export.Objective}:");
        decimal[] costs = new decimal[export.Variables.Length];
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
            costs[variable] = coefficient;
        for (int variable = 0; variable < costs.Length; variable++)
            Put(new Term(costs[variable], variable));
        if (model.Objective.Constant != 0)
            Put(Signed(model.Objective.Constant));
        EndLine();
    }

    private void WriteRow(ExportRow row)
    {
        Put($"{row.Name}:");
        foreach (Term term in model.TermsOf(row.Index))
            Put(term);
        if (model.TermsOf(row.Index).IsEmpty)
            Put(export.Variables is [string first, ..] ? $"0 {first}" : "0");
        Put(row switch
        {
            { Upper: { } upper } => $"{(row.Lower is null ? "<=" : "=")} {Export.Text(upper)}",
            { Lower: { } lower } => $">= {Export.Text(lower)}",
            _ => ">= -1e30",
        });
        EndLine();
    }

    private void WriteBounds(int variable)
    {
        string name = export.Variables[variable];
        Domain domain = model.Domains[variable];
        Put((domain.Lower, domain.Upper) switch
        {
            (null, null) => $"{name} free",
            ({ } lower, null) => $"{name} >= {Export.Text(lower)}",
            (null, { } upper) => $"-inf <= {name} <= {Export.Text(upper)}",
            ({ } lower, { } upper) => $"{Export.Text(lower)} <= {name} <= {Export.Text(upper)}",
        });
        EndLine();
    }

    private void WriteSection(string title, Func<Domain, bool> includes, Action<int> write)
    {
        int[] variables = [.. Enumerable.Range(0, export.Variables.Length).Where(variable => includes(model.Domains[variable]))];
        if (variables.Length > 0)
            output.WriteLine(title);
        Array.ForEach(variables, write);
        EndLine();
    }

    private void Put(Term term) => Put($"{Signed(term.Coefficient)} {export.Variables[term.Variable]}");

    private void Put(string piece)
    {
        if (column + piece.Length >= Width)
            EndLine();
        output.Write(' ');
        output.Write(piece);
        column += piece.Length + 1;
    }

    private void EndLine()
    {
        if (column > 0)
            output.WriteLine();
        column = 0;
    }
}
