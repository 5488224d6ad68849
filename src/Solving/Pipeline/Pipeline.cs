using Satchel.Modeling;
using Satchel.Recognition;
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
        var incumbent = new Incumbent(options, cancellation, problem.Maximizes);
        Planner.For(problem, options).Run(incumbent);
        return new(incumbent, options.Solver, problem);
    }

    public static Outcome Run(Formulation formulation, SolveOptions options, CancellationToken cancellation)
    {
        formulation.RequireKind(options.Formulation);
        if (SolverCatalogue.IsMip(options))
            options = options with { Formulation = formulation.Kind };
        var incumbent = new Incumbent(options, cancellation, formulation.Model.Maximizes);
        Planner.For(formulation, options).Run(incumbent);
        return new(incumbent, options.Solver, formulation.OnlyRestrictsProblem ? formulation.Problem : null);
    }

    public static Outcome Run(Model model, SolveOptions options, CancellationToken cancellation) =>
        Run(model, SolverCatalogue.Backend(options, ProblemKind.Mip), options, options.Solver == SolveOptions.Auto, cancellation)
            with { Solver = options.Solver };

    public static Outcome Run(Model model, IBackend backend, SolveOptions options, CancellationToken cancellation) =>
        Run(model, backend, options, recognises: false, cancellation);

    private static Outcome Run(Model model, IBackend backend, SolveOptions options, bool recognises, CancellationToken cancellation)
    {
        var incumbent = new Incumbent(options, cancellation, model.Maximizes);
        IStep mip = MipStep.Of(backend, model);
        IStep[] steps = recognises ? [new RecogniseStep(new(new(model), null, incumbent), hasFurtherConditions: false), mip] : [mip];
        steps.Run(incumbent);
        return new(incumbent, backend.Name, null);
    }
}
