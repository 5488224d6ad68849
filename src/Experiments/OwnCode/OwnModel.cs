using Satchel.Backends;
using Satchel.Modeling;
using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>Solves a problem through an <see cref="IFormulation"/>, under the same clock, driver and checker as one of ours.</summary>
internal static class OwnModel
{
    /// <exception cref="InvalidInputException">The options ask for what only a built-in formulation can have.</exception>
    public static void Validate(SolveOptions options, ProblemKind? problem)
    {
        if (problem == ProblemKind.Mip)
            throw new InvalidInputException("A formulation is for a knapsack problem, and this is a model already.");
        if (options.Reduce || options.WarmStart is not (SolveOptions.Auto or SolveOptions.None))
            throw new InvalidInputException("A formulation of your own takes no 'warmStart' or 'reduce'. It can set the model's start.");
        Solver.Validate(options, ProblemKind.Mip);
    }

    /// <exception cref="InvalidOperationException">The model's solution is not one of the problem, or has another worth.</exception>
    public static Result Solve(IFormulation formulation, Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        IBackend backend = options.Registered.GetValueOrDefault(options.Solver) as IBackend
            ?? Solver.GetBackend(options.Solver == SolveOptions.Auto ? BackendCatalogue.Default : options.Solver);
        var incumbent = new Incumbent(options, cancellation, problem.Maximizes);
        Model model = new();
        Func<Result, Selection> read = formulation.Write(problem, model);
        if (model.Maximizes != problem.Maximizes)
        {
            string aim = problem.Maximizes ? "maximise the profit" : "minimise the cost";
            throw new InvalidOperationException($"The model of formulation '{formulation.Name}' must {aim}.");
        }

        MipDriver.Run(backend, model, incumbent);
        incumbent.Tell($"The bound holds for the model of formulation '{formulation.Name}'. Satchel cannot check that it is the problem.");
        Result result = incumbent.Finish(options.Solver, null);
        if (result.Objective is null)
            return result;

        Selection selection = read(result);
        Verdict verdict = problem.Check(selection);
        if (!verdict.IsFeasible)
            throw new InvalidOperationException($"The checker refused a solution of '{formulation.Name}'. {verdict.Violations[0]}");
        if (!Contradictions.Agree(ProblemKind.Mip, verdict.Objective, result.Objective.Value))
        {
            throw new InvalidOperationException(
                Invariant($"Formulation '{formulation.Name}' gives {result.Objective} for a solution worth {verdict.Objective}."));
        }

        // Continuous variables may leave the model's figures a rounding away from the exact worth.
        bool passesBound = problem.Maximizes ? result.Bound < verdict.Objective : result.Bound > verdict.Objective;
        decimal? bound = result.Bound == result.Objective || passesBound ? verdict.Objective : result.Bound;
        return new(result.Solver)
        {
            Status = bound == verdict.Objective ? SolveStatus.Optimal : SolveStatus.Feasible,
            StoppedBy = bound == verdict.Objective ? StopReason.Proof : result.StoppedBy,
            Objective = verdict.Objective,
            Bound = bound,
            Evidence = result.Evidence,
            Elapsed = result.Elapsed,
            Selection = selection,
            Phases = result.Phases,
            History = result.History,
            Messages = result.Messages,
            Statistics = result.Statistics,
        };
    }
}
