using Satchel.Heuristics;
using Satchel.Heuristics.Bins;

namespace Satchel.Patterns;

/// <summary>
/// The patterns of an instance with one weight and too many sizes for an LP. The LP of its <see cref="SizeGrid"/> gives a need, and guides
/// a greedy packing. Each finer grid does the same again.
/// </summary>
internal sealed class GridPatterns(BinSearch state, Fleets fleets, BinTuning tuning) : IPatternSearch
{
    private readonly Search search = state.Search;
    private int points = tuning.FirstGridPoints;

    public bool IsExact => false;

    /// <summary>Solves the next grid, whatever work that takes, since nothing else gains much on so many pieces.</summary>
    public void Continue(long work)
    {
        if (2 * points > tuning.MostPatternRows)
            return;
        Solve(new(state.Instance, points));
        points *= 2;
    }

    public void Dispose()
    {
    }

    private void Solve(SizeGrid grid)
    {
        if (grid.Coarse.Types.Length == 0)
            return;
        var space = new BinPatterns(grid.Coarse, tuning);
        if (ColumnGeneration.ScaleFor(space) == 0)
            return;

        // The cost of a greedy packing limits the bins that the bounds of column generation reckon with.
        List<Load>? start = FirstFit.Complete(grid.Coarse, []);
        Search nested = search.Nested();
        nested.CutOff(start is null ? 0 : grid.Coarse.Ceiling - grid.Coarse.CostOf(start) - 1);
        using var columns = new ColumnGeneration(space, nested, search.Options.Seed, tuning.Patterns);
        columns.Master.Add((start ?? []).Select(BinPatterns.PatternOf));
        Node root = space.Root(grid.Coarse.Ceiling);
        bool hasSolution = columns.Solve(root, nested.Target, long.MaxValue);
        if (root.StabilityCentre is { } prices && grid.NeedAt(prices.Items) is { Total: > 0 } need)
            fleets.Add(need);
        fleets.Cheapest(1, state.BestCost);
        state.OfferLeastCost(fleets.LeastCost);
        if (!hasSolution || state.Instance.PieceCount > tuning.MostGuidedPieces || search.ShouldStop())
            return;

        double[] used = columns.Master.Used.ToArray();
        Load[] patterns =
            [.. columns.Master.Patterns.Select((pattern, column) => BinPatterns.LoadOf(pattern with { Repeat = (long)used[column] }))];
        List<Load> guided = new GuidedFit(state.Instance, grid, (ulong)points).Pack(Array.FindAll(patterns, load => load.Repeat > 0));
        search.AddWork(100 * state.Instance.PieceCount);
        if (new TightFit(state.Instance, search, tuning, (ulong)points).Complete(guided) is { } loads)
            state.Offer(loads);
    }
}
