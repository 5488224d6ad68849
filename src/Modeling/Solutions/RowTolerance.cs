namespace Satchel.Modeling;

/// <summary>By how much a row with continuous variables may be missed: the greater of the two.</summary>
/// <param name="Absolute">In the row's own units, or those of its largest continuous coefficient if that is below 1.</param>
/// <param name="Relative">As a part of the side.</param>
internal readonly record struct RowTolerance(double Absolute, double Relative)
{
    /// <summary>What makes values a solution.</summary>
    public static RowTolerance Checker { get; } = new(ModelChecker.Tolerance, ModelChecker.Tolerance);

    /// <summary>What is asked of a solver. A millionth of a demand of millions is several units, which may save opening a plant.</summary>
    public static RowTolerance Strict { get; } = new(ModelChecker.Tolerance, 2e-9);

    /// <summary>Values that meet every row this closely cannot be improved by solving again.</summary>
    public static RowTolerance Clean { get; } = new(1e-9, 1e-9);

    /// <summary>For values that no solver has made, and that must not gain from a tolerance. Only their rounding is allowed.</summary>
    public static RowTolerance None { get; } = new(0, 0);

    /// <summary>The tolerance for a row whose miss another row may multiply by that factor.</summary>
    public RowTolerance DividedBy(double factor) => new(Absolute / factor, Relative / factor);
}
