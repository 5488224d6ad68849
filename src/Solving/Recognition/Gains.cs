using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>The objective as a whole gain for each open column, to be maximised, and the way back to the model's worth.</summary>
internal sealed class Gains
{
    /// <summary>Computed costs lose their noise only if all of it is this small a share of what one column can gain.</summary>
    private const double MostNoise = 1e-11;

    private readonly ExactNumber constant;

    /// <summary>What a gain of 1 adds to the worth. It is negative for a model that minimises.</summary>
    private readonly decimal unit;

    private Gains(decimal[] ofColumn, decimal unit, ExactNumber constant, bool isComputed)
    {
        OfColumn = ofColumn;
        IsComputed = isComputed;
        this.unit = unit;
        this.constant = constant;
    }

    public static Gains None => new([], 1, default, isComputed: false);

    public decimal[] OfColumn { get; }

    public bool IsComputed { get; }

    public static Gains Of(Costs costs, IntegerProgram program)
    {
        ExactNumber constant = costs.Constant;
        decimal[] open = new decimal[program.Count];
        for (int column = 0; column < open.Length; column++)
        {
            if (!program.IsFixed(column))
                open[column] = costs.GainOf(column);
            else if (costs.Coefficients[column] != 0)
                constant += (ExactNumber)costs.Coefficients[column] * program.Lower[column]!.Value;
        }

        decimal sign = costs.Maximises ? 1 : -1;
        if (costs.IsComputed && WholeMultiples.Nearly(open) is var near && NoiseOf(open, near, program) is { } noise)
            return new(near.Multiples, sign * near.Unit, constant + (noise * sign), isComputed: true);
        var exact = WholeMultiples.Exactly(open);
        return new(exact.Multiples, sign * exact.Unit, constant, costs.IsComputed);
    }

    /// <summary>No solution that gains at most this much has a better worth.</summary>
    public decimal BoundAt(decimal gain) => (constant + ((ExactNumber)gain * unit)).ToDecimal();

    /// <summary>The most that a solution can gain beyond what the multiples say; null if that is not negligible.</summary>
    private static ExactNumber? NoiseOf(decimal[] gains, WholeMultiples near, IntegerProgram program)
    {
        ExactNumber noise = default;
        double largest = 0;
        for (int column = 0; column < gains.Length; column++)
        {
            ExactNumber error = gains[column] - ((ExactNumber)near.Multiples[column] * near.Unit);
            if (error.Sign == 0)
                continue;
            if ((error.Sign > 0 ? program.Upper[column] : program.Lower[column]) is not { } end)
                return null;
            noise += error * end;
            double range = (double)((program.Upper[column] - program.Lower[column]) ?? 1);
            largest = Math.Max(largest, Math.Abs((double)gains[column]) * range);
        }

        return Math.Abs(noise.ToDouble()) <= MostNoise * largest ? noise : null;
    }
}
