namespace Satchel.Modeling;

/// <summary>
/// Solves a model on any back end, with one behaviour. Solutions and bounds go to the incumbent, which must have the model's sense
/// and decides when to stop; the caller finishes it.
/// </summary>
internal static class MipDriver
{
    /// <summary>A formulation of up to this many variables is written in a small part of a second.</summary>
    private const long LargestQuickModel = 50_000;

    public static void Run(IBackend backend, Model model, Incumbent incumbent) => Run(backend, new Verifier(new(model), null, incumbent));

    public static void Run(IBackend backend, Formulation plan, Incumbent incumbent) => Run(backend, Prepare(plan, incumbent));

    public static void Run(IBackend backend, Verifier verifier)
    {
        Incumbent incumbent = verifier.Incumbent;
        RequireKinds(backend, verifier.Written);
        Prover prover = OwnLimits.MoveTo(incumbent, backend);
        double[]? hint = OfferStarts(verifier);
        if (incumbent.ShouldStop() && prover.Parameters.Count == 0)
            return;
        var context = new MipContext(verifier, hint);
        Watchdog.Run(incumbent, stop => Search(context, prover, stop), context);
    }

    /// <summary>Solves on several back ends, the best suited first. So many run at once; the others replace any that gives up.</summary>
    public static void Race(Func<IBackend[]> backends, int lanes, Verifier verifier)
    {
        double[]? hint = OfferStarts(verifier);
        if (!verifier.Incumbent.ShouldStop())
            new Race(verifier, hint, lanes).Run(backends());
    }

    /// <summary>All that one back end does in a solve. It starts again for as long as lazy constraints turn up that it lacks.</summary>
    public static void Search(MipContext context, Prover prover, CancellationToken stop)
    {
        context.Stop = stop;
        for (bool isFirst = true; (isFirst || context.NeedsNewCuts) && !context.ShouldStop(); isFirst = false)
        {
            context.NeedsNewCuts = false;
            context.LowerFor(prover);
            ModelSnapshot model = context.Verifier.Model;
            if (Magnification.FindLoss(model) is { } warning)
                context.Incumbent.Tell(warning);
            if (context.ShouldStop())
                break;
            if (model.IsAllInteger)
                new IntegerSolve(context, prover).Run();
            else
                new MixedSolve(context, prover).Run();
        }

        // A mistaken parameter is an error even when the answer is known without the solver.
        if (context.Loads == 0 && prover.Parameters.Count > 0)
            prover.Backend.Load(OneVariable(), context.OptionsFor(prover), CancellationToken.None).Dispose();
    }

    /// <summary>
    /// The verifier of a formulation's model, after the answers that its problem gives at once. A selection that the incumbent holds is
    /// the start. Unless the model is untouched, it must come from <see cref="Offer"/>.
    /// </summary>
    public static Verifier Prepare(Formulation plan, Incumbent incumbent)
    {
        Verifier verifier = VerifierOf(plan, incumbent);

        // A start may take more copies of an unlimited item than an optimum needs, and so more than a final model has.
        if (incumbent is { Selection: { } start, ModelSolution: null } && !OfferTo(verifier, plan, start) && !ExceedsStock(plan, start))
            throw new InvalidOperationException("The incumbent holds a selection that the model does not allow.");
        OfferTo(verifier, plan, TrivialAnswers.Lightest(plan.Problem));
        if (plan.OnlyRestrictsProblem && !plan.Problem.HasNoOptimum)
            incumbent.OfferBound(TrivialAnswers.Bound(plan.Problem));
        return verifier;
    }

    /// <summary>Formulates a problem and solves it. The limits hold even while a large formulation is being written.</summary>
    public static void Run(IBackend backend, Problem problem, Func<Formulation> formulate, Incumbent incumbent)
    {
        bool growsWithCapacity = incumbent.Options.Formulation == FormulationKind.Reflect;
        decimal places = Fleet.MostCopies(problem).Sum(copies => (decimal)copies);
        if (!growsWithCapacity && problem.Table.Count * places <= LargestQuickModel)
        {
            Run(backend, formulate(), incumbent);
            return;
        }

        Selection lightest = TrivialAnswers.Lightest(problem);
        if (problem.Check(lightest) is { IsFeasible: true } verdict)
            incumbent.Offer(verdict.Objective, lightest);
        incumbent.OfferBound(TrivialAnswers.Bound(problem));
        if (!incumbent.ShouldStop() || incumbent.Options.Parameters.Count > 0)
            Watchdog.Run(incumbent, _ => Run(backend, formulate(), incumbent));
    }

    /// <summary>
    /// Offers a selection, with its values and at the model's objective, if it meets every constraint. Returns whether it does.
    /// </summary>
    public static bool Offer(Formulation plan, Selection selection, Incumbent incumbent) =>
        OfferTo(VerifierOf(plan, incumbent), plan, selection);

    private static bool OfferTo(Verifier verifier, Formulation plan, Selection selection) =>
        verifier.OfferWritten(plan.ToValues(selection), RowTolerance.Strict) is null;

    private static Verifier VerifierOf(Formulation plan, Incumbent incumbent) => new(new(plan.Model), plan, incumbent);

    private static bool ExceedsStock(Formulation plan, Selection start) =>
        start.GroupBy(pick => pick.Item).Any(item => item.Sum(pick => (decimal)pick.Total) > plan.Problem.StockOf(item.Key));

    /// <summary>Refuses a model that the back end cannot hold, before any limit can hide that.</summary>
    private static void RequireKinds(IBackend backend, ModelSnapshot model)
    {
        if (model.IsAllInteger || backend.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables))
            return;
        if (Lowering.FirstContinuous(model) is { } variable)
        {
            throw new InvalidInputException(
                $"Solver '{backend.Name}' takes no continuous variables, and '{model.NameOf(variable)}' is one. Use scip.");
        }
    }

    /// <summary>Offers what is known without a solver. Returns the partial start, if there is one.</summary>
    private static double[]? OfferStarts(Verifier verifier)
    {
        double[]? hint = ModelStart.Offer(verifier);
        string? violation = verifier.OfferTrivialAnswers();
        if (verifier.Written.Domains.IsEmpty && violation is not null)
            verifier.Incumbent.ProveInfeasible();
        return hint;
    }

    private static BackendModel OneVariable()
    {
        BackendModelBuilder builder = new();
        builder.AddVariable(VariableKind.Binary, 0.0, 1.0);
        return builder.Build(costs: null);
    }
}
