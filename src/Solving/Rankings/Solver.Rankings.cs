using System.Runtime.CompilerServices;
using Satchel.Modeling;

namespace Satchel;

public static partial class Solver
{
    /// <summary>The best solutions of a model that differ in an integer variable, up to a count. The time limit covers them all.</summary>
    /// <exception cref="InvalidInputException">
    /// There is no integer variable, one has no bounds, the count is below 1, or the options do not apply.
    /// </exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(Model model, int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        FindBest(model, count, differ: 1, options, cancellationToken);

    /// <summary>
    /// The best solutions of a model, up to a count, of which any two are so far apart: the differences of their integer variables add up
    /// to <paramref name="differ"/> or more. Each is the best that is so far from those before it.
    /// </summary>
    /// <inheritdoc cref="FindBest(Model, int, SolveOptions?, CancellationToken)" path="/exception"/>
    [OverloadResolutionPriority(-1)] // So that default after the count means options.
    public static Ranking FindBest(
        Model model, int count, int differ, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        Variable[] integers = [.. model.Variables.Where(variable => variable.Kind != VariableKind.Continuous)];
        if (integers.Length == 0 && model.VariableCount > 0)
            throw new InvalidInputException("Solutions can be distinct only on integer variables, and this model has none.");

        // A defined variable that is integer has integer arguments, and differs only where they do.
        return Rank(model, integers.Where(variable => !model.IsDefined(variable.Slot)), count, differ, options, cancellationToken);
    }

    /// <summary>
    /// The best solutions of a model that differ in at least one of some integer variables, up to a count. Each has the best values for
    /// all other variables. The time limit covers them all.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// One of the variables is continuous or has no bounds, the count is below 1, or the options do not apply.
    /// </exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    [OverloadResolutionPriority(-1)] // So that null and new() { ... } after the count mean options.
    public static Ranking FindBest(
        Model model,
        int count,
        IEnumerable<Variable> distinctOn,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(distinctOn);
        return Rank(model, distinctOn, count, differ: 1, options, cancellationToken);
    }

    /// <summary>
    /// The best distinct selections, up to a count. Variables that were added may be of any kind, and do not make two solutions
    /// distinct. Nor does another arrangement among the copies of a knapsack with a quantity. The time limit covers them all.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// An item of a knapsack problem has several copies, an item's copies have no end, the count is below 1, or the solver is a native one.
    /// </exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(
        Formulation formulation, int count, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        Choice[] choices = formulation.Problem is GeneralKnapsackProblem { Extension: not null }
            ? Choice.ByKind(formulation, Enumerable.Range(0, formulation.Problem.Knapsacks.Count).Select(PlacesOf))
            : Choice.Binaries(formulation.Model, formulation.DecidingVariables);
        return Rank(formulation, choices, differ: 1, SeriesFor(formulation.Problem, options, cancellationToken)).Run(count);

        int[] PlacesOf(int kind) => formulation.Assignment!.Places.Of([kind])!;
    }

    /// <summary>
    /// The best plans, up to a count. Two are distinct when they take different items or numbers of them; another arrangement of the same
    /// items among the knapsacks is the same plan. The time limit covers them all.
    /// </summary>
    /// <remarks>
    /// In a problem with a goal of least cost, everything packed, a kerf, placements, or knapsacks with costs or quantities, the knapsack
    /// matters. Two plans are distinct when they differ in the copies of an item in a kind of knapsack, or in how many are used of a kind
    /// that has a cost or a quantity. Single knapsacks that nothing but their names tells apart are one kind.
    /// </remarks>
    /// <exception cref="InvalidInputException">
    /// The count is below 1, the solver is a native one, or an item's copies have no end.
    /// </exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Ranking FindBest(
        Problem problem, int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        FindBest(problem, count, differ: 1, options, cancellationToken);

    /// <summary>
    /// The best plans, up to a count, of which any two differ in at least so many items. Each is the best that differs so much from those
    /// before it. Every copy that is added or dropped counts, so one item in the place of another makes two.
    /// </summary>
    /// <remarks>
    /// Where the knapsack matters, so does each copy that moves to another kind, and each knapsack more or fewer of a kind.
    /// </remarks>
    /// <inheritdoc cref="FindBest(Problem, int, SolveOptions?, CancellationToken)" path="/exception"/>
    [OverloadResolutionPriority(-1)] // So that default after the count means options.
    public static Ranking FindBest(
        Problem problem, int count, int differ, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        SolveSeries series = SeriesFor(problem, options, cancellationToken);
        return (RankNatively(problem, differ, series) ?? RankOnModel(problem, differ, series)).Run(count);
    }

    /// <summary>Null where a MIP solver is named, or no native search can tell the plans apart.</summary>
    private static RankingSearch? RankNatively(Problem problem, int differ, SolveSeries series)
    {
        if (series.Next.Solver != SolveOptions.Auto)
            return null;
        if ((differ == 1 || problem.HasSingleCopies) && SumRanking.SumOf(problem) is { } sum)
            return new SumRanking((GeneralKnapsackProblem)problem, sum, differ, series);
        bool knapsackMatters = problem is GeneralKnapsackProblem { Extension: not null, Knapsacks: not [{ Quantity: null, Cost: 0 }] };
        return problem.HasSingleCopies && !knapsackMatters ? new RuleRanking(problem, differ, series) : null;
    }

    private static ModelRanking RankOnModel(Problem problem, int differ, SolveSeries series)
    {
        if (problem is GeneralKnapsackProblem { Extension: not null })
        {
            // Equal knapsacks count as one kind, so the model may break the symmetry among them.
            var final = Formulation.Of(problem, fixings: null, series.Next);
            return Rank(final, Choice.ByKind(final, final.Assignment!.Places.Classes(), differ), differ, series);
        }

        if (!problem.StockHoldsAllSolutions)
        {
            throw problem is GeneralKnapsackProblem
                ? Choice.Endless()
                : new("An unlimited item of no weight or less leaves no end of plans to rank. Give it a quantity.");
        }

        var formulation = Formulation.Of(problem, series.Next.Formulation ?? FormulationKind.Assignment);
        Choice[] choices = [.. Enumerable.Range(0, problem.Table.Count)
            .Select(item => Choice.Of(formulation.IsTaken(item), problem.StockOf(item)))];
        return Rank(formulation, choices, differ, series);
    }

    private static SolveSeries SeriesFor(Problem problem, SolveOptions? options, CancellationToken cancellationToken)
    {
        options ??= SolveOptions.Default;
        if (options.HasSecondGoal)
            throw new InvalidInputException("The best plans are ranked by their objective alone, without a tie-break or an earlier plan.");
        if (SolverCatalogue.NamesAlgorithm(options, problem.Kind))
            throw new InvalidInputException($"Solver '{options.Solver}' finds one solution only. Use auto or a MIP solver.");
        return new(options, cancellationToken);
    }

    private static ModelRanking Rank(Formulation formulation, Choice[] choices, int differ, SolveSeries series) =>
        new(formulation.Model, choices, differ, series, (copy, next) => Pipeline.Run(formulation.Over(copy), next, series.Cancellation));

    private static Ranking Rank(
        Model model, IEnumerable<Variable> distinctOn, int count, int differ, SolveOptions? options, CancellationToken cancellationToken)
    {
        var series = new SolveSeries(options ?? SolveOptions.Default, cancellationToken);
        Choice[] choices = Choice.Integers(model, distinctOn);
        return new ModelRanking(model, choices, differ, series, (copy, next) => Pipeline.Run(copy, next, cancellationToken)).Run(count);
    }
}
