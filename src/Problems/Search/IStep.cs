namespace Satchel;

/// <summary>
/// One step of a solve. A solve is a list of them, run in turn on one <see cref="Incumbent"/>, which holds all that is known and the
/// budget that is left. A step runs even after the solve has been told to stop, since it may owe an answer or an error; it must then be
/// quick.
/// </summary>
internal interface IStep
{
    void Run(Incumbent incumbent);
}

/// <summary>Runs the steps of a solve.</summary>
internal static class StepLists
{
    public static void Run(this IStep[] steps, Incumbent incumbent)
    {
        foreach (IStep step in steps)
        {
            try
            {
                step.Run(incumbent);
            }
            catch (OutOfMemoryException)
            {
                incumbent.StopAfterRefusedMemory();
            }
        }
    }
}
