namespace Satchel.Heuristics.Rules;

/// <summary>The course of one run of the <see cref="Annealer"/>.</summary>
/// <param name="Hot">The first temperature, in mean profits.</param>
/// <param name="Cold">The last.</param>
/// <param name="Charge">As in <see cref="Packing.Charge"/>.</param>
/// <param name="Rise">The share by which the price of a broken row rises in a round.</param>
/// <param name="Fall">The share by which that of any other row falls, at first.</param>
internal sealed record Cooling(double Hot, double Cold, double Charge, double Rise, double Fall)
{
    /// <summary>Whether the first solution ends it.</summary>
    public bool EndsAtFirst { get; init; }

    /// <summary>Stays cold and raises prices, to mend a packing that breaks rows.</summary>
    public static Cooling Mending { get; } = new(Hot: 0.005, Cold: 0.005, Charge: 0, Rise: 0.02, Fall: 0.006);
}
