namespace Satchel.Modeling;

/// <summary>A thread on which a native solver can run.</summary>
internal static class SolverThread
{
    /// <summary>Native solvers recurse deeply, and some platforms give a new thread as little as 512 KB.</summary>
    private const int StackBytes = 16 << 20;

    public static void Start(Action work) => new Thread(() => work(), StackBytes) { IsBackground = true, Name = "Satchel MIP" }.Start();

    /// <summary>Runs the work on a new thread and waits for it.</summary>
    public static T Run<T>(Func<T> work)
    {
        TaskCompletionSource<T> outcome = new();
        Start(() =>
        {
            try
            {
                outcome.SetResult(work());
            }
            catch (Exception error)
            {
                outcome.SetException(error);
            }
        });
        return outcome.Task.GetAwaiter().GetResult();
    }
}
