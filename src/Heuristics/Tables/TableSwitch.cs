using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>Watches a core's list, and finishes the core in a <see cref="WindowTable{T}"/> once that is quicker and sure to fit.</summary>
/// <param name="shortest">The least length of a list that may become a table.</param>
/// <param name="cellsPerState">A table is quicker than a list while it has at most this many 32-bit cells for each state.</param>
internal struct TableSwitch(int shortest, int cellsPerState)
{
    public const int DefaultShortest = 200, DefaultCellsPerState = 24;

    /// <summary>So that a pass over the window ends well within the time in which a stop must be obeyed.</summary>
    private const int MostCells = 1 << 26;

    private long nextLook;

    /// <summary>Returns whether it took over, after which the search is over.</summary>
    /// <param name="core">What to finish.</param>
    /// <param name="totalWeight">No two states differ by more.</param>
    public bool TryFinish(ICore core, long totalWeight)
    {
        StateList list = core.List;
        long width = list.States[^1].Excess - list.States[0].Excess + 1;
        if (list.Count < shortest || width / cellsPerState > list.Count || list.Work < nextLook)
            return false;

        Span<Flip> flips = core.Remaining();
        nextLook = list.Work + (list.Work / 4) + flips.Length;
        (long heaviest, double weight, double profit) = (0, 0, list.States[^1].Gain - list.States[0].Gain);
        foreach (Flip flip in flips)
            (heaviest, weight, profit) =
                (Math.Max(heaviest, Math.Abs(flip.Excess)), weight + Math.Abs(flip.Excess), profit + Math.Abs(flip.Gain));
        int cellBytes = profit <= int.MaxValue ? 4 : 8;
        double widest = Math.Min(width + weight, totalWeight + 1.0);
        if ((width + (double)heaviest) * cellBytes / 4 > (double)cellsPerState * list.Count || widest > MostCells
            || (widest * ((3 * cellBytes) + (flips.Length / 8) + 1)) + list.Bytes > core.Search.MemoryBudget)
            return false;
        if (cellBytes == sizeof(int))
            Finish<int>(core);
        else
            Finish<long>(core);
        return true;
    }

    private static void Finish<T>(ICore core)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var table = new WindowTable<T>(core);
        table.Finish();
    }
}
