using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Single;

/// <summary>A balanced operation: the move before it, the item that it flips, and how many leading items may still be removed.</summary>
internal readonly record struct FillingMove(int Parent, int Item, int Removable);

/// <summary>The best way found to a profit and a weight.</summary>
internal struct Filling(long profit, long excess)
{
    public readonly long Profit = profit;

    /// <summary>Its weight less the capacity.</summary>
    public readonly long Excess = excess;

    /// <summary>Its last move; -1 for none.</summary>
    public int Move = -1;

    /// <summary>Its last move before the present item was considered; -1 for none.</summary>
    public int EarlierMove = -1;

    /// <summary>The number of leading items whose removal was tried.</summary>
    public int Tried;
}

/// <summary>The states of <see cref="Balanced"/>. A subset sum of modest weights finds them in an array, any other by hashing.</summary>
internal sealed class FillingTable
{
    private const long LargestDirectWeight = 1 << 22;
    private const int FillingBytes = 36;
    private const int MoveBytes = 12;
    private const int HashBytes = 72;

    /// <summary>Many small tables, so that no growth takes long.</summary>
    private readonly Dictionary<(long, long), int>?[] hashed = new Dictionary<(long, long), int>?[251];
    private readonly int[] direct = [];
    private readonly long freeBytes;

    public FillingTable(SingleInstance instance, long budget)
    {
        long largest = Totals.Of(instance.Weights).Max;
        if (largest <= Math.Min(LargestDirectWeight, budget / 16) && instance.Profits.AsSpan().SequenceEqual(instance.Weights))
            direct = new int[(2 * largest) + 1];
        freeBytes = budget - (direct.Length * sizeof(int));
    }

    public PagedList<Filling> Fillings { get; } = new();

    public PagedList<FillingMove> Moves { get; } = new();

    public bool IsFull => Moves.Count == int.MaxValue
        || ((long)Fillings.Count * (FillingBytes + (direct.Length > 0 ? 0 : HashBytes))) + ((long)Moves.Count * MoveBytes) > freeBytes;

    /// <summary>The position of that filling, which is added if it is new.</summary>
    public int Find(long profit, long excess)
    {
        ref int number = ref NumberOf(profit, excess);
        if (number == 0)
            number = Fillings.Add(new(profit, excess)) + 1;
        return number - 1;
    }

    /// <summary>Frees all but the moves, so that there is memory to write out a solution.</summary>
    public void DropFillings()
    {
        Array.Clear(hashed);
        Fillings.Clear();
    }

    /// <summary>The items that were flipped on the way to a move.</summary>
    public IEnumerable<int> ItemsOf(int move)
    {
        for (; Moves[move].Parent >= 0; move = Moves[move].Parent)
            yield return Moves[move].Item;
    }

    /// <summary>The slot that holds the filling's position plus one, or 0 if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int NumberOf(long profit, long excess)
    {
        if (direct.Length > 0)
            return ref direct[excess + (direct.Length / 2)];

        ref Dictionary<(long, long), int>? table = ref hashed[(ulong)excess % (ulong)hashed.Length];
        table ??= [];
        return ref CollectionsMarshal.GetValueRefOrAddDefault(table, (profit, excess), out _);
    }
}
