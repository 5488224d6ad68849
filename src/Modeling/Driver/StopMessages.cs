namespace Satchel.Modeling;

/// <summary>What the caller is told when a search ends without an optimum.</summary>
internal static class StopMessages
{
    public static void ConcludeUnbounded(MipContext context, Prover prover, MipSearch search)
    {
        if (context.Verifier.HasLazyConstraints)
            context.Claims.Tell($"The objective has no limit without the lazy constraints, so nothing is proved. {BoundsAdvice(context)}");
        else if (search.HasRay || !HugeBounds.AreIn(context.Verifier.Model))
            context.Incumbent.ProveUnbounded(evidence: prover.Evidence);
        else
            context.Claims.Tell($"Solver '{prover.Backend.Name}' finds no limit to the objective, but {HugeBounds.Advice}");
    }

    /// <summary>Says why the solver has ended, if neither a proof nor one of the solve's own limits explains it.</summary>
    public static void ExplainGap(MipContext context, Prover prover, BackendStatus status)
    {
        if (context.ShouldStop() || context.NeedsNewCuts)
            return;
        string parameters = string.Join(", ", prover.Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"));
        context.Claims.Tell(status == BackendStatus.ParameterLimit && parameters.Length > 0
            ? $"Solver '{prover.Backend.Name}' stopped at a limit among its parameters: {parameters}."
            : $"Solver '{prover.Backend.Name}' ended as '{status.Code()}', without a proof that passes the checks.");
    }

    private static string BoundsAdvice(MipContext context)
    {
        ModelSnapshot model = context.Verifier.Written;
        IEnumerable<string> open = model.Objective.Terms.ToArray()
            .Where(term => !model.Domains[term.Variable].IsBounded)
            .Select(term => $"'{model.NameOf(term.Variable)}'");
        return $"Give bounds to {model.Notation.List(open)}.";
    }
}
