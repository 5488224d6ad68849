namespace Satchel.Heuristics.Rules;

/// <summary>A piece's term in one row.</summary>
internal readonly record struct Entry(int Row, long Term);

/// <summary>Rows read by piece: for each, the rows that it has a term in.</summary>
internal sealed class ColumnIndex
{
    private readonly int[] starts;
    private readonly Entry[] entries;

    public ColumnIndex(int pieces, ReadOnlySpan<Row> rows)
    {
        starts = new int[pieces + 2];
        foreach (Row row in rows)
        {
            foreach (int piece in row.Pieces)
                starts[piece + 2]++;
        }

        for (int piece = 2; piece < starts.Length; piece++)
            starts[piece] += starts[piece - 1];

        // Filling a piece's entries moves the start after it to where it belongs.
        entries = new Entry[starts[^1]];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int index = 0; index < rows[row].Length; index++)
                entries[starts[rows[row].Pieces[index] + 1]++] = new(row, rows[row].Terms[index]);
        }
    }

    public ReadOnlySpan<Entry> this[int piece] => entries.AsSpan(starts[piece], starts[piece + 1] - starts[piece]);
}
