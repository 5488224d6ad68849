using Satchel.Heuristics;
using Satchel.Modeling;
using Satchel.Rules;

namespace Satchel;

/// <summary>Solves models, and formulations to which the user may have added. Native help is used only as far as it stays valid.</summary>
internal static class ModelSolve
{
    public static Result Solve(Model model, SolveOptions options, CancellationToken cancellation)
    {
        var incumbent = new Incumbent(options, cancellation, model.Maximizes);
        MipDriver.Run(SolverCatalogue.Backend(options, ProblemKind.Mip), model, incumbent);
        return incumbent.Finish(options.Solver, null);
    }

    public static Result Solve(Formulation formulation, SolveOptions options, CancellationToken cancellation)
    {
        Problem problem = formulation.Problem;
        formulation.RequireKind(options.Formulation);
        if (SolverCatalogue.IsMip(options.Solver))
            options = options with { Formulation = formulation.Kind };
        var incumbent = new Incumbent(options, cancellation, formulation.Model.Maximizes);
        // Only the formulation's own model can take a start as a hint.
        bool hintsAtModel = formulation.Model.Start.Count > 0 && SolverCatalogue.IsMip(options.Solver);
        if (formulation.State == FormulationState.Untouched && !hintsAtModel)
            RunOnProblem(formulation, incumbent);
        else
            RunOnModel(formulation, incumbent);
        return incumbent.Finish(options.Solver, formulation.State == FormulationState.Changed ? null : problem);
    }

    private static void RunOnProblem(Formulation formulation, Incumbent incumbent)
    {
        // A general problem may be solved as a plain one, whose items are not those of the start.
        if (formulation.Problem is not GeneralKnapsackProblem)
            OfferStart(formulation, incumbent);
        ProblemSolve.Run(formulation.Problem, incumbent);
        OfferStart(formulation, incumbent);
        incumbent.ForgetModelSolution();
        if (incumbent.Selection is { } selection)
            MipDriver.Offer(formulation, selection, incumbent);
    }

    /// <summary>Offers the model's start as a selection. Variables that it leaves out take the value nearest to 0.</summary>
    private static void OfferStart(Formulation formulation, Incumbent incumbent)
    {
        Model model = formulation.Model;
        if (model.Start.Count == 0)
            return;
        decimal[] values = [.. Enumerable.Range(0, model.VariableCount).Select(model.StartOf)];
        if (ModelChecker.FindViolation(new(model), values) is { } violation)
            incumbent.Tell($"The start was not used: {violation}.");
        else
            incumbent.Offer(ModelChecker.Worth(model.Objective, values), formulation.ToSelection(values));
    }

    private static void RunOnModel(Formulation formulation, Incumbent incumbent)
    {
        (Problem problem, SolveOptions options) = (formulation.Problem, incumbent.Options);
        bool automatic = options.Solver == SolveOptions.Auto;
        if (!automatic && SolverCatalogue.Find(options.Solver, problem.Kind) is not null)
            throw new InvalidInputException(
                $"Solver '{options.Solver}' cannot honour what was added to the model. Use auto or a MIP solver.");
        IBackend backend = SolverCatalogue.Backend(options, problem.Kind);

        // The native solver does not see the additions, so it works apart: its solution counts only if the model allows it.
        decimal? nativeBound = null;
        if (problem is GeneralKnapsackProblem general)
        {
            (nativeBound, Selection? repaired, _) = GeneralSolve.Help(general, new(general), incumbent);
            if (repaired is not null)
                MipDriver.Offer(formulation, repaired, incumbent);
        }
        else if (ProblemSolve.MipStart(options, problem.Kind) is { } start)
        {
            Incumbent apart = incumbent.CreateChild();
            nativeBound = NativeRun.Run(problem, start, apart);
            if (apart.Selection is { } selection)
                MipDriver.Offer(formulation, selection, incumbent);
        }

        // Added constraints only take solutions away, so a bound without them holds with them.
        if (nativeBound is { } bound && formulation.State != FormulationState.Changed)
            incumbent.OfferBound(bound);
        MipDriver.Run(backend, formulation, incumbent);
    }
}
