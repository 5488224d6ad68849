namespace Satchel.Modeling;

/// <summary>Checks a model's solutions, and offers the incumbent only those that pass.</summary>
internal sealed class Verifier(ModelSnapshot model, Formulation? plan, Incumbent incumbent)
{
    public ModelSnapshot Model => model;

    public Incumbent Incumbent { get; } = incumbent.Maximises == model.Objective.Maximises
        ? incumbent
        : throw new InvalidOperationException("The incumbent and the model differ on whether to maximise.");

    public decimal[]? BestValues => (Incumbent.ModelSolution as ModelSolution)?.Values;

    /// <summary>The worth of <see cref="BestValues"/>.</summary>
    public decimal? BestWorth => BestValues is null ? null : Incumbent.Best.Objective;

    /// <summary>Offers the values if they are a solution, with their integers rounded; otherwise returns what they break.</summary>
    public string? Offer(decimal[] values)
    {
        if (ModelChecker.FindViolation(model, values) is { } violation)
            return violation;
        if (!model.IsAllInteger)
            values = WithIntegersRounded(values);
        Incumbent.Offer(ModelChecker.Worth(model.Objective, values), plan?.ToSelection(values), new ModelSolution(model.Model, values));
        return null;
    }

    /// <summary>Offers the model's own start if it is complete. Returns a partial one, with NaN for the values that it lacks.</summary>
    public double[]? OfferStart()
    {
        IReadOnlyDictionary<int, decimal> start = model.Model.Start;
        IEnumerable<int> variables = Enumerable.Range(0, model.Domains.Length);
        if (start.Count == 0)
            return null;
        double[]? partial = null;
        if (start.Count < model.Domains.Length)
            partial = [.. variables.Select(variable => start.TryGetValue(variable, out decimal value) ? (double)value : double.NaN)];
        string? violation = partial is null
            ? Offer([.. variables.Select(variable => start[variable])])
            : PartialStart.FindViolation(model, partial);
        if (violation is null)
            return partial;
        Incumbent.Tell($"The start was not used: {violation}.");
        return null;
    }

    /// <summary>Offers the point nearest to 0, and the bound that the variables' own bounds give. Returns what that point breaks.</summary>
    public string? OfferTrivialAnswers()
    {
        decimal[] values = new decimal[model.Domains.Length];
        for (int variable = 0; variable < values.Length; variable++)
            values[variable] = model.Domains[variable].Clamp(0);
        string? violation = Offer(values);
        if (TrivialBound() is { } bound)
            Incumbent.OfferBound(bound);
        return violation;
    }

    private decimal? TrivialBound()
    {
        decimal[] corner = new decimal[model.Domains.Length];
        double size = 0;
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
        {
            Domain domain = model.Domains[variable];
            if (((coefficient > 0) == model.Objective.Maximises ? domain.Upper : domain.Lower) is not { } best)
                return null;
            corner[variable] = best;
            size += Math.Abs((double)coefficient * (double)best);
        }

        return size < 1e27 ? ModelChecker.Worth(model.Objective, corner) : null;
    }

    // A loop, since a query over decimals is compiled at its first use, which takes as long as a small solve.
    private decimal[] WithIntegersRounded(decimal[] values)
    {
        decimal[] rounded = new decimal[values.Length];
        for (int variable = 0; variable < values.Length; variable++)
            rounded[variable] = model.Domains[variable].IsInteger ? Math.Round(values[variable]) : values[variable];
        return rounded;
    }
}
