using Satchel.Modeling;

namespace Satchel;

public static partial class Solver
{
    /// <summary>The best distinct solutions of a binary model, up to a count. The time limit covers them all.</summary>
    /// <exception cref="InvalidInputException">A variable is not binary, the count is below 1, or the options do not apply.</exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(Model model, int count, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var series = new SolveSeries(options ?? SolveOptions.Default, cancellationToken);
        return new RankingSearch(model, Choice.Binaries(model, model.VariableCount), series)
            .Run(count, copy => Pipeline.Run(copy, series.Next, cancellationToken));
    }

    /// <summary>
    /// The best distinct selections, up to a count. Variables that were added may be of any kind, and do not make two solutions
    /// distinct. The time limit covers them all.
    /// </summary>
    /// <exception cref="InvalidInputException">An item has several copies, the count is below 1, or the solver is a native one.</exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(
        Formulation formulation, int count, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        return Rank(formulation, Choice.Binaries(formulation.Model, formulation.DecidingVariables), count, options, cancellationToken);
    }

    /// <summary>
    /// The best plans, up to a count. Two are distinct when they take different items or numbers of them; another arrangement of the same
    /// items among the knapsacks is the same plan. The time limit covers them all.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The count is below 1, the solver is a native one, or an item's copies have no end.
    /// </exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(Problem problem, int count, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (!problem.StockHoldsAllSolutions)
            throw new InvalidInputException("An unlimited item of no weight or less leaves no end of plans to rank. Give it a quantity.");
        var formulation = Formulation.Of(problem, options?.Formulation ?? FormulationKind.Assignment);
        Choice[] choices = [.. Enumerable.Range(0, problem.Table.Count)
            .Select(item => new Choice(VariablesOf(formulation.IsTaken(item)), problem.Stock?[item] ?? 1))];
        return Rank(formulation, choices, count, options, cancellationToken);
    }

    private static int[] VariablesOf(LinearExpression sum) => [.. Enumerable.Range(0, sum.Count).Select(term => sum[term].Variable)];

    private static Ranking Rank(
        Formulation formulation, Choice[] choices, int count, SolveOptions? options, CancellationToken cancellationToken)
    {
        options ??= SolveOptions.Default;
        var series = new SolveSeries(options, cancellationToken);
        if (SolverCatalogue.NamesAlgorithm(options, formulation.Problem.Kind))
            throw new InvalidInputException($"Solver '{options.Solver}' finds one solution only. Use auto or a MIP solver.");
        return new RankingSearch(formulation.Model, choices, series)
            .Run(count, copy => Pipeline.Run(formulation.Over(copy), series.Next, cancellationToken));
    }
}
