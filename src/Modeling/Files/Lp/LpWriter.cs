namespace Satchel.Modeling;

/// <summary>Writes the part of the LP format that CPLEX, Gurobi, HiGHS and SCIP share.</summary>
internal sealed class LpWriter(Export export, TextWriter output)
{
    private const int Width = 100;

    private readonly Objective objective = export.Objective;
    private readonly HashSet<int> switches = [.. export.Rows.Select(row => row.Switch?.Binary).OfType<int>()];
    private int column;

    public void Write()
    {
        foreach (string note in export.Notes.Prepend($"Model {export.Name}"))
            output.WriteLine($"\\ {note}");
        WriteObjective();
        output.WriteLine("Subject To");
        foreach (ExportRow row in export.Rows)
            WriteRow(row);
        WriteSection("Bounds", NeedsBounds, WriteBounds);
        WriteSection("Generals", variable => export.Domains[variable].IsInteger && !IsBinary(variable), PutName);
        WriteSection("Binaries", IsBinary, PutName);
        WriteSection("Semi-continuous", variable => export.Domains[variable].IsSemi, PutName);
        WriteSets();
        output.WriteLine("End");
    }

    private static string Signed(decimal value, bool isComputed) => (value < 0 ? "- " : "+ ") + Export.Text(Math.Abs(value), isComputed);

    /// <summary>Readers want an indicator's variable declared as binary, even if it is fixed.</summary>
    private bool IsBinary(int variable) => export.Domains[variable].Kind == VariableKind.Binary || switches.Contains(variable);

    private bool NeedsBounds(int variable) =>
        IsBinary(variable) ? export.Domains[variable].IsFixed : export.Domains[variable] is not { Lower: 0, Upper: null };

    /// <summary>Every variable is listed, since readers number them in the order in which they meet them.</summary>
    private void WriteObjective()
    {
        output.WriteLine(objective.Maximises ? "Maximize" : "Minimize");
        Put($"{export.ObjectiveName}:");
        decimal[] costs = new decimal[export.Variables.Length];
        foreach ((decimal coefficient, int variable) in objective.Terms.Span)
            costs[variable] = coefficient;
        for (int variable = 0; variable < costs.Length; variable++)
            Put(new Term(costs[variable], variable), objective.IsComputed);
        if (objective.Constant != 0)
            Put(Signed(objective.Constant, objective.IsComputed));
        EndLine();
    }

    private void WriteRow(ExportRow row)
    {
        Put($"{row.Name}:");
        if (row.Switch is (int binary, int value))
            Put(FormattableString.Invariant($"{export.Variables[binary]} = {value} ->"));
        foreach (Term term in row.Terms.Span)
            Put(term, row.IsComputed);
        if (row.Terms.IsEmpty)
            Put(export.Variables is [string first, ..] ? $"0 {first}" : "0");
        Put(row switch
        {
            { Upper: { } upper } => $"{(row.Lower is null ? "<=" : "=")} {Export.Text(upper, row.IsComputed)}",
            { Lower: { } lower } => $">= {Export.Text(lower, row.IsComputed)}",
            _ => ">= -1e30",
        });
        EndLine();
    }

    private void WriteBounds(int variable)
    {
        string name = export.Variables[variable];
        Domain domain = export.Domains[variable];
        Put((domain.Lower, domain.Upper) switch
        {
            (null, null) => $"{name} free",
            ({ } lower, null) => $"{name} >= {Export.Text(lower)}",
            (null, { } upper) => $"-inf <= {name} <= {Export.Text(upper)}",
            ({ } lower, { } upper) => $"{Export.Text(lower)} <= {name} <= {Export.Text(upper)}",
        });
        EndLine();
    }

    private void WriteSets()
    {
        if (export.Sets.Length > 0)
            output.WriteLine("SOS");
        foreach (ExportSet set in export.Sets)
        {
            Put(FormattableString.Invariant($"{set.Name}: S{set.Type}::"));
            foreach ((int index, int member) in set.Members.Index())
                Put(FormattableString.Invariant($"{export.Variables[member]}:{index + 1}"));
            EndLine();
        }
    }

    private void WriteSection(string title, Func<int, bool> includes, Action<int> write)
    {
        int[] variables = [.. Enumerable.Range(0, export.Variables.Length).Where(includes)];
        if (variables.Length > 0)
            output.WriteLine(title);
        Array.ForEach(variables, write);
        EndLine();
    }

    private void PutName(int variable) => Put(export.Variables[variable]);

    private void Put(Term term, bool isComputed) => Put($"{Signed(term.Coefficient, isComputed)} {export.Variables[term.Variable]}");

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
