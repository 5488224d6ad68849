namespace Satchel.Modeling;

/// <summary>
/// Checks a model's solutions, and offers the incumbent only those that pass. It takes them in the form that one solver works on, and
/// checks and offers them as the model was written.
/// </summary>
internal sealed class Verifier
{
    private const string LazyViolation = "it breaks a lazy constraint";

    private readonly Formulation? plan;
    private readonly LazyCuts? lazy;
    private readonly LoweredModel? lowered;

    /// <summary>The incumbent's solution, and the same as the solver's values.</summary>
    private (ModelSolution? Written, decimal[]? Lowered) best;

    public Verifier(ModelSnapshot model, Formulation? plan, Incumbent incumbent)
    {
        if (incumbent.Maximises != model.Objective.Maximises)
            throw new InvalidOperationException("The incumbent and the model differ on whether to maximise.");
        Written = model;
        Incumbent = incumbent;
        this.plan = plan;
        lazy = model.LazyCallbacks.Count > 0 ? new(model, incumbent) : null;
    }

    private Verifier(Verifier original, LoweringTarget target, CancellationToken cancellation)
    {
        Written = original.Written;
        Incumbent = original.Incumbent;
        plan = original.plan;
        lazy = original.lazy;
        LinearRow[] cuts = lazy?.All ?? [];
        LoadedCuts = cuts.Length;
        lowered = Lowering.Apply(Written, cuts, target, cancellation).WithWholeRatios();
    }

    public ModelSnapshot Written { get; }

    /// <summary>The model whose values it takes: the one as written, until that is lowered for a solver.</summary>
    public ModelSnapshot Model => lowered?.Model ?? Written;

    public Incumbent Incumbent { get; }

    public bool HasLazyConstraints => lazy is not null;

    /// <summary>Whether the callbacks have given cuts that <see cref="Model"/> does not have as rows.</summary>
    public bool HasNewCuts => lazy?.Count > LoadedCuts;

    /// <summary>The cuts, as rows for <see cref="Model"/>, by which the last offer was refused; null if it was not by cuts.</summary>
    public LinearRow[]? LastCuts { get; set; }

    /// <summary>The worth of the last offer that passed, with its defined variables worked out.</summary>
    public decimal LastWorth { get; private set; }

    public decimal[]? BestValues
    {
        get
        {
            if (Incumbent.ModelSolution is not ModelSolution solution)
                return null;
            if (!ReferenceEquals(solution, best.Written))
                best = (solution, lowered?.Lower(solution.Values) ?? solution.Values);
            return best.Lowered;
        }
    }

    /// <summary>The worth of <see cref="BestValues"/>.</summary>
    public decimal? BestWorth => Incumbent.ModelSolution is null ? null : Incumbent.Best.Objective;

    private int LoadedCuts { get; }

    /// <summary>A verifier of the same solve, for the model as a solver takes it, with the cuts so far as rows.</summary>
    public Verifier For(LoweringTarget target, CancellationToken cancellation) => new(this, target, cancellation);

    /// <summary>A partial start of the model as written, for <see cref="Model"/>.</summary>
    public double[] Lower(double[] hint) => lowered?.Lower(hint) ?? hint;

    /// <summary>By how much tolerances alone may put a solution of that worth beyond a true bound.</summary>
    public decimal NoiseAt(decimal worth)
    {
        const decimal MixedNoise = 2e-5m;
        if (Written.IsAllInteger)
            return Written.Objective.IsComputed ? ComputedRows.Slack * Math.Abs(worth) : 0;
        return MixedNoise * Math.Max(1, Math.Abs(worth));
    }

    /// <summary>
    /// Offers the values if they are a solution, with their integers rounded and their defined variables worked out; otherwise returns
    /// what they break.
    /// </summary>
    public string? Offer(decimal[] values)
    {
        if (Model != Written && ModelChecker.FindViolation(Model, values) is { } broken)
            return broken;

        // The driver has held a solver's values to a strict tolerance itself, for as long as the solver could do better.
        return lowered is null ? OfferWritten(values, RowTolerance.Strict) : OfferWritten(lowered.Raise(values), RowTolerance.Checker);
    }

    /// <summary>As <see cref="Offer"/>, for values of the model as written.</summary>
    public string? OfferWritten(decimal[] values, RowTolerance tolerance)
    {
        if (!Written.IsAllInteger || Written.Constructs.Count > 0)
            values = WithIntegersRounded(values);
        if (!TrySettle(values))
            return "its values are too large for the functions of the model";
        if (ModelChecker.FindViolation(Written, values, tolerance) is { } violation)
            return violation;
        if (lazy?.Review(values) is { } cuts)
        {
            LastCuts = Array.ConvertAll(cuts, cut => lowered?.Lower(cut) ?? cut);
            return LazyViolation;
        }

        decimal worth = ModelChecker.Worth(Written.Objective, values);
        LastWorth = worth;
        Incumbent.Offer(worth, plan?.ToSelection(values), new ModelSolution(Written, values), NoiseAt(worth) / 10);
        return null;
    }

    /// <summary>Offers the point nearest to 0, and the bound that the variables' own bounds give. Returns what that point breaks.</summary>
    public string? OfferTrivialAnswers()
    {
        decimal[] values = new decimal[Written.Domains.Length];
        for (int variable = 0; variable < values.Length; variable++)
            values[variable] = Written.Domains[variable].Clamp(0);
        string? violation = OfferWritten(values, RowTolerance.None);
        OfferTrivialBound();
        return violation;
    }

    public void OfferTrivialBound()
    {
        decimal[] corner = new decimal[Model.Domains.Length];
        double size = 0;
        foreach ((decimal coefficient, int variable) in Model.Objective.Terms.Span)
        {
            Domain domain = Model.Domains[variable];
            if (((coefficient > 0) == Model.Objective.Maximises ? domain.Upper : domain.Lower) is not { } end)
                return;
            corner[variable] = end;
            size += Math.Abs((double)coefficient * (double)end);
        }

        bool isRounded = Model.Objective.IsComputed && !Written.Objective.IsComputed;
        if (size < 1e27 && !isRounded)
            Incumbent.OfferBound(ModelChecker.Worth(Model.Objective, corner));
    }

    private bool TrySettle(decimal[] values)
    {
        try
        {
            Definition.Settle(Written, values);
            return true;
        }
        catch (OverflowException)
        {
            return false;
        }
    }

    /// <summary>A copy. A value that is too far from a whole number is left for the checker to refuse.</summary>
    private decimal[] WithIntegersRounded(decimal[] values)
    {
        // A loop, since a query over decimals is compiled at its first use, which takes as long as a small solve.
        decimal[] rounded = new decimal[values.Length];
        for (int variable = 0; variable < values.Length; variable++)
        {
            decimal whole = Math.Round(values[variable]);
            bool isNear = !Written.IsAllInteger && (double)Math.Abs(values[variable] - whole) <= ModelChecker.Tolerance;
            rounded[variable] = Written.Domains[variable].IsInteger && isNear ? whole : values[variable];
        }

        return rounded;
    }
}
