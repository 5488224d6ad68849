namespace Satchel.Modeling;

/// <summary>
/// The linear program that is left of a mixed model once its integer variables have values. Their terms move to the sides in exact
/// arithmetic, so it holds no big M.
/// </summary>
internal static class ContinuousPart
{
    /// <summary>The values with the best continuous part for their integers; null if the solver finds none.</summary>
    public static decimal[]? Solve(MipContext context, Prover prover, ModelSnapshot model, decimal[] values)
    {
        int[] continuous = [.. Enumerable.Range(0, values.Length).Where(variable => !model.Domains[variable].IsInteger)];
        if (context.ShouldStop())
            return null;

        // This is called from within the solver, and HiGHS cannot run inside itself on one thread.
        BackendModel program = Write(model, continuous, values);
        double[]? found = SolverThread.Run(() => Optimum(context, prover, program));
        if (found is null || !Array.TrueForAll(found, value => Math.Abs(value) < ReportedSolution.LargestValue))
            return null;

        decimal[] solved = [.. values];
        foreach ((int column, int variable) in continuous.Index())
            solved[variable] = model.Domains[variable].Clamp((decimal)found[column]);
        return solved;
    }

    private static double[]? Optimum(MipContext context, Prover prover, BackendModel program)
    {
        double[]? found = null;
        using var interruption = CancellationTokenSource.CreateLinkedTokenSource(context.Stop);
        var run = new BackendRun(reported => found = reported.ToArray(), _ => { }, (_, _) => { }, interruption)
        {
            TimeLimit = context.Incumbent.TimeLeft,
        };
        SolveOptions options = context.OptionsFor(prover) with { SolverLog = null };
        using IBackendSession session = prover.Backend.Load(program, options, CancellationToken.None);
        return session.Solve(run) == BackendStatus.Optimal ? found : null;
    }

    private static BackendModel Write(ModelSnapshot model, int[] continuous, decimal[] values)
    {
        BackendModelBuilder builder = new();
        int[] columnOf = new int[values.Length];

        // The program has no constructs, so their variables keep the values that meet them.
        HashSet<int> held = [.. model.Constructs.SelectMany(construct => construct.Variables)];
        foreach (int variable in continuous)
        {
            columnOf[variable] = builder.VariableCount;
            Domain domain = model.Domains[variable];
            if (held.Contains(variable))
                domain = domain.Within(values[variable], values[variable]);
            builder.AddVariable(VariableKind.Continuous, domain.Lower, domain.Upper);
        }

        for (int row = 0; row < model.Rows.Length; row++)
        {
            Term[] terms = model.IsExact(row) ? [] : ContinuousTerms(model.TermsOf(row));
            if (terms.Length == 0)
                continue;
            ExactNumber integerPart = ModelChecker.IntegerPart(model, model.TermsOf(row), values);
            double least = model.Rows[row].Lower is { } lower ? (lower - integerPart).ToDouble() : double.NegativeInfinity;
            double most = model.Rows[row].Upper is { } upper ? (upper - integerPart).ToDouble() : double.PositiveInfinity;
            double factor = Math.ScaleB(1, Magnification.Of(terms, Math.Min(Math.Abs(least), Math.Abs(most))));
            foreach ((decimal coefficient, int variable) in terms)
                builder.AddTerm(columnOf[variable], factor * (double)coefficient);
            builder.EndRow(factor * least, factor * most);
        }

        double[] costs = new double[continuous.Length];
        Term[] priced = ContinuousTerms(model.Objective.Terms.Span);
        double costFactor = Math.ScaleB(model.Objective.Maximises ? -1 : 1, Magnification.Of(priced));
        foreach ((decimal coefficient, int variable) in priced)
            costs[columnOf[variable]] = costFactor * (double)coefficient;
        return builder.Build(costs, needsTightTolerance: true);

        Term[] ContinuousTerms(ReadOnlySpan<Term> terms) => Array.FindAll(terms.ToArray(), term => !model.Domains[term.Variable].IsInteger);
    }
}
