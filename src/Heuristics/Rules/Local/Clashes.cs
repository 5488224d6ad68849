using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The pieces of each class of a <see cref="Separation"/> in each knapsack during a local search, and the price of mixing them. The smaller
/// class in a knapsack is what is in the wrong place.
/// </summary>
internal sealed class Clashes
{
    private readonly int knapsacks;
    private readonly double usualPrice;

    /// <summary>The classes of each piece. Those of separation s are rows 2s and 2s + 1.</summary>
    private readonly ColumnIndex classes;

    /// <summary>By class, then by knapsack.</summary>
    private readonly int[] counts;

    /// <summary>By separation, then by knapsack.</summary>
    private readonly double[] prices;

    public Clashes(RuleInstance instance, double usualPrice)
    {
        this.usualPrice = usualPrice;
        knapsacks = instance.KnapsackCount;
        Row[] rows = [.. instance.Separations.SelectMany(separation => new[] { separation.One, separation.Other }).Select(Members)];
        classes = new(instance.Count, rows);
        counts = new int[rows.Length * knapsacks];
        prices = new double[counts.Length / 2];

        static Row Members(int[] pieces) => Row.Count(pieces, 0, pieces.Length);
    }

    public double Penalty { get; private set; }

    /// <summary>The number of pieces that are in the wrong place.</summary>
    public int Broken { get; private set; }

    public int Count => prices.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Concern(int piece) => prices.Length > 0 && !classes[piece].IsEmpty;

    /// <summary>Takes nothing, and sets every price to this multiple of the usual.</summary>
    public void Reset(double priceFactor)
    {
        Array.Clear(counts);
        Array.Fill(prices, priceFactor * usualPrice);
        Penalty = 0;
        Broken = 0;
    }

    /// <summary>Whether the knapsack holds a piece that this one must keep away from.</summary>
    public bool HasOpposedIn(int piece, int knapsack)
    {
        foreach (Entry entry in classes[piece])
        {
            if (counts[((entry.Row ^ 1) * knapsacks) + knapsack] > 0)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int piece, int from, int to)
    {
        foreach (Entry entry in prices.Length == 0 ? [] : classes[piece])
        {
            if (from != RuleInstance.Out)
                Add(entry.Row, from, -1);
            if (to != RuleInstance.Out)
                Add(entry.Row, to, 1);
        }
    }

    public bool AreIn(int knapsack)
    {
        for (int separation = 0; Broken > 0 && separation * knapsacks < prices.Length; separation++)
        {
            if (Misplaced(separation, knapsack) > 0)
                return true;
        }

        return false;
    }

    /// <summary>The price of one piece in the wrong place, for each of the piece's classes that meets its opposite in a knapsack.</summary>
    public double PenaltyAround(int piece, int knapsack)
    {
        double penalty = 0;
        foreach (Entry entry in classes[piece])
            penalty += Misplaced(entry.Row / 2, knapsack) > 0 ? prices[(entry.Row / 2 * knapsacks) + knapsack] : 0;
        return penalty;
    }

    /// <summary>Multiplies the price of each clash in one knapsack.</summary>
    public void RaiseIn(int knapsack, double factor)
    {
        for (int slot = knapsack; slot < prices.Length; slot += knapsacks)
        {
            int misplaced = Misplaced(slot / knapsacks, knapsack);
            double raised = misplaced == 0 ? prices[slot] : Packing.Repriced(prices[slot], factor, usualPrice);
            Penalty += (raised - prices[slot]) * misplaced;
            prices[slot] = raised;
        }
    }

    /// <inheritdoc cref="Packing.SmoothPrices"/>
    public void Smooth(double exponent)
    {
        foreach (ref double price in prices.AsSpan())
            price = Packing.Smoothed(price, exponent, usualPrice);
        Reprice(1, 1);
    }

    /// <inheritdoc cref="Loads.Reprice"/>
    public void Reprice(double rise, double fall)
    {
        Penalty = 0;
        for (int slot = 0; slot < prices.Length; slot++)
        {
            int misplaced = Misplaced(slot / knapsacks, slot % knapsacks);
            prices[slot] = Packing.Repriced(prices[slot], misplaced > 0 ? rise : fall, usualPrice);
            Penalty += prices[slot] * misplaced;
        }
    }

    private int Misplaced(int separation, int knapsack) =>
        Math.Min(counts[(2 * separation * knapsacks) + knapsack], counts[(((2 * separation) + 1) * knapsacks) + knapsack]);

    private void Add(int row, int knapsack, int change)
    {
        int before = Misplaced(row / 2, knapsack);
        counts[(row * knapsacks) + knapsack] += change;
        int rise = Misplaced(row / 2, knapsack) - before;
        Penalty += prices[(row / 2 * knapsacks) + knapsack] * rise;
        Broken += rise;
    }
}
