namespace Satchel.Recognition;

/// <summary>Makes one row, with the tightest sides, of those that have the same terms in any order and with either sign.</summary>
internal sealed class DuplicateRows : IEqualityComparer<WholeRow>
{
    /// <summary>The coefficients of one row by column, during a comparison; otherwise zero.</summary>
    private readonly decimal[] scattered;

    private DuplicateRows(int columns) => scattered = new decimal[columns];

    public static void Merge(IntegerProgram program)
    {
        HashSet<WholeRow> seen = new(new DuplicateRows(program.Count));
        List<WholeRow> kept = [];
        foreach (WholeRow given in program.Rows)
        {
            WholeRow row = LeadingCoefficient(given) > 0 ? given : given.Negated();
            if (!seen.TryGetValue(row, out WholeRow? first))
            {
                seen.Add(row);
                kept.Add(row);
                continue;
            }

            if (first.Lower is null || row.Lower > first.Lower)
                first.Lower = row.Lower;
            if (first.Upper is null || row.Upper < first.Upper)
                first.Upper = row.Upper;
            first.ModelRows += row.ModelRows;
            program.IsInfeasible |= first.Lower > first.Upper;
        }

        program.Rows = kept;
    }

    public bool Equals(WholeRow? x, WholeRow? y)
    {
        if (x is null || y is null || x.Length != y.Length)
            return false;
        for (int index = 0; index < x.Length; index++)
            scattered[x.Columns[index]] = x.Coefficients[index];
        bool areEqual = true;
        for (int index = 0; index < y.Length && areEqual; index++)
            areEqual = scattered[y.Columns[index]] == y.Coefficients[index];
        foreach (int column in x.Columns)
            scattered[column] = 0;
        return areEqual;
    }

    public int GetHashCode(WholeRow obj)
    {
        int sum = 0;
        for (int index = 0; index < obj.Length; index++)
            sum += HashCode.Combine(obj.Columns[index], obj.Coefficients[index].GetHashCode());
        return sum;
    }

    private static decimal LeadingCoefficient(WholeRow row)
    {
        int leading = 0;
        for (int index = 1; index < row.Length; index++)
        {
            if (row.Columns[index] < row.Columns[leading])
                leading = index;
        }

        return row.Coefficients[leading];
    }
}
