using Satchel.Heuristics;
using Satchel.Heuristics.Rules;
using Satchel.Heuristics.Steps;
using Satchel.Modeling;
using Satchel.Steps;

namespace Satchel;

/// <summary>The <see cref="Planner"/>'s part for extended problems.</summary>
internal static class ExtendedPlanner
{
    /// <summary>More copies of knapsacks than this are not written out one by one.</summary>
    private const long MostWrittenOut = 100_000;

    public static IStep[] For(GeneralKnapsackProblem problem, SolveOptions options)
    {
        IAlgorithm? algorithm = Planner.Algorithms.Find(options.Solver, problem, options);
        bool isForPlainSolver = algorithm is null or RuleAlgorithm { Name: SolveOptions.Auto } && !SolverCatalogue.IsMip(options);
        if (isForPlainSolver && WrittenOut(problem) is var (written, fleet))
            return [.. Planner.For(written, options), new RestoreStep(fleet.FromPlaces)];
        if (algorithm is ICatalogued { Name: SolveOptions.Auto })
            return ByAuto(problem, algorithm, options);
        if (algorithm is not null)
            return Planner.Algorithms.Plan(problem, algorithm, options);
        if (!SolverCatalogue.IsMip(options))
            throw Refusal(problem, options);

        IBackend backend = SolverCatalogue.Backend(options, problem.Kind);
        if (options.Formulation == FormulationKind.Reflect)
            Reflect.Require(problem);
        var fix = FixStep.OfExtended(problem);
        return [.. Start(problem, options), fix, new MipStep(backend, problem, fix)];
    }

    /// <summary>The named warm start, or else the fast heuristic.</summary>
    public static IStep[] Start(GeneralKnapsackProblem problem, SolveOptions options)
    {
        if (options.WarmStart == SolveOptions.None)
            return [];
        IAlgorithm start = Planner.Algorithms.NamedWarmStart(problem, options) ?? AlgorithmCatalogue.FastHeuristic(problem)!;
        return [new AlgorithmStep(problem, start)];
    }

    /// <summary>The family's own engine if there is one, and then that for rules. A MIP solver gets what is left.</summary>
    private static IStep[] ByAuto(GeneralKnapsackProblem problem, IAlgorithm auto, SolveOptions options)
    {
        SolverCatalogue.Validate(options, problem.Kind);
        IStep[] start = options.WarmStart == SolveOptions.Auto ? [] : Start(problem, options);
        IStep[] own = auto is RuleAlgorithm ? [] : [new AlgorithmStep(problem, auto)];
        var turns = new RuleSearchStep.Turns(RuleTuning.Default);
        var simplify = new SimplifyStep(problem, null, turns.Tuning, packs: false);
        var fix = FixStep.OfExtended(problem, simplify);
        return [.. start, .. own, simplify, new RuleSearchStep(problem, simplify, turns), new CloseGapStep(problem, fix)];
    }

    /// <summary>
    /// Where quantities of knapsacks and a kerf are all that is new, the knapsack problem with each copy listed and the kerf in the
    /// weights, which has the stronger engines. Otherwise null.
    /// </summary>
    private static (GeneralKnapsackProblem Problem, Fleet Fleet)? WrittenOut(GeneralKnapsackProblem problem)
    {
        bool isKnapsackProblem = problem is { Maximizes: true, PacksAll: false, Placements: [], Rules: [], IsExact: true }
            && problem.Knapsacks.All(knapsack => knapsack.Cost == 0)
            && problem.AllResources().All(resource => resource.Capacities.All(capacity => capacity >= 0));
        if (!isKnapsackProblem)
            return null;
        long[] copies = Fleet.MostCopies(problem);
        if (copies.Sum(count => (decimal)count) is 0 or > MostWrittenOut)
            return null;

        var fleet = new Fleet(copies);
        int[] kinds = [.. Enumerable.Range(0, fleet.Count).Select(fleet.KindOf)];
        try
        {
            GeneralKnapsackProblem written = new(
                problem.Items.Select(item => item with { Weight = item.Weight + problem.Kerf }),
                kinds.Select(kind => new Knapsack(problem.RoomOf(kind, 0) ?? Knapsack.NoLimit)),
                problem.Stock,
                problem.Resources.Select(one => new Resource(one.Name, one.Usage, kinds.Select(kind => one.Capacities[kind]))));
            return (written, fleet);
        }
        catch (InvalidInputException)
        {
            // With the kerf, the weights add up to too much.
            return null;
        }
    }

    private static InvalidInputException Refusal(GeneralKnapsackProblem problem, SolveOptions options)
    {
        if (SolverNames.Unfit(options, options.Solver, problem) is { } unfit)
            return unfit;
        SolverCatalogue.Validate(options with { WarmStart = SolveOptions.None }, null);
        bool isOfItsKind = ExtendedFamily.All.SelectMany(family => family.Algorithms)
            .Any(algorithm => algorithm.Name == options.Solver && algorithm.Info.Problems.Contains(problem.Kind));
        string lack = isOfItsKind ? "all the rules, resources and numbers of this problem" : problem.Extension!;
        return new($"Solver '{options.Solver}' cannot honour {lack}. Use auto, branch-and-bound, local-search or a MIP solver.");
    }
}
