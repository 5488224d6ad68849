namespace Satchel.Modeling;

/// <summary>Our own copy of a linear program that lives in a solver. It answers what the solver cannot be asked.</summary>
internal sealed class LinearProgram
{
    public bool Maximises { get; set; }

    public double Constant { get; set; }

    public List<double> Costs { get; } = [];

    public List<Interval> Columns { get; } = [];

    public List<Interval> Rows { get; } = [];

    /// <summary>The coefficients in the order in which they were given. A later one replaces an earlier one in the same place.</summary>
    public List<Entry> Entries { get; } = [];

    public static LinearProgram Of(ModelSnapshot model)
    {
        LinearProgram program = new() { Maximises = model.Objective.Maximises, Constant = (double)model.Objective.Constant };
        foreach (Domain domain in model.Domains)
            program.AddColumn(0, Interval.Of(domain.Lower, domain.Upper));
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
            program.Costs[variable] = (double)coefficient;
        for (int row = 0; row < model.Rows.Length; row++)
        {
            program.Rows.Add(Interval.Of(model.Rows[row].Lower, model.Rows[row].Upper));
            foreach ((decimal coefficient, int variable) in model.TermsOf(row))
                program.Entries.Add(new(row, variable, (double)coefficient));
        }

        return program;
    }

    public void AddColumn(double cost, Interval bounds)
    {
        Costs.Add(cost);
        Columns.Add(bounds);
    }

    /// <summary>The coefficients that count, row by row, with none that is 0.</summary>
    public List<Entry>[] ByRow()
    {
        var rows = new List<Entry>[Rows.Count];
        for (int row = 0; row < rows.Length; row++)
            rows[row] = [];
        foreach (Entry entry in Entries)
            rows[entry.Row].Add(entry);
        int[] last = new int[Columns.Count];
        for (int row = 0; row < rows.Length; row++)
        {
            foreach ((int index, Entry entry) in rows[row].Index())
                last[entry.Column] = index;
            rows[row] = [.. rows[row].Where((entry, index) => last[entry.Column] == index && entry.Value != 0)];
        }

        return rows;
    }

    /// <summary>Writes it into a solver that is still empty.</summary>
    public void LoadInto(IRelaxationSession session)
    {
        if (Columns.Count > 0)
            session.AddColumns([.. Costs], Lowers(Columns), Uppers(Columns), new(new int[Columns.Count], [], []));
        if (Rows.Count == 0)
            return;
        List<int> starts = [];
        List<Entry> all = [];
        foreach (List<Entry> row in ByRow())
        {
            starts.Add(all.Count);
            all.AddRange(row);
        }

        int[] columns = [.. all.Select(entry => entry.Column)];
        double[] values = [.. all.Select(entry => entry.Value)];
        session.AddRows(Lowers(Rows), Uppers(Rows), new([.. starts], columns, values));
    }

    private static double[] Lowers(List<Interval> intervals) => [.. intervals.Select(interval => interval.Lower)];

    private static double[] Uppers(List<Interval> intervals) => [.. intervals.Select(interval => interval.Upper)];

    internal readonly record struct Entry(int Row, int Column, double Value);
}

/// <summary>The bounds of a column or the sides of a row, which may be infinite.</summary>
internal readonly record struct Interval(double Lower, double Upper)
{
    public static Interval All { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public static Interval Of(decimal? lower, decimal? upper) =>
        new((double?)lower ?? double.NegativeInfinity, (double?)upper ?? double.PositiveInfinity);
}
