using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary>Says why a model has no solution, by constraints of which none can be spared.</summary>
internal static class ConflictText
{
    /// <summary>The most constraints that are written out.</summary>
    private const int MostWritten = 10;

    /// <summary>The most constraints that are named.</summary>
    private const int MostNamed = 100;

    /// <summary>The model must be known to be infeasible. The conflict is null if no search could be made.</summary>
    public static string Of(Model model, Conflict? conflict)
    {
        if (conflict is not { Status: SolveStatus.Infeasible } || !IsNarrowed(model, conflict))
            return "The search for the constraints that conflict ended before it found them.";
        IReadOnlyList<Constraint> constraints = conflict.Constraints;
        if (constraints.Count == 0)
            return "The variables' bounds and kinds leave no solution, whatever the constraints.";

        string listed = List(constraints);
        if (constraints.Count == 1)
            return $"Within the variables' bounds and kinds, this constraint cannot hold: {listed}.";
        string certainty = conflict.IsMinimal
            ? "Without any one of them, the others can."
            : "The search was stopped, so some may play no part.";
        return $"Within the variables' bounds and kinds, these {constraints.Count} constraints cannot all hold: {listed}. {certainty}";
    }

    private static bool IsNarrowed(Model model, Conflict conflict) =>
        conflict.IsMinimal || conflict.Constraints.Count < model.ConstraintCount;

    private static string List(IReadOnlyList<Constraint> constraints)
    {
        if (constraints.Count <= MostWritten)
            return string.Join("; ", constraints.Select(constraint => $"{NameOf(constraint)} ({Write(constraint)})"));
        string named = string.Join(", ", constraints.Take(MostNamed).Select(NameOf));
        return constraints.Count <= MostNamed ? named : $"{named} and {constraints.Count - MostNamed} more";
    }

    private static string NameOf(Constraint constraint) => constraint.Name is { } name ? $"'{name}'" : $"number {constraint.Index + 1}";

    private static string Write(Constraint constraint)
    {
        if (constraint is { Indicator: not null } or { Lower: null, Upper: null })
            return constraint.Describe();
        LinearExpression sum = constraint.Expression;
        return (constraint.Lower, constraint.Upper) switch
        {
            (null, var upper) => FormattableString.Invariant($"{sum} <= {upper}"),
            (var lower, null) => FormattableString.Invariant($"{sum} >= {lower}"),
            (var lower, var upper) when lower == upper => FormattableString.Invariant($"{sum} = {upper}"),
            (var lower, var upper) => FormattableString.Invariant($"{lower} <= {sum} <= {upper}"),
        };
    }
}
