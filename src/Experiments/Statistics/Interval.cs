using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace Satchel.Experiments.Statistics;

/// <summary>An estimate with its confidence interval, by Student's t.</summary>
/// <param name="Estimate">The figure itself.</param>
/// <param name="Margin">Half the interval's width; null where a single value gives none.</param>
internal readonly record struct Interval(double Estimate, double? Margin)
{
    private static readonly ConcurrentDictionary<(int, double), double> Quantiles = new();

    public double Low => Estimate - (Margin ?? 0);

    public double High => Estimate + (Margin ?? 0);

    /// <summary>For a logarithm: whether it spans over a thousandfold each way, so that its ends would tell a reader nothing.</summary>
    public bool IsVagueLogarithm => Margin > Math.Log(1000);

    /// <summary>1 if all of it lies above the threshold, -1 if all lies below its negative, and otherwise 0.</summary>
    public int Sign(double threshold = 0) => (Low > 0 && Estimate > threshold ? 1 : 0) - (High < 0 && Estimate < -threshold ? 1 : 0);

    public static Interval OfMean(IReadOnlyList<double> values, double confidence) =>
        new(values.Average(), values.Count < 2 ? null : Quantile(values.Count - 1, confidence) * Math.Sqrt(VarianceOfMean(values)));

    /// <summary>
    /// The first mean less the second, of unrelated samples. The smaller one gives the degrees of freedom, which is safe.
    /// </summary>
    public static Interval OfDifference(IReadOnlyList<double> one, IReadOnlyList<double> other, double confidence)
    {
        int[] sizes = [.. new[] { one.Count, other.Count }.Where(size => size > 1)];
        double error = Math.Sqrt(VarianceOfMean(one) + VarianceOfMean(other));
        return new(one.Average() - other.Average(), sizes is [] ? null : Quantile(sizes.Min() - 1, confidence) * error);
    }

    private static double VarianceOfMean(IReadOnlyList<double> values)
    {
        double mean = values.Average();
        return values.Count < 2 ? 0 : values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1) / values.Count;
    }

    private static double Quantile(int degreesOfFreedom, double confidence) =>
        Quantiles.GetOrAdd((degreesOfFreedom, confidence), _ => StudentT.InvCDF(0, 1, degreesOfFreedom, (1 + confidence) / 2));
}
