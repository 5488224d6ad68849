using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The load of each resource in each knapsack during a local search, and the price of overloading it. The resources of a piece are one
/// vector, so a move is valued in a few instructions. The place <see cref="RuleInstance.Out"/> has endless room.
/// </summary>
internal sealed class Loads
{
    private readonly int stride;
    private readonly int resources;

    // By piece; the first is for no piece.
    private readonly double[] usages;

    // By place; the first is for the pieces that are out.
    private readonly double[] capacities;
    private readonly double[] excesses;
    private readonly double[] prices;

    /// <summary>For each resource, the price that a search starts from.</summary>
    private readonly double[] usualPrices;

    /// <param name="pieces">The number of pieces.</param>
    /// <param name="knapsacks">The number of knapsacks.</param>
    /// <param name="rows">For each resource, its limit in each knapsack.</param>
    /// <param name="usualPrices">For each resource, about what a unit is worth.</param>
    public Loads(int pieces, int knapsacks, Row[][] rows, double[] usualPrices)
    {
        this.usualPrices = usualPrices;
        resources = rows.Length;
        stride = VectorKernel.Padded(Math.Max(1, resources));
        usages = new double[(pieces + 1) * stride];
        capacities = new double[(knapsacks + 1) * stride];
        excesses = new double[capacities.Length];
        prices = new double[capacities.Length];
        capacities.AsSpan(0, stride).Fill(double.MaxValue);
        for (int resource = 0; resource < resources; resource++)
        {
            Row row = rows[resource][0];
            for (int index = 0; index < row.Length; index++)
                usages[At(row.Pieces[index]) + resource] = row.Terms[index];
            for (int knapsack = 0; knapsack < knapsacks; knapsack++)
                capacities[At(knapsack) + resource] = rows[resource][knapsack].Most;
        }
    }

    /// <summary>The price of all overload.</summary>
    public double Penalty { get; private set; }

    /// <summary>The number of limits that are passed.</summary>
    public int Broken { get; private set; }

    public int Count => capacities.Length - stride;

    /// <summary>The vectors in the resources of one piece.</summary>
    public int Vectors => stride / Vector<double>.Count;

    /// <summary>Empties the knapsacks, and sets every price to this multiple of the usual.</summary>
    public void Reset(double priceFactor)
    {
        for (int slot = 0; slot < capacities.Length; slot++)
        {
            excesses[slot] = -capacities[slot];
            prices[slot] = slot % stride < resources ? priceFactor * usualPrices[slot % stride] : 0;
        }

        Reprice(1, 1);
    }

    /// <summary>What the piece uses, at the usual prices.</summary>
    public double SizeOf(int piece)
    {
        double size = 0;
        for (int resource = 0; resource < resources; resource++)
            size += usualPrices[resource] * usages[At(piece) + resource];
        return size;
    }

    /// <summary>By how much two pieces differ in what they use, at the usual prices.</summary>
    public double Distance(int piece, int other)
    {
        double distance = 0;
        for (int resource = 0; resource < resources; resource++)
            distance += usualPrices[resource] * Math.Abs(usages[At(piece) + resource] - usages[At(other) + resource]);
        return distance;
    }

    /// <summary>
    /// The share of its scarcest resource that the knapsack would have left with the piece; negative if that does not fit.
    /// </summary>
    public double RoomWith(int piece, int knapsack)
    {
        double room = 1;
        for (int resource = 0; resource < resources; resource++)
        {
            double usage = usages[At(piece) + resource];
            if (usage > 0)
                room = Math.Min(room, -(excesses[At(knapsack) + resource] + usage) / (Math.Abs(capacities[At(knapsack) + resource]) + 1));
        }

        return room;
    }

    /// <summary>By how much the penalty rises if the piece goes from one place to another, and its partner, or -1, the other way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOfSwap(int piece, int partner, int from, int to)
    {
        Vector<double> cost = Vector<double>.Zero;
        for (int at = 0; at < stride; at += Vector<double>.Count)
        {
            Vector<double> moved = Load(usages, At(piece) + at) - Load(usages, At(partner) + at);
            cost += CostOfChange(At(to) + at, moved) + CostOfChange(At(from) + at, -moved);
        }

        return Vector.Sum(cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int piece, int from, int to)
    {
        Penalty += CostOfSwap(piece, -1, from, to);
        for (int at = 0; at < stride; at += Vector<double>.Count)
        {
            Vector<double> moved = Load(usages, At(piece) + at);
            Change(At(to) + at, moved);
            Change(At(from) + at, -moved);
        }
    }

    public bool IsOverloaded(int knapsack)
    {
        for (int at = 0; at < stride; at += Vector<double>.Count)
        {
            if (Vector.GreaterThanAny(Load(excesses, At(knapsack) + at), Vector<double>.Zero))
                return true;
        }

        return false;
    }

    /// <summary>Multiplies the price of each limit that one knapsack passes.</summary>
    public void RaiseIn(int knapsack, double factor)
    {
        for (int resource = 0; resource < resources; resource++)
        {
            int slot = At(knapsack) + resource;
            if (excesses[slot] <= 0)
                continue;
            double raised = Packing.Repriced(prices[slot], factor, usualPrices[resource]);
            Penalty += (raised - prices[slot]) * excesses[slot];
            prices[slot] = raised;
        }
    }

    /// <inheritdoc cref="Packing.SmoothPrices"/>
    public void Smooth(double exponent)
    {
        for (int slot = stride; slot < prices.Length; slot++)
        {
            if (slot % stride < resources)
                prices[slot] = Packing.Smoothed(prices[slot], exponent, usualPrices[slot % stride]);
        }

        Reprice(1, 1);
    }

    /// <summary>Multiplies the price of each limit that is passed by one factor, and that of each other by another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reprice(double rise, double fall)
    {
        Penalty = 0;
        Broken = 0;
        for (int start = stride; start < prices.Length; start += stride)
        {
            for (int resource = 0; resource < resources; resource++)
            {
                int slot = start + resource;
                bool isBroken = excesses[slot] > 0;
                prices[slot] = Packing.Repriced(prices[slot], isBroken ? rise : fall, usualPrices[resource]);
                Penalty += isBroken ? prices[slot] * excesses[slot] : 0;
                Broken += isBroken ? 1 : 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] values, int at) => Vector.LoadUnsafe(ref values[at]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int At(int position) => (position + 1) * stride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> CostOfChange(int at, Vector<double> change)
    {
        Vector<double> excess = Load(excesses, at);
        return Load(prices, at) * (Vector.MaxNative(excess + change, Vector<double>.Zero) - Vector.MaxNative(excess, Vector<double>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int at, Vector<double> change)
    {
        Vector<double> before = Load(excesses, at);
        Vector<double> after = before + change;
        after.StoreUnsafe(ref excesses[at]);

        // A comparison gives -1 where it holds.
        Broken += (int)Vector.Sum(Vector.GreaterThan(before, Vector<double>.Zero) - Vector.GreaterThan(after, Vector<double>.Zero));
    }
}
