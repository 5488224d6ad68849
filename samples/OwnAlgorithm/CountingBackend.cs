using Satchel;
using Satchel.Modeling;

namespace OwnAlgorithm;

/// <summary>A back end of one's own. This one counts the variables that it is given, and lets HiGHS do the work.</summary>
internal sealed class CountingBackend : IBackend
{
    private readonly IBackend highs = Solver.GetBackend("highs");

    public string Name => "counting";

    public BackendCapabilities Capabilities => highs.Capabilities;

    public int Variables { get; private set; }

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
    {
        Variables = model.VariableCount;
        return highs.Load(model, options, cancellationToken);
    }
}
