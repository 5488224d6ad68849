using Satchel.Modeling;
using Satchel.Questions;
using Satchel.Steps;

namespace Satchel;

/// <summary>A solve whose steps have run.</summary>
/// <param name="Incumbent">All that it found.</param>
/// <param name="Solver">The solver that was asked for.</param>
/// <param name="Problem">What the checker holds the solution against; null if only a model can value it.</param>
internal sealed record Outcome(Incumbent Incumbent, string Solver, Problem? Problem)
{
    public Result Finish() => Incumbent.Finish(Solver, Problem);
}

/// <summary>Every solve: start the clock, have the <see cref="Planner"/> list the steps, and run them in turn.</summary>
internal static class Pipeline
{
    public static Outcome Run(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        if (options.HasSecondGoal)
            return TieBreakSolve.Run(problem, options, cancellation);
        var incumbent = new Incumbent(options, cancellation, problem.Maximizes);
        return Run(problem, Planner.For(problem, options), incumbent);
    }

    public static Outcome Run(Problem problem, IStep[] steps, Incumbent incumbent)
    {
        if (incumbent.Options.Progress is not null)
            incumbent.Presenter = Presenters.Of(problem, steps);
        steps.Run(incumbent);
        return new(incumbent, incumbent.Options.Solver, problem);
    }

    public static Outcome Run(Formulation formulation, SolveOptions options, CancellationToken cancellation)
    {
        RefuseSecondGoal(options);
        Model model = formulation.Model;
        if (model.ObjectiveCount > 1)
            return OrderedObjectives.Run(model, options, (copy, next) => Run(formulation.Over(copy), next, cancellation), cancellation);
        formulation.RequireKind(options.Formulation);
        if (SolverCatalogue.IsMip(options))
            options = options with { Formulation = formulation.Kind };
        var incumbent = new Incumbent(options, cancellation, model.Maximizes);
        IStep[] steps = Planner.For(formulation, options);
        if (options.Progress is not null && steps[^1] is ValuesStep)
            incumbent.Presenter = Presenters.Of(formulation, steps);
        steps.Run(incumbent);
        return new(incumbent, options.Solver, formulation.OnlyRestrictsProblem ? formulation.Problem : null);
    }

    public static Outcome Run(Model model, SolveOptions options, CancellationToken cancellation)
    {
        IBackend backend = SolverCatalogue.Backend(options, ProblemKind.Mip);
        return Run(model, options.Solver == SolveOptions.Auto ? null : backend, options, cancellation) with { Solver = options.Solver };
    }

    /// <summary>Solves a model on that back end, or for null by <c>auto</c>.</summary>
    public static Outcome Run(Model model, IBackend? backend, SolveOptions options, CancellationToken cancellation)
    {
        RefuseSecondGoal(options);
        if (model.ObjectiveCount > 1)
            return OrderedObjectives.Run(model, options, (copy, next) => Run(copy, backend, next, cancellation), cancellation);
        var incumbent = new Incumbent(options, cancellation, model.Maximizes);
        IStep[] steps = [new ModelStep(backend, _ => new(new(model), null, incumbent))];
        steps.Run(incumbent);
        return new(incumbent, backend?.Name ?? options.Solver, null);
    }

    private static void RefuseSecondGoal(SolveOptions options)
    {
        if (options.HasSecondGoal)
        {
            throw new InvalidInputException(
                "A tie-break and an earlier plan apply to a knapsack problem. A model takes a later objective and a start of its own.");
        }
    }
}
