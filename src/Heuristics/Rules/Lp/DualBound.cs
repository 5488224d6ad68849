using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The Lagrangian bound of a program at any prices for its rows. With the rows priced out, no solution beats the one that takes each open
/// piece of positive reduced profit. It reads only the program and the prices, and adds the most that rounding can have cost, so it holds
/// however the prices were found (Neumaier and Shcherbina 2004). This is the only place where floating point leads to pruning.
/// </summary>
internal sealed class DualBound
{
    /// <summary>Twice the relative error of one operation on doubles, once for the bound and once for a reduced profit.</summary>
    private const double ErrorPerOperation = 4.5e-16;

    private readonly BinaryProgram program;
    private readonly double[] profits;

    /// <summary>The terms of each long row by piece; null for a short row.</summary>
    private readonly double[]?[] denseTerms;
    private readonly double profitMagnitude;
    private readonly double errorPerMagnitude;

    public DualBound(BinaryProgram program)
    {
        this.program = program;
        profits = new double[VectorKernel.Padded(program.Count + 1)];
        for (int piece = 0; piece < program.Count; piece++)
        {
            profits[piece] = program.Profits[piece];
            profitMagnitude += Math.Abs(profits[piece]);
        }

        // Padded like the profits, since the vector kernel takes whole vectors.
        denseTerms = Array.ConvertAll(program.Rows, row => 4 * row.Length > program.Count ? row.Spread<double>(profits.Length) : null);
        errorPerMagnitude = ErrorPerOperation * (program.Count + (2.0 * program.Rows.Length) + 8);
        Prices = new double[program.Rows.Length];
        ReducedProfits = new double[profits.Length];
    }

    /// <summary>The price of a unit of each row: positive for its upper limit, negative for its lower. The caller sets them.</summary>
    public double[] Prices { get; }

    /// <summary>
    /// Each piece's profit less the price of its terms. Taking a piece of negative reduced profit, or leaving one of positive, lowers the
    /// bound by that much.
    /// </summary>
    public double[] ReducedProfits { get; }

    /// <summary>No solution has a higher profit. It is without the program's base value.</summary>
    public double Profit { get; private set; }

    /// <summary>The mean size of a profit.</summary>
    public double MeanProfit => profitMagnitude / Math.Max(1, program.Count);

    /// <summary>The terms read so far.</summary>
    public long Work { get; private set; }

    /// <summary>No solution has a higher value; 0 if there is none.</summary>
    public long Value => ValueAfter(0);

    /// <summary>The bound on the solutions that go against the reduced profits by that much.</summary>
    public long ValueAfter(double loss)
    {
        double profit = Math.Floor(Profit - loss);
        long highest = program.HighestValue;
        return profit < Column.MaxTotal ? (long)Int128.Clamp((Int128)profit + program.BaseValue, 0, highest) : highest;
    }

    /// <summary>How much a solution can lose against the reduced profits and still reach the target; negative if none reaches it.</summary>
    public double Allowance(long target) => Profit - (target - program.BaseValue);

    /// <summary>Computes the bound on the solutions that keep to these statuses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<ItemStatus> statuses)
    {
        double[] reduced = ReducedProfits;
        VectorKernel.Copy(ref reduced[0], ref profits[0], profits.Length);
        double bound = 0;
        double magnitude = profitMagnitude;
        for (int position = 0; position < Prices.Length; position++)
        {
            double price = Prices[position];
            if (price == 0)
                continue;
            Row row = program.Rows[position];
            double worth = price * (price > 0 ? row.Most : row.Least);
            bound += worth;
            magnitude += Math.Abs(worth) + (Math.Abs(price) * (row.Highest - row.Lowest));
            Charge(row, denseTerms[position], price);
        }

        // Without branches: an open piece adds the positive part of its reduced profit, one that is in adds all, and one that is out none.
        ReadOnlySpan<double> ofValue = [0.5, 1, 0];
        ReadOnlySpan<double> ofMagnitude = [0.5, 0, 0];
        for (int piece = 0; piece < statuses.Length; piece++)
            bound += (ofValue[(int)statuses[piece]] * reduced[piece]) + (ofMagnitude[(int)statuses[piece]] * Math.Abs(reduced[piece]));

        Work += statuses.Length + Prices.Length;
        bound += 2 * errorPerMagnitude * magnitude;
        Profit = double.IsFinite(bound) ? bound : double.PositiveInfinity;
    }

    /// <summary>The status of each piece in every solution that reaches the target, as far as its reduced profit tells.</summary>
    public ItemStatus[] Fixings(long target)
    {
        double allowance = Allowance(target);
        var statuses = new ItemStatus[program.Count];
        for (int piece = 0; piece < statuses.Length; piece++)
        {
            if (Math.Abs(ReducedProfits[piece]) > allowance)
                statuses[piece] = ReducedProfits[piece] > 0 ? ItemStatus.In : ItemStatus.Out;
        }

        return statuses;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(Row row, double[]? dense, double price)
    {
        double[] reduced = ReducedProfits;
        if (dense is not null)
        {
            VectorKernel.AddMultiple(ref reduced[0], -price, ref dense[0], dense.Length);
            Work += dense.Length / 4;
            return;
        }

        for (int index = 0; index < row.Pieces.Length; index++)
            reduced[row.Pieces[index]] -= price * row.Terms[index];
        Work += row.Length;
    }
}
