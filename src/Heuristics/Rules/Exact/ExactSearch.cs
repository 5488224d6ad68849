namespace Satchel.Heuristics.Rules;

/// <summary>
/// The exact search of a <see cref="BinaryProgram"/>: a <see cref="ConflictTree"/> if it is a graph of many conflicts, and otherwise a
/// <see cref="CoreSearch"/>. Either is a list of tasks, which threads take in turn.
/// </summary>
internal sealed class ExactSearch
{
    private readonly ConflictGraph? graph;
    private readonly CoreSearch? core;

    /// <summary>The vertices from this one on have been taken as tasks. The last have the smallest trees, so they go first.</summary>
    private int firstTaken;
    private int verticesLeft;

    /// <param name="program">What to solve.</param>
    /// <param name="graph">Its graph, if it is one.</param>
    /// <param name="lp">Otherwise, its LP.</param>
    /// <param name="search">Says what to beat.</param>
    /// <param name="tuning">The constants.</param>
    public ExactSearch(BinaryProgram program, ConflictGraph? graph, RootLp lp, Search search, RuleTuning tuning)
    {
        this.graph = graph;
        core = graph is null ? new(program, lp, search, tuning) : null;
        firstTaken = graph?.Count ?? 0;
        verticesLeft = firstTaken;
    }

    /// <summary>The parts that may hold a better solution, with their LPs.</summary>
    public (BinaryProgram Program, RootLp Lp)[] Guides => [.. core?.Parts ?? []];

    /// <summary>Whether it has searched a whole graph, so that the caller may declare a proof. The core gives its own bounds.</summary>
    public bool IsComplete => graph is not null && verticesLeft == 0;

    /// <summary>The search by the program's LP.</summary>
    public static ExactSearch Of(BinaryProgram program, Search search, RuleTuning tuning) =>
        new(program, null, RootLp.Of(program, search, tuning), search, tuning);

    /// <summary>Takes tasks until none is left or the effort is spent.</summary>
    public void Run(Effort effort, Action<long, int[]> offer)
    {
        core?.Run(effort, offer);
        if (graph is null)
            return;
        var tree = new ConflictTree(graph, effort, offer);
        while (Interlocked.Decrement(ref firstTaken) is >= 0 and int vertex && tree.Run(vertex))
            Interlocked.Decrement(ref verticesLeft);
    }
}
