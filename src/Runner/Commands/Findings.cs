using System.Text.Json;
using Satchel.Experiments;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary>What <c>check</c> found out about one plan.</summary>
internal sealed record Findings(decimal Objective, decimal? Claim, IReadOnlyList<Findings.Load> Loads, IReadOnlyList<string> Violations)
{
    /// <summary>How far, relatively, a sum of fractions that was made in floating point may be off.</summary>
    private const decimal Rounding = 1e-13m;

    public static Findings Of(Problem problem, StatedPlan<Selection> plan)
    {
        Verdict verdict = problem.Check(plan.Solution);
        var general = problem as GeneralKnapsackProblem;
        List<Load> loads = [];
        foreach ((int index, Knapsack knapsack) in problem.Knapsacks.Index())
        {
            loads.Add(new(index, knapsack.Name, general?.WeightName ?? "weight", verdict.Loads[index], knapsack.Capacity));
            foreach ((Resource resource, IReadOnlyList<decimal> used) in (general?.Resources ?? []).Zip(verdict.ResourceLoads))
                loads.Add(new(index, knapsack.Name, resource.Name, used[index], resource.Capacities[index]));
        }

        // A claim that has more decimals than any profit can only have them from rounding.
        decimal tolerance = plan.Claim is { } claim && Decimals.Trim(claim).Scale > problem.Table.Profits.Scale ? Rounding : 0;
        return new(verdict.Objective, plan.Claim, loads, [.. verdict.Violations, .. WrongClaim(plan.Claim, verdict.Objective, tolerance)]);
    }

    public static IReadOnlyList<Findings> OfValues(ModelSubject subject, Source source)
    {
        ModelSnapshot model = new(subject.Model);
        string[] names = [.. Enumerable.Range(0, model.Domains.Length).Select(subject.Model.Variables.NameOf)];
        return [.. PlanFile.Read(source, subject.Name, names).Select(plan => Of(model, plan))];
    }

    public void WriteJson(Utf8JsonWriter json, Subject subject)
    {
        json.WriteString("problem", subject.Kind.Code());
        json.WriteString("instance", subject.Name);
        json.WriteBoolean("valid", Violations.Count == 0);
        json.WriteNumberOrNull("objective", Objective);
        json.WriteNumberOrNull("claimedObjective", Claim);
        json.WriteStartArray("loads");
        foreach (Load load in Loads)
        {
            json.WriteStartObject();
            json.WriteNumber("knapsack", load.Knapsack);
            json.WriteString("name", load.Name);
            json.WriteString("resource", load.Resource);
            json.WriteNumberOrNull("load", load.Used);
            json.WriteNumberOrNull("capacity", load.Capacity);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("violations", Violations);
    }

    /// <summary>Solvers write 0.9999999999 for 1. Such a value of an integer variable is rounded first, and then counts exactly.</summary>
    private static Findings Of(ModelSnapshot model, StatedPlan<decimal[]> plan)
    {
        const decimal Tolerance = (decimal)ModelChecker.Tolerance;
        decimal[] values = [.. plan.Solution.Select((value, variable) =>
            model.Domains[variable].IsInteger && Math.Abs(value - Math.Round(value)) <= Tolerance ? Math.Round(value) : value)];
        try
        {
            decimal worth = ModelChecker.Worth(model.Objective, values);
            decimal tolerance = model.IsAllInteger && decimal.IsInteger(plan.Claim ?? 0) ? 0 : Tolerance;
            return new(worth, plan.Claim, [], [.. ModelChecker.Violations(model, values), .. WrongClaim(plan.Claim, worth, tolerance)]);
        }
        catch (OverflowException error)
        {
            throw new InvalidInputException("The values are so large that their objective has more than 28 digits.", error);
        }
    }

    private static string[] WrongClaim(decimal? claim, decimal worth, decimal tolerance) =>
        claim is { } claimed && Math.Abs((claimed / 2) - (worth / 2)) > tolerance * Math.Max(1, Math.Abs(worth)) / 2
            ? [$"The plan claims an objective of {Words.Number(claim)}, but it is {Words.Number(worth)}."]
            : [];

    /// <summary>How much of one resource a knapsack holds.</summary>
    public sealed record Load(int Knapsack, string? Name, string Resource, decimal Used, decimal Capacity);
}
