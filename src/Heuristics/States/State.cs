namespace Satchel.Heuristics;

/// <summary>A state of the dynamic program: the break solution with some decisions changed. It may exceed the capacity.</summary>
internal struct State(long excess, long gain, ulong trace = 0)
{
    /// <summary>Its weight less the capacity, so 0 or less when it fits.</summary>
    public long Excess = excess;

    /// <summary>Its profit less that of the break solution.</summary>
    public long Gain = gain;

    /// <summary>Its decisions, as the <see cref="DecisionHistory"/> records them.</summary>
    public ulong Trace = trace;
}
