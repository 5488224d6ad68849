using Satchel.Backends;
using Satchel.Heuristics.Rules;
using Satchel.Patterns;

namespace Satchel.Steps;

/// <summary>
/// The search of <c>auto</c> for a problem with rules. In one knapsack, and with costs of knapsacks or placements, the native search and a
/// MIP solver take turns of growing length, each from the other's best solution. A MIP solver's cuts pay on many short rows and hardly on
/// dense ones, so the shape says how soon it gets its first turn. The step ends once that solver has shown the better bound, or the native
/// search can do no more, and leaves the rest to a <see cref="CloseGapStep"/>.
/// </summary>
internal sealed class RuleSearchStep(GeneralKnapsackProblem problem, SimplifyStep start, RuleSearchStep.Turns turns) : IStep
{
    /// <summary>With more dense rows than this, cuts gain little.</summary>
    private const int MostDenseRows = 3;

    private const int Growth = 8;

    /// <summary>A turn ends before a gap too small for floating point needs confirming.</summary>
    private const double LeastGap = 1e-9;

    public void Run(Incumbent incumbent)
    {
        if (start.Native is not { } native)
            return;
        RuleMethod method = RuleMethod.Managed with { Patterns = PatternBound.Create, HandsOver = true, Tuning = turns.Tuning };
        double work = native.Instance is { } instance ? FirstWork(instance) : long.MaxValue;
        for (double nodes = turns.Nodes; native.Search(method, (long)work); nodes *= Growth)
        {
            if (incumbent.ShouldStop() || MipHalvesGap(native, (long)nodes, incumbent) || incumbent.ShouldStop())
                return;
            work *= Growth;
        }
    }

    private long FirstWork(RuleInstance instance)
    {
        // Openers and pieces that are tied to their knapsacks hinder the local search, and not a MIP solver.
        if (instance.KnapsackCount > 1)
            return problem.Placements.Count > 0 || problem.Knapsacks.Any(knapsack => knapsack.Cost > 0) ? turns.EarlyWork : long.MaxValue;

        BinaryProgram program = instance.Totals;
        int dense = program.Rows.Count(row => turns.Tuning.IsDense(row, program));
        bool suitsCuts = dense <= MostDenseRows && dense < program.Rows.Length && !ConflictGraph.Suits(program, turns.Tuning);
        return suitsCuts ? turns.EarlyWork : turns.LateWork;
    }

    /// <summary>Gives the MIP solver a turn, unless the model is so large that its first node would outlast that.</summary>
    private bool MipHalvesGap(RuleRun native, long nodes, Incumbent incumbent)
    {
        Fixings? fixings = native.Fix();
        int knapsacks = native.Instance!.KnapsackCount;
        long variables = knapsacks > 1 ? (long)problem.Table.Count * knapsacks : problem.Table.Count - (fixings?.FixedCount ?? 0);
        if (variables > turns.ItemsPerNode * nodes)
            return false;
        Incumbent child = incumbent.CreateChild(incumbent.Options with
        {
            Parameters = new Dictionary<string, string> { ["limits/totalnodes"] = $"{nodes}" },
        });
        child.AddLimits(incumbent.Phase.TimeLeft, Math.Max(incumbent.Phase.Tolerance, LeastGap), 0);
        if (incumbent is { Selection: { } best, Best.Objective: { } worth })
            child.Offer(worth, best);
        try
        {
            var fix = new FixStep(_ => fixings);
            IStep[] steps = [fix, new MipStep(BackendCatalogue.Create(SolverCatalogue.DefaultBackend), problem, fix)];
            steps.Run(child);
        }
        catch (SolverUnavailableException)
        {
            // It was not asked for, and the native search goes on.
            return false;
        }

        decimal? nativeBound = incumbent.Best.Bound;
        if (child.Selection is { } found)
            incumbent.Offer(problem.Check(found).Objective, found);
        incumbent.TakeBoundOf(child);
        (decimal? objective, decimal? bound) = incumbent.Best;
        int sign = problem.Maximizes ? 1 : -1;
        return objective is null || sign * (bound - objective) < sign * (nativeBound - objective) / 2;
    }

    /// <summary>The lengths of the first turns. They are counted and not timed, so that a solve can be repeated.</summary>
    /// <param name="Tuning">The constants of the native search.</param>
    /// <param name="EarlyWork">Its work where the shape suits a MIP solver: about half a second's.</param>
    /// <param name="LateWork">Its work elsewhere.</param>
    /// <param name="Nodes">The nodes of the MIP solver.</param>
    /// <param name="ItemsPerNode">The most open items for each of those nodes.</param>
    internal sealed record Turns(
        RuleTuning Tuning, long EarlyWork = 100_000_000, long LateWork = 4_000_000_000, long Nodes = 200, long ItemsPerNode = 10);
}
