namespace Satchel.Modeling;

/// <summary>The values that the caller has suggested: a solution to offer if they are complete, and otherwise a hint.</summary>
internal static class ModelStart
{
    /// <summary>Offers the model's start if it is complete. Returns a partial one, with NaN for the values that it lacks.</summary>
    /// <remarks>It is held as strictly as a solver's solution: an earlier optimum often passes a new side by just a little.</remarks>
    public static double[]? Offer(Verifier verifier)
    {
        ModelSnapshot model = verifier.Written;
        if (model.Model.Start.Count == 0)
            return null;
        bool mayBeSpoilt = model.Model.StartsFromResult;
        decimal?[] start = Values(model, clamps: mayBeSpoilt);
        (double[]? hint, string? violation) = Try(verifier, start);
        if (violation is not null && mayBeSpoilt && model.HasIntegers && !model.IsAllInteger)
            (hint, violation) = Try(verifier, [.. start.Select((value, variable) => model.Domains[variable].IsInteger ? value : null)]);

        // An earlier optimum of a linear program is seldom feasible after an edit, and its basis serves instead.
        if (violation is not null && !(mayBeSpoilt && model.IsLinearProgram))
            verifier.Incumbent.Tell($"The start was not used: {violation}.");
        return violation is null ? hint : null;
    }

    /// <summary>A defined variable's value follows from the others, so any that was suggested is left out.</summary>
    private static decimal?[] Values(ModelSnapshot model, bool clamps)
    {
        var start = new decimal?[model.Domains.Length];
        for (int variable = 0; variable < start.Length; variable++)
        {
            if (model.Model.Start.TryGetValue(model.Variables.SlotAt(variable), out decimal value))
                start[variable] = clamps ? model.Domains[variable].Clamp(value) : value;
        }

        foreach (Definition definition in model.Constructs.OfType<Definition>())
            start[definition.Result] = null;
        return start;
    }

    private static (double[]? Hint, string? Violation) Try(Verifier verifier, decimal?[] start)
    {
        ModelSnapshot model = verifier.Written;
        if (start.Count(value => value is null) == model.Constructs.Count(construct => construct is Definition))
            return (null, verifier.OfferWritten(Array.ConvertAll(start, value => value ?? 0), RowTolerance.Strict));
        double[] partial = Array.ConvertAll(start, value => (double?)value ?? double.NaN);
        return (Array.TrueForAll(partial, double.IsNaN) ? null : partial, PartialStart.FindViolation(model, partial));
    }
}
