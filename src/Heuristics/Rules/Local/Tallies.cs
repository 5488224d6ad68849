using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The sums of the rules' rows during a local search, and the price of breaking each. A row that holds in each knapsack has a tally for
/// each. A move costs the number of rows that its piece is in.
/// </summary>
internal sealed class Tallies
{
    private readonly Row[][] rows;
    private readonly int[] firstTallies;
    private readonly Tally[] tallies;

    /// <summary>For each knapsack, the number of its own limits that are broken.</summary>
    private readonly int[] brokenIn;

    /// <summary>Keeps the tallies of these rows.</summary>
    /// <param name="pieces">The number of pieces.</param>
    /// <param name="knapsacks">The number of knapsacks.</param>
    /// <param name="rows">For each row, its limit in each knapsack, or its one limit on all together.</param>
    /// <param name="priceOfPiece">The usual price of passing a limit by its largest term.</param>
    public Tallies(int pieces, int knapsacks, Row[][] rows, double priceOfPiece)
    {
        brokenIn = new int[knapsacks];
        this.rows = rows;
        Columns = new(pieces, Array.ConvertAll(rows, limits => limits[0]));
        firstTallies = new int[rows.Length + 1];
        for (int row = 0; row < rows.Length; row++)
            firstTallies[row + 1] = firstTallies[row] + rows[row].Length;
        tallies = [.. rows.SelectMany(limits => limits).Select(row => new Tally(row.Least, row.Most, priceOfPiece / row.Largest))];
    }

    public ColumnIndex Columns { get; }

    /// <summary>The price of all that is broken.</summary>
    public double Penalty { get; private set; }

    public int Broken { get; private set; }

    public int Count => tallies.Length;

    /// <summary>The entries read so far.</summary>
    public long Work { get; set; }

    /// <summary>Takes nothing, and sets every price to this multiple of the usual.</summary>
    public void Reset(double priceFactor)
    {
        foreach (ref Tally tally in tallies.AsSpan())
        {
            tally.Sum = 0;
            tally.Price = priceFactor * tally.UsualPrice;
        }

        Array.Clear(brokenIn);
        foreach (Row[] limits in rows.Where(limits => limits.Length > 1))
        {
            for (int knapsack = 0; knapsack < limits.Length; knapsack++)
                brokenIn[knapsack] += limits[knapsack].Allows(0) ? 0 : 1;
        }

        Reprice(1, 1);
    }

    /// <summary>By how much a row on all knapsacks together is too high, or below 0 too low; 0 for any other row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ExcessOfTotal(int row) => IsTotal(row) ? tallies[firstTallies[row]].Excess : 0;

    public Row TermsOf(int row) => rows[row][0];

    public bool AreBrokenIn(int knapsack) => brokenIn[knapsack] > 0;

    /// <summary>The price of what is broken in the piece's rows in a knapsack. All its rows must hold in each knapsack.</summary>
    public double PenaltyAround(int piece, int knapsack)
    {
        double penalty = 0;
        foreach (Entry entry in Columns[piece])
        {
            Tally tally = tallies[firstTallies[entry.Row] + knapsack];
            penalty += tally.Price * Math.Abs(tally.Excess);
        }

        return penalty;
    }

    /// <summary>Multiplies the price of each limit that one knapsack breaks. All rows must hold in each knapsack.</summary>
    public void RaiseIn(int knapsack, double factor)
    {
        for (int row = 0; row < rows.Length && brokenIn[knapsack] > 0; row++)
        {
            ref Tally tally = ref tallies[firstTallies[row] + knapsack];
            double raised = tally.Excess == 0 ? tally.Price : Packing.Repriced(tally.Price, factor, tally.UsualPrice);
            Penalty += (raised - tally.Price) * Math.Abs(tally.Excess);
            tally.Price = raised;
            Work++;
        }
    }

    /// <inheritdoc cref="Packing.SmoothPrices"/>
    public void Smooth(double exponent)
    {
        foreach (ref Tally tally in tallies.AsSpan())
            tally.Price = Packing.Smoothed(tally.Price, exponent, tally.UsualPrice);
        Reprice(1, 1);
    }

    /// <summary>Whether the piece would take some row of that knapsack alone further from its limits.</summary>
    public bool IsWorseIn(int piece, int knapsack)
    {
        foreach ((int row, long term) in Columns[piece])
        {
            if (IsTotal(row))
                continue;
            Tally tally = tallies[firstTallies[row] + knapsack];
            if (Math.Abs((tally with { Sum = tally.Sum + term }).Excess) > Math.Abs(tally.Excess))
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int piece, int from, int to)
    {
        ReadOnlySpan<Entry> column = Columns[piece];
        Work += column.Length;
        foreach ((int row, long term) in column)
        {
            int first = firstTallies[row];
            bool isTotal = IsTotal(row);
            if (from != RuleInstance.Out)
                Add(ref tallies[isTotal ? first : first + from], -term, isTotal ? -1 : from);
            if (to != RuleInstance.Out)
                Add(ref tallies[isTotal ? first : first + to], term, isTotal ? -1 : to);
        }
    }

    /// <inheritdoc cref="Loads.Reprice"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reprice(double rise, double fall)
    {
        Penalty = 0;
        Broken = 0;
        foreach (ref Tally tally in tallies.AsSpan())
        {
            long violation = Math.Abs(tally.Excess);
            tally.Price = Packing.Repriced(tally.Price, violation > 0 ? rise : fall, tally.UsualPrice);
            Penalty += tally.Price * violation;
            Broken += violation > 0 ? 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTotal(int row) => firstTallies[row + 1] - firstTallies[row] == 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ref Tally tally, long term, int knapsack)
    {
        long before = Math.Abs(tally.Excess);
        tally.Sum += term;
        long after = Math.Abs(tally.Excess);
        Penalty += tally.Price * (after - before);
        int newlyBroken = Math.Sign(after) - Math.Sign(before);
        Broken += newlyBroken;
        if (knapsack >= 0)
            brokenIn[knapsack] += newlyBroken;
    }

    private struct Tally(long least, long most, double usualPrice)
    {
        public long Sum { get; set; }

        public double Price { get; set; }

        public readonly double UsualPrice => usualPrice;

        public readonly long Excess => Math.Max(Sum - most, 0) + Math.Min(Sum - least, 0);
    }
}
