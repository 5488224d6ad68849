namespace Satchel.Experiments;

/// <summary>What to tune, and for what.</summary>
internal sealed record TuningRequest
{
    private const int MostPhases = 8;

    /// <summary>Null for the least time at the mean gap that <c>ssit1</c> has when it is scaled to the horizon.</summary>
    public Aim? Aim { get; init; }

    /// <summary>The profile's name for a solver; null for each in turn.</summary>
    public string? Solver { get; init; }

    /// <summary>The one class of instances to tune on; null for all.</summary>
    public string? Class { get; init; }

    /// <summary>The most phases.</summary>
    public int Phases { get; init; } = 4;

    /// <summary>The longest that the schedule may take; null for as long as the recorded runs could.</summary>
    public double? TimeLimit { get; init; }

    /// <exception cref="InvalidInputException">A number is out of range.</exception>
    public void Validate()
    {
        if (Phases is < 1 or > MostPhases)
            throw new InvalidInputException($"The number of phases must be from 1 to {MostPhases}, not {Phases}.");
        if (TimeLimit is not (null or (> 0 and < 1e8)))
            throw new InvalidInputException("The time limit must be more than 0 seconds.");
        if (Aim is { LimitsGap: true, Limit: not (>= 0 and < 1) })
            throw new InvalidInputException("The mean gap must be from 0 to below 1, such as 0.001 for 0.1%.");
        if (Aim is { LimitsGap: false, Limit: not (> 0 and < double.PositiveInfinity) })
            throw new InvalidInputException("The mean time must be more than 0 seconds.");
    }
}
