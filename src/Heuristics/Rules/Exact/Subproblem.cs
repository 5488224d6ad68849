namespace Satchel.Heuristics.Rules;

/// <summary>Searches the part of a program that some fixings leave, as a small program of its own.</summary>
internal static class Subproblem
{
    /// <summary>Returns whether it has seen every solution of that part which reaches the target.</summary>
    /// <param name="program">The whole.</param>
    /// <param name="statuses">The fixings.</param>
    /// <param name="effort">Says what to beat, and when to stop.</param>
    /// <param name="tuning">For the tree.</param>
    /// <param name="offer">Gets the value and the places of each better solution, in the pieces of the whole.</param>
    public static bool Solve(BinaryProgram program, ItemStatus[] statuses, Effort effort, RuleTuning tuning, Action<long, int[]> offer)
    {
        effort.Spend(program.Size);
        if (Narrow(program, statuses) is not var (part, shrinking))
            return true;
        if (Tableau.CellsFor(part) > Math.Min(tuning.MostCells, effort.Search.Workspace.Free / 32))
        {
            effort.RunOutOfMemory();
            return false;
        }

        effort.Spend(2000 + (10 * part.Size));
        using var tree = new TreeSearch(part, effort, tuning, (value, places) => offer(value, shrinking.Restore(places)));
        return tree.Run();
    }

    /// <summary>The program without the fixed pieces and those that they force; null if they leave no solution.</summary>
    public static (BinaryProgram Part, Shrinking Shrinking)? Narrow(BinaryProgram program, ItemStatus[] statuses)
    {
        var given = Shrinking.Settling(statuses);
        if (given.Apply(program) is not { } open)
            return null;
        var propagator = new Propagator(open.Count, open.Rows);
        if (!propagator.Start())
            return null;
        if (propagator.Mark == 0)
            return (open, given);
        var forced = Shrinking.Settling(propagator.Statuses);
        return forced.Apply(open) is { } part ? (part, given.Then(forced)) : null;
    }
}
