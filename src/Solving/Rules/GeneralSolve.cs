using Satchel.Heuristics;
using Satchel.Modeling;

namespace Satchel.Rules;

/// <summary>
/// Solves a general problem: natively where it is a plain one in disguise, and otherwise as a MIP, with a bound and a start from
/// the plain problem and from shadow prices.
/// </summary>
internal static class GeneralSolve
{
    private const int CoreItems = 150;

    /// <summary>The most nodes that the search of those items takes.</summary>
    private const int CoreNodes = 1000;

    /// <summary>That search only looks for a start, so it ends before a gap too small for floating point needs confirming.</summary>
    private const double CoreGap = 1e-6;

    /// <summary>The most work, about a second's, that goes to a plain problem when that is only a help.</summary>
    private const long MostHelp = 200_000_000;

    /// <summary>Under a time limit, the help is about an eighth of it.</summary>
    private const long HelpPerSecond = MostHelp / 8;

    public static void Run(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        SolveOptions options = incumbent.Options;
        var simple = new Simplification(problem);
        if (SolverCatalogue.IsMip(options.Solver) || (options.Solver == SolveOptions.Auto && simple.Ignored is not null))
        {
            RunMip(problem, simple, incumbent);
        }
        else if (simple is { Ignored: null, Plain: { } plain })
        {
            ProblemSolve.Run(plain, incumbent);
            incumbent.Restate(simple.Restore);
        }
        else
        {
            SolverCatalogue.Validate(options, null);
            throw new InvalidInputException($"Solver '{options.Solver}' cannot honour {simple.Ignored}. Use auto or a MIP solver.");
        }

        if (incumbent.IsInfeasible && problem.Rules.Count > 0)
            Explanation.Tell(problem, incumbent);
    }

    /// <summary>Solves relaxations apart from the incumbent. Returns their bound, and any packing that meets the rules.</summary>
    public static (decimal? Bound, Selection? Start, ShadowPrices? Prices) Help(
        GeneralKnapsackProblem problem, Simplification simple, Incumbent incumbent)
    {
        SolveOptions options = incumbent.Options;
        if (options.WarmStart == SolveOptions.None && !options.Reduce)
            return default;
        (decimal? bound, Selection packing) = (null, Selection.Empty);
        if (simple.Plain is { } plain)
        {
            Incumbent apart = Apart(incumbent);
            bound = NativeRun.Run(plain, SolverCatalogue.NamedWarmStart(options, plain.Kind) ?? Helper(options, plain), apart);
            packing = simple.Restore(apart.Selection ?? packing);
        }

        if (simple.Ignored is not null && Pooled(problem) is { } pooled)
            bound = new[] { bound, NativeRun.Run(pooled, Helper(options, pooled), Apart(incumbent)) }.Min();

        Selection[] tried = [packing];
        ShadowPrices? prices = null;
        if (!problem.Check(packing).IsFeasible)
        {
            Selection repaired = Repair.Of(problem, packing, incumbent.ShouldStop);
            prices = new(problem, incumbent.ShouldStop);
            bound = new[] { bound, prices.Bound }.Min();
            tried =
            [
                Repair.AtPrices(problem, prices, dearestFirst: false, incumbent.ShouldStop),
                Repair.AtPrices(problem, prices, dearestFirst: true, incumbent.ShouldStop),
                repaired,
            ];
        }

        return (bound, tried.Select(start => (start, Verdict: problem.Check(start))).Where(one => one.Verdict.IsFeasible)
            .OrderByDescending(one => one.Verdict.Objective).FirstOrDefault().start, prices);
    }

    private static Algorithm Helper(SolveOptions options, Problem plain) =>
        Algorithms.Find(options.Solver, plain.Kind) ?? Algorithms.FastHeuristic(plain.Kind);

    private static Incumbent Apart(Incumbent incumbent)
    {
        double seconds = incumbent.Options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        return incumbent.CreateChild(workLimit: (long)Math.Min(MostHelp, seconds * HelpPerSecond));
    }

    /// <summary>
    /// Several knapsacks as one, where required items and groups stay native. Every solution fits it and meets the rules that speak of
    /// no knapsack, so its bound holds. Null where there is nothing to gain.
    /// </summary>
    private static Problem? Pooled(GeneralKnapsackProblem problem)
    {
        if (problem.Limits.Length < 2)
            return null;
        Rule[] rules = [.. problem.ResolvedRules
            .Where(rule => rule.Knapsacks is [] && Array.TrueForAll(rule.Rows, row => row is { IgnoresKnapsacks: true, IsImplication: false }))
            .Select(rule => rule.Source)];
        Knapsack pool = new(GeneralStock.Room(problem.Knapsacks.Select(knapsack => knapsack.Capacity)));
        return rules is [] ? null : new Simplification(new(problem.Table, [pool], problem.Stock, [], rules, null)).Plain;
    }

    /// <summary>In one large knapsack, a small model of the items in doubt finds a start so good that most others can be fixed.</summary>
    private static void SearchCore(IBackend backend, GeneralKnapsackProblem problem, ShadowPrices prices, Incumbent incumbent)
    {
        if (problem.Limits.Length != 1 || problem.Table.Count < 10 * CoreItems || incumbent.Selection is not { } start
            || incumbent.ShouldStop())
            return;
        Incumbent apart = incumbent.CreateChild(incumbent.Options with
        {
            Gap = Math.Max(incumbent.Options.Gap, CoreGap),
            Parameters = new Dictionary<string, string> { ["limits/totalnodes"] = $"{CoreNodes}" },
        });
        apart.Offer(problem.Check(start).Objective, start);
        MipDriver.Run(backend, problem, () => Formulation.Of(problem, prices.Core(start, CoreItems), incumbent.Options), apart);
        incumbent.Offer(problem.Check(apart.Selection!).Objective, apart.Selection!);
    }

    private static void RunMip(GeneralKnapsackProblem problem, Simplification simple, Incumbent incumbent)
    {
        SolveOptions options = incumbent.Options;
        IBackend backend = SolverCatalogue.Backend(options with { WarmStart = SolveOptions.None }, problem.Kind);
        (decimal? bound, Selection? start, ShadowPrices? prices) = Help(problem, simple, incumbent);
        if (start is not null)
            incumbent.Offer(problem.Check(start).Objective, start);
        bool reduces = options.Solver == SolveOptions.Auto || options.Reduce;
        if (bound is not null)
            incumbent.OfferBound(bound.Value);
        if (options.Solver == SolveOptions.Auto && prices is not null)
            SearchCore(backend, problem, prices, incumbent);
        MipDriver.Run(backend, problem, () => Formulation.Of(problem, reduces ? Fixed() : null, options), incumbent);

        Fixings? Fixed()
        {
            if (prices?.Bound is null || incumbent is not { Selection: { } best, Best.Objective: { } worth })
                return null;
            Fixings fixings = prices.Around(best, worth);
            incumbent.Record("fixedItems", fixings.FixedCount);
            return fixings;
        }
    }
}
