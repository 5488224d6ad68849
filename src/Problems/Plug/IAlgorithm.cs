namespace Satchel;

/// <summary>
/// A method for knapsack problems. Once <see cref="SolveOptions.WithAlgorithm"/> has registered it, its name serves as a solver and as
/// a warm start, under any gap, schedule or time limit. Several solves may call it at once.
/// </summary>
public interface IAlgorithm
{
    /// <summary>The name by which options, results and messages know it. Case does not matter.</summary>
    string Name { get; }

    /// <summary>The names that it accepts in <see cref="SolveOptions.Parameters"/>. Any other is refused for it.</summary>
    IReadOnlyList<string> Parameters => [];

    /// <summary>
    /// Whether it can honour all of the problem. Go by the problem's type: a <see cref="GeneralKnapsackProblem"/> has the
    /// <see cref="Problem.Kind"/> that it would have without its rules.
    /// </summary>
    bool CanSolve(Problem problem);

    /// <summary>
    /// Offers solutions and bounds to the context, until it has no more or <see cref="SolveContext.ShouldStop"/> says so.
    /// </summary>
    void Solve(Problem problem, SolveContext context);
}
