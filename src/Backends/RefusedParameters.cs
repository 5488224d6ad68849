namespace Satchel.Backends;

/// <summary>
/// The errors for parameters that a solver knows but Satchel refuses, because they would not have their documented effect.
/// </summary>
internal static class RefusedParameters
{
    public static InvalidInputException HidesSolutions(string solver, string name) =>
        new($"{solver}'s parameter '{name}' cannot be set. It hides solutions, so bounds would not hold. Add a constraint instead.");

    public static InvalidInputException NamesObjectiveValue(string solver, string name) =>
        new($"{solver}'s parameter '{name}' cannot be set, since the solver is given a scaled objective. Set a gap, or add a constraint.");
}
