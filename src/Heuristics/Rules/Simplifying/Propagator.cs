using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Fixes pieces, and with them all that the rows then force, in exact arithmetic. Each row keeps how much room it has left on either
/// side, and a piece whose term is larger than that room has one choice left. Fixings are undone in reverse order.
/// </summary>
internal sealed class Propagator
{
    private readonly Row[] rows;
    private readonly ColumnIndex columns;

    /// <summary>The upper limit less the lowest sum that is still possible.</summary>
    private readonly long[] roomAbove;

    /// <summary>The highest sum that is still possible less the lower limit.</summary>
    private readonly long[] roomBelow;

    /// <summary>No open piece has a larger term, so a row with more room than this forces nothing.</summary>
    private readonly long[] largestOpen;
    private readonly int[] openCounts;
    private readonly int[] trail;
    private readonly bool[] isWaiting;
    private readonly Stack<int> waiting = [];

    public Propagator(int pieces, Row[] rows, ColumnIndex? columns = null)
    {
        this.rows = rows;
        this.columns = columns ?? new(pieces, rows);
        Statuses = new ItemStatus[pieces];
        trail = new int[pieces];
        roomAbove = Array.ConvertAll(rows, row => row.Most - row.Lowest);
        roomBelow = Array.ConvertAll(rows, row => row.Highest - row.Least);
        largestOpen = Array.ConvertAll(rows, row => row.Largest);
        openCounts = Array.ConvertAll(rows, row => row.Length);
        isWaiting = new bool[rows.Length];
    }

    public ItemStatus[] Statuses { get; }

    /// <summary>The number of fixed pieces, by which <see cref="UndoTo"/> knows this state.</summary>
    public int Mark { get; private set; }

    /// <summary>The entries read so far.</summary>
    public long Work { get; private set; }

    /// <summary>Whether every piece of the row is fixed.</summary>
    public bool IsSettled(int row) => openCounts[row] == 0;

    /// <summary>The lowest sum that the row can still have.</summary>
    public long LowestSum(int row) => rows[row].Most - roomAbove[row];

    /// <summary>Whether no choice for the open pieces can break the row.</summary>
    public bool IsIdle(int row) => LowestSum(row) >= rows[row].Least && rows[row].Least + roomBelow[row] <= rows[row].Most;

    /// <summary>Fixes what the rows force from the start. Returns false if they cannot be met.</summary>
    public bool Start()
    {
        for (int row = 0; row < rows.Length; row++)
            Await(row);
        return Propagate();
    }

    /// <summary>Returns false if the piece is fixed the other way, or the rows cannot be met. The caller then undoes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fix(int piece, bool takes)
    {
        if (Statuses[piece] != ItemStatus.Open)
            return Statuses[piece] == ItemStatus.In == takes;
        Assign(piece, takes);
        return waiting.Count == 0 || Propagate();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UndoTo(int mark)
    {
        while (Mark > mark)
        {
            Mark--;
            int piece = trail[Mark];
            bool wasTaken = Statuses[piece] == ItemStatus.In;
            Statuses[piece] = ItemStatus.Open;
            if (rows.Length == 0)
                continue;
            foreach ((int row, long term) in columns[piece])
            {
                Room(row, term, wasTaken) += Math.Abs(term);
                largestOpen[row] = Math.Max(largestOpen[row], Math.Abs(term));
                openCounts[row]++;
            }
        }
    }

    /// <summary>The room that the choice uses up: that above if it gives the higher of the term's two values.</summary>
    private ref long Room(int row, long term, bool takes) => ref term > 0 == takes ? ref roomAbove[row] : ref roomBelow[row];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assign(int piece, bool takes)
    {
        Statuses[piece] = takes ? ItemStatus.In : ItemStatus.Out;
        trail[Mark] = piece;
        Mark++;
        if (rows.Length == 0)
            return;
        foreach ((int row, long term) in columns[piece])
        {
            ref long room = ref Room(row, term, takes);
            room -= Math.Abs(term);
            openCounts[row]--;
            Work++;
            if (room < 0 || (room < largestOpen[row] && openCounts[row] > 0))
                Await(row);
        }
    }

    private void Await(int row)
    {
        if (isWaiting[row])
            return;
        isWaiting[row] = true;
        waiting.Push(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Propagate()
    {
        bool isPossible = true;
        while (waiting.TryPop(out int row))
        {
            isWaiting[row] = false;
            isPossible = isPossible && roomAbove[row] >= 0 && roomBelow[row] >= 0;
            if (isPossible && Math.Min(roomAbove[row], roomBelow[row]) < largestOpen[row])
                FixForced(row);
        }

        return isPossible;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FixForced(int row)
    {
        int[] pieces = rows[row].Pieces;
        long[] terms = rows[row].Terms;
        Work += pieces.Length;
        long largest = 0;
        for (int index = 0; index < pieces.Length && openCounts[row] > 0; index++)
        {
            if (Statuses[pieces[index]] != ItemStatus.Open)
                continue;
            if (Math.Abs(terms[index]) > roomAbove[row])
                Assign(pieces[index], terms[index] < 0);
            else if (Math.Abs(terms[index]) > roomBelow[row])
                Assign(pieces[index], terms[index] > 0);
            else
                largest = Math.Max(largest, Math.Abs(terms[index]));
        }

        largestOpen[row] = largest;
    }
}
