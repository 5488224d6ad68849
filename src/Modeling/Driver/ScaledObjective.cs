using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// The objective as a solver gets it (minimised, without its constant), and the way back from the solver's bounds to valid ones.
/// Over integer variables it is put in whole numbers, so that bounds round up, and relaxed if those are too large to trust.
/// Computed doubles have no unit to round up to, so a solver in floating point gets them as they are.
/// </summary>
internal sealed class ScaledObjective
{
    /// <summary>The relative difference at which a bound meets an objective that has continuous variables.</summary>
    private const double ProofTolerance = 1e-9;

    /// <summary>
    /// How far a bound in floating point is trusted, relative to the size of the objective's terms. So a finished search tells one whole
    /// number from the next up to 2^24. The differential run in docs/benchmarks.md supports that; SCIP has been seen to fail at 2^28.
    /// </summary>
    private const double Precision = 1.0 / (1 << 24);

    /// <summary>A gap within this many times the precision is left to an exact solver.</summary>
    private const double NearPrecision = 4;

    /// <summary>Computed costs are lifted by 2 to this power, so that a solver's absolute tolerance is a billionth of them.</summary>
    private const int ComputedLift = 10;

    private readonly Objective objective;
    private readonly bool isExact;
    private readonly int sign, scale;
    private readonly IntegerRow? whole;
    private readonly BigInteger unit;
    private readonly BigInteger divisor = 1;
    private readonly BigInteger offset;

    /// <summary>Whether the costs are too large to trust, and could not be relaxed because a variable has no bound.</summary>
    private readonly bool isCoarse;

    /// <summary>Bounds come far more often than solutions, so the last solution's figures are kept.</summary>
    private (decimal[]? Solution, double Cost, double Size) lastCosted;

    public ScaledObjective(ModelSnapshot model, bool isExact)
    {
        objective = model.Objective;
        this.isExact = isExact;
        sign = objective.Maximises ? -1 : 1;
        Costs = new double[model.Domains.Length];
        bool isOverIntegers = IsOverIntegers(model);
        if (!isOverIntegers || (objective.IsComputed && !isExact))
        {
            Shift = -Magnification.Of(objective.Terms.Span, extra: isOverIntegers ? LiftOfComputed(objective) : 0);
            foreach ((decimal coefficient, int variable) in objective.Terms.Span)
                Costs[variable] = Math.ScaleB(sign * (double)coefficient, -Shift);
            return;
        }

        (whole, unit, scale) = IntegerRow.Of(objective.Terms.Span);
        if (sign < 0)
            whole = whole.Negated(0);
        IntegerRow given = whole;
        long largest = isExact ? 1L << 40 : 1L << 24;
        bool hasLowerBounds = Array.TrueForAll(whole.Variables, variable => model.Domains[variable].Lower is not null);
        if (whole.Largest > largest && (objective.IsComputed ? hasLowerBounds : whole.IsBounded(model)))
            (given, divisor, offset) = whole.Relax(model, largest);
        isCoarse = given.Largest > largest;

        // Dividing by a power of two loses nothing, and keeps a floating-point solver within its range.
        Shift = isCoarse && !isExact ? (int)given.Largest.GetBitLength() - 24 : 0;
        for (int index = 0; index < given.Variables.Length; index++)
            Costs[given.Variables[index]] = Math.ScaleB((double)given.Coefficients[index], -Shift);
    }

    public double[] Costs { get; }

    /// <summary>Whether it moves in whole units, so that "strictly better" is a constraint.</summary>
    public bool IsIntegral => whole is not null;

    private int Shift { get; }

    private static int LiftOfComputed(Objective objective)
    {
        int power = objective.Terms.ToArray().Select(term => Math.ILogB((double)term.Coefficient)).Append(0).Max();
        return Math.Max(0, ComputedLift - power);
    }

    private static bool IsOverIntegers(ModelSnapshot model)
    {
        foreach (Term term in model.Objective.Terms.Span)
        {
            if (!model.Domains[term.Variable].IsInteger)
                return false;
        }

        return true;
    }

    /// <summary>The row that only better solutions meet. For an integral objective.</summary>
    public IntegerRow BetterThan(decimal[] values) => whole! with { Limit = Units(values) - 1 };

    /// <summary>The worth of a solution, for an integral objective.</summary>
    public decimal Worth(decimal[] values) => ModelChecker.Worth(objective, values);

    /// <summary>A valid bound in the model's own terms, or null.</summary>
    /// <param name="reported">The solver's bound.</param>
    /// <param name="isFinal">Whether the solver finished its search, so that the bound is the cost of a solution.</param>
    /// <param name="solution">The solver's last solution, if it has one.</param>
    public decimal? ToBound(double reported, bool isFinal, decimal[]? solution)
    {
        if (!(Math.Abs(reported) < 1e20))
            return null;
        if (whole is null)
            return ToContinuousBound(Math.ScaleB(reported, Shift), isFinal);
        double margin = Margin(reported, isFinal, solution);
        BigInteger units = sign * unit * ((new BigInteger(Math.Ceiling(Math.ScaleB(reported - margin, Shift))) * divisor) + offset);
        int digits = Math.Max(scale, objective.Constant.Scale);
        units = (units * BigInteger.Pow(10, digits - scale)) + Decimals.Floor(objective.Constant, digits);
        if (BigInteger.Abs(units) >= BigInteger.Pow(10, 28 + digits))
            return null;
        decimal bound = Decimals.FromUnits(units, digits);
        return objective.IsComputed ? bound - (sign * ComputedRows.Slack / 1000 * Math.Abs(bound)) : bound;
    }

    /// <summary>Whether a solution of that worth meets a finished search's bound, for an objective with continuous variables.</summary>
    public bool Meets(double reported, decimal worth)
    {
        double bound = Math.ScaleB(reported, Shift);
        double size = Math.Max(1, Math.Abs(bound));
        double gap = (sign * (double)(worth - objective.Constant)) - bound;

        // A solution that uses the tolerance on feasibility may lie a little beyond the bound.
        return double.IsFinite(bound) && gap <= ProofTolerance * size && gap >= -ModelChecker.Tolerance * size;
    }

    /// <summary>Whether a bound proves a solution, for an integral objective with computed doubles.</summary>
    public bool IsWithinNoise(decimal? bound, decimal[] solution, decimal worth)
    {
        decimal size = objective.Terms.ToArray().Sum(term => Math.Abs(term.Coefficient * solution[term.Variable]));
        return objective.IsComputed && sign * (worth - bound) <= ComputedRows.Slack * Math.Max(size, Math.Abs(worth));
    }

    /// <summary>Whether the solver's bound is so near its solution that floating point can add nothing, and yet is no proof.</summary>
    public bool IsBeyondPrecision(double reported, decimal[] solution)
    {
        if (objective.IsComputed)
            return false;
        (double cost, double size) = CostOf(solution);
        return Precision * size >= 1 && cost - reported <= NearPrecision * Precision * size;
    }

    /// <summary>How far the solver's bound may lie above the true one, for an integral objective.</summary>
    private double Margin(double reported, bool isFinal, decimal[]? solution)
    {
        if (isExact && Math.Abs(reported) < 1L << 53)
            return 0;
        double size = Math.Max(Math.Abs(reported), solution is null ? 0 : CostOf(solution).Size);
        if (isCoarse)
            return ModelChecker.Tolerance * (1 + size);

        // A finished search's bound is a whole number but for noise, which may lie on either side.
        return Math.Max(isFinal ? 0.5 : 1e-3, Precision * size);
    }

    /// <summary>A solution's cost as the solver sees it, and the sum of the sizes of its terms.</summary>
    private (double Cost, double Size) CostOf(decimal[] solution)
    {
        if (solution == lastCosted.Solution)
            return (lastCosted.Cost, lastCosted.Size);
        double cost = 0;
        double size = 0;
        for (int variable = 0; variable < solution.Length; variable++)
        {
            double term = Costs[variable] * (double)solution[variable];
            cost += term;
            size += Math.Abs(term);
        }

        lastCosted = (solution, cost, size);
        return (cost, size);
    }

    private decimal ToContinuousBound(double reported, bool isFinal)
    {
        double margin = (isFinal ? ProofTolerance : ModelChecker.Tolerance) * Math.Max(1, Math.Abs(reported));
        return (decimal)(sign * (reported - margin)) + objective.Constant;
    }

    private BigInteger Units(decimal[] values) => whole!.Variables.Index()
        .Aggregate(BigInteger.Zero, (sum, term) => sum + (whole.Coefficients[term.Index] * new BigInteger(Math.Round(values[term.Item]))));
}
