namespace Satchel.Heuristics.Rules;

/// <summary>The LP of a whole program, solved as far as size and work allow. Its bound holds in any case.</summary>
/// <param name="Bound">The bound, the prices and the reduced profits.</param>
/// <param name="Values">How far it takes each piece.</param>
/// <param name="IsSolved">Whether the values are the LP's optimum, and not only a guess.</param>
internal sealed record RootLp(DualBound Bound, double[] Values, bool IsSolved)
{
    /// <summary>The cells of a tableau that count as one unit of work.</summary>
    public const int CellsPerWork = 4;

    private const int PivotsBetweenChecks = 8;

    /// <summary>Stops once the bound is below the search's target.</summary>
    public static RootLp Of(BinaryProgram program, Search search, RuleTuning tuning)
    {
        var open = new ItemStatus[program.Count];
        var bound = new DualBound(program);
        double[] values = new double[program.Count];
        long cells = Tableau.CellsFor(program);
        bool fits = cells <= Math.Min(tuning.MostCells, search.Workspace.Free / 16);
        if (fits && BySimplex(program, bound.Prices, values, search, tuning) is not LpEnd.OutOfPivots and var end)
        {
            bound.Evaluate(open);
            return new(bound, values, end == LpEnd.Optimal);
        }

        var rough = new DualBound(program);
        ByCoordinates(program, rough.Prices, search, tuning);
        rough.Evaluate(open);
        bound.Evaluate(open);
        bound = rough.Profit < bound.Profit ? rough : bound;
        for (int piece = 0; piece < values.Length; piece++)
            values[piece] = bound.ReducedProfits[piece] > 0 ? 1 : 0;
        return new(bound, values, IsSolved: false);
    }

    private static LpEnd BySimplex(BinaryProgram program, double[] prices, double[] values, Search search, RuleTuning tuning)
    {
        using var tableau = new Tableau(program, search.Workspace);
        tableau.Load();
        search.AddWork(Tableau.CellsFor(program) / CellsPerWork);
        var simplex = new DualSimplex(program);
        LpEnd end;
        do
        {
            long before = simplex.Work;
            end = simplex.Solve(tableau, search.Target - program.BaseValue - 0.5, PivotsBetweenChecks);
            search.AddWork((simplex.Work - before) / CellsPerWork);
        }
        while (end == LpEnd.OutOfPivots && simplex.Work / CellsPerWork < tuning.RootLpWork && !search.ShouldStop());

        simplex.ReadPrices(tableau, prices);
        tableau.ReadValues(values);
        return end;
    }

    /// <summary>It makes one pass even after a stop, so that there is a fair bound.</summary>
    private static void ByCoordinates(BinaryProgram program, double[] prices, Search search, RuleTuning tuning)
    {
        var descent = new CoordinatePrices(program, prices);
        long workPerPass = 8 * program.Size;
        for (int pass = 1; descent.Pass() > 1e-9 && pass < tuning.MostPricePasses; pass++)
        {
            search.AddWork(workPerPass);
            if (pass * workPerPass > tuning.RootLpWork || search.ShouldStop())
                return;
        }
    }
}
