using Satchel.Rules;

namespace Satchel.Steps;

/// <summary>Turns the solution of a plain problem into one of the problem with rules that it stood for.</summary>
internal sealed class RestoreStep(Simplification simple) : IStep
{
    public void Run(Incumbent incumbent) => incumbent.Restate(simple.Restore);
}
