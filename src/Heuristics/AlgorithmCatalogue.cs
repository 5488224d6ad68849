using Satchel.Heuristics.Rules;
using Satchel.Heuristics.Steps;

namespace Satchel.Heuristics;

/// <summary>
/// Finds algorithms by name, and lists the steps that run one. Those that the options register come first, so that no algorithm of a
/// later version can take a user's name; then the given ones, each family's own, and those that know every rule.
/// </summary>
/// <param name="extra">Algorithms that need more than managed code.</param>
internal sealed class AlgorithmCatalogue(params ICatalogued[] extra)
{
    /// <summary>The fully managed algorithms.</summary>
    public static AlgorithmCatalogue Managed { get; } = new();

    public IReadOnlyList<SolverInfo> Entries => field ??=
    [
        .. Family.All.SelectMany(family => family.Algorithms).Concat(RuleAlgorithm.All)
            .Concat(ExtendedFamily.All.SelectMany(family => family.Algorithms)).Concat(extra)
            .Select(algorithm => algorithm.Info).DistinctBy(info => (info.Name, info.Problems[0])),
    ];

    /// <summary>The entries of the registered algorithms, and those of the others that they do not hide.</summary>
    public IReadOnlyList<SolverInfo> EntriesWith(SolveOptions options) => options.Registered.Count == 0
        ? Entries
        :
        [
            .. options.Registered.Values.OfType<IAlgorithm>().Select(SolverInfo.Of),
            .. Entries.Where(entry => !options.Registered.ContainsKey(entry.Name)),
        ];

    /// <summary>The algorithm of that name; null when there is none that can solve the problem.</summary>
    public IAlgorithm? Find(string name, Problem problem, SolveOptions options)
    {
        if (options.Registered.TryGetValue(name, out object? registered))
            return registered is IAlgorithm own && own.CanSolve(problem) ? own : null;
        return Named(name, extra, problem)
            ?? Named(name, Family.Find(problem)?.Algorithms ?? [], problem)
            ?? Named(name, ExtendedFamily.Find(problem)?.Algorithms ?? [], problem)
            ?? Named(name, RuleAlgorithm.All, problem);
    }

    /// <summary>The algorithm that the options name as the warm start; null for <c>auto</c> and <c>none</c>.</summary>
    public IAlgorithm? NamedWarmStart(Problem problem, SolveOptions options)
    {
        if (options.WarmStart is SolveOptions.Auto or SolveOptions.None)
            return null;
        return Find(options.WarmStart, problem, options)
            ?? throw SolverNames.Unfit(options, options.WarmStart, problem)
            ?? SolverNames.NoWarmStart(EntriesWith(options), options.WarmStart, problem.Kind);
    }

    /// <summary>The steps that solve a problem by one algorithm, after any warm start that the options name.</summary>
    public IStep[] Plan(Problem problem, IAlgorithm algorithm, SolveOptions options)
    {
        SolverNames.CheckParameters((algorithm as ICatalogued)?.Info ?? SolverInfo.Of(algorithm), options);
        List<IStep> steps = [];

        // Ours all give a bound. One of the user's need not, and a gap can only be met with one.
        if (algorithm is not ICatalogued && FastHeuristic(problem) is { } heuristic)
            steps.Add(new BoundStep([new AlgorithmStep(problem, heuristic)]));
        if (NamedWarmStart(problem, options) is { } start)
            steps.Add(new AlgorithmStep(problem, start));
        steps.Add(new AlgorithmStep(problem, algorithm));
        if (!problem.IsExact && algorithm is ICatalogued)
            steps.Add(new RoundingNoteStep());
        return [.. steps];
    }

    /// <summary>The heuristic behind the warm start <c>auto</c>; null for a type of problem that no algorithm knows.</summary>
    public static ICatalogued? FastHeuristic(Problem problem)
    {
        if (problem is not GeneralKnapsackProblem)
            return Family.Find(problem)?.FastHeuristic;
        return (ICatalogued?)ExtendedFamily.Find(problem)?.FastHeuristic ?? RuleAlgorithm.Simplify;
    }

    private static ICatalogued? Named(string name, ICatalogued[] algorithms, Problem problem)
    {
        foreach (ICatalogued algorithm in algorithms)
        {
            if (algorithm.Name == name && algorithm.CanSolve(problem))
                return algorithm;
        }

        return null;
    }
}
