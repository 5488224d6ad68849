using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>Watches a core's list, and finishes the core in a <see cref="WindowTable{T}"/> once that is quicker and sure to fit.</summary>
/// <param name="shortest">The least length of a list that may become a table.</param>
/// <param name="cellsPerState">A table is quicker than a list while it has at most this many 32-bit cells for each state.</param>
internal struct TableSwitch(int shortest, int cellsPerState)
{
    public const int DefaultShortest = 200;
    public const int DefaultCellsPerState = 24;

    /// <summary>So that a pass over the window ends well within the time in which a stop must be obeyed.</summary>
    private const int MostCells = 1 << 26;

    /// <summary>
    /// The list's work at which the remaining decisions are next added up, so that doing so stays a small share of the work.
    /// </summary>
    private long nextSurvey;

    /// <summary>Returns whether it took over, after which the search is over.</summary>
    /// <param name="core">What to finish.</param>
    /// <param name="totalWeight">No two states differ by more.</param>
    public bool TryFinish(ICore core, long totalWeight)
    {
        StateList list = core.List;
        long width = list.States[^1].Excess - list.States[0].Excess + 1;
        if (list.Count < shortest || width / cellsPerState > list.Count || list.Work < nextSurvey)
            return false;

        Span<Flip> flips = core.Remaining();
        nextSurvey = list.Work + (list.Work / 4) + flips.Length;
        long heaviest = 0;
        double weightRange = 0;
        double profitRange = list.States[^1].Gain - list.States[0].Gain;
        foreach (Flip flip in flips)
        {
            heaviest = Math.Max(heaviest, Math.Abs(flip.Excess));
            weightRange += Math.Abs(flip.Excess);
            profitRange += Math.Abs(flip.Gain);
        }

        int cellBytes = profitRange <= int.MaxValue ? sizeof(int) : sizeof(long);
        bool isSlower = (width + (double)heaviest) * cellBytes / sizeof(int) > (double)cellsPerState * list.Count;

        // At its widest the table holds three rows, and a bit in each cell for each alternative.
        double widest = Math.Min(width + weightRange, totalWeight + 1.0);
        double mostBytes = (widest * ((3 * cellBytes) + (flips.Length / 8) + 1)) + list.Bytes;
        if (isSlower || widest > MostCells || mostBytes > core.Search.MemoryBudget)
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
