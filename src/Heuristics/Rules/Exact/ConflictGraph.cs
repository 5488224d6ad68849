namespace Satchel.Heuristics.Rules;

/// <summary>
/// A program that has only capacities and conflicts, as a graph. Its vertices are the pieces that have a profit, the most efficient first.
/// </summary>
internal sealed class ConflictGraph
{
    private ConflictGraph(BinaryProgram program, Row[] capacities)
    {
        Program = program;
        long[][] usages = Array.ConvertAll(capacities, row => row.Spread<long>(program.Count));
        Pieces = [.. Enumerable.Range(0, program.Count)
            .Where(piece => program.Profits[piece] > 0)
            .OrderByDescending(piece => program.Profits[piece] / (usages[0][piece] + 1e-9))];
        Profits = Array.ConvertAll(Pieces, piece => program.Profits[piece]);
        Usages = Array.ConvertAll(usages, usage => Array.ConvertAll(Pieces, piece => usage[piece]));
        Capacities = Array.ConvertAll(capacities, row => row.Most);

        int[] vertexOf = new int[program.Count];
        vertexOf.AsSpan().Fill(-1);
        for (int vertex = 0; vertex < Pieces.Length; vertex++)
            vertexOf[Pieces[vertex]] = vertex;
        Conflicts = new(Pieces.Length);
        foreach (Row row in program.Rows.Where(row => row.IsConflict))
            Conflicts.Join([.. row.Pieces.Select(piece => vertexOf[piece]).Where(vertex => vertex >= 0)]);
    }

    public BinaryProgram Program { get; }

    /// <summary>The piece of each vertex.</summary>
    public int[] Pieces { get; }

    public long[] Profits { get; }

    /// <summary>What each vertex uses of each capacity. The first is the scarcest.</summary>
    public long[][] Usages { get; }

    public long[] Capacities { get; }

    public BitMatrix Conflicts { get; }

    public int Count => Pieces.Length;

    /// <summary>The program without its conflicts, whose LP is quick.</summary>
    public BinaryProgram Relaxed => new(Program.Profits, Program.BaseValue, Array.FindAll(Program.Rows, row => !row.IsConflict));

    /// <summary>Whether the program has only a few capacities, and conflicts that are too many for an LP.</summary>
    public static bool Suits(BinaryProgram program, RuleTuning tuning)
    {
        if (program.Count > tuning.MostVertices || !Array.TrueForAll(program.Rows, row => row.IsCapacity))
            return false;
        Row[] conflicts = Array.FindAll(program.Rows, row => row.IsConflict);
        double pairs = conflicts.Sum(row => row.Length * (row.Length - 1.0));
        bool isDense = pairs >= tuning.LeastConflictDensity * program.Count * program.Count && conflicts.Length >= program.Count / 2;
        return isDense && program.Rows.Length - conflicts.Length <= tuning.MostCapacitiesWithConflicts;
    }

    /// <summary>Null if it does not suit the program, or the numbers are too large.</summary>
    public static ConflictGraph? Of(BinaryProgram program, RuleTuning tuning)
    {
        if (!Suits(program, tuning))
            return null;
        Row[] capacities = [.. program.Rows.Where(row => !row.IsConflict).OrderBy(row => (double)row.Most / row.Highest)];

        // The bound multiplies a sum of profits by a weight, and a sum of weights by a profit.
        capacities = capacities is [] ? [Row.Count([], 0, 0)] : capacities;
        bool fits = Math.BigMul(program.HighestValue, capacities[0].Highest + 1) < Column.MaxTotal / 4 / CliqueCover.Resolution;
        return fits ? new(program, capacities) : null;
    }
}
