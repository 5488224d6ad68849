namespace Satchel.Heuristics.Rules;

/// <summary>
/// Pieces that are taken or left, under rows: one knapsack with any resources and rules. Numbers may have either sign, and taking nothing
/// need not be a solution.
/// </summary>
/// <param name="profits">The profit of each piece. The magnitudes add up to at most 2^62.</param>
/// <param name="baseValue">
/// The value of taking nothing. It makes every solution worth 1 or more, so that a <see cref="Search"/> at 0 has none yet.
/// </param>
/// <param name="rows">What every solution meets.</param>
internal sealed class BinaryProgram(long[] profits, long baseValue, Row[] rows)
{
    public long[] Profits => profits;

    public long BaseValue => baseValue;

    public Row[] Rows => rows;

    public int Count => profits.Length;

    /// <summary>The number of terms and pieces, which is the work of one pass.</summary>
    public long Size
    {
        get
        {
            long size = Count;
            foreach (Row row in rows)
                size += row.Length;
            return size;
        }
    }

    /// <summary>The value of taking just the pieces that have a profit.</summary>
    public long HighestValue { get; } = baseValue + profits.Sum(profit => Math.Max(0, profit));

    public ColumnIndex Columns => field ??= new(Count, rows);

    /// <summary>The base value that makes the worst selection worth 1.</summary>
    public static long BaseFor(long[] profits) => 1 - profits.Sum(profit => Math.Min(0, profit));

    public BinaryProgram With(Row row) => new(profits, baseValue, [.. rows, row]);

    /// <summary>The exact value of taking the pieces that have a place; 0 if that breaks a row.</summary>
    public long ValueOf(ReadOnlySpan<int> places)
    {
        foreach (Row row in rows)
        {
            if (!row.Allows(row.SumOver(places)))
                return 0;
        }

        long value = baseValue;
        for (int piece = 0; piece < profits.Length; piece++)
            value += places[piece] == RuleInstance.Out ? 0 : profits[piece];
        return value;
    }
}
