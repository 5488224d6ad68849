namespace Satchel.Modeling;

/// <content>What passes into a running solver: lazy constraints, the solutions of other solvers, and an earlier basis.</content>
internal sealed partial class MipSearch
{
    /// <summary>A row must be missed by this much, relatively, for a solver to see that its solution breaks it.</summary>
    private const double VisibleMiss = 2e-6;

    /// <summary>The last solution that this solver was given from another.</summary>
    private decimal[]? lastShared;

    private static bool IsBroken(BackendModel rows, int row, double[] values)
    {
        double sum = 0;
        for (int index = rows.RowStarts.Span[row]; index < rows.RowStarts.Span[row + 1]; index++)
            sum += rows.Coefficients.Span[index] * values[rows.Columns.Span[index]];
        double miss = Math.Max(rows.RowLower.Span[row] - sum, sum - rows.RowUpper.Span[row]);
        return miss > VisibleMiss * Math.Max(1, Math.Abs(sum));
    }

    private SearchHooks HooksFor(BackendRun run, BackendModel translated, CancellationTokenSource interruption)
    {
        Model owner = model.Model;
        bool keepsBasis = !seeksAnySolution && KeptBasis.Suits(model, translated);
        return new()
        {
            Review = values => run.Guarded(() => Review(values, interruption), new BackendModelBuilder().Build(costs: null)),
            NextSolution = () => run.Guarded(() => NextSolution(translated), null),
            StartBasis = keepsBasis ? owner.LastBasis?.For(model) : null,
            KeepBasis = keepsBasis ? basis => owner.LastBasis = new(model, basis) : null,
        };
    }

    /// <summary>
    /// A solution that the checker refuses for another reason is left to the solver, as it is without lazy constraints. One that no row
    /// in the solver's numbers cuts off ends the round, since the solver would drop its node; the next has the cuts as rows of the model.
    /// </summary>
    private BackendModel? Review(double[] values, CancellationTokenSource interruption)
    {
        new ReportedSolution(model, values, origin).OfferTo(context, prover, isLastResort: false);
        if (verifier.LastCuts is not { } cuts)
            return null;
        ModelSnapshot alone = model.WithRows(cuts, keepsOwn: false);
        BackendModel rows = new Translation(alone, prover.IsExact, new HashSet<int>(), areAllStrict: false)
            .Build(costs: null, CancellationToken.None);
        if (!rows.HasCarries && Enumerable.Range(0, rows.RowCount).Any(row => IsBroken(rows, row, values)))
            return rows;
        isTrusted = false;
        context.NeedsNewCuts = verifier.HasNewCuts;
        interruption.Cancel();
        return new BackendModelBuilder().Build(costs: null);
    }

    private double[]? NextSolution(BackendModel translated)
    {
        if (toBeat is not null || seeksAnySolution || verifier.BestValues is not { } best || best == lastShared)
            return null;
        lastShared = best;
        decimal? worth = verifier.BestWorth;
        bool isNews = Latest?.Worth is not { } own || (incumbent.Maximises ? worth > own : worth < own);
        return isNews && InView(best) is { } values ? Translation.AddCarries(translated, values) : null;
    }
}
