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

    /// <summary>
    /// A selection that the incumbent holds is the start. Unless the model is untouched, it must come from <see cref="Offer"/>.
    /// </summary>
    public static void Run(IBackend backend, Formulation plan, Incumbent incumbent)
    {
        // A start may take more copies of an unlimited item than an optimum needs, and so more than a final model has.
        if (incumbent is { Selection: { } start, ModelSolution: null } && !Offer(plan, start, incumbent) && !ExceedsStock(plan, start))
            throw new InvalidOperationException("The incumbent holds a selection that the model does not allow.");
        Offer(plan, TrivialAnswers.Lightest(plan.Problem), incumbent);
        if (plan.OnlyRestrictsProblem && !plan.Problem.HasNoOptimum)
            incumbent.OfferBound(TrivialAnswers.Bound(plan.Problem));
        Run(backend, VerifierOf(plan, incumbent));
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
        VerifierOf(plan, incumbent).Offer(plan.ToValues(selection)) is null;

    private static bool ExceedsStock(Formulation plan, Selection start) =>
        start.GroupBy(pick => pick.Item).Any(item => item.Sum(pick => (decimal)pick.Total) > plan.Problem.StockOf(item.Key));

    private static Verifier VerifierOf(Formulation plan, Incumbent incumbent) => new(new(plan.Model, plan.OwnRows), plan, incumbent);

    private static void Run(IBackend backend, Verifier verifier)
    {
        ModelSnapshot model = verifier.Model;
        Incumbent incumbent = verifier.Incumbent;
        if (!model.IsAllInteger && !backend.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables))
            throw new InvalidInputException($"Solver '{backend.Name}' takes no continuous variables, and this model has some. Use scip.");
        Prover prover = OwnLimits.MoveTo(incumbent, backend);
        double[]? hint = verifier.OfferStart();
        string? violation = verifier.OfferTrivialAnswers();
        if (model.Domains.IsEmpty && violation is not null)
            incumbent.ProveInfeasible();

        if (incumbent.ShouldStop() && prover.Parameters.Count == 0)
            return;
        var context = new MipContext(verifier, hint);
        Watchdog.Run(incumbent, stop => Search(context, prover, stop), context);
    }

    private static void Search(MipContext context, Prover prover, CancellationToken stop)
    {
        context.Stop = stop;
        ModelSnapshot model = context.Verifier.Model;
        if (Magnification.FindLoss(model) is { } warning)
            context.Incumbent.Tell(warning);

        if (!context.Incumbent.ShouldStop())
        {
            if (model.IsAllInteger)
                new IntegerSolve(context, prover).Run();
            else
                new MixedSolve(context, prover).Run();
        }

        // A mistaken parameter is an error even when the answer is known without the solver.
        if (context.Loads == 0 && prover.Parameters.Count > 0)
            prover.Backend.Load(OneVariable(), context.OptionsFor(prover), CancellationToken.None).Dispose();
    }

    private static BackendModel OneVariable()
    {
        BackendModelBuilder builder = new();
        builder.AddVariable(VariableKind.Binary, 0.0, 1.0);
        return builder.Build(costs: null);
    }
}
