namespace Satchel.Heuristics;

/// <summary>Counts the steps of a tight loop, and looks at the clock once in a few thousand.</summary>
internal sealed class Pacer(Search search)
{
    private const int StepsBetweenLooks = 4096;

    private int steps;
    private bool stopped;

    /// <summary>Counts a step. Once true, it stays true.</summary>
    public bool ShouldStop()
    {
        if (++steps < StepsBetweenLooks)
            return stopped;
        search.AddWork(steps);
        steps = 0;
        return stopped = stopped || search.ShouldStop();
    }
}
