namespace Satchel.Modeling;

/// <summary>What the caller is told when a search ends without an optimum.</summary>
internal static class StopMessages
{
    public static void ConcludeUnbounded(MipContext context, Prover prover, MipSearch search)
    {
        if (search.HasRay || !HugeBounds.AreIn(context.Verifier.Model))
            context.Incumbent.ProveUnbounded(evidence: prover.Evidence);
        else
            context.Incumbent.Tell($"Solver '{prover.Backend.Name}' finds no limit to the objective, but {HugeBounds.Advice}");
    }

    /// <summary>Says why the solver has ended, if neither a proof nor one of the solve's own limits explains it.</summary>
    public static void ExplainGap(MipContext context, Prover prover, BackendStatus status)
    {
        if (context.Incumbent.ShouldStop())
            return;
        string parameters = string.Join(", ", prover.Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"));
        context.Incumbent.Tell(status == BackendStatus.ParameterLimit && parameters.Length > 0
            ? $"Solver '{prover.Backend.Name}' stopped at a limit among its parameters: {parameters}."
            : $"Solver '{prover.Backend.Name}' ended as '{status.Code()}', without a proof that passes the checks.");
    }
}
