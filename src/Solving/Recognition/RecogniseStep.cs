using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// Finds a knapsack family in a model by its structure. If that is the whole model, the native <c>auto</c> solves it. With further rows, a
/// short native search gives a start and a bound. Every reading is a relaxation, and every solution goes through the checker. Whatever is
/// left, unboundedness included, is for the MIP step that follows.
/// </summary>
/// <param name="verifier">Holds the model, and checks its solutions.</param>
/// <param name="hasFurtherConditions">Whether the model has conditions that its rows do not show.</param>
internal sealed class RecogniseStep(Verifier verifier, bool hasFurtherConditions) : IStep
{
    /// <summary>A model in which nothing has a weight is read only up to this many nonzeros beyond those of a count and groups.</summary>
    private const int MostFurtherCounts = 10_000;

    public void Run(Incumbent incumbent)
    {
        bool mayHelp = incumbent.Options.WarmStart != SolveOptions.None;
        if (incumbent.ShouldStop() || (hasFurtherConditions && !mayHelp) || OnlyCounts(verifier.Model))
            return;
        if (UnlessRefused(() => ModelReader.Read(verifier.Model)) is not { } model)
            return;
        if (model.Program.IsInfeasible)
        {
            incumbent.ProveInfeasible();
            return;
        }

        bool mayBeWhole = !hasFurtherConditions && model.Program.RelaxedRows == 0;
        if (incumbent.ShouldStop() || !(mayBeWhole || mayHelp) || UnlessRefused(() => new Layout(model, false)) is not { } layout)
            return;
        if (mayBeWhole && UnlessRefused(() => Recogniser.Whole(model, layout)) is { } whole)
        {
            incumbent.Record("recognised", 1);
            incumbent.Record("recognisedRows", verifier.Model.Rows.Length);
            new NativeSolve(verifier, model, whole).SolveWhole(incumbent);
        }
        else if (mayHelp && UnlessRefused(() => Recogniser.Relaxation(layout)) is { } part)
        {
            incumbent.Record("recognisedRows", verifier.Model.Rows.Length - model.Program.RelaxedRows - part.RelaxedRows);
            new NativeSolve(verifier, model, part).Assist(incumbent);
        }
    }

    /// <summary>Numbers that are too long for us, or for a problem, may still do for a MIP solver.</summary>
    private static T? UnlessRefused<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception refusal) when (refusal is OverflowException or InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>Whether it is a large model of the set covering kind, which is turned down without a copy.</summary>
    private static bool OnlyCounts(ModelSnapshot model)
    {
        long nonzeros = 0;
        for (int row = 0; row < model.Rows.Length; row++)
        {
            ReadOnlySpan<Term> terms = model.TermsOf(row);
            foreach (Term term in terms)
            {
                if (Math.Abs(term.Coefficient) != Math.Abs(terms[0].Coefficient))
                    return false;
            }

            nonzeros += terms.Length > 1 ? terms.Length : 0;
        }

        return nonzeros > (2L * model.Domains.Length) + MostFurtherCounts;
    }
}
