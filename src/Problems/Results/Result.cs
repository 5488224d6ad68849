using System.Collections.ObjectModel;

namespace Satchel;

/// <summary>The answer of a solve: a checked solution with a bound, whichever solver made it and however early it stopped.</summary>
public sealed class Result
{
    internal Result(string solver) => Solver = solver;

    /// <summary>The solver that was asked for.</summary>
    public string Solver { get; }

    /// <summary>What is known about the problem.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Why the solve ended.</summary>
    public StopReason StoppedBy { get; internal init; }

    /// <summary>The worth of the solution, in the input's own numbers; null when there is no solution.</summary>
    public decimal? Objective { get; internal init; }

    /// <summary>No solution is better than this. Null when the problem is infeasible or no finite bound is known.</summary>
    public decimal? Bound { get; internal init; }

    /// <summary>
    /// What the bound, or the status <see cref="SolveStatus.Infeasible"/> or <see cref="SolveStatus.Unbounded"/>, rests on. Null when
    /// there is neither. The solution needs none: it is always checked.
    /// </summary>
    public Evidence? Evidence { get; internal init; }

    /// <summary>
    /// |bound − objective| / |objective|: 0 for a proved optimum; null when either is missing or the quotient is infinite.
    /// </summary>
    public double? Gap => Gaps.Between(Objective, Bound);

    /// <summary>
    /// For a model with ordered objectives, or a solve with a <see cref="TieBreak"/>, the value and bound of each. <see cref="Objective"/>
    /// and <see cref="Bound"/> are those of the first, and the status is optimal only when all are proved. Empty for one objective, and
    /// when there is no solution.
    /// </summary>
    public IReadOnlyList<ObjectiveResult> Objectives { get; internal init; } = [];

    /// <summary>The tie-break that the second of <see cref="Objectives"/> measures; null if there is none.</summary>
    public TieBreak? TieBreak { get; internal init; }

    /// <summary>The time from the problem in memory to the checked result.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>What the solution takes. Empty when there is no solution, and for a model that is not a knapsack's.</summary>
    public Selection Selection { get; internal init; } = Selection.Empty;

    /// <summary>The SSIT phases that ran; the solve ended in the last one. Empty without a schedule.</summary>
    public IReadOnlyList<PhaseResult> Phases { get; internal init; } = [];

    /// <summary>How objective and bound improved. A very long history is thinned evenly, and always ends with the final figures.</summary>
    public IReadOnlyList<Improvement> History { get; internal init; } = [];

    /// <summary>What the caller should know: digits that were rounded, a start that was refused, why there is no solution.</summary>
    public IReadOnlyList<string> Messages { get; internal init; } = [];

    /// <summary>The solver's own counts, by name. They describe how it works inside, so they differ between solvers and versions.</summary>
    public IReadOnlyDictionary<string, double> Statistics { get; internal init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The modelling layer's form of the solution, which it reads through extension methods; null if there is none.</summary>
    internal object? ModelSolution { get; init; }
}
