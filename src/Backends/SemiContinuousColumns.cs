using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// The columns of a model for a solver in which being semi-continuous is a variable's type, and its bounds are the range that it has
/// when it is not 0.
/// </summary>
internal sealed class SemiContinuousColumns
{
    /// <param name="model">Its constructs say which variables are semi-continuous.</param>
    /// <param name="lower">The variables' lower bounds, which may be tighter than the model's.</param>
    /// <param name="upper">Their upper bounds.</param>
    public SemiContinuousColumns(BackendModel model, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Lower = lower.ToArray();
        Upper = upper.ToArray();
        foreach (SemiContinuous semi in model.Constructs.OfType<SemiContinuous>())
        {
            double threshold = (double)semi.Lower!.Value;
            if (Upper[semi.Variable] < threshold)
            {
                Upper[semi.Variable] = 0;
                continue;
            }

            if (Lower[semi.Variable] <= 0)
                Semi.Add(semi.Variable);
            Lower[semi.Variable] = Math.Max(Lower[semi.Variable], threshold);
        }
    }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The variables that still have the choice between 0 and their range.</summary>
    public HashSet<int> Semi { get; } = [];
}
