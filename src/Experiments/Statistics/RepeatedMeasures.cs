using MathNet.Numerics;

namespace Satchel.Experiments.Statistics;

/// <summary>Tells whether solvers that all ran the same instances differ in their mean, and which of them do.</summary>
/// <remarks>
/// A one-way repeated-measures ANOVA takes each instance's own level out of the variation, and Tukey's comparison (1949) measures
/// every pair of means against the error that remains, as in Shively-Ertas et al. (2022). There is no correction for sphericity.
/// The cost is linear in the values, plus one integral for each pair of solvers.
/// </remarks>
internal static class RepeatedMeasures
{
    /// <summary>Two instances give two solvers a single degree of freedom, from which nothing can be learnt.</summary>
    public const int FewestInstances = 3;

    /// <summary>Analyses one value for each solver and instance, at a confidence such as 0.99.</summary>
    public static Analysis Analyse(double[][] valuesBySolverThenInstance, double confidence)
    {
        var values = valuesBySolverThenInstance;
        if (confidence is not (> 0 and < 1))
        {
            throw new InvalidInputException(FormattableString.Invariant($"The confidence must lie between 0 and 1, but is {confidence}."));
        }

        if (WhyNoAnalysis(values) is { } reason)
        {
            return new Analysis { Reason = reason };
        }

        // Differences from the first solver keep a gap of 1 between objectives of 1e15, and make ties exactly zero.
        var differences = Array.ConvertAll(values, row => row.Zip(values[0], (value, first) => value - first).ToArray());
        var effects = Array.ConvertAll(differences, row => row.Average());
        var anova = Partition(values[0], differences, effects);

        var standardError = Math.Sqrt(anova.Error.MeanSquare / values[0].Length);
        var critical = standardError * StudentizedRange.Quantile(confidence, values.Length, anova.Error.DegreesOfFreedom);
        int[] order = [.. Enumerable.Range(0, values.Length).OrderByDescending(solver => effects[solver])];
        var letters = GroupingLetters.Assign(Array.ConvertAll(order, solver => effects[solver]), critical);

        PairComparison Compare(int first, int second)
        {
            var difference = effects[first] - effects[second];
            var range = difference == 0 ? 0 : difference / standardError;
            var p = StudentizedRange.Tail(range, values.Length, anova.Error.DegreesOfFreedom);
            return new(first, second, difference, p, difference > critical);
        }

        return new Analysis
        {
            Anova = anova,
            Means = [.. order.Select((solver, rank) => new SolverMean(solver, values[solver].Average(), letters[rank]))],
            Pairs = [.. order.SelectMany((first, rank) => order.Skip(rank + 1).Select(second => Compare(first, second)))],
            CriticalDifference = critical,
        };
    }

    private static string? WhyNoAnalysis(double[][] values)
    {
        if (values.Length < 2)
            return $"Too few solvers: a comparison needs at least 2, and has {values.Length}.";
        if (values.Any(row => row.Length != values[0].Length))
            return "The solvers do not all have a value for every instance.";
        if (values[0].Length < FewestInstances)
            return $"Too few instances: a test needs at least {FewestInstances}, and has {values[0].Length}.";
        if (values.Any(row => !row.All(value => Math.Abs(value) < 1e100)))
            return "Some values are infinite or undefined.";
        return null;
    }

    private static AnovaTable Partition(double[] firstSolver, double[][] differences, double[] effects)
    {
        var (solvers, instances) = (differences.Length, firstSolver.Length);
        var grand = effects.Average();
        double[] levels = [.. Enumerable.Range(0, instances).Select(instance => differences.Average(row => row[instance]))];
        var constant = differences.All(row => row.All(difference => difference == row[0]));
        var residual = constant ? 0 : Enumerable.Range(0, solvers).Sum(solver =>
            differences[solver].Zip(levels, (difference, level) => Math.Pow(difference - level - (effects[solver] - grand), 2)).Sum());

        var between = new AnovaRow(instances * Spread(effects), solvers - 1);
        var within = new AnovaRow(solvers * Spread([.. firstSolver.Zip(levels, (first, level) => first + level)]), instances - 1);
        var error = new AnovaRow(residual, (solvers - 1) * (instances - 1));
        var f = between.SumOfSquares == 0 ? 0 : between.MeanSquare / error.MeanSquare;

        // The upper tail of F as an incomplete beta function, which keeps the digits of a tiny p.
        var (numerator, denominator) = (between.DegreesOfFreedom, error.DegreesOfFreedom);
        var p = SpecialFunctions.BetaRegularized(denominator / 2.0, numerator / 2.0, denominator / (denominator + (numerator * f)));
        return new AnovaTable(between, within, error, f, p);
    }

    private static double Spread(double[] values)
    {
        var mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean));
    }
}
