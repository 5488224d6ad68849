namespace Satchel.Modeling;

/// <summary>
/// Solves a model with continuous variables. Nearly always that is one search of the tightened model. Where a big M is left that is too
/// steep for the solver, its bounds are not used, and it only looks for a solution whose cost tightens the model further. The proof then
/// comes from <see cref="BigMBranching"/>, on a solver that is trusted with steeper rows if there is one.
/// </summary>
internal sealed class MixedSolve(MipContext context, Prover chosen)
{
    /// <summary>The part of a time limit that a search whose bounds are not used may take.</summary>
    private const double UntrustedShare = 0.5;

    private readonly Incumbent incumbent = context.Incumbent;
    private int solutions;
    private decimal? lastWorth;

    public void Run()
    {
        ModelSnapshot? model = context.Tighten(context.Verifier.Model);
        if (IsTooSteep(model))
        {
            if (!SeekSolutions(model!))
                return;
            model = context.Tighten(context.Verifier.Model);
        }

        Prover? stronger = chosen.Traits.MixedProver;
        bool triesChosen = stronger is null || !IsTooSteep(model);
        if ((triesChosen && new BigMBranching(context, chosen).Run(model)) || context.ShouldStop())
            return;
        context.Claims.Record("confirmations", 1);
        context.LowerFor(stronger!);
        new BigMBranching(context, stronger!).Run(context.Tighten(context.Verifier.Model));
    }

    private bool IsTooSteep(ModelSnapshot? model)
    {
        if (model is null || !model.HasIntegers)
            return false;
        bool leavesIndirectM = chosen.Traits.MixedProver is not null && context.Scale.IndirectM > chosen.Traits.SteepestTrustedRow;
        return leavesIndirectM || BigMBranching.UntrustedRows(context, model, chosen).Length > 0;
    }

    /// <summary>Returns whether to go on to the proof.</summary>
    private bool SeekSolutions(ModelSnapshot model)
    {
        decimal? untrustedBound = null;
        var search = new MipSearch(context, chosen, model, bound => untrustedBound = bound)
        {
            ShareOfTime = UntrustedShare,
            YieldsWhen = () => SeemsWithinGap(untrustedBound) || IsTrustedNow(),
        };
        if (search.Run() == SearchEnd.Unbounded && search.HasRay)
        {
            StopMessages.ConcludeUnbounded(context, chosen, search);
        }
        else if (search.Status == BackendStatus.ParameterLimit)
        {
            StopMessages.ExplainGap(context, chosen, search.Status);
            return false;
        }

        return !context.ShouldStop() && !context.NeedsNewCuts;
    }

    /// <summary>The solver's own bound proves nothing, but it tells when more solutions are not worth waiting for.</summary>
    private bool SeemsWithinGap(decimal? bound) => Gaps.Between(context.Verifier.BestWorth, bound) <= incumbent.Phase.Tolerance;

    /// <summary>
    /// Tightening takes passes over the model, so it is tried after the first solution, the second, the fourth and so on.
    /// </summary>
    private bool IsTrustedNow()
    {
        if (context.Verifier.BestWorth == lastWorth)
            return false;
        lastWorth = context.Verifier.BestWorth;
        solutions++;
        return int.IsPow2(solutions) && !IsTooSteep(context.Tighten(context.Verifier.Model));
    }
}
