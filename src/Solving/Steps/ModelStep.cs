using Satchel.Backends;
using Satchel.Modeling;
using Satchel.Recognition;

namespace Satchel.Steps;

/// <summary>
/// Solves the caller's own model. Under <c>auto</c> the native engines get any knapsack in it first, and then the back ends race.
/// </summary>
/// <param name="backend">The back end that was named; null for <c>auto</c>.</param>
/// <param name="prepare">Takes the model as it is when the step runs.</param>
internal sealed class ModelStep(IBackend? backend, Func<Incumbent, Verifier> prepare) : IStep
{
    public void Run(Incumbent incumbent)
    {
        Verifier verifier = prepare(incumbent);
        if (backend is not null)
        {
            MipDriver.Run(backend, verifier);
            return;
        }

        ModelSnapshot model = verifier.Written;
        IStep[] native = [new RecogniseStep(verifier, hasFurtherConditions: model.Constructs.Count > 0 || verifier.HasLazyConstraints)];
        if (model.HasIntegers)
            native.Run(incumbent);

        // One simplex method is much like another, and only the first in line keeps a basis.
        int lanes = model.IsLinearProgram ? 1 : incumbent.Options.ThreadCount;
        MipDriver.Race(() => Array.ConvertAll(Lineup(model), name => Create(name, incumbent.Options)), lanes, verifier);
    }

    /// <summary>
    /// The back ends, the best suited first. On MIPLIB 3, HiGHS does better with continuous variables and SCIP without. Only SCIP takes
    /// lazy constraints inside its tree, and most constructs as they are.
    /// </summary>
    private static string[] Lineup(ModelSnapshot model)
    {
        if (Lowering.FirstContinuous(model) is null)
            return ["scip", "highs", "cp-sat"];
        bool suitsScip = model.LazyCallbacks.Count > 0 || model.Constructs.Any(construct => construct is SpecialOrderedSet);
        return suitsScip ? ["scip", "highs"] : ["highs", "scip"];
    }

    private static IBackend Create(string name, SolveOptions options) =>
        options.Registered.GetValueOrDefault(name) as IBackend ?? BackendCatalogue.Create(name);
}
