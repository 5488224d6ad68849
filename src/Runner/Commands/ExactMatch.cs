namespace Satchel.Runner;

/// <summary>
/// Says whether a plan that meets a sum exactly is the only one. Whoever matches a payment to invoices must know if others would do too.
/// </summary>
internal static class ExactMatch
{
    private const int MostListed = 12;

    /// <summary>Each of the two searches may take this long, or as long as the solve did.</summary>
    private static readonly TimeSpan LeastSearch = TimeSpan.FromSeconds(2);

    /// <summary>Whether the answer has a plan for an exact sum in one knapsack, or one of named items that fills a subset sum.</summary>
    public static bool IsIn(Answer answer)
    {
        if (answer is not { Subject: ProblemSubject { Problem: var problem }, Result.Objective: { } objective })
            return false;
        bool isNamedSubsetSum = problem is { Kind: ProblemKind.Ssp, Items: [{ Name: not null }, ..] };
        return problem.Knapsacks is [{ Quantity: null } only] && (HasExactSum(problem) || (isNamedSubsetSum && objective == only.Capacity));
    }

    /// <summary>The answer with what a search for another such plan has found: the next best, or failing that any.</summary>
    public static Answer WithRival(Answer answer, SolveOptions options, CancellationToken cancellation)
    {
        var subject = (ProblemSubject)answer.Subject;
        TimeSpan time = answer.Elapsed > LeastSearch ? answer.Elapsed : LeastSearch;
        TimeSpan? left = (options.TimeLimit - answer.Elapsed) / 2;
        SolveOptions search = new()
        {
            TimeLimit = left < time ? TimeSpan.FromTicks(Math.Max(0, left.Value.Ticks)) : time,
            Threads = options.Threads,
            MemoryLimit = options.MemoryLimit,
            Seed = options.Seed,
            Progress = options.Progress,
        };
        foreach (double gap in (double[])[0, double.MaxValue])
        {
            Ranking? plans = TryRank(subject.Problem, search with { Gap = gap }, cancellation);
            if (plans?.FirstOrDefault(plan => Problem.ChangesBetween(answer.Result.Selection, plan.Selection).Count > 0) is { } rival)
                return answer with { Caveats = [Describe(subject, rival.Selection, answer.Result.Objective)] };
            if (plans?.StoppedBy is StopReason.Proof or StopReason.Gap)
                return answer with { Notes = ["No other plan has this sum."] };
        }

        return answer with { Caveats = ["Other plans may have the same sum: the search for them was stopped. --best 2 looks further."] };
    }

    private static bool HasExactSum(Problem problem) =>
        problem is GeneralKnapsackProblem general && general.Rules.Any(rule => rule is SumRule sum && sum.Least == sum.Most);

    /// <summary>Null if the plans cannot be ranked, as where an item has no end of copies.</summary>
    private static Ranking? TryRank(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        decimal capacity = problem.Knapsacks[0].Capacity;
        try
        {
            Problem exact = problem switch
            {
                SubsetSumProblem => GeneralKnapsackProblem.ChangeMaking(problem.Items.Select(item => item.Weight), capacity),
                _ when HasExactSum(problem) => problem,
                _ => problem.WithRules(Rule.SumExactly(ResourceUse.Names(problem)[0], capacity)),
            };
            return Solver.FindBest(exact, 2, options, cancellation);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static string Describe(ProblemSubject subject, Selection rival, decimal? objective)
    {
        string quality = subject.Problem.Check(rival).Objective == objective ? ", and is as good" : "";
        string items = Phrases.Listed(rival, MostListed, pick => subject.Wording.Copies(pick.Item, pick.Count));
        return $"This match is not unique. Another plan has the same sum{quality}: {(rival.Count == 0 ? "nothing" : items)}. "
            + "--best K lists more.";
    }
}
