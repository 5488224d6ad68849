namespace Satchel.Modeling;

/// <summary>
/// Solves an all-integer model. Where one unit is too small a part of the whole for floating point, or the solver breaks down, an exact
/// solver takes over. If there is none, or it cannot finish, the first solver goes on with the objective written digit by digit.
/// </summary>
internal sealed class IntegerSolve(MipContext context, Prover chosen)
{
    private readonly Claims claims = context.Claims;

    public void Run()
    {
        Prover? exact = chosen.Traits.IntegerProver;
        if (Search(chosen, yields: exact is not null) != SearchEnd.Yielded || context.ShouldStop())
            return;
        Confirm(exact!);
        if (!context.ShouldStop() && !context.NeedsNewCuts && !claims.HasProved)
            Search(chosen, yields: false);
    }

    private void Confirm(Prover exact)
    {
        claims.Record("confirmations", 1);
        try
        {
            Search(exact, yields: false);
        }
        catch (Exception refusal) when (refusal is InvalidInputException or SolverUnavailableException)
        {
            // The caller did not ask for this solver, so it is no error if the solver cannot hold the model.
            claims.Record("confirmations", 0);
        }
    }

    /// <summary>The model for that solver; null if it has no solution that is worth finding.</summary>
    private ModelSnapshot? Prepare(Prover prover)
    {
        context.LowerFor(prover);
        ModelSnapshot? model = context.Tighten(context.Verifier.Model);
        if (model is not { Objective.IsComputed: true } || !prover.IsExact)
            return model;

        // Computed costs have too many digits for an exact solver, and rounding them safely takes bounds.
        return Tightening.ImpliedDomains(model, context.Stop) is { } domains ? model.With(domains) : null;
    }

    private SearchEnd Search(Prover prover, bool yields)
    {
        if (Prepare(prover) is not { } model)
        {
            context.ProveExhausted(Evidence.Exact);
            return SearchEnd.Finished;
        }

        var search = new MipSearch(context, prover, model, bound => claims.OfferBound(bound, prover.Evidence))
        {
            YieldsToProver = yields,
        };
        SearchEnd end = search.Run();
        if (end == SearchEnd.Infeasible)
            claims.ProveInfeasible(prover.Evidence);
        if (end == SearchEnd.Unbounded)
            StopMessages.ConcludeUnbounded(context, prover, search);
        else if (end != SearchEnd.Yielded && prover == chosen)
            StopMessages.ExplainGap(context, prover, search.Status);
        return end;
    }
}
