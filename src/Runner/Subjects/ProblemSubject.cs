using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>A knapsack problem, whose solution is a selection.</summary>
internal sealed class ProblemSubject(Problem problem) : Subject
{
    public Problem Problem => problem;

    public Wording Wording => field ??= new(problem);

    /// <summary>The columns of its table that play no part in it; null unless it was read from a table whose columns were kept.</summary>
    public IReadOnlyList<string>? UnusedColumns { get; init; }

    public override ProblemKind Kind => problem.Kind;

    public override string? Name => problem.Name;

    public override bool Maximises => problem.Maximizes;

    public override Result Solve(SolveOptions options, CancellationToken cancellation) => Solver.Solve(problem, options, cancellation);

    public override Ranking FindBest(int count, int differ, SolveOptions options, CancellationToken cancellation) =>
        Solver.FindBest(problem, count, differ, options, cancellation);

    public override IReadOnlyList<Findings> Check(Stream plans, string name, Action<string> warn)
    {
        List<Findings> findings = [];
        foreach (StatedPlan<Selection> plan in PlanFile.Read(plans, name, problem, warn))
        {
            Verdict verdict = problem.Check(plan.Solution, plan.ClaimedObjective);
            Findings found = plan.Solution.All(IsInSupply)
                ? new(verdict.Objective, plan.ClaimedObjective, ResourceUse.Of(problem, plan.Solution, verdict), verdict.Violations)
                : new(null, plan.ClaimedObjective, [], problem.Check(plan.Solution).Violations);
            found = found with { Wording = Wording };
            findings.Add(problem.Knapsacks.Count == 0 ? found : found with { Measure = problem.Maximizes ? "worth" : "cost" });
        }

        return findings;
    }

    public override void WriteJson(Result result, Stream stream, ResultJsonOptions options) =>
        ResultJson.Write(problem, result, stream, options);

    public override void WritePlans(IReadOnlyList<Result> results, Stream stream, string format, PlanFileOptions options) =>
        PlanFile.WriteResults(problem, results, stream, format, options);

    /// <summary>The checker values no plan that uses a knapsack which does not exist.</summary>
    private bool IsInSupply(Pick pick) => (Int128)pick.Copy + pick.Repeat <= (problem.Knapsacks[pick.Knapsack].Quantity ?? 1);
}
