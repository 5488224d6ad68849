namespace Satchel.Modeling;

/// <summary>
/// The formulations of each type of problem. A type that is not listed is refused, since a model that omits a part is false.
/// </summary>
internal static class Encodings
{
    /// <summary>Writes the problem into an empty model.</summary>
    public static IEncoding Write(Problem problem, FormulationKind kind, Fixings? fixings, Model model, bool isFinal) =>
        (kind, problem) switch
        {
            (FormulationKind.Assignment, KnapsackProblem or SubsetSumProblem or BoundedKnapsackProblem or UnboundedKnapsackProblem
                or MultipleChoiceKnapsackProblem or DiscountedKnapsackProblem or MultipleKnapsackProblem) =>
                new Assignment(problem, fixings, model, isFinal),
            (FormulationKind.Assignment, GeneralKnapsackProblem general) => new RuledAssignment(general, fixings, model, isFinal),
            (FormulationKind.Reflect, _) => new Reflect(problem, fixings, model),
            _ => throw new InvalidInputException($"There is no formulation {kind} of a {problem.GetType().Name}."),
        };
}
