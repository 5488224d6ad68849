using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Large neighbourhood search (Shaw 1998): frees some pieces of the best solution and places them anew by the exact search. It frees those
/// that the LP is least sure of, with noise, and with each the pieces that a rule would otherwise hold it back by. In several knapsacks it
/// repacks one or two. A neighbourhood grows while its search ends within a fixed work, and shrinks otherwise.
/// </summary>
internal sealed class Neighbourhoods(RuleInstance instance, RuleTuning tuning, ulong seed)
{
    private readonly bool[] isFree = new bool[instance.Count];
    private readonly List<int> free = [];
    private ulong randomState = seed;
    private double size = tuning.FirstNeighbourhood;

    /// <summary>Searches one neighbourhood of the best solution, which must exist.</summary>
    /// <param name="search">Has that solution, and gets a better one.</param>
    /// <param name="program">The pooled instance, or for one knapsack a part of it.</param>
    /// <param name="lp">Its LP.</param>
    public void Improve(Search search, BinaryProgram program, RootLp lp)
    {
        int[] places = PlacesOf(search.Best, instance.Count);
        var effort = new Effort(search, tuning.NeighbourhoodWork);
        effort.Spend(program.Size + (10L * instance.Count));
        Array.Clear(isFree);
        free.Clear();
        bool isComplete = instance.KnapsackCount == 1 ? Reselect(places, program, lp, effort) : Repack(places, lp, effort);
        effort.Check();
        size = Math.Clamp(isComplete ? (size * 1.03) + 0.1 : size / 1.06, 4, instance.Count + 4);
    }

    private bool Reselect(int[] places, BinaryProgram program, RootLp lp, Effort effort)
    {
        var movers = new Movers(program, places, tuning);
        double[] losses = movers.Losses(lp);
        foreach (int piece in MostDoubtful(losses, _ => true))
        {
            if (free.Count >= size)
                break;
            Free(piece, movers, losses, depth: 0);
        }

        var statuses = new ItemStatus[places.Length];
        for (int piece = 0; piece < places.Length; piece++)
            statuses[piece] = isFree[piece] ? ItemStatus.Open : places[piece] == Out ? ItemStatus.Out : ItemStatus.In;
        return Subproblem.Solve(program, statuses, effort, tuning, (_, found) => instance.Offer(found, effort.Search));
    }

    private void Free(int piece, Movers movers, double[] losses, int depth)
    {
        if (isFree[piece])
            return;
        isFree[piece] = true;
        free.Add(piece);
        foreach (int partner in depth < tuning.LongestChain ? movers.PartnersOf(piece, losses, isFree) : [])
            Free(partner, movers, losses, depth + 1);
    }

    private bool Repack(int[] places, RootLp lp, Effort effort)
    {
        int[] knapsacks = [.. Enumerable.Range(0, 1 + FastRandom.Next(ref randomState, 2))
            .Select(_ => FastRandom.Next(ref randomState, instance.KnapsackCount)).Distinct()];
        if (!Flattening.Fits(instance, knapsacks.Length))
            return true;
        double[] losses = Array.ConvertAll(lp.Bound.ReducedProfits[..places.Length], reduced => Math.Max(-reduced, 0) + 1);
        int each = (int)(size / knapsacks.Length / knapsacks.Length / 2) + 1;
        free.AddRange(MostDoubtful(losses, piece => places[piece] == Out).Take(each));
        free.AddRange(MostDoubtful(losses, piece => knapsacks.Contains(places[piece])).Take(2 * each));
        (BinaryProgram program, Func<int[], int[]> restore) = Flattening.Of(instance, places, free, knapsacks);
        return Subproblem.Solve(
            program, new ItemStatus[program.Count], effort, tuning, (_, found) => instance.Offer(restore(found), effort.Search));
    }

    /// <summary>The pieces by their losses, each times a random factor. It draws them as they are asked for.</summary>
    private IEnumerable<int> MostDoubtful(double[] losses, Func<int, bool> counts)
    {
        const int Resolution = 1 << 20;
        List<(int, double)> scored = [];
        for (int piece = 0; piece < losses.Length; piece++)
        {
            if (counts(piece))
                scored.Add((piece, losses[piece] * Math.Sqrt(1.0 + FastRandom.Next(ref randomState, Resolution))));
        }

        var queue = new PriorityQueue<int, double>(scored);
        while (queue.TryDequeue(out int piece, out _))
            yield return piece;
    }
}
