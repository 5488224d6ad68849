using Satchel.Heuristics;
using Satchel.Heuristics.Rules;
using Satchel.Heuristics.Steps;
using Satchel.Modeling;
using Satchel.Patterns;
using Satchel.Rules;
using Satchel.Steps;

namespace Satchel;

/// <summary>
/// Lists the steps of a solve, by the shape of the problem and the solver that is named: simplify, start, bound, fix, search, and close
/// on a MIP solver. Options that do not apply are refused here, before any step runs.
/// </summary>
internal static class Planner
{
    /// <summary>The managed algorithms, and those that need a native library.</summary>
    public static AlgorithmCatalogue Algorithms { get; } =
        new(BranchAndPrice.Auto, BinPatternSearch.Auto, OrToolsSearch.Entry, PatternBound.Entry);

    public static IStep[] For(Problem problem, SolveOptions options) => problem switch
    {
        GeneralKnapsackProblem { Extension: not null } extended => [.. ExtendedPlanner.For(extended, options), new ExplainStep(extended)],
        GeneralKnapsackProblem general => WithRules(general, options),
        _ => WithoutRules(problem, options),
    };

    /// <summary>The steps for a problem that stands in for the caller's, whose lack of a solution needs no explaining.</summary>
    public static IStep[] WithoutExplanation(Problem problem, SolveOptions options) =>
        Array.FindAll(For(problem, options), step => step is not ExplainStep);

    /// <summary>An untouched formulation is its problem, unless it has a start that only its own model can take as a hint.</summary>
    public static IStep[] For(Formulation formulation, SolveOptions options)
    {
        bool needsOwnModel = !formulation.IsUntouched || (formulation.Model.Start.Count > 0 && SolverCatalogue.IsMip(options));
        if (needsOwnModel)
            return OnOwnModel(formulation, options);

        // A problem with rules may be solved as a plain one, whose items are not those of the start. So there the start comes last.
        IStep start = new StartStep(formulation);
        IStep[] solve = For(formulation.Problem, options);
        IStep values = new ValuesStep(formulation);
        return formulation.Problem is GeneralKnapsackProblem ? [.. solve, start, values] : [start, .. solve, values];
    }

    /// <summary>The steps of <c>auto</c> for rules that no plain problem can hold.</summary>
    public static IStep[] RulesByAuto(
        GeneralKnapsackProblem problem, Simplification simple, SolveOptions options, RuleSearchStep.Turns turns)
    {
        SolverCatalogue.Validate(options with { WarmStart = SolveOptions.None }, ProblemKind.Mdkp);
        (IStep[] start, SimplifyStep simplify) = StartOfRules(problem, simple, options, turns.Tuning);
        return [.. start, new RuleSearchStep(problem, simplify, turns), new CloseGapStep(problem, FixStep.ByRules(simplify))];
    }

    private static IStep[] WithoutRules(Problem problem, SolveOptions options)
    {
        if (Algorithms.Find(options.Solver, problem, options) is not { } algorithm)
            return OnMipSolver(problem, options);
        IStep[] search = Algorithms.Plan(problem, algorithm, options);

        // The other families' automatic solvers end only in a proof or at a limit.
        return algorithm == BranchAndPrice.Auto ? [.. search, new CloseGapStep(problem, FixStep.ByReducedCosts(problem))] : search;
    }

    private static IStep[] OnMipSolver(Problem problem, SolveOptions options)
    {
        if (SolverNames.Unfit(options, options.Solver, problem) is { } refusal)
            throw refusal;
        if (SolverCatalogue.NamesAlgorithm(options, problem.Kind))
            throw new InvalidInputException($"Solver '{options.Solver}' does not know a {problem.GetType().Name}.");
        IBackend backend = SolverCatalogue.Backend(options, problem.Kind);
        if (options.Formulation == FormulationKind.Reflect)
            Reflect.Require(problem);
        IStep[] start = StartOfMip(problem, options);
        if (!options.Reduce)
            return [.. start, new MipStep(backend, problem)];
        var fix = FixStep.ByReducedCosts(problem);
        return [.. start, fix, new MipStep(backend, problem, fix)];
    }

    /// <summary>
    /// The named warm start, or else the fast heuristic. Fixing needs a solution, so it has one even without a warm start.
    /// </summary>
    private static IStep[] StartOfMip(Problem problem, SolveOptions options)
    {
        if (options.WarmStart == SolveOptions.None && !options.Reduce)
            return [];
        return [new AlgorithmStep(problem, Algorithms.NamedWarmStart(problem, options) ?? Family.Of(problem).FastHeuristic)];
    }

    /// <summary>An algorithm gets the problem only with every rule: as it is, or as a plain problem that says the same.</summary>
    private static IStep[] WithRules(GeneralKnapsackProblem problem, SolveOptions options)
    {
        var simple = new Simplification(problem);
        IStep explain = new ExplainStep(problem);
        IAlgorithm? algorithm = Algorithms.Find(options.Solver, problem, options);
        if (algorithm is not (null or RuleAlgorithm { Name: SolveOptions.Auto }))
            return [.. Algorithms.Plan(problem, algorithm, options), explain];
        if (SolverCatalogue.IsMip(options))
            return [.. RulesOnMipSolver(problem, simple, options), explain];

        bool startsOnRules = options.WarmStart != SolveOptions.Auto && Algorithms.Find(options.WarmStart, problem, options) is not null;
        if (algorithm is not null && (simple.Ignored is not null || startsOnRules))
            return [.. RulesByAuto(problem, simple, options, new(RuleTuning.Default)), explain];
        if (simple is { Ignored: null, Plain: { } plain })
            return [.. WithoutRules(plain, options), new RestoreStep(simple.Restore), explain];
        SolverCatalogue.Validate(options, null);
        throw new InvalidInputException(
            $"Solver '{options.Solver}' cannot honour {simple.Ignored}. Use auto, branch-and-bound, local-search or a MIP solver.");
    }

    private static IStep[] RulesOnMipSolver(GeneralKnapsackProblem problem, Simplification simple, SolveOptions options)
    {
        IBackend backend = SolverCatalogue.Backend(options with { WarmStart = SolveOptions.None }, problem.Kind);
        (IStep[] start, SimplifyStep simplify) = StartOfRules(problem, simple, options);
        var fix = FixStep.ByRules(simplify);
        return options.Reduce ? [.. start, fix, new MipStep(backend, problem, fix)] : [.. start, new MipStep(backend, problem)];
    }

    /// <summary>
    /// A warm start that knows the rules gets the problem itself. Any other gets the plain problem, whose solution is repaired.
    /// </summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="simple">Its plain problem.</param>
    /// <param name="options">They name the warm start.</param>
    /// <param name="nativeSearch">The constants of the native search that follows; null if a MIP solver does.</param>
    private static (IStep[] Steps, SimplifyStep Simplify) StartOfRules(
        GeneralKnapsackProblem problem, Simplification simple, SolveOptions options, RuleTuning? nativeSearch = null)
    {
        var plain = PlainStartStep.For(problem, simple, options);
        IAlgorithm? onRules = options.WarmStart == SolveOptions.Auto ? null : Algorithms.Find(options.WarmStart, problem, options);
        var simplify = new SimplifyStep(problem, plain, nativeSearch ?? RuleTuning.Default, nativeSearch is null || onRules is not null);
        if (nativeSearch is null && options.WarmStart == SolveOptions.None && !options.Reduce)
            return ([], simplify);
        IStep?[] steps = [plain, simplify, onRules is null ? null : new AlgorithmStep(problem, onRules)];
        return ([.. steps.OfType<IStep>()], simplify);
    }

    /// <summary>No native step sees what was added to the model, so they assist from a child search.</summary>
    private static IStep[] OnOwnModel(Formulation formulation, SolveOptions options)
    {
        Problem problem = formulation.Problem;
        if (SolverCatalogue.NamesAlgorithm(options, problem.Kind))
        {
            throw new InvalidInputException(
                $"Solver '{options.Solver}' cannot honour what was added to the model. Use auto or a MIP solver.");
        }

        IBackend backend = SolverCatalogue.Backend(options, problem.Kind);
        IStep[] start = problem switch
        {
            GeneralKnapsackProblem { Extension: not null } extended => ExtendedPlanner.Start(extended, options),
            GeneralKnapsackProblem general => StartOfRules(general, new(general), options).Steps,
            _ => StartOfMip(problem, options),
        };
        IBackend? named = options.Solver == SolveOptions.Auto ? null : backend;
        return [new AssistStep(formulation, start), new ModelStep(named, incumbent => MipDriver.Prepare(formulation, incumbent))];
    }
}
