using Satchel.Heuristics.Rules;
using static Satchel.SolverKind;

namespace Satchel.Heuristics.Bins;

/// <summary>Problems in which everything is packed, no number depends on the knapsack, and no item makes room.</summary>
internal sealed class BinFamily : ExtendedFamily
{
    /// <summary>The most pieces in all, so that counts and their small multiples stay far from 2^62.</summary>
    private const long MostPieces = 1L << 50;

    /// <summary>The work, some hundredths of a second's, after which the fast heuristic begins no turn.</summary>
    private const long QuickWork = 4_000_000;

    public override ExtendedAlgorithm[] Algorithms { get; } =
    [
        Auto(patterns: null),
        Of("repack", Heuristic, IsHeld, (state, _) => BinEngine.Solve(state, null, QuickWork, BinTuning.Default),
            "Greedy packings, and a short local search on overflow in ever cheaper fleets. It knows every rule."),
        Of("first-fit-decreasing", Heuristic, problem => IsHeld(problem) && !new BinRules(problem).HasOthers,
            (state, _) => BinEngine.Baseline(state, instance => FirstFit.Complete(instance, [])),
            "Each piece, the largest first, goes into the first bin that holds it (Johnson 1973). The bound is L2."),
        Of("best-fit-decreasing", Heuristic, HasOneWeight, (state, _) => BinEngine.Baseline(state, BestFit.Pack),
            "Each piece, the largest first, goes into the fullest bin that holds it (Johnson 1973). The bound is L2."),
        Of("l2-bound", Heuristic, IsHeld, (state, _) => BinEngine.Baseline(state, _ => null),
            "The bound L2 of Martello and Toth (1990) alone, without a packing."),
    ];

    /// <summary>The engine with these patterns, for a pipeline that goes on. Without them, the engine for rules does that.</summary>
    public static ExtendedAlgorithm Auto(PatternFactory? patterns) => Of(
        SolveOptions.Auto, Automatic, IsHeld, (state, incumbent) =>
        {
            BinEngine.Solve(state, patterns, long.MaxValue, BinTuning.Default);
            if (patterns is null && !incumbent.ShouldStop())
                new RuleRun(state.Form.Problem, incumbent, RuleTuning.Default).Search(RuleMethod.Managed);
        },
        "Bounds from sizes, greedy packings and local search; then column generation, dives and an exact search.");

    public override bool Holds(GeneralKnapsackProblem problem) => IsHeld(problem);

    private static bool HasOneWeight(GeneralKnapsackProblem problem) => problem is { Resources: [], Rules: [] } && IsHeld(problem);

    private static bool IsHeld(GeneralKnapsackProblem problem)
    {
        if (!problem.PacksAll || problem.Placements.Count > 0 || problem.Knapsacks.Count == 0 || problem.Kind == ProblemKind.Minkp)
            return false;
        double pieces = problem.Quantities.Sum(quantity => (double)quantity);
        double weight = Enumerable.Range(0, problem.Table.Count)
            .Sum(item => (double)(problem.Table.Weights[item] + problem.Kerf + 1) * Math.Max(1, problem.Available(item)));
        return pieces is > 0 and <= MostPieces && weight < Column.MaxTotal / 2 && problem.Table.Weights.Min >= 0
            && problem.Knapsacks.All(knapsack => knapsack.Capacity >= 0)
            && problem.Resources.All(resource => resource.Usage.Concat(resource.Capacities).All(number => number >= 0))
            && BinWriter.CostsOf(problem) is not null;
    }

    /// <summary>
    /// Every packing takes the same copies, so a rule that does not ask where they go holds in all or in none. The search leaves such rules
    /// out, and would look for a packing in vain.
    /// </summary>
    private static bool IsBrokenByAllItems(ResolvedRule rule)
    {
        if (!Array.TrueForAll(rule.Rows, row => row is { IgnoresKnapsacks: true, Measure: Measure.Copies or Measure.Presence }))
            return false;
        Pick[] all = [.. rule.Items.Select(item => new Pick(item, rule.Problem.Available(item))).Where(pick => pick.Count > 0)];
        return !rule.Source.IsMetBy(rule, all, [new(0, 0)]);
    }

    private static ExtendedAlgorithm Of(
        string name, SolverKind kind, Func<GeneralKnapsackProblem, bool> canSolve, Action<BinSearch, Incumbent> run, string description)
    {
        return new(new(name, kind, [ProblemKind.Bpp, ProblemKind.Gap], description), canSolve, Run);

        void Run(GeneralKnapsackProblem problem, Incumbent incumbent)
        {
            if (problem.ResolvedRules.Any(IsBrokenByAllItems))
            {
                incumbent.ProveInfeasible();
                return;
            }

            var state = new BinSearch(problem, incumbent);
            run(state, incumbent);
            incumbent.Spend(state.Search.Work);
        }
    }
}
