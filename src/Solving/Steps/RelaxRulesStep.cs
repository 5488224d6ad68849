using Satchel.Heuristics;
using Satchel.Heuristics.Steps;
using Satchel.Rules;

namespace Satchel.Steps;

/// <summary>
/// Gets a bound and a start for a problem with rules from three relaxations: the plain problem, its knapsacks pooled into one, and a
/// price on each resource and rule. Their packings are repaired until one meets the rules.
/// </summary>
/// <param name="problem">What to solve.</param>
/// <param name="simple">Its plain problem.</param>
/// <param name="warmStart">What solves that; null for the family's own choice.</param>
internal sealed class RelaxRulesStep(GeneralKnapsackProblem problem, Simplification simple, IAlgorithm? warmStart) : IStep
{
    /// <summary>The most work, about a second's, that goes to each plain problem.</summary>
    private const long MostWork = 200_000_000;

    /// <summary>Under a time limit, that work is about an eighth of it.</summary>
    private const long WorkPerSecond = MostWork / 8;

    /// <summary>Null before it has run, and when the plain problem's packing met the rules as it was.</summary>
    public ShadowPrices? Prices { get; private set; }

    public void Run(Incumbent incumbent)
    {
        Selection packing = Selection.Empty;
        List<Incumbent> relaxations = [];
        if (simple.Plain is { } plain)
        {
            relaxations.Add(Solve(plain, warmStart, incumbent));
            packing = simple.Restore(relaxations[0].Selection ?? packing);
        }

        if (simple.Ignored is not null && Pooled() is { } pooled)
            relaxations.Add(Solve(pooled, null, incumbent));

        foreach (Selection start in problem.Check(packing).IsFeasible ? [packing] : Repaired(packing, incumbent))
        {
            if (problem.Check(start) is { IsFeasible: true } verdict)
                incumbent.Offer(verdict.Objective, start);
        }

        relaxations.ForEach(incumbent.TakeBoundOf);
        if (Prices?.Bound is { } bound)
            incumbent.OfferBound(bound);
    }

    /// <summary>Under <c>auto</c> the exact engine gets the work; a named solver is given no more than the fast heuristic's help.</summary>
    private static Incumbent Solve(Problem plain, IAlgorithm? algorithm, Incumbent incumbent)
    {
        SolveOptions options = incumbent.Options;
        if (options.Solver == SolveOptions.Auto)
            algorithm ??= AlgorithmCatalogue.Managed.Find(SolveOptions.Auto, plain, options);
        double seconds = options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        Incumbent child = incumbent.CreateChild(workLimit: (long)Math.Min(MostWork, seconds * WorkPerSecond));
        IStep[] steps = [new AlgorithmStep(plain, algorithm ?? Family.Of(plain).FastHeuristic)];
        steps.Run(child);
        return child;
    }

    private Selection[] Repaired(Selection packing, Incumbent incumbent)
    {
        Selection repaired = Repair.Of(problem, packing, incumbent.ShouldStop);
        Prices = new(problem, incumbent.ShouldStop);
        return
        [
            Repair.AtPrices(problem, Prices, dearestFirst: false, incumbent.ShouldStop),
            Repair.AtPrices(problem, Prices, dearestFirst: true, incumbent.ShouldStop),
            repaired,
        ];
    }

    /// <summary>
    /// Several knapsacks as one, where required items and groups stay native. Every solution fits it and meets the rules that speak of
    /// no knapsack, so its bound holds. Null where there is nothing to gain.
    /// </summary>
    private Problem? Pooled()
    {
        if (problem.Limits.Length < 2)
            return null;
        Rule[] rules = [.. problem.ResolvedRules.Where(HoldsInPool).Select(rule => rule.Source)];
        Knapsack pool = new(GeneralStock.Room(problem.Knapsacks.Select(knapsack => knapsack.Capacity)));
        return rules is [] ? null : new Simplification(new(problem.Table, [pool], problem.Stock, [], rules, null)).Plain;

        static bool HoldsInPool(ResolvedRule rule) => rule.Knapsacks is []
            && Array.TrueForAll(rule.Rows, row => row.IgnoresKnapsacks && (row.CountLimits is not null || row.IsAtMostOne));
    }
}
