using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>Finds claims about an instance that cannot both be true.</summary>
internal static class Contradictions
{
    /// <summary>The tolerance on feasibility of a model with continuous variables.</summary>
    private const double Tolerance = 1e-6;

    public static IEnumerable<string> In(InstanceRuns instance) =>
        Among(instance).Distinct().Select(text => $"{instance.Info.Name}: {text}");

    /// <summary>Knapsack values and whole numbers are exact.</summary>
    public static bool Agree(ProblemKind problem, decimal one, decimal other) => one == other
        || (problem == ProblemKind.Mip
            && !(decimal.IsInteger(one) && decimal.IsInteger(other))
            && Math.Abs((double)one - (double)other) <= Tolerance * Math.Max(1, Math.Abs((double)one)));

    public static bool Beats(InstanceInfo instance, decimal? one, decimal? other) =>
        one is { } value && other is { } limit && (instance.Maximises ? value > limit : value < limit)
        && !Agree(instance.Problem, value, limit);

    private static IEnumerable<string> Among(InstanceRuns instance)
    {
        int sign = instance.Info.Maximises ? 1 : -1;
        string better = sign > 0 ? "above" : "below";
        string worse = sign > 0 ? "below" : "above";
        ReportedRun? best = instance.Runs.Where(run => run.Outcome!.Objective is not null).MaxBy(run => sign * run.Outcome!.Objective);
        ReportedRun? unbounded = instance.Runs.FirstOrDefault(run => run.Outcome!.Status == "unbounded");
        decimal? found = best?.Outcome!.Objective;
        decimal? optimum = instance.KnownOptimum;
        foreach (ReportedRun run in instance.Runs)
        {
            string name = run.Solver.Name;
            RunOutcome outcome = run.Outcome!;
            if (Beats(found, outcome.Bound))
                yield return Invariant($"'{best!.Solver.Name}' found {found}, {better} the bound {outcome.Bound} of '{name}'.");
            if (Beats(outcome.Objective, optimum))
                yield return Invariant($"'{name}' found {outcome.Objective}, {better} the known optimum {optimum}.");
            if (Beats(optimum, outcome.Bound))
                yield return Invariant($"The bound {outcome.Bound} of '{name}' is {worse} the known optimum {optimum}.");
            if (outcome.Status is "infeasible" or "unbounded" && optimum is not null)
                yield return Invariant($"'{name}' calls it {outcome.Status}, but its known optimum is {optimum}.");
            if (outcome.Status == "infeasible" && best is not null)
                yield return Invariant($"'{name}' calls it infeasible, but '{best.Solver.Name}' found {found}.");
            if (unbounded is not null && outcome.Status == "infeasible")
                yield return $"'{name}' calls it infeasible, but '{unbounded.Solver.Name}' calls it unbounded.";
            else if (unbounded is not null && outcome.Bound is { } bound)
                yield return Invariant($"'{unbounded.Solver.Name}' calls it unbounded, but '{name}' has the bound {bound}.");
        }

        bool Beats(decimal? one, decimal? other) => Contradictions.Beats(instance.Info, one, other);
    }
}
