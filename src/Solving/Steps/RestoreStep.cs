namespace Satchel.Steps;

/// <summary>Turns the solution of a plainer problem into one of the problem that it stood for.</summary>
internal sealed class RestoreStep(Func<Selection, Selection> restore) : IStep
{
    public Selection Restore(Selection selection) => restore(selection);

    public void Run(Incumbent incumbent) => incumbent.Restate(restore);
}
