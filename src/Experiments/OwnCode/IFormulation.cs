using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>
/// A MIP model of one's own for knapsack problems. A profile names its assembly, and then names it as a solver's <c>formulation</c>.
/// </summary>
public interface IFormulation
{
    /// <summary>The name by which a profile knows it. Case does not matter.</summary>
    string Name { get; }

    /// <summary>
    /// Writes the problem into an empty model, with the same objective and sense. The time that this takes is part of the run's.
    /// </summary>
    /// <returns>What reads the selection from a result of that model. The checker then holds it against the problem.</returns>
    Func<Result, Selection> Write(Problem problem, Model model);
}
