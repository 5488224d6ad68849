using Satchel.Modeling;

namespace Satchel;

/// <summary>Says why a model has no solution, by constraints of which none can be spared.</summary>
internal static class ModelExplanation
{
    /// <summary>The most constraints that are written out, and the most that are named.</summary>
    private const int MostWritten = 10, MostNamed = 100;

    /// <summary>Searches within the options' time limit. The model must be known to be infeasible.</summary>
    public static string Of(Model model, SolveOptions options, CancellationToken cancellation)
    {
        Conflict conflict = Search(model, options, cancellation);
        IReadOnlyList<Constraint> constraints = conflict.Constraints;
        bool isNarrowed = conflict.IsMinimal || constraints.Count < model.ConstraintCount;
        if (conflict.Status != SolveStatus.Infeasible || !isNarrowed)
            return "The search for the constraints that conflict ended before it found them.";
        if (constraints.Count == 0)
            return "The variables' bounds and kinds leave no solution, whatever the constraints.";

        string listed = List(model, constraints);
        if (constraints.Count == 1)
            return $"Within the variables' bounds and kinds, this constraint cannot hold: {listed}.";
        string certainty = conflict.IsMinimal
            ? "Without any one of them, the others can."
            : "The search was stopped, so some may play no part.";
        return $"Within the variables' bounds and kinds, these {constraints.Count} constraints cannot all hold: {listed}. {certainty}";
    }

    private static Conflict Search(Model model, SolveOptions options, CancellationToken cancellation)
    {
        SolveSeries series = new(options, cancellation);
        try
        {
            return Solver.FindConflict(model, series.Next, cancellation);
        }
        catch (InvalidInputException) when (options.Solver != SolveOptions.Auto)
        {
            // A solver may refuse a part of a model that it took whole: CP-SAT needs the constraints that bound a variable.
            SolveOptions automatic = series.Next with { Solver = SolveOptions.Auto, Parameters = SolveOptions.Default.Parameters };
            return Search(model, automatic, cancellation);
        }
        catch (InvalidInputException)
        {
            return new(SolveStatus.Unknown, StopReason.Completion, []);
        }
    }

    private static string List(Model model, IReadOnlyList<Constraint> constraints)
    {
        if (constraints.Count <= MostWritten)
        {
            ModelSnapshot snapshot = new(model);
            return string.Join("; ", constraints.Select(row => $"{NameOf(row)} ({Write(model, snapshot, row.Index)})"));
        }

        string named = string.Join(", ", constraints.Take(MostNamed).Select(NameOf));
        return constraints.Count <= MostNamed ? named : $"{named} and {constraints.Count - MostNamed} more";
    }

    private static string NameOf(Constraint constraint) => constraint.Name is { } name ? $"'{name}'" : $"number {constraint.Index + 1}";

    private static string Write(Model model, ModelSnapshot snapshot, int row)
    {
        LinearExpression sum = default;
        foreach (Term term in snapshot.TermsOf(row))
            sum += term.Coefficient * model.GetVariable(term.Variable);
        return (snapshot.Rows[row].Lower, snapshot.Rows[row].Upper) switch
        {
            (null, var upper) => FormattableString.Invariant($"{sum} <= {upper}"),
            (var lower, null) => FormattableString.Invariant($"{sum} >= {lower}"),
            (var lower, var upper) when lower == upper => FormattableString.Invariant($"{sum} = {upper}"),
            (var lower, var upper) => FormattableString.Invariant($"{lower} <= {sum} <= {upper}"),
        };
    }
}
