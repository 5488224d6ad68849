namespace Satchel.Experiments;

/// <summary>
/// The mean time and gap of any schedule on a <see cref="Grid"/>, in a few look-ups. A gap only falls and a tolerance only rises, so a run
/// outlasts a phase exactly if its gap at that phase's end is above that phase's tolerance, whatever came before. The runs that stop in
/// a phase are thus a difference of two sums, and a schedule's figures are a sum over its corners.
/// </summary>
internal sealed class ReplayTable
{
    /// <summary>By time and tolerance: the sum over the runs that are within it by then, each as it was when it came within.</summary>
    private readonly Replay[,] whenMet;

    /// <summary>The sum over the same runs, each as it is at that time. The last column has all runs.</summary>
    private readonly Replay[,] ifStoppedNow;

    /// <param name="grid">The schedules.</param>
    /// <param name="instances">The runs on each instance. Each instance weighs the same.</param>
    public ReplayTable(Grid grid, IReadOnlyList<Trace[]> instances)
    {
        Grid = grid;
        whenMet = new Replay[grid.Times.Length, grid.Tolerances.Length];
        ifStoppedNow = new Replay[grid.Times.Length, grid.Tolerances.Length + 1];
        foreach (Trace[] runs in instances)
        {
            foreach (Trace run in runs)
                Add(run, 1.0 / runs.Length / instances.Count);
        }

        for (int time = 0; time < grid.Times.Length; time++)
        {
            for (int tolerance = 0; tolerance < grid.Tolerances.Length; tolerance++)
            {
                whenMet[time, tolerance] += time > 0 ? whenMet[time - 1, tolerance] : default;
                ifStoppedNow[time, tolerance + 1] += ifStoppedNow[time, tolerance];
            }
        }
    }

    public Grid Grid { get; }

    /// <summary>The runs that stop within a first phase that ends at this corner.</summary>
    public Replay Met(Corner corner) => whenMet[corner.Time, corner.Tolerance];

    /// <summary>The difference of two of these at one time is the runs that stop there because the tolerance rises.</summary>
    public Replay Within(Corner corner) => ifStoppedNow[corner.Time, corner.Tolerance];

    /// <summary>The runs that are cut off if the schedule ends at this corner.</summary>
    public Replay Left(Corner corner) => ifStoppedNow[corner.Time, Grid.Tolerances.Length] - Within(corner);

    /// <summary>The means under a schedule whose corners rise in both time and tolerance.</summary>
    public Replay Of(Corner[] corners)
    {
        Replay sum = Met(corners[0]) + Left(corners[^1]);
        for (int phase = 1; phase < corners.Length; phase++)
        {
            Corner start = corners[phase] with { Time = corners[phase - 1].Time };
            sum += Within(start) - Within(corners[phase - 1]) + Met(corners[phase]) - Met(start);
        }

        return sum;
    }

    /// <summary>The place of the first value that is no less than this one.</summary>
    private static int Ceiling(double[] rising, double value) =>
        Array.BinarySearch(rising, value) is int place && place < 0 ? ~place : place;

    private void Add(Trace run, double weight)
    {
        for (int tolerance = 0; tolerance < Grid.Tolerances.Length; tolerance++)
        {
            double stop = run.StopAt(Grid.Tolerances[tolerance]);
            if (stop <= Grid.Times[^1])
                whenMet[Ceiling(Grid.Times, stop), tolerance] += weight * new Replay(stop, run.Curve.At(stop));
        }

        foreach ((int time, double seconds) in Grid.Times.Index())
        {
            double gap = run.Curve.At(seconds);
            ifStoppedNow[time, run.End <= seconds ? 0 : Ceiling(Grid.Tolerances, gap)] += weight * new Replay(seconds, gap);
        }
    }
}
