using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>The pieces that exclude each other, and for each what taking it would cost in rivals that must go.</summary>
internal sealed class Rivals
{
    private readonly int[][] lists;
    private readonly (int Count, double Merit)[] takenRivals;

    public Rivals(RuleInstance instance, Row[] sets)
    {
        takenRivals = new (int, double)[instance.Count];
        lists = new int[instance.Count][];
        var setsOf = new ColumnIndex(instance.Count, sets);
        int[] lastListedFor = [.. Enumerable.Repeat(-1, instance.Count)];
        List<int> rivals = [];
        for (int piece = 0; piece < lists.Length; piece++)
        {
            rivals.Clear();
            lastListedFor[piece] = piece;
            foreach (Entry entry in setsOf[piece])
            {
                foreach (int rival in sets[entry.Row].Pieces)
                {
                    if (lastListedFor[rival] != piece)
                        rivals.Add(rival);
                    lastListedFor[rival] = piece;
                }
            }

            lists[piece] = [.. rivals];
        }
    }

    public int[] Of(int piece) => lists[piece];

    public bool AreTaken(int piece) => takenRivals[piece].Count > 0;

    /// <summary>The merit of its rivals that are taken.</summary>
    public double MeritAgainst(int piece) => takenRivals[piece].Merit;

    public void Reset() => Array.Clear(takenRivals);

    /// <summary>Notes that the piece has come in or gone out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note(int piece, bool isTaken, double merit)
    {
        int change = isTaken ? 1 : -1;
        foreach (int rival in lists[piece])
        {
            takenRivals[rival].Count += change;
            takenRivals[rival].Merit += change * merit;
        }
    }
}
