namespace Satchel.Modeling;

/// <summary>
/// A callback with no tolerance refuses x = 7.66666666666667 under 3 x ≤ 23, and no solver sees a miss so small. So the continuous part of
/// such a candidate is solved again, a hair inside the cuts. That only looks for a solution: no bound rests on the narrower cuts.
/// </summary>
internal static class NearMisses
{
    /// <summary>Far more than the rounding of a value, and far less than what a proof allows, relative to a row's terms.</summary>
    private const decimal Hair = 1e-12m;

    /// <summary>Each new point may earn another cut, as on a curved boundary.</summary>
    private const int MostTries = 20;

    /// <summary>For values that the verifier has just refused by cuts. Returns whether it has passed others in their place.</summary>
    public static bool Mend(MipContext context, Prover prover, decimal[] values)
    {
        Verifier verifier = context.Verifier;
        ModelSnapshot model = verifier.Model;
        if (model.IsAllInteger || verifier.LastCuts is not { Length: > 0 } first || !AreMet(first, values))
            return false;
        List<LinearRow> narrowed = [];
        Row[] rows = model.Rows.ToArray();
        decimal[]? point = values;
        for (int tries = 0; tries < MostTries && verifier.LastCuts is { Length: > 0 } cuts && AreMet(cuts, point); tries++)
        {
            narrowed.AddRange(cuts.Select(cut => Narrow(cut, values)));
            rows = Array.ConvertAll(rows, row => IsAmong(cuts, row) ? row with { Lower = null, Upper = null } : row);
            point = ContinuousPart.Solve(context, prover, model.With(otherRows: rows).WithRows(narrowed, keepsOwn: true), values);
            if (point is null)
                break;
            verifier.LastCuts = null;
            if (verifier.Offer(point) is null)
                return true;
        }

        verifier.LastCuts = first;
        context.Claims.Tell($"A lazy callback refused a candidate that misses '{model.Notation.Of(first[0])}' by less than a solver can "
            + "see. Let it pass a miss of about 1e-5.");
        return false;

        // A solver's presolve takes a cut and its narrower twin for the same, and may keep either.
        bool IsAmong(LinearRow[] cuts, Row row) => Array.Exists(cuts, cut =>
            cut.Lower == row.Lower && cut.Upper == row.Upper && model.Terms.Slice(row.Start, row.Count).SequenceEqual(cut.Terms));

        bool AreMet(LinearRow[] cuts, decimal[] candidate) => Array.TrueForAll(cuts, cut => ModelChecker.Holds(model, cut, candidate));
    }

    private static LinearRow Narrow(LinearRow cut, decimal[] values)
    {
        decimal hair = Hair * Math.Max(1, cut.Terms.Sum(term => Math.Abs(term.Coefficient * values[term.Variable])));
        return cut.Lower == cut.Upper ? cut : cut with { Lower = cut.Lower + hair, Upper = cut.Upper - hair };
    }
}
